"""What the driver hands the kernel, run in an emulator that is not ours, and read as chips do."""

from collections import deque
import errno
from itertools import pairwise
import json
import struct

import adafruit_pioasm
import numpy as np
from pioemu import State, emulate
import pytest

from custom_components.ws28xx.engine.chips import CHIPS
from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.outputs.decoder import Chain
from custom_components.ws28xx.engine.validation.schema import parse_layout
from devtools.fake_kernel import PI_5, FakeKernel
from devtools.hass import wait_for
from tests.command import run, start
from tests.layouts import layout, strip

DEVICE = "/dev/pio0"
# The calls' numbers, from rp1_pio_if.h.
SEND, BUFFER, LOAD, CLAIM, INIT, PINS, DIRECTIONS, ENABLE, FUNCTION = (
    2,
    3,
    11,
    20,
    30,
    35,
    36,
    37,
    51,
)
SOURCE = """
    out x, {bits}
    mov pins, ~null [7]
    mov pins, x [8]
    mov pins, null [13]
"""


@pytest.fixture
def kernel(tmp_path):
    kernel = FakeKernel(tmp_path / "kernel", revision=PI_5)
    kernel.put(DEVICE)
    yield kernel
    kernel.path("/dev/mem").unlink()


def lane(gpio, chip="ws2811", pixels=2, first_pixel=1, **more):
    output = {"type": "pio", "gpio": gpio, "first_pixel": first_pixel}
    return strip(f"G{gpio}_{first_pixel}", chip, pixels, output=output, **more)


def calls(kernel, number):
    return [call for call in kernel.transfers(DEVICE) if call.rate == number]


def last(kernel, number, layout):
    return struct.unpack(layout, calls(kernel, number)[-1].data)


def program(kernel):
    count, _, *words = last(kernel, LOAD, "HH32H")
    return words[:count]


def pins_by_cycle(kernel):
    """Run the last frame with the registers as they were set. Give all pins, and the clock."""
    machine, at, divider, wrap, shift, pins = last(kernel, INIT, "HHIIII")
    assert last(kernel, ENABLE, "HBB")[:2] == (1 << machine, 1)
    frame = calls(kernel, SEND)[-1]
    assert (frame.mode, len(frame.data)) == (machine, last(kernel, BUFFER, "HHII")[2])
    fifo = deque(np.frombuffer(frame.data, "<u4").tolist())
    steps = emulate(
        [0] * at + program(kernel),
        initial_state=State(program_counter=at, transmit_fifo=fifo),
        stop_when=lambda _, now: (
            now.program_counter == at
            and not now.transmit_fifo
            and now.output_shift_register.counter == 32
        ),
        auto_pull=bool(shift >> 17 & 1),
        shift_osr_right=bool(shift >> 19 & 1),
        pull_threshold=(shift >> 25 & 31) or 32,
        wrap_target=wrap >> 7 & 31,
        wrap_top=wrap >> 12 & 31,
    )
    levels, cycles = zip(
        *((now.pin_values, now.clock - was.clock) for was, now in steps), strict=True
    )
    # The emulator's MOV ignores the range of pins, which the datasheet says is that of OUT.
    base, count = pins & 31, pins >> 20 & 63
    assert base + count <= 28
    levels = (np.array(levels) & (1 << count) - 1) << base
    outputs = last(kernel, DIRECTIONS, "HHII")
    taken = [struct.unpack("HH", call.data) for call in calls(kernel, FUNCTION)]
    driven = outputs[2] & outputs[3] & sum(1 << gpio for gpio, function in taken if function == 7)
    return np.repeat(levels & driven, cycles), 200e6 / (divider / 65536)


def read(kernel, gpio, chip, pixels, **options):
    levels, clock_hz = pins_by_cycle(kernel)
    # With no data the machine waits, and its pins stay as they are.
    line = np.append(levels, np.repeat(levels[-1], round(clock_hz * 301e-6))) >> gpio & 1
    reading = Chain(CHIPS[chip], pixels, **options).receive(np.packbits(line).tobytes(), clock_hz)
    assert not reading.faults
    return reading.frame


@pytest.mark.parametrize(
    ("lanes", "bits"),
    [
        ([(18, "ws2811", 3)], 8),
        ([(4, "ws2805", 2), (11, "ws2811", 5), (7, "sk6812", 1)], 8),
        ([(27, "ws2812b", 1), (12, "ws2805", 4)], 16),
        (
            [
                (gpio, ("ws2811", "ws2805", "ws2814")[gpio % 3], 1 + gpio % 4)
                for gpio in range(2, 28)
            ],
            32,
        ),
    ],
)
def test_lanes_of_different_lengths_and_chips_get_their_bytes_within_the_windows(
    kernel, drive, lanes, bits
):
    rng = np.random.default_rng(bits)
    frames = [rng.integers(0, 256, (pixels, len(CHIPS[chip].order))) for _, chip, pixels in lanes]
    data = np.concatenate([frame.ravel() for frame in frames]).reshape(-1, 1)
    assert drive([lane(*given) for given in lanes], [(0, data.tolist())], together=True) == ""
    assert program(kernel) == list(adafruit_pioasm.assemble(SOURCE.format(bits=bits)))
    for given, frame in zip(lanes, frames, strict=True):
        assert read(kernel, *given).tolist() == frame.tolist()
    assert np.bitwise_or.reduce(pins_by_cycle(kernel)[0]) == sum(1 << given[0] for given in lanes)


