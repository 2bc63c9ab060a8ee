"""What the drivers share that send datagrams to one receiver."""

from abc import abstractmethod
import contextlib
from dataclasses import replace
import math
import socket
import time

from ..arrays import Bytes
from ..layout.model import MAX_PIXELS, Strip
from .base import Driver, OutputError
from .batches import Batches
from .encoding import Transfer
from .settings import Flag, Host, Whole

# Linux tells a datagram socket of an unreachable host only when asked to.
_IP_RECVERR = 11
# Longer than the 3 s that it takes Linux to find a host on the local network missing again.
_ERROR_LASTS_S = 5
_RESOLVE_S = 10

HOST = Host("Receiver's address", "Such as 192.168.1.40 or shed.local.")
WIRES = Whole(
    "Wires there",
    "How many of the receiver's outputs share these pixels. More allow more frames a second.",
    1,
    MAX_PIXELS,
    rare=True,
)
SILENT = Flag(
    "Send nothing while off", "So that a WLED can be used by itself in the meantime.", rare=True
)


def passing_on_s(strip: Strip, wires: int) -> float:
    """Give the time that a receiver needs to pass a frame on, over all of its wires at once."""
    return Transfer.of(replace(strip, pixels=math.ceil(strip.pixels / wires))).frame_s


class UdpDriver(Driver):
    """Keeps a connected socket, and notes when the kernel finds the receiver unreachable."""

    def __init__(self, host: str, port: int, packet_bytes: int) -> None:
        self._address = host, port
        # Diagnostics know an address by this form, and hide it.
        self._where = f"{host}:{port}"
        self._failed_s = self._resolved_s = -math.inf
        self._failure = ""
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._batches = Batches(self._socket, packet_bytes)
        with contextlib.suppress(OSError):
            self._socket.setsockopt(socket.IPPROTO_IP, _IP_RECVERR, 1)
        try:
            self._connect()
        except (OSError, UnicodeError) as err:
            self._socket.close()
            raise OutputError(f"cannot reach {self._where}: {err}") from err

    def _connect(self) -> None:
        self._resolved_s = time.monotonic()
        self._socket.connect(self._address)

    @abstractmethod
    def _send(self, frame: Bytes, now_s: float, flags: int) -> None:
        """Send a frame's packets, with these flags for the socket."""

    def _problem(self, now_s: float) -> str | None:
        failing = now_s < self._failed_s + _ERROR_LASTS_S
        return f"cannot reach {self._where}: {self._failure}" if failing else None

    @property
    def problem(self) -> str | None:
        """Why the receiver is taken not to show our frames."""
        return self._problem(time.monotonic())

    def write(self, frame: Bytes) -> None:
        """Send the frame, even if that means waiting for a name server or for room to send."""
        now_s = time.monotonic()
        try:
            if self._lookup_due(now_s):
                self._connect()
            self._send(frame, now_s, 0)
        except OSError as err:
            self._fail(err, now_s)

    def write_at_once(self, frame: Bytes) -> bool:
        """Send the frame. One that gets stuck half-way is sent again by `write`."""
        if self._lookup_due(now_s := time.monotonic()):
            return False
        try:
            self._send(frame, now_s, socket.MSG_DONTWAIT)
        except BlockingIOError:
            return False
        except OSError as err:
            self._fail(err, now_s)
        return True

    def _lookup_due(self, now_s: float) -> bool:
        return now_s > self._resolved_s + _RESOLVE_S and self._problem(now_s) is not None

    def _fail(self, err: OSError, now_s: float) -> None:
        self._failed_s, self._failure = now_s, err.strerror or str(err)
        with contextlib.suppress(OSError):
            while True:
                self._socket.recv(1, socket.MSG_ERRQUEUE | socket.MSG_DONTWAIT)

    def close(self) -> None:
        """Close the socket."""
        self._socket.close()
