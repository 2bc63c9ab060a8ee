"""The writers' threads, on a device whose writes the test holds up."""

from queue import Empty, SimpleQueue
import threading
from unittest.mock import patch

import pytest

from custom_components.ws28xx.engine.core import Engine
from custom_components.ws28xx.engine.outputs import writer
from custom_components.ws28xx.engine.outputs.base import Driver, OutputError
from custom_components.ws28xx.engine.outputs.spi import SpiOutput
from custom_components.ws28xx.engine.validation.schema import parse_layout
from devtools.hass import wait_for
from tests.layouts import SPI0, SPI1, layout, strip


class Device:
    def __init__(self):
        self.calls, self.free, self.failure = SimpleQueue(), threading.Event(), None
        self.at_once = False

    def next_calls(self, count):
        return [self.calls.get(timeout=20) for _ in range(count)]


@pytest.fixture
def device():
    device = Device()

    class Held(Driver):
        def __init__(self, strip):
            self._pixels = strip.pixels
            device.calls.put(f"open {self._pixels}")

        def write(self, frame):
            device.calls.put(f"write {self._pixels}")
            device.free.wait()
            if device.failure:
                raise device.failure

        def write_at_once(self, frame):
            if isinstance(device.at_once, Exception):
                raise device.at_once
            if device.at_once:
                device.calls.put("at once")
            return device.at_once

        def close(self):
            device.calls.put(f"close {self._pixels}")

    with (
        patch.object(SpiOutput, "driver", Held),
        patch.object(writer, "BLOCKED_S", 60),
    ):
        yield device


@pytest.fixture
def engine(device):
    """Give an engine whose strip of 1 pixel is in the middle of a write."""
    engine = Engine(writer.open_writer)
    apply(engine, strip(pixels=1, output=SPI0))
    assert device.next_calls(2) == ["open 1", "write 1"]
    yield engine
    device.free.set()
    engine.close()


def apply(engine, *strips):
    engine.set_layout(parse_layout(layout(*strips)), 0)
    engine.tick(0)


@pytest.mark.parametrize("node", ["/dev/spidev0.0", "/dev/spidev0.1"])
def test_a_new_writer_opens_a_wire_only_once_the_old_one_has_closed_it(engine, device, node):
    apply(engine, strip(pixels=2, output={"type": "spi", "device": node}))
    with pytest.raises(Empty):
        device.calls.get(timeout=0.2)
    device.free.set()
    assert device.next_calls(3) == ["close 1", "open 2", "write 2"]


def test_a_new_writer_does_not_wait_for_another_wire(engine, device):
    apply(engine, strip(pixels=2, output=SPI1))
    assert device.next_calls(2) == ["open 2", "write 2"]


def test_a_write_that_fails_after_the_power_went_is_forgotten(engine, device):
    running = engine.strips["kitchen"]
    writer = running.send(0).writer
    running.wire.flush()
    running.set_powered(False, 0)
    device.failure = OutputError("cannot write")
    device.free.set()
    assert (device.next_calls(1), writer.error) == (["close 1"], None)
    device.failure = None
    writer.close()
    assert writer.wait_closed(20)
    assert device.calls.empty()


@pytest.mark.parametrize(
    ("at_once", "call"), [(True, "at once"), (False, "write 1"), (KeyError(), "write 1")]
)
def test_a_frame_skips_the_thread_only_if_that_is_idle_and_the_output_takes_it(
    engine, device, at_once, call
):
    device.at_once, running = at_once, engine.strips["kitchen"]
    running.send(0).flush()
    assert device.calls.empty()
    device.free.set()
    assert device.next_calls(1) == ["write 1"]
    wait_for(lambda: running.wire.writer._done_job == 2, "the thread")
    running.send(0).flush()
    assert device.next_calls(1) == [call]
    wait_for(lambda: running.frames == 3, "the count")
