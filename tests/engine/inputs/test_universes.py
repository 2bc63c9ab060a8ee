"""E1.31 and Art-Net over loopback into the engine, with the habits of real senders."""

import random
import socket

import numpy as np
import pytest
from sacn.messages.data_packet import DataPacket
from sacn.messages.sync_packet import SyncPacket
from stupidArtnet import StupidArtnet

from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.protocols import artnet, e131
from custom_components.ws28xx.engine.validation.schema import parse_layout
from devtools.hass import wait_for
from tests.command import start
from tests.layouts import layout, segment, strip
from tests.wire import shown

PICTURE = np.random.default_rng(0).integers(1, 256, (400, 3))
SYNC = bytes(SyncPacket((1,) * 16, 63_999).getBytes())


def levels(universe, data, *, cid=1, padded=False, **more):
    """Have sacn write a packet. It pads every one, so cut it as other senders do."""
    data = tuple(np.ravel(data).tolist())
    packet = bytearray(DataPacket((cid,) * 16, "peer", universe, data, **more).getBytes())
    if not padded:
        del packet[126 + len(data) :]
        packet[123:125] = (len(data) + 1).to_bytes(2)
    return bytes(packet)


def cut(picture, size=510, first=1, **more):
    data = np.ravel(picture)
    starts = range(0, len(data), size)
    return [levels(first + at // size, data[at : at + size], **more) for at in starts]


@pytest.fixture
def listen(rig, udp):
    def run(pixels=400, chip="ws2811", protocol="e131", **more):
        stream = {"senders": ["127.0.0.1"], "port": udp[1], "protocol": protocol, **more}
        document = layout(strip(chip=chip, pixels=pixels, stream=stream, max_fps=1000))
        rig.tell({"layout": parse_layout(document).document})
        rig.run()

    return run


@pytest.fixture
def send(rig, udp):
    """Send datagrams, and give the pixels that Kitchen then shows."""

    def run(*datagrams, seconds=0.015):
        for datagram in datagrams:
            udp[0].sendto(datagram, ("127.0.0.1", udp[1]))
        rig.run(seconds)
        return rig.last().tolist()

    return run


@pytest.mark.parametrize(
    ("settings", "habits"),
    [
        pytest.param({}, {}, id="xLights, QLC+ and Jinx"),
        pytest.param({}, {"padded": True, "sync_universe": 63_999}, id="LedFx"),
        pytest.param({"universe_channels": 512}, {"size": 512}, id="Hyperion"),
        pytest.param({"universe": 63_997}, {"first": 63_997}, id="the last universes"),
    ],
)
def test_no_colour_shifts_after_pixel_170(listen, send, settings, habits):
    listen(**settings)
    assert send(*cut(PICTURE, **habits)) == PICTURE.tolist()


def test_rgbw_fills_its_universes(listen, send):
    listen(200, "ws2814", untyped_channels=4)
    picture = PICTURE.reshape(-1, 4)[:200]
    assert send(*cut(picture, 512)) == picture.tolist()


def test_a_frame_shows_whole_or_soon_if_its_sender_skips_unchanged_universes(listen, send):
    listen()
    packets = cut(PICTURE)
    assert not np.any(send(*packets[:2]))
    assert send(packets[2]) == PICTURE.tolist()
    assert (
        send(levels(1, [7] * 510, sequence=1), seconds=0.05)
        == [[7] * 3] * 170 + PICTURE[170:].tolist()
    )


def test_a_sync_is_waited_for_only_once_one_has_come_though_the_data_names_none(listen, send):
    listen(1)
    assert send(levels(1, [1, 1, 1]), SYNC) == [[1, 1, 1]]
    assert send(levels(1, [2, 2, 2]), seconds=0.05) == [[1, 1, 1]]
    assert send(SYNC) == [[2, 2, 2]]
    assert send(levels(1, [3, 3, 3]), seconds=0.15) == [[3, 3, 3]]


def test_lights_take_their_parts_of_one_stream(rig, udp, send):
    stream = {"senders": ["127.0.0.1"], "port": udp[1], "protocol": "e131"}
    a = segment("A", (1, 2), stream=stream | {"first_pixel": 170})
    b = segment("B", (3, 3), stream=stream | {"universe": 3, "first_channel": 4})
    rig.tell({"layout": layout(strip(pixels=3), a, b)})
    assert send(*cut(PICTURE), seconds=0.05) == PICTURE[[169, 170, 341]].tolist()


def test_overtaken_packets_previews_and_other_start_codes_are_dropped(listen, send):
    listen(1)
    assert send(levels(1, [1, 1, 1], sequence=255), levels(1, [2, 2, 2], sequence=1)) == [[2] * 3]
    for habit in ({"sequence": 254}, {"previewData": True}, {"dmxStartCode": 0xDD}):
        assert send(levels(1, [9, 9, 9], **{"sequence": 2, **habit})) == [[2] * 3]
    assert send(levels(1, [3, 3, 3], sequence=200)) == [[3] * 3]


def test_the_first_sender_keeps_the_light_until_it_ends_or_is_outranked(rig, listen, send):
    listen(1)
    rig.show("strip:kitchen", (0, 0, 50))
    assert send(levels(1, [1, 1, 1]), levels(1, [2, 2, 2], cid=2)) == [[1] * 3]
    assert send(levels(1, [3, 3, 3], cid=3, priority=101), levels(1, [1, 1, 1])) == [[3] * 3]
    assert send(levels(1, [], streamTerminated=True)) == [[3] * 3]
    assert send(levels(1, [], cid=3, streamTerminated=True), seconds=1) == [[0, 0, 50]]
    assert send(levels(1, [2, 2, 2], cid=2)) == [[2] * 3]
    assert send(seconds=4) == [[0, 0, 50]]


@pytest.mark.parametrize("artsync", [False, True])
def test_stupid_artnet_reaches_the_wire_as_its_count_passes_through_0(listen, send, udp, artsync):
    listen(protocol="artnet")
    peers = [StupidArtnet("127.0.0.1", n, 510, port=udp[1], artsync=artsync) for n in range(3)]
    for number in (254, 255, 0, 1):
        picture = np.roll(PICTURE, number, axis=0)
        for peer in peers:
            peer.sequence = number
            peer.make_artdmx_header()
            peer.set(
                bytearray(picture.ravel()[peer.universe * 510 :][:510].tolist()).ljust(510, b"\0")
            )
            peer.show()
        assert send() == picture.tolist()
    for peer in peers:
        peer.close()


def test_multicast_is_heard_only_if_asked_for(listen, send, udp):
    udp[0].setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_IF, socket.inet_aton("127.0.0.1"))
    for multicast, pixel in ((False, [0, 0, 0]), (True, [1, 2, 3])):
        listen(1, universe=258, multicast=multicast)
        udp[0].sendto(levels(258, [1, 2, 3]), ("239.255.1.2", udp[1]))
        assert send() == [pixel]


def test_a_stranger_is_not_heard(listen, send, caplog):
    listen(1, senders=["127.0.0.2"])
    assert send(levels(1, [1, 1, 1])) == [[0, 0, 0]]
    assert "Dropping E1.31 packets from 127.0.0.1, which is not an allowed sender" in caplog.text


@pytest.mark.parametrize("protocol", ["e131", "artnet"])
def test_fuzzed_packets_neither_raise_nor_fill_the_log(rig, listen, send, caplog, protocol):
    listen(protocol=protocol, universe=1)
    good = cut(PICTURE)
    if protocol == "artnet":
        good = [artnet.pack(e131.parse(packet)) for packet in good]
    rng = random.Random(12)
    for _ in range(100):
        batch = [bytearray(rng.choice([*good, SYNC])) for _ in range(50)]
        for packet in batch:
            for _ in range(rng.randrange(4)):
                packet[rng.randrange(min(len(packet), 126))] = rng.choice(
                    [0, 255, rng.randrange(256)]
                )
            packet[rng.choice([len(packet), rng.randrange(130)]) :] = rng.randbytes(
                rng.choice([0, 0, 600])
            )
        send(*batch)
    rig.run(4)
    assert (send(*good), len(caplog.records)) == (PICTURE.tolist(), 1)


def test_serve_takes_e131(tmp_path, kernel, udp):
    flags = "--allow=127.0.0.1", f"--port={udp[1]}", "--protocol=e131", "--universe=5", "--pixels=1"
    with start(tmp_path, "serve", *flags, env=kernel.env) as server:
        try:

            def lit():
                udp[0].sendto(levels(5, [1, 2, 3]), ("127.0.0.1", udp[1]))
                return shown(kernel, "ws2811", 1) == [[1, 2, 3]]

            wait_for(lit, "the stream")
        finally:
            server.terminate()
    assert server.returncode == 0


@pytest.mark.parametrize(
    ("stream", "words"),
    [
        ({"universe": 1}, "DDP has no universes"),
        ({"protocol": "artnet", "multicast": True}, "is for E1.31 only"),
        ({"protocol": "e131", "universe": 0}, "they go from 1 to 63,999"),
        ({"protocol": "artnet", "universe": 32_767, "first_pixel": 170}, "use 32,767 to 32,768"),
    ],
)
def test_settings_that_do_not_fit_the_protocol_are_refused(stream, words):
    with pytest.raises(LayoutError, match=words):
        parse_layout(layout(strip(stream={"senders": ["127.0.0.1"], **stream})))


def test_each_protocol_has_its_usual_port():
    streams = [{"senders": ["127.0.0.1"], "protocol": name} for name in ("ddp", "e131", "artnet")]
    ports = [parse_layout(layout(strip(stream=s))).strips["kitchen"].stream.port for s in streams]
    assert ports == [4048, 5568, 6454]
