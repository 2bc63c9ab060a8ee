"""Batches of packets, through this machine's own kernel."""

import socket

import pytest

from custom_components.ws28xx.engine.outputs.batches import Batches

# Linux refuses a batch on a socket that sends no checksums, as it does on an adapter without them.
SO_NO_CHECK = 11


class Counting(socket.socket):
    calls = 0

    def send(self, *arguments):
        self.calls += 1
        return super().send(*arguments)


@pytest.mark.parametrize(
    ("size", "count", "refused", "calls"),
    [(1450, 1, 0, 2), (1450, 45, 0, 2), (1450, 46, 0, 4), (100, 65, 0, 4), (1450, 5, 1, 11)],
)
def test_packets_arrive_as_they_were_given(udp, size, count, refused, calls):
    packets = [bytes([number]) * size for number in range(count - 1)] + [b"end"]
    with Counting(type=socket.SOCK_DGRAM) as sending:
        sending.connect(udp[0].getsockname())
        sending.setsockopt(socket.SOL_SOCKET, SO_NO_CHECK, refused)
        batches = Batches(sending, size)
        for _ in range(2):
            batches.send(packets, 0)
            assert [udp[0].recv(65_535) for _ in packets] == packets
    assert sending.calls == calls
