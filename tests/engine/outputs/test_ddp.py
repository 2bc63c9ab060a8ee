"""Our packets, read by python-led-ddp."""

from contextlib import closing
import socket
from unittest.mock import patch

from ddp.packet import Packet
from ddp.protocol.pixel_config import DataType, PixelFormat
import numpy as np
import pytest

from custom_components.ws28xx.engine.outputs import ddp
from custom_components.ws28xx.engine.outputs import udp as udp_driver
from custom_components.ws28xx.engine.outputs.base import OutputError
from custom_components.ws28xx.engine.protocols.ddp import status_reply
from tests.layouts import parsed_strip

PIXEL = np.zeros((1, 3), np.uint8)


def driver_for(port, first_pixel=1, **fields):
    output = {"type": "ddp", "host": "127.0.0.1", "port": port, "first_pixel": first_pixel}
    return closing(ddp.DdpDriver(parsed_strip(output=output, **fields)))


@pytest.fixture
def clock():
    with patch.object(udp_driver, "time") as time:
        time.monotonic.return_value = 100
        yield time.monotonic


@pytest.mark.parametrize(
    ("chip", "columns", "data_type"),
    [
        ("ws2812b", [1, 0, 2], DataType.RGB),
        ("sk6812", [1, 0, 2, 3], DataType.RGBW),
        ("ws2805", [0, 1, 2, 3, 4], DataType.UNDEFINED),
    ],
)
def test_another_implementation_reads_our_frames(udp, chip, columns, data_type):
    receiver, size = udp[0], len(columns)
    with driver_for(receiver.getsockname()[1], 11, chip=chip, pixels=960) as driver:
        for number, frame in enumerate(
            np.random.default_rng(4).integers(0, 256, (17, 960, size), np.uint8)
        ):
            driver.write(frame)
            got, pushed = b"", False
            while not pushed:
                packet = Packet.from_bytes(receiver.recv(2000))
                header = packet.header
                if header.packet_type.query:
                    continue
                assert (header.pixel_config.data_type, header.pixel_config.data_size) == (
                    data_type,
                    PixelFormat(3),
                )
                assert (header.offset, header.length) == (10 * size + len(got), len(packet.data))
                assert (header.sequence_number, len(packet.data) <= 1440) == (number % 15 + 1, True)
                got, pushed = got + packet.data, header.packet_type.push
            assert got == frame[:, columns].tobytes()


def test_a_receiver_that_never_answers_is_taken_to_work(udp, clock):
    with driver_for(udp[0].getsockname()[1], pixels=1) as driver:
        for clock.return_value in range(100, 130):
            driver.write(PIXEL)
            assert driver.problem is None


def test_a_receiver_that_answered_is_missed_and_its_own_fault_passed_on(udp, clock):
    receiver = udp[0]
    with driver_for(receiver.getsockname()[1], 5, pixels=1) as driver:

        def after(seconds, *faults):
            if faults:
                receiver.sendto(status_reply({"faults": faults}), address)
            clock.return_value += seconds
            driver.write(PIXEL)
            return driver.problem

        driver.write(PIXEL)
        address = receiver.recvfrom(100)[1]
        assert after(1, {"first": 1, "last": 4, "error": "not ours"}) is None
        assert after(4).endswith("has stopped answering")
        assert after(10, {"first": 5, "last": 9, "error": "SPI is\noff"}).endswith(
            "reports: SPI isoff"
        )
        assert after(1, "nonsense") is None


def test_a_closed_port_is_a_problem_until_it_opens(udp, clock):
    with driver_for(udp[1], pixels=1) as driver:
        for clock.return_value in range(100, 120):
            driver.write(PIXEL)
            assert driver.problem.endswith("Connection refused")
        with socket.socket(type=socket.SOCK_DGRAM) as receiver:
            receiver.bind(("127.0.0.1", udp[1]))
            for clock.return_value in range(120, 127):
                driver.write(PIXEL)
            assert driver.problem is None


def test_a_name_that_does_not_resolve_is_named(udp):
    with (
        patch.object(socket.socket, "connect", side_effect=socket.gaierror("Name not known")),
        pytest.raises(OutputError, match=r"cannot reach 127\.0\.0\.1:\d+: Name not known"),
    ):
        driver_for(udp[1])


def test_channels_that_a_strip_lacks_are_sent_dark(udp):
    with driver_for(udp[0].getsockname()[1], pixels=1, order="CW-") as driver:
        assert driver.write_at_once(np.array([[1, 2, 3]], np.uint8))
    assert list(Packet.from_bytes(udp[0].recv(2000)).data) == [0, 0, 0, 2, 1]


def test_a_write_that_would_wait_is_left_for_later(udp, clock):
    with driver_for(udp[1], pixels=1) as driver:
        with patch.object(socket.socket, "send", side_effect=BlockingIOError):
            assert (driver.write_at_once(PIXEL), driver.problem) == (False, None)
        assert driver.write_at_once(PIXEL)
        assert driver.problem.endswith("Connection refused")
        # The name is looked up again, since the receiver may have a new address.
        clock.return_value += 8
        assert driver.write_at_once(PIXEL)
        clock.return_value += 3
        assert not driver.write_at_once(PIXEL)
