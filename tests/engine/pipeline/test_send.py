"""When a strip is sent frames and when it is left alone, read from real DDP on loopback."""

import contextlib
from unittest.mock import patch

import pytest

from custom_components.ws28xx.engine.outputs import ddp
from custom_components.ws28xx.engine.outputs import udp as udp_driver
from custom_components.ws28xx.engine.outputs.base import OutputError
from custom_components.ws28xx.engine.outputs.writer import Writer
from custom_components.ws28xx.engine.protocols import ddp as packet
from tests.layouts import layout, strip
from tests.rig import Tap

KITCHEN = "strip:kitchen"
BLACK, WHITE = bytes(3), bytes([255] * 3)
SUPPLIES = [{"id": "psu", "name": "Supply", "switch": "switch.psu"}]


class Far:
    """A receiver that keeps the frames, and answers status queries while it has power."""

    def __init__(self, rig, listening):
        self._rig, self._socket = rig, listening
        self.output = {"type": "ddp", "host": "127.0.0.1", "port": listening.getsockname()[1]}
        self.powered = True
        listening.setblocking(False)

    def frames_in(self, seconds):
        frames = []
        for _ in range(round(seconds * 20)):
            self._rig.run(0.05)
            with contextlib.suppress(BlockingIOError):
                while True:
                    datagram, sender = self._socket.recvfrom(2000)
                    if (got := packet.parse(datagram)).push:
                        frames.append(got.data)
                    elif got.asks_status and self.powered:
                        self._socket.sendto(packet.status_reply({}), sender)
        return frames


@pytest.fixture
def far(rig, udp):
    rig.engine._wires._open_writer = lambda strip, _: Writer(strip, ddp.DdpDriver)
    with patch.object(udp_driver, "time") as time:
        time.monotonic = lambda: rig.now_s
        yield Far(rig, udp[0])


def error(rig):
    return rig.engine.strips["kitchen"].error


def test_a_strip_that_is_off_is_sent_black_every_second(rig, far):
    rig.tell({"layout": layout(strip(pixels=1, output=far.output))})
    assert far.frames_in(9.5) == [BLACK] * 10


def test_a_silent_strip_is_darkened_and_then_left_alone(rig, far):
    kitchen = strip(pixels=1, output=far.output | {"silent_when_off": True})
    rig.tell({"layout": layout(kitchen)})
    assert far.frames_in(3) == []
    for _ in range(2):
        rig.show(KITCHEN)
        assert set(far.frames_in(5)) == {WHITE}
        assert far.frames_in(1) == [WHITE]
        rig.show(KITCHEN, None)
        assert far.frames_in(10) == [BLACK] * 3
        assert error(rig) is None
    rig.show(KITCHEN, None, fade_s=1)
    rig.tell({"layout": layout(kitchen | {"gamma": 2, "on_stop": "dark"})})
    assert far.frames_in(2) == []
    rig.tell({"layout": layout()})
    assert far.frames_in(1) == []


def test_a_silent_strip_keeps_its_receiver_through_a_streams_dark_scene(rig, far, udp):
    stream = {"senders": ["127.0.0.1"], "port": udp[1]}
    output = far.output | {"silent_when_off": True}
    rig.tell({"layout": layout(strip(pixels=1, output=output, stream=stream))})
    for frame in [WHITE] + [BLACK] * 50:
        udp[0].sendto(next(packet.frame_packets(frame, 3, 0, 1)), ("127.0.0.1", udp[1]))
        assert set(far.frames_in(0.1)) == {frame}


def test_changing_an_outputs_option_does_not_blink(rig, far):
    rig.tell({"layout": layout(strip(pixels=1, output=far.output))})
    rig.show(KITCHEN)
    far.frames_in(1)
    rig.tell({"layout": layout(strip(pixels=1, output=far.output | {"wires": 2}))})
    assert set(far.frames_in(2)) == {WHITE}


@pytest.mark.parametrize(("more", "fps"), [({}, 16), ({"wires": 4}, 60), ({"wires": 2048}, 60)])
def test_a_receiver_with_more_wires_gets_more_frames(rig, far, more, fps):
    rig.tell({"layout": layout(strip(pixels=2048, output=far.output | more))})
    rig.show(KITCHEN, effect="Rainbow")
    assert len(far.frames_in(1)) == pytest.approx(fps, abs=1)


def test_a_receiver_on_a_supply_that_is_off_is_not_missed(rig, far):
    rig.tell(
        {"layout": layout(strip(pixels=1, output=far.output, supply="psu"), supplies=SUPPLIES)}
    )
    rig.show(KITCHEN)
    far.frames_in(3)
    far.powered = False
    rig.tell({"unpowered": ["psu"]})
    assert (far.frames_in(10), error(rig)) == ([], None)
    rig.tell({"unpowered": []})
    assert (set(far.frames_in(2)), error(rig)) == ({WHITE}, None)


def test_a_write_that_fails_as_the_power_goes_leaves_no_error(rig):
    rig.tell({"layout": layout(strip(pixels=1, supply="psu"), supplies=SUPPLIES)})
    rig.show(KITCHEN)
    with patch.object(Tap, "write", side_effect=OutputError("cannot write")):
        rig.run()
    assert error(rig) == "cannot write"
    rig.tell({"unpowered": ["psu"]})
    assert error(rig) is None
    rig.tell({"unpowered": []})
    rig.run()
    assert (rig.last().tolist(), error(rig)) == ([[255] * 3], None)
