"""Streams over loopback into the engine, checked on the decoded wire."""

import json
import random
import socket
import struct
import tracemalloc

from ledfx_senders.ddp import DDPSender
import numpy as np
import pytest

from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.layouts import layout, segment, strip

RED, GREEN, BLUE, DARK = [255, 0, 0], [0, 255, 0], [0, 0, 255], [0, 0, 0]
PUSH, MORE = 0x41, 0x40


def ddp(data, flags=PUSH, kind=0x0B, offset=0, destination=1, sequence=1):
    data = bytes(np.ravel(data).astype(np.uint8))
    timecode = b"time" if flags & 0x10 else b""
    return (
        struct.pack(">BBBBIH", flags, sequence, kind, destination, offset, len(data))
        + timecode
        + data
    )


@pytest.fixture
def stream(udp):
    return {"senders": ["127.0.0.1"], "port": udp[1]}


@pytest.fixture
def send(rig, udp):
    """Send datagrams, and give the pixels that Kitchen then shows."""

    def run(*datagrams):
        for datagram in datagrams:
            udp[0].sendto(datagram, ("127.0.0.1", udp[1]))
        rig.run()
        return rig.last().tolist()

    return run


def test_nothing_listens_unless_a_light_allows_a_stream(rig, stream):
    rig.tell({"layout": layout(strip())})
    assert not rig.engine.receiver.sockets
    rig.tell({"layout": layout(strip(stream=stream))})
    assert [s.getsockname() for s in rig.engine.receiver.sockets] == [("127.0.0.1", stream["port"])]
    rig.tell({"layout": layout(strip())})
    assert not rig.engine.receiver.sockets


def test_ledfxs_own_sender_reaches_the_wire_uncorrected(rig, stream):
    rig.tell(
        {
            "layout": layout(
                strip(pixels=1200, order="GRB", gamma=2.2, balance={"R": 0.5}, stream=stream)
            )
        }
    )
    sender = DDPSender(3600, destination="127.0.0.1", port=stream["port"], destination_id=7)
    for frame in np.random.default_rng(2).integers(0, 256, (17, 1200, 3), np.uint8):
        sender.send(frame)
        rig.run()
        assert (rig.last() == frame[:, [1, 0, 2]]).all()
    sender.close()


@pytest.mark.parametrize(
    "datagrams",
    [
        pytest.param([ddp([RED, BLUE], kind=0x00, sequence=0)], id="WLED 0.13, FPP"),
        pytest.param([ddp([RED, BLUE], kind=0x8B)], id="Hyperion"),
        pytest.param([ddp([RED, BLUE], kind=0x01)], id="old Hyperion and xLights"),
        pytest.param([ddp([[*RED, 0], [*BLUE, 0]], kind=0x9B)], id="Hyperion RGBW"),
        pytest.param([ddp([RED, BLUE], flags=PUSH | 0x10)], id="timecode"),
        pytest.param([ddp([RED, BLUE], destination=255)], id="to everyone"),
        pytest.param([ddp([RED, BLUE], flags=MORE)], id="never pushes"),
        pytest.param([ddp([RED, BLUE, GREEN]) + b"padding"], id="too long"),
        pytest.param([ddp([255, 0, 0, 0], MORE), ddp([0, 255], offset=4)], id="a split pixel"),
        pytest.param([ddp([RED, GREEN]), ddp([BLUE], offset=3)], id="only what changed"),
        pytest.param([ddp([RED, BLUE], MORE, 0), ddp([], kind=0x80, destination=255)], id="sync"),
    ],
)
def test_each_senders_quirks_are_accepted(rig, stream, send, datagrams):
    rig.tell({"layout": layout(strip(pixels=2, stream=stream))})
    assert send(*datagrams) == [RED, BLUE]


def test_once_a_sender_pushes_half_a_frame_waits(rig, stream, send):
    rig.tell({"layout": layout(strip(pixels=2, stream=stream))})
    send(ddp([RED, RED]))
    assert send(ddp([BLUE], MORE)) == [RED, RED]
    assert send(ddp([BLUE], offset=3)) == [BLUE, BLUE]


def test_lights_take_their_own_parts_of_one_show(rig, stream, send):
    first, second = ({**stream, "first_pixel": pixel} for pixel in (1001, 1003))
    segments = segment("A", (2, 1), stream=first), segment("B", (3, 4), grouping=2, stream=second)
    rig.tell({"layout": layout(strip(pixels=5), *segments)})
    assert send(ddp([BLUE] * 5)) == [DARK] * 5
    assert send(ddp([RED, GREEN], MORE, offset=3000), ddp([BLUE], offset=3006)) == [
        GREEN,
        RED,
        BLUE,
        BLUE,
        DARK,
    ]


@pytest.mark.parametrize(
    ("chip", "order", "kind", "pixel", "wire"),
    [
        ("ws2805", "CWBGR", 0x83, [1, 2, 3, 4, 5], [5, 4, 3, 2, 1]),
        ("ws2805", "RGBWC", 0x0B, [1, 2, 3], [1, 2, 3, 0, 0]),
        ("sk6812", "GRBW", 0x83, [1, 2, 3, 4, 5], [2, 1, 3, 9]),
        ("ws2811", "RGB", 0x1B, [1, 2, 250, 10], [11, 12, 255]),
        ("ws2811", "W--", 0x0B, [30, 60, 0], [30, 0, 0]),
    ],
)
def test_channels_go_to_the_nearest_outputs(rig, stream, send, chip, order, kind, pixel, wire):
    rig.tell({"layout": layout(strip(chip=chip, order=order, pixels=1, stream=stream))})
    assert send(ddp(pixel, kind=kind)) == [wire]