@pytest.mark.parametrize(("chip", "timing"), [("ws2815", "standard"), ("ws2811", "slow")])
def test_the_other_timings_are_within_their_windows(kernel, drive, chip, timing):
    frame = [[0x5A, 0xFF, 0], [1, 2, 3]]
    assert drive([lane(18, chip, timing=timing)], [(0, frame)]) == ""
    assert read(kernel, 18, chip, 2, slow=timing == "slow").tolist() == frame


def test_a_pin_between_the_lanes_that_an_earlier_driver_had_stops_being_an_output(kernel, drive):
    assert drive([lane(4), lane(6)], [], together=True) == ""
    assert last(kernel, DIRECTIONS, "HHII")[2:] == (0b101_0000, 0b111_0000)


def test_a_frame_waits_for_the_last_one_and_its_latch(kernel, drive):
    assert drive([lane(18, pixels=20)], [(0, [[1, 2, 3]] * 20)] * 5) == ""
    gaps = [later.time_s - first.time_s for first, later in pairwise(calls(kernel, SEND))]
    assert (len(gaps), min(gaps) > 480 * 1.28e-6 + 300e-6) == (4, True)


def test_a_machine_that_is_taken_is_explained(kernel, drive):
    kernel.put(f"{DEVICE}.errno", str(errno.EBUSY))
    assert "another program or overlay has taken" in drive([lane(18)], [])
    kernel.path(DEVICE).unlink()
    assert drive([lane(18)], []) == "cannot open /dev/pio0: No such file or directory"


def test_serve_drives_chained_lanes_in_one_transfer_and_recovers(tmp_path, kernel, udp):
    strips = lane(5, pixels=1), lane(5, "ws2812b", 1, first_pixel=3), lane(9, pixels=1)
    (tmp_path / "layout.json").write_text(json.dumps(layout(*strips)))
    kernel.put(f"{DEVICE}.errno", str(errno.EIO))
    flags = "--allow=127.0.0.1", f"--port={udp[1]}"
    with start(tmp_path, "serve", "layout.json", *flags, env=kernel.env) as server:
        try:
            while "PIO cannot claim a state machine" not in server.stderr.readline():
                assert server.poll() is None
            kernel.path(f"{DEVICE}.errno").unlink()

            def lit():
                udp[0].sendto(
                    b"\x41\1\x0b\1\0\0\0\0\0\x09" + bytes(range(1, 10)), ("127.0.0.1", udp[1])
                )
                return any(any(call.data) for call in calls(kernel, SEND))

            wait_for(lit, "the stream")
        finally:
            server.kill()
    assert read(kernel, 5, "ws2811", 3).tolist() == [[1, 2, 3], [0, 0, 0], [5, 4, 6]]
    assert read(kernel, 9, "ws2811", 1).tolist() == [[7, 8, 9]]
    assert len(calls(kernel, CLAIM)) == 1


def test_doctor_and_test_take_it_and_call_it_experimental(tmp_path, kernel):
    flags = "--output=pio", "--set=gpio=18", "--pixels=2"
    status, output, _ = run(tmp_path, "doctor", *flags, env=kernel.env)
    assert (status, "GPIO 18 (pin 12).\n  PIO is experimental" in output) == (0, True)
    assert run(tmp_path, "test", *flags, "--seconds=0", env=kernel.env)[0] == 0
    assert any(any(call.data) for call in calls(kernel, SEND))
    assert not read(kernel, 18, "ws2811", 2).any()
    kernel.path(DEVICE).unlink()
    assert "There is no /dev/pio0. Update" in run(tmp_path, "doctor", *flags, env=kernel.env)[1]
    assert "--set gpio is missing" in run(tmp_path, "doctor", "--output=pio")[2]


@pytest.mark.parametrize(
    ("second", "words"),
    [
        (lane(6, timing="slow"), "must be the same as on G5_1, which is on PIO too"),
        (lane(6, "ws2801"), "needs a clock"),
        (lane(6, pixels=5462), "must be at most 5,461 on PIO"),
        (lane(1), "from 2 to 27"),
    ],
)
def test_what_pio_cannot_do_is_refused(second, words):
    with pytest.raises(LayoutError, match=words):
        parse_layout(layout(lane(5), second))
