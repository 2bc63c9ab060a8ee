"""USB output on a pseudo-terminal, read as the firmware reads it."""

import fcntl
import os
import select
import termios
from unittest.mock import patch

import numpy as np
import pytest

from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.outputs import serial, writer
from custom_components.ws28xx.engine.outputs.base import OutputError
from custom_components.ws28xx.engine.outputs.registry import output_of
from custom_components.ws28xx.engine.outputs.writer import Writer
from custom_components.ws28xx.engine.protocols import adalight
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.command import run
from tests.layouts import layout, parsed_strip, strip


class Device:
    """Something on a cable, under a name that stays when it is plugged in again."""

    def __init__(self, path):
        self.path = path
        self.plug_in()

    def plug_in(self):
        self.master, self.slave = os.openpty()
        self.path.symlink_to(os.ttyname(self.slave))

    def unplug(self):
        self.path.unlink()
        os.close(self.master)
        os.close(self.slave)

    def output(self, protocol="adalight", **more):
        return {"type": "serial", "device": str(self.path), "protocol": protocol, **more}

    def read(self):
        data = b""
        while select.select([self.master], [], [], 0.1)[0]:
            data += os.read(self.master, 65_536)
        return data


def frames_in(data):
    """Read byte by byte, with running sums. Nothing may lie between frames."""
    frames, data = [], iter(data)
    while header := bytes(byte for _, byte in zip(range(6), data, strict=False)):
        channels = {b"Ada": 3, b"Awa": 3, b"AWa": 4}[header[:3]]
        assert header[5] == header[3] ^ header[4] ^ 0x55
        values = [next(data) for _ in range((header[3] * 256 + header[4] + 1) * channels)]
        first = second = third = 0
        for place, value in enumerate(values):
            first = (first + value) % 255
            second, third = (second + first) % 255, (third + (value ^ place % 256)) % 255
        if header[:3] != b"Ada":
            assert [next(data) for _ in range(3)] == [
                first,
                second,
                0xAA if third == 0x41 else third,
            ]
        frames.append(np.reshape(values, (-1, channels)).tolist())
    return frames


@pytest.fixture
def device(tmp_path):
    device = Device(tmp_path / "usb-Pico-if00")
    yield device
    device.unplug()


@pytest.fixture
def rig(rig):
    rig.engine._wires._open_writer = lambda strip, _: Writer(strip, serial.SerialDriver)
    with patch.object(writer, "RETRY_S", 0):
        yield rig


def test_awa_matches_a_known_frame_and_the_firmwares_running_sums():
    known = np.array([[255, 0, 0], [0, 128, 1]], np.uint8)
    assert adalight.awa(known).hex() == "417761000154ff000000800181028e"
    assert adalight.awa(np.array([[0x3E, 0, 0]], np.uint8))[-1] == 0xAA
    rng = np.random.default_rng(1)
    for shape in ((1, 3), (86, 4), (257, 3), (4096, 4)):
        frame = rng.integers(0, 256, shape, np.uint8)
        assert frames_in(adalight.awa(frame)) == [frame.tolist()]


def test_chained_strips_go_out_as_one_frame_of_rgb_with_every_byte_unchanged(rig, device):
    a = strip("A", "ws2812b", 1, output=device.output(first_pixel=2))
    b = strip("B", "ws2812b", 1, output=device.output(first_pixel=3, in_wire_order=True))
    rig.tell({"layout": layout(a, b)})
    # A terminal would change a line feed, and take the other two for flow control.
    rig.show("strip:a", (10, 17, 19))
    rig.show("strip:b", (1, 2, 3))
    rig.run()
    assert frames_in(device.read()) == [[[0, 0, 0], [10, 17, 19], [2, 1, 3]]]
    assert termios.tcgetattr(device.slave)[5] == termios.B115200


def test_awa_carries_white(rig, device):
    rig.tell({"layout": layout(strip(chip="sk6812", pixels=1, output=device.output("awa")))})
    rig.show("strip:kitchen", (1, 2, 3, 4))
    rig.run()
    assert frames_in(device.read()) == [[[1, 2, 3, 4]]]
    assert termios.tcgetattr(device.slave)[5] == termios.B2000000


def test_an_unplugged_device_is_an_error_until_it_is_back_with_the_light_as_it_should_be(
    rig, device
):
    rig.tell({"layout": layout(strip(pixels=1, output=device.output()))})
    rig.run()
    running = rig.engine.strips["kitchen"]
    device.unplug()
    rig.show("strip:kitchen", (9, 0, 0))
    rig.run()
    assert running.error == f"cannot write to {device.path}: it was unplugged"
    rig.run(1)
    assert running.error == f"cannot open {device.path}: No such file or directory"
    device.plug_in()
    rig.run(1)
    assert (running.error, frames_in(device.read())[-1]) == (None, [[9, 0, 0]])


