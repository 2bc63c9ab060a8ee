"""E1.31 and Art-Net on loopback, read by libraries that are not ours."""

import contextlib
from queue import SimpleQueue
import socket
from unittest.mock import patch

import numpy as np
import pytest
from sacn.messages.data_packet import DataPacket
from stupidArtnet import StupidArtnetServer

from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.outputs.registry import output_of
from custom_components.ws28xx.engine.outputs.writer import Writer
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.layouts import layout, parsed_strip, strip


@pytest.fixture
def rig(rig):
    rig.engine._wires._open_writer = lambda strip, _: Writer(strip, output_of(strip).driver)
    return rig


@pytest.fixture
def output(udp):
    return lambda kind, **more: {
        "type": kind,
        "host": "127.0.0.1",
        "port": udp[0].getsockname()[1],
        **more,
    }


@pytest.fixture
def arrived(udp):
    def read():
        udp[0].setblocking(False)
        datagrams = []
        with contextlib.suppress(BlockingIOError):
            while True:
                datagrams.append(udp[0].recv(2000))
        return datagrams

    return read


def send(given, frames):
    driver = output_of(given).driver(given)
    for frame in frames:
        driver.write(frame)
    return driver


@pytest.mark.parametrize(
    ("chip", "more", "size"),
    [
        ("ws2811", {}, 510),
        ("ws2814", {}, 512),
        ("ws2805", {}, 510),
        ("ws2811", {"universe_channels": 512}, 512),
    ],
)
def test_sacn_finds_each_channel_in_its_universe(output, arrived, chip, more, size):
    given = parsed_strip(chip=chip, pixels=400, output=output("e131", universe=255, **more))
    frame = np.random.default_rng(0).integers(0, 256, (400, len(given.order)), np.uint8)
    driver, data = send(given, [frame]), frame.ravel().tolist()
    datagrams = arrived()
    for number, datagram in enumerate(datagrams):
        packet, part = DataPacket.make_data_packet(datagram), data[number * size :][:size]
        assert (packet.universe, list(packet.dmxData[: len(part)])) == (255 + number, part)
        assert (len(datagram), packet.priority, packet.sourceName) == (
            126 + len(part),
            100,
            "ws28xx",
        )
        # A full one is what sacn would have written, byte for byte.
        assert len(part) < 512 or bytes(packet.getBytes()) == datagram
    assert len(datagrams) == -(-len(data) // size)
    driver.close()


def test_e131_counts_its_frames_keeps_its_id_and_says_when_it_ends(output, arrived):
    given, packets = parsed_strip(pixels=1, output=output("e131", priority=7)), []
    driver = send(given, [])
    for _ in range(300):
        driver.write(np.ones((1, 3), np.uint8))
        packets += map(DataPacket.make_data_packet, arrived())
    driver.close()
    packets += map(DataPacket.make_data_packet, arrived())
    assert [packet.sequence for packet in packets] == [n % 256 for n in range(1, 304)]
    assert [packet.option_StreamTerminated for packet in packets] == [False] * 300 + [True] * 3
    send(given, [np.ones((1, 3), np.uint8)]).close()
    packets += map(DataPacket.make_data_packet, arrived())
    assert (len({packet._cid for packet in packets}), packets[0].priority) == (1, 7)


def test_stupid_artnet_receives_every_universe(udp):
    class OnLoopback(socket.socket):
        def bind(self, address):
            super().bind(("127.0.0.1", address[1]))
            heard.put("listening")

    heard, port = SimpleQueue(), udp[1]
    with patch("socket.socket", OnLoopback):
        server = StupidArtnetServer(port)
        assert heard.get(timeout=20) == "listening"
    for universe in (254, 255):
        server.register_listener(universe, callback_function=lambda data, _: heard.put(data))
    frame = np.random.default_rng(0).integers(0, 256, (171, 3), np.uint8)
    output = {"type": "artnet", "host": "127.0.0.1", "port": port, "universe": 254}
    send(parsed_strip(pixels=171, output=output), [frame]).close()
    assert heard.get(timeout=20) == frame[:170].ravel().tolist()
    assert heard.get(timeout=20) == [*frame[170], 0]
    server.listen = False
    udp[0].sendto(b"stop", ("127.0.0.1", port))


def test_artnet_never_counts_a_frame_as_0(output, arrived):
    driver, counts = send(parsed_strip(pixels=1, output=output("artnet")), []), []
    for _ in range(257):
        driver.write(np.ones((1, 3), np.uint8))
        counts += [datagram[12] for datagram in arrived()]
    driver.close()
    assert counts == [*range(1, 256), 1, 2]


def test_strips_share_a_universe_in_rgb_and_go_silent_together(rig, output, arrived):
    a = strip("A", "ws2812b", 169, output=output("e131", silent_when_off=True))
    b = strip("B", pixels=2, output=output("e131", first_pixel=170, silent_when_off=True))
    rig.tell({"layout": layout(a, b)})
    rig.run(2)
    assert not arrived()
    rig.show("strip:a", (1, 2, 3))
    rig.show("strip:b", (4, 5, 6))
    rig.run()
    assert [list(d[126:]) for d in arrived()] == [[1, 2, 3] * 169 + [4, 5, 6], [4, 5, 6]]
    rig.show("strip:a", None)
    rig.run(5)
    assert list(arrived()[-2][126:]) == [0] * 507 + [4, 5, 6]
    rig.show("strip:b", None)
    rig.run(5)
    assert DataPacket.make_data_packet(arrived()[-1]).option_StreamTerminated
    rig.run(5)
    assert not arrived()


@pytest.mark.parametrize("kind", ["e131", "artnet"])
def test_a_closed_port_is_an_error(rig, udp, output, kind):
    rig.tell({"layout": layout(strip(output=output(kind, port=udp[1])))})
    rig.run(2)
    assert (
        rig.engine.strips["kitchen"].error == f"cannot reach 127.0.0.1:{udp[1]}: Connection refused"
    )


@pytest.mark.parametrize(
    ("fields", "more", "words"),
    [
        (
            {},
            {"universe": 2},
            "overlaps A, which ends in universe 2. Start after that, or at 1 with 172",
        ),
        ({}, {"first_pixel": 171}, "set First pixel to 172"),
        ({"chip": "sk6812"}, {"first_pixel": 172}, "must have 3 channels, as A has"),
        ({"pixels": 171}, {"universe": 63_999}, "end in universe 64,000, but the last is 63,999"),
        ({}, {"universe": 0}, "from 1 to 63"),
    ],
)
def test_strips_that_clash_on_a_receiver_are_refused(output, fields, more, words):
    first = strip("A", pixels=171, output=output("e131"))
    parse_layout(layout(first, strip("B", output=output("e131", universe=3))))
    with pytest.raises(LayoutError, match=words):
        parse_layout(layout(first, strip("B", output=output("e131", **more), **fields)))


def test_a_pixel_of_two_ws2811_has_six_channels(rig, output, arrived):
    rig.tell({"layout": layout(strip(pixels=2, order="GRBWC-", output=output("artnet")))})
    rig.show("strip:kitchen", (1, 2, 3, 4, 5))
    rig.run()
    assert list(arrived()[-1][18:]) == [1, 2, 3, 5, 4, 0] * 2
