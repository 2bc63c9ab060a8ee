"""Listens for the streams that a layout allows."""

from collections.abc import Callable, Mapping
import contextlib
from ipaddress import IPv4Address
import logging
import math
import socket

from .. import __version__
from ..arrays import Bytes
from ..layout.model import Stream
from ..protocols import ddp
from .buffer import Address, StreamBuffer

_LOGGER = logging.getLogger(__name__)

# So that a flood cannot keep frames from being drawn.
_MAX_BURST = 512
_RETRY_S = 5
_MAX_REPORTED = 8
_BUFFER_BYTES = 1 << 20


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
                self.buffers[key] = StreamBuffer(stream, size)
        self._listen(now_s)

    def _listen(self, now_s: float) -> None:
        hosts = {buffer.stream.port: "127.0.0.1" for buffer in self.buffers.values()}
        for buffer in self.buffers.values():
            if not all(network.is_loopback for network in buffer.networks):
                hosts[buffer.stream.port] = ""
        wanted = {(host, port) for port, host in hosts.items()}
        for listening, address in list(self.sockets.items()):
            if address not in wanted:
                del self.sockets[listening]
                listening.close()
        known, self.errors = self.errors, {}
        for address in wanted - set(self.sockets.values()):
            try:
                self.sockets[_bound(address)] = address
            except OSError as err:
                self.errors[address[1]] = error = (
                    f"cannot listen on port {address[1]}: {err.strerror}"
                )
                if address[1] not in known:
                    _LOGGER.warning("DDP %s", error)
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
        buffers = {key: buffer for key, buffer in buffers.items() if buffer.allows(host)}
        if not buffers:
            self._report(f"from {host}, which is not an allowed sender")
        elif (parsed := ddp.parse(datagram)) is None:
            self._report(f"from {host} that are malformed")
        elif parsed.asks_status:
            return self._status(buffers)
        elif parsed.has_pixels:
            for key, buffer in buffers.items():
                if buffer.take(parsed, sender, now_s):
                    self._show(key, buffer.frame, now_s)
        return None

    def _report(self, what: str) -> None:
        if what not in self._reported and len(self._reported) < _MAX_REPORTED:
            self._reported.add(what)
            _LOGGER.warning("Dropping DDP packets %s", what)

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
            due_s = min(due_s, buffer.ends_s)
        return due_s


def _bound(address: Address) -> socket.socket:
    listening = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    try:
        listening.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, _BUFFER_BYTES)
        listening.setblocking(False)
        listening.bind(address)
    except OSError:
        listening.close()
        raise
    return listening
