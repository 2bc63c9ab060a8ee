"""Opens the UDP sockets that inputs listen on."""

from collections.abc import Collection
import socket
from typing import TypeAlias

# A multicast address, and whether only this machine sends to it.
Group: TypeAlias = tuple[str, bool]

_BUFFER_BYTES = 1 << 20


def bound(address: tuple[str, int], groups: Collection[Group]) -> socket.socket:
    """Open a socket that never blocks, or raise an `OSError`."""
    listening = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    try:
        listening.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, _BUFFER_BYTES)
        listening.setblocking(False)
        listening.bind(address)
        for group, interface in ((g, "127.0.0.1" if own else "0.0.0.0") for g, own in groups):
            member = socket.inet_aton(group) + socket.inet_aton(interface)
            listening.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, member)
    except OSError:
        listening.close()
        raise
    return listening