@pytest.mark.parametrize("kind", [0x00, 0x01, 0x80])
def test_untyped_pixels_have_the_channels_that_the_stream_says(rig, stream, send, kind):
    rig.tell(
        {"layout": layout(strip(chip="ws2814", pixels=4, stream=stream | {"untyped_channels": 4}))}
    )
    assert send(ddp([*RED, 0] * 4, kind=kind, sequence=0)) == [[*RED, 0]] * 4
    assert send(ddp([BLUE] * 4)) == [[*BLUE, 0]] * 4


@pytest.mark.parametrize(("kind", "white"), [(0x00, []), (0x1B, [0])])
def test_a_stream_can_start_at_any_channel(rig, stream, send, kind, white):
    rig.tell({"layout": layout(strip(pixels=2, stream=stream | {"first_channel": 513}))})
    assert send(ddp([RED + white, GREEN + white], kind=kind, offset=512)) == [RED, GREEN]


def test_a_start_in_both_pixels_and_channels_is_refused(stream):
    both = stream | {"first_pixel": 2, "first_channel": 4}
    with pytest.raises(LayoutError, match=r"segments.0..stream.first_channel .A.: cannot go with"):
        parse_layout(layout(strip(), segment("A", (1, 2), stream=both)))


def test_a_stream_can_get_each_strips_balance(rig, stream, send):
    tinted = strip(pixels=1, order="GRB", gamma=2.2, balance={"R": 0.5, "B": 0.8})
    both = segment("A", (1, 1), ("hall", 1, 1), stream=stream | {"apply_balance": True})
    rig.tell({"layout": layout(tinted, strip("Hall", pixels=1), both)})
    assert send(ddp([200, 100, 50] * 2)) == [[100, 100, 40]]
    assert rig.last("hall").tolist() == [[200, 100, 50]]


def test_the_budget_holds_for_a_stream(rig, stream, send):
    rig.tell({"layout": layout(strip(pixels=100, max_milliamps=1000, stream=stream))})
    assert 950 <= np.sum(send(ddp([255] * 300))) / 255 * 16.5 + 30 <= 1000


def test_a_stream_runs_on_through_an_edit_elsewhere(rig, stream, send):
    rig.tell({"layout": layout(strip(pixels=1, stream=stream))})
    send(ddp([RED]))
    rig.tell({"layout": layout(strip(pixels=1, stream=stream), strip("Hall"))})
    assert send() == [RED]


def test_a_stranger_is_dropped_unanswered_and_logged_once(rig, stream, send, udp, caplog):
    rig.tell({"layout": layout(strip(pixels=1, stream={**stream, "senders": ["127.0.0.2"]}))})
    assert send(*[ddp([RED]), ddp([], 0x42, destination=251)] * 20) == [DARK]
    assert caplog.messages == [
        "Dropping DDP packets from 127.0.0.1, which is not an allowed sender"
    ]
    udp[0].setblocking(False)
    with pytest.raises(BlockingIOError):
        udp[0].recv(100)


def test_a_status_query_is_answered_and_other_ids_show_nothing(rig, stream, send, udp):
    rig.tell({"layout": layout(strip(pixels=1, stream=stream))})
    others = [ddp([RED], destination=n) for n in (246, 250, 251, 254)] + [
        ddp([RED], 0x45),
        ddp([RED], 0x49),
    ]
    assert send(*others, ddp([], 0x42, destination=250), ddp([], 0x42, destination=251)) == [DARK]
    reply = udp[0].recv(1500)
    assert (reply[0], reply[3], json.loads(reply[10:])["status"]["man"]) == (0x45, 251, "ws28xx")


def test_a_port_in_use_is_logged_once_and_taken_when_it_is_free(rig, stream, send, caplog):
    with socket.socket(type=socket.SOCK_DGRAM) as other:
        other.bind(("127.0.0.1", stream["port"]))
        rig.tell({"layout": layout(strip(pixels=1, stream=stream))})
        rig.run(12)
    rig.run(6)
    assert send(ddp([RED])) == [RED]
    assert caplog.text.count("Address already in use") == 1


def test_fuzzed_packets_neither_raise_nor_fill_the_log_or_the_memory(rig, stream, send, caplog):
    rig.tell({"layout": layout(strip(chip="ws2805", pixels=50, stream=stream))})
    rng, pictures = random.Random(5), set()

    def fuzzed():
        kind, offset = rng.choice([0, 0x0B, 0x1B, 0x83]), rng.choice([0, 7, 149, 2**32 - 1])
        datagram = bytearray(ddp(list(rng.randbytes(rng.randrange(300))), kind=kind, offset=offset))
        for _ in range(rng.randrange(4)):
            datagram[rng.randrange(10)] = rng.randrange(256)
        return datagram[: rng.choice([None, None, rng.randrange(20)])]

    tracemalloc.start()
    for _ in range(200):
        pictures.add(hash(str(send(*(fuzzed() for _ in range(50))))))
        rig.sent["kitchen"][:-1] = []
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert len(pictures) > 150
    assert peak < 2_000_000
    assert caplog.messages == ["Dropping DDP packets from 127.0.0.1 that are malformed"]
