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
from . import packet
from .window import Address, Window

_LOGGER = logging.getLogger(__name__)

# So that a flood cannot keep frames from being drawn.
_MAX_BURST = 512
_RETRY_S = 5
_MAX_REPORTED = 8
_BUFFER_BYTES = 1 << 20


class Receiver:
    """Has a socket for each port, and a window for each light."""

    def __init__(
        self,
        show: Callable[[str, Bytes | None, float], None],
        error_of: Callable[[str], str | None],
    ) -> None:
        self._show, self._error_of = show, error_of
        self.windows: dict[str, Window] = {}
        self.sockets: dict[socket.socket, Address] = {}
        # Why a port cannot be listened on.
        self.errors: dict[int, str] = {}
        self._retry_s = math.inf
        self._reported: set[str] = set()

    def configure(self, streams: Mapping[str, tuple[Stream, int]], now_s: float) -> None:
        """Take each light's stream and size. A stream whose settings stay keeps running."""
        old, self.windows = self.windows, {}
        for key, (stream, size) in streams.items():
            kept = old.get(key)
            if kept and (kept.stream, kept.size) == (stream, size):
                self.windows[key] = kept
                self._show(key, kept.frame, now_s)
            else:
                self.windows[key] = Window(stream, size)
        self._listen(now_s)

    def _listen(self, now_s: float) -> None:
        hosts = {window.stream.port: "127.0.0.1" for window in self.windows.values()}
        for window in self.windows.values():
            if not all(network.is_loopback for network in window.networks):
                hosts[window.stream.port] = ""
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
        windows = {key: w for key, w in self.windows.items() if w.stream.port == port}
        with contextlib.suppress(OSError):
            for _ in range(_MAX_BURST):
                datagram, sender = listening.recvfrom(65_535)
                if reply := self._take(datagram, sender, windows, now_s):
                    listening.sendto(reply, sender)

    def _take(
        self, datagram: bytes, sender: Address, windows: Mapping[str, Window], now_s: float
    ) -> bytes | None:
        host = IPv4Address(sender[0])
        windows = {key: window for key, window in windows.items() if window.allows(host)}
        if not windows:
            self._report(f"from {host}, which is not an allowed sender")
        elif (parsed := packet.parse(datagram)) is None:
            self._report(f"from {host} that are malformed")
        elif parsed.asks_status:
            return self._status(windows)
        elif parsed.has_pixels:
            for key, window in windows.items():
                if window.take(parsed, sender, now_s):
                    self._show(key, window.frame, now_s)
        return None

    def _report(self, what: str) -> None:
        if what not in self._reported and len(self._reported) < _MAX_REPORTED:
            self._reported.add(what)
            _LOGGER.warning("Dropping DDP packets %s", what)

    def _status(self, windows: Mapping[str, Window]) -> bytes:
        faults = [
            {"first": w.first_pixel, "last": w.first_pixel + w.size - 1, "error": error}
            for key, w in windows.items()
            if (error := self._error_of(key))
        ]
        about = {"man": "ws28xx", "mod": "ws28xx", "ver": __version__, "push": True}
        return packet.status_reply({**about, "faults": faults})

    def tick(self, now_s: float) -> float:
        """End the streams that have stopped, and return when to look again."""
        if now_s >= self._retry_s:
            self._listen(now_s)
        due_s = self._retry_s
        for key, window in self.windows.items():
            if now_s >= window.ends_s:
                window.end()
                self._show(key, None, now_s)
            due_s = min(due_s, window.ends_s)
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
