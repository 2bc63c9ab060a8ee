"""Sends many UDP packets in one system call, which Linux cuts apart again (`UDP_SEGMENT`)."""

import errno
import socket

# From udp(7): the option's number, and the limits of one call.
_UDP_SEGMENT, _MAX_PACKETS, _MAX_BYTES = 103, 64, 65_507
# How Linux refuses on an adapter that does no checksums, or on a path with a small MTU.
_REFUSALS = (errno.EIO, errno.EINVAL, errno.EMSGSIZE)


class Batches:
    """Sends on a connected socket, packet by packet once the kernel has refused a batch."""

    def __init__(self, sending: socket.socket, packet_bytes: int) -> None:
        self._socket = sending
        self._count = min(_MAX_PACKETS, _MAX_BYTES // packet_bytes)
        try:
            sending.setsockopt(socket.SOL_UDP, _UDP_SEGMENT, packet_bytes)
        except OSError:
            self._count = 1

    def send(self, packets: list[bytes], flags: int) -> None:
        """Send packets of the full size, of which only the last may be shorter."""
        for at in range(0, len(packets), self._count):
            try:
                self._socket.send(b"".join(packets[at : at + self._count]), flags)
            except OSError as err:
                if self._count == 1 or err.errno not in _REFUSALS:
                    raise
                self._socket.setsockopt(socket.SOL_UDP, _UDP_SEGMENT, 0)
                self._count = 1
                self.send(packets[at:], flags)
                return
