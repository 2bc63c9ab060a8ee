"""Listens for the streams that a layout allows."""

from collections.abc import Callable, Mapping
import contextlib
import errno
from ipaddress import IPv4Address
import logging
import math
import socket
from typing import NamedTuple

from .. import __version__
from ..arrays import Bytes
from ..layout.model import Stream
from ..protocols import artnet, ddp, e131
from .buffer import Address, StreamBuffer
from .ddp import DdpBuffer
from .sockets import Group, bound
from .universes import UniversesBuffer

_LOGGER = logging.getLogger(__name__)

# So that a flood cannot keep frames from being drawn.
_MAX_BURST = 512
_RETRY_S = 5
_MAX_REPORTED = 8


class _Protocol(NamedTuple):
    name: str
    parse: Callable[[bytes], object]
    buffer: Callable[[Stream, int], StreamBuffer]


_PROTOCOLS = {
    "ddp": _Protocol("DDP", ddp.parse, DdpBuffer),
    "e131": _Protocol("E1.31", e131.parse, UniversesBuffer),
    "artnet": _Protocol("Art-Net", artnet.parse, UniversesBuffer),
}


class Receiver:
    """Has a socket for each port, and a buffer for each light."""

    def __init__(
        self,
        show: Callable[[str, Bytes | None, float], None],
        error_of: Callable[[str], str | None],
    ) -> None:
        self._show, self._error_of = show, error_of
        self.buffers: dict[str, StreamBuffer] = {}
        self.sockets: dict[socket.socket, Address] = {}
        self._groups: dict[Address, set[Group]] = {}
        # Why a port cannot be listened on.
        self.errors: dict[int, str] = {}
        self._retry_s = math.inf
        self._reported: set[str] = set()

    def configure(self, streams: Mapping[str, tuple[Stream, int]], now_s: float) -> None:
        """Take each light's stream and size. A stream whose settings stay keeps running."""
        old, self.buffers = self.buffers, {}
        for key, (stream, size) in streams.items():
            kept = old.get(key)
            if kept and (kept.stream, kept.size) == (stream, size):
                self.buffers[key] = kept
                self._show(key, kept.frame, now_s)
            else:
                self.buffers[key] = _PROTOCOLS[stream.protocol].buffer(stream, size)
        self._listen(now_s)

    def _wanted(self) -> dict[Address, set[Group]]:
        """Give each address to listen on, with its multicast groups."""
        groups: dict[int, set[Group]] = {
            buffer.stream.port: set() for buffer in self.buffers.values()
        }
        hosts = dict.fromkeys(groups, "127.0.0.1")
        for buffer in self.buffers.values():
            stream, local = buffer.stream, all(network.is_loopback for network in buffer.networks)
            if stream.multicast or not local:
                hosts[stream.port] = ""
            if stream.multicast:
                universes = stream.universes(buffer.size)
                groups[stream.port] |= {(e131.multicast_group(n), local) for n in universes}
        return {(host, port): groups[port] for port, host in hosts.items()}

    def _listen(self, now_s: float) -> None:
        wanted = self._wanted()
        for listening, address in list(self.sockets.items()):
            if wanted.get(address) != self._groups[address]:
                del self.sockets[listening]
                listening.close()
        known, self.errors, self._groups = self.errors, {}, wanted
        for address in wanted.keys() - self.sockets.values():
            try:
                self.sockets[bound(address, wanted[address])] = address
            except OSError as err:
                cause = err.strerror
                if err.errno == errno.ENOBUFS:
                    cause = "Linux allows fewer multicast universes, usually 20. Send by unicast"
                self.errors[address[1]] = error = f"cannot listen on port {address[1]}: {cause}"
                if address[1] not in known:
                    _LOGGER.warning("A stream %s", error)
        self._retry_s = now_s + _RETRY_S if self.errors else math.inf

    def read(self, listening: socket.socket, now_s: float) -> None:
        """Take what is waiting on a socket."""
        if listening not in self.sockets:
            return
        port = self.sockets[listening][1]
        buffers = {key: b for key, b in self.buffers.items() if b.stream.port == port}
        with contextlib.suppress(OSError):
            for _ in range(_MAX_BURST):
                datagram, sender = listening.recvfrom(65_535)
                if reply := self._take(datagram, sender, buffers, now_s):
                    listening.sendto(reply, sender)

    def _take(
        self, datagram: bytes, sender: Address, buffers: Mapping[str, StreamBuffer], now_s: float
    ) -> bytes | None:
        host = IPv4Address(sender[0])
        expected = _PROTOCOLS[next(iter(buffers.values())).stream.protocol].name
        buffers = {key: buffer for key, buffer in buffers.items() if buffer.allows(host)}
        protocols = {buffer.stream.protocol for buffer in buffers.values()}
        packets = {name: _PROTOCOLS[name].parse(datagram) for name in protocols}
        if not buffers:
            self._report(f"{expected} packets from {host}, which is not an allowed sender")
        elif not any(packets.values()):
            self._report(f"{expected} packets from {host} that are malformed")
        elif isinstance(query := packets.get("ddp"), ddp.Packet) and query.asks_status:
            return self._status({k: b for k, b in buffers.items() if isinstance(b, DdpBuffer)})
        for key, buffer in buffers.items():
            if (packet := packets[buffer.stream.protocol]) and buffer.take(packet, sender, now_s):
                self._show(key, buffer.frame, now_s)
        return None

    def _report(self, what: str) -> None:
        if what not in self._reported and len(self._reported) < _MAX_REPORTED:
            self._reported.add(what)
            _LOGGER.warning("Dropping %s", what)

    def _status(self, buffers: Mapping[str, StreamBuffer]) -> bytes:
        faults = [
            {"first": b.first_pixel, "last": b.first_pixel + b.size - 1, "error": error}
            for key, b in buffers.items()
            if (error := self._error_of(key))
        ]
        about = {"man": "ws28xx", "mod": "ws28xx", "ver": __version__, "push": True}
        return ddp.status_reply({**about, "faults": faults})

    def tick(self, now_s: float) -> float:
        """End the streams that have stopped, and return when to look again."""
        if now_s >= self._retry_s:
            self._listen(now_s)
        due_s = self._retry_s
        for key, buffer in self.buffers.items():
            if now_s >= buffer.ends_s:
                buffer.end()
                self._show(key, None, now_s)
            elif now_s >= buffer.shows_s:
                buffer.show()
                self._show(key, buffer.frame, now_s)
            due_s = min(due_s, buffer.ends_s, buffer.shows_s)
        return due_s