def test_a_reader_that_stalls_is_an_error_and_then_gets_only_whole_frames(device):
    with patch.object(serial, "_STALLED_S", 0):
        driver = serial.SerialDriver(parsed_strip(pixels=1000, output=device.output("awa")))
    for number in range(100):
        driver.write(np.full((1000, 3), number, np.uint8))
        if driver.problem:
            break
    driver.write(np.full((1000, 3), 200, np.uint8))
    assert driver.problem == f"the device at {device.path} has stopped reading"
    data = device.read()
    driver.write(np.full((1000, 3), 201, np.uint8))
    shown = [frame[-1][0] for frame in frames_in(data + device.read())]
    assert (driver.problem, shown) == (None, [*range(number + 1), 201])
    driver.close()


def test_a_device_that_talks_is_never_left_waiting(device):
    driver = serial.SerialDriver(parsed_strip(pixels=1, output=device.output()))
    os.set_blocking(device.master, False)
    for _ in range(200):
        assert os.write(device.master, b"Ada\n" * 250) == 1000
        driver.write(np.zeros((1, 3), np.uint8))
    assert len(frames_in(device.read())) == 200
    driver.close()


def test_only_a_serial_port_that_nobody_has_locked_is_written_to(tmp_path, device):
    (file := tmp_path / "notes").write_text("mine")
    for path in (file, tmp_path, "/dev/null"):
        with pytest.raises(OutputError, match="is not a serial port"):
            serial.SerialDriver(parsed_strip(output=device.output(device=str(path))))
    fcntl.flock(device.slave, fcntl.LOCK_EX)
    before = termios.tcgetattr(device.slave)
    with pytest.raises(OutputError, match="another program is using"):
        serial.SerialDriver(parsed_strip(output=device.output()))
    assert (file.read_text(), termios.tcgetattr(device.slave)) == ("mine", before)


def test_the_frame_rate_follows_from_the_baud_rate(device):
    slow = output_of(parsed_strip(pixels=128, output=device.output()))
    assert slow.note == "At 115,200 baud, this length gets up to 25 frames a second."
    fast = output_of(parsed_strip(pixels=1000, output=device.output("awa")))
    assert 1 / fast.frame_s == pytest.approx(31.9, abs=0.1)


def test_doctor_leaves_the_port_alone_and_test_lights_it(tmp_path, device):
    flags = f"--output={device.path}", "--set=protocol=awa", "--set=baud=500000", "--pixels=1"
    before = termios.tcgetattr(device.slave)
    status, output, _ = run(tmp_path, "doctor", *flags)
    assert (status, "At 500,000 baud" in output) == (0, True)
    assert (device.read(), termios.tcgetattr(device.slave)) == (b"", before)
    assert run(tmp_path, "test", *flags, "--seconds=0")[0] == 0
    frames = frames_in(device.read())
    assert (frames[0], frames[-1]) == ([[48, 0, 0]], [[0, 0, 0]])


@pytest.mark.parametrize(
    ("fields", "output", "words"),
    [
        ({"chip": "sk6812"}, {}, "must be AWA for 4 channels"),
        ({"chip": "ws2805"}, {"protocol": "awa"}, "has 5 channels"),
        ({}, {"protocol": "awa", "first_pixel": 4090}, "4,119 pixels, which must be at most 4,096"),
        # That rate sends a Pico to its bootloader.
        ({}, {"baud": 1200}, "must be one of 9600"),
        ({}, {"device": "COM3"}, "must be a path"),
    ],
)
def test_what_the_protocols_cannot_carry_is_refused(device, fields, output, words):
    with pytest.raises(LayoutError, match=words):
        parse_layout(layout(strip(output=device.output() | output, **fields)))


def test_a_frame_keeps_its_length_while_a_later_strip_has_no_power(rig, device):
    b = strip("B", pixels=1, output=device.output(first_pixel=2), supply="psu")
    supplies = [{"id": "psu", "name": "PSU", "switch": "switch.psu"}]
    rig.tell({"layout": layout(strip("A", pixels=1, output=device.output()), b, supplies=supplies)})
    for unpowered, last in (([], [9, 0, 0]), (["psu"], [0, 0, 0]), ([], [9, 0, 0])):
        rig.tell({"unpowered": unpowered})
        rig.show("strip:a", (1, 0, 0))
        rig.show("strip:b", (9, 0, 0))
        rig.run()
        assert frames_in(device.read())[-1] == [[1, 0, 0], last]
