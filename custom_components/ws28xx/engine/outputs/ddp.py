"""Output over the network, to `ws28xx serve`, WLED, Falcon Player or any other DDP receiver."""

import contextlib
from dataclasses import dataclass, replace
import json
import math
import socket
import time
from typing import Annotated, Self

import numpy as np

from ..arrays import Bytes
from ..color.mixer import LETTERS
from ..layout.model import DDP_PORT, MAX_FAR_PIXEL, MAX_PIXELS, Strip
from ..protocols import ddp
from .base import Driver, Output, OutputError, refuse
from .batches import Batches
from .encoding import Wire
from .settings import Flag, Host, Whole

# Linux tells a datagram socket of an unreachable host only when asked to.
_IP_RECVERR = 11
_QUERY_S = 0.7
_SILENT_S = 3.5
# Longer than the 3 s that it takes Linux to find a host on the local network missing again.
_ERROR_LASTS_S = 5
_RESOLVE_S = 10


class DdpDriver(Driver):
    """Sends corrected bytes as R, G, B, W, C. The wire order is the receiver's business.

    WLED never answers a status query, so silence only counts against a receiver that once did.
    """

    def __init__(self, strip: Strip) -> None:
        self._strip, self._output = strip, DdpOutput.of(strip)
        self._channels = 5 if "C" in strip.order else 4 if "W" in strip.order else 3
        self._letters = LETTERS[: self._channels]
        self._offset = (self._output.first_pixel - 1) * self._channels
        # Diagnostics know an address by this form, and hide it.
        self._where = f"{self._output.host}:{self._output.port}"
        self._sequence = 0
        self._asked_s = self._failed_s = self._resolved_s = -math.inf
        self._answered_s = math.inf
        self._failure = self._fault = ""
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._batches = Batches(self._socket, ddp.FULL_PACKET_BYTES)
        with contextlib.suppress(OSError):
            self._socket.setsockopt(socket.IPPROTO_IP, _IP_RECVERR, 1)
        try:
            self._connect()
        except (OSError, UnicodeError) as err:
            self._socket.close()
            raise OutputError(f"cannot reach {self._where}: {err}") from err

    def _connect(self) -> None:
        self._resolved_s = time.monotonic()
        self._socket.connect((self._output.host, self._output.port))

    @property
    def problem(self) -> str | None:
        """Why the receiver is taken not to show our frames."""
        now_s, where = time.monotonic(), self._where
        if now_s < self._failed_s + _ERROR_LASTS_S:
            return f"cannot reach {where}: {self._failure}"
        if now_s > self._answered_s + _SILENT_S:
            return f"{where} has stopped answering"
        return f"{where} reports: {self._fault}" if self._fault else None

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
        """Send the frame. One that gets stuck half-way is not shown, since its end pushes."""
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
        return now_s > self._resolved_s + _RESOLVE_S and self.problem is not None

    def _send(self, frame: Bytes, now_s: float, flags: int) -> None:
        """Send the frame, and now and then ask how the receiver is."""
        if asking := now_s > self._asked_s + _QUERY_S:
            self._read_replies(now_s)
        self._sequence = self._sequence % 15 + 1
        data = self._in_ddp_order(frame).tobytes()
        packets = ddp.frame_packets(data, self._channels, self._offset, self._sequence)
        self._batches.send(list(packets), flags)
        if asking:
            self._socket.send(ddp.STATUS_QUERY, flags)
            self._asked_s = now_s

    def _in_ddp_order(self, frame: Bytes) -> Bytes:
        if self._strip.order == self._letters:
            return frame
        ordered = np.zeros((len(frame), self._channels), np.uint8)
        for column, letter in enumerate(self._strip.order):
            if letter in self._letters:
                ordered[:, self._letters.index(letter)] = frame[:, column]
        return ordered

    def _fail(self, err: OSError, now_s: float) -> None:
        self._failed_s, self._failure = now_s, err.strerror or str(err)
        with contextlib.suppress(OSError):
            while True:
                self._socket.recv(1, socket.MSG_ERRQUEUE | socket.MSG_DONTWAIT)

    def _read_replies(self, now_s: float) -> None:
        with contextlib.suppress(BlockingIOError):
            for _ in range(16):
                reply = ddp.parse(self._socket.recv(65_535, socket.MSG_DONTWAIT))
                if reply and reply.tells_status:
                    self._answered_s, self._failed_s = now_s, -math.inf
                    self._fault = self._fault_in(reply.data)

    def _fault_in(self, status: bytes) -> str:
        """Find what `ws28xx serve` says of our pixels. Other receivers have no such field."""
        first = self._output.first_pixel
        with contextlib.suppress(ValueError, LookupError, TypeError, RecursionError):
            for fault in json.loads(status)["status"]["faults"]:
                if fault["first"] < first + self._strip.pixels and fault["last"] >= first:
                    return "".join(filter(str.isprintable, str(fault["error"])[:200]))
        return ""

    def close(self) -> None:
        """Close the socket."""
        self._socket.close()


_HOST = Host("Receiver's address", "Such as 192.168.1.40 or shed.local. DDP has no authentication.")
_PORT = Whole("Port", "DDP's usual port is 4048.", 1, 65_535)
_FIRST_PIXEL = Whole(
    "First pixel there", "Where this strip begins, if the receiver has several.", 1, MAX_FAR_PIXEL
)
_WIRES = Whole(
    "Wires there",
    "How many of the receiver's outputs share these pixels. More allow more frames a second.",
    1,
    MAX_PIXELS,
    rare=True,
)
_SILENT = Flag(
    "Send nothing while off", "So that a WLED can be used by itself in the meantime.", rare=True
)


@dataclass(frozen=True, kw_only=True)
class DdpOutput(Output):
    """Some pixels of a receiver."""

    type = "ddp"
    driver = DdpDriver
    label = "DDP (another Pi, WLED or an ESP)"
    title = "DDP to {host}"
    rank = 40
    on_header = False
    no_assistant = "Set the wire order on the receiver. Here it only says which channels exist."

    host: Annotated[str, _HOST]
    port: Annotated[int, _PORT] = DDP_PORT
    first_pixel: Annotated[int, _FIRST_PIXEL] = 1
    wires: Annotated[int, _WIRES] = 1
    silent_when_off: Annotated[bool, _SILENT] = False

    @property
    def wire(self) -> str:
        """The receiver, and the place on it."""
        return f"{self.host}:{self.port} from pixel {self.first_pixel}"

    @property
    def wiring(self) -> tuple[object, ...]:
        """The order too, which says what channels to send."""
        return *super().wiring, self.strip.order

    @property
    def frame_s(self) -> float:
        """The time that the receiver needs to pass a frame on, over all of its wires at once."""
        pixels_a_wire = math.ceil(self.strip.pixels / self.wires)
        return Wire.of(replace(self.strip, pixels=pixels_a_wire)).frame_s

    @property
    def rests_when_dark(self) -> bool:
        """Only if asked to: a receiver that hears nothing goes back to its own light."""
        return self.silent_when_off

    def check_beside(self, other: Self) -> None:
        """Let strips share a receiver, but none of its pixels."""
        if (self.host.casefold(), self.port) != (other.host.casefold(), other.port):
            return
        free = other.first_pixel + other.strip.pixels
        if other.first_pixel - self.strip.pixels < self.first_pixel < free:
            cause = f"overlaps {other.strip.name} on the same receiver"
            refuse("output", f"{cause}. Start later there, such as at {free}")
