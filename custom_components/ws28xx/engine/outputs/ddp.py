"""Output over the network, to `ws28xx serve`, WLED, Falcon Player or any other DDP receiver."""

import contextlib
from dataclasses import dataclass
import json
import math
import socket
from typing import Annotated, Self

from ..arrays import Bytes
from ..color.mixer import LETTERS
from ..layout.model import MAX_FAR_PIXEL, Strip
from ..protocols import ddp
from .base import Output, refuse, reordered
from .settings import Whole
from .udp import HOST, SILENT, WIRES, UdpDriver, passing_on_s

_QUERY_S = 0.7
_SILENT_S = 3.5


class DdpDriver(UdpDriver):
    """Sends corrected bytes as R, G, B, W, C. The wire order is the receiver's business.

    WLED never answers a status query, so silence only counts against a receiver that once did.
    """

    def __init__(self, strip: Strip) -> None:
        self._strip, self._output = strip, DdpOutput.of(strip)
        self._channels = 5 if "C" in strip.order else 4 if "W" in strip.order else 3
        self._letters = LETTERS[: self._channels]
        self._offset = (self._output.first_pixel - 1) * self._channels
        super().__init__(self._output.host, self._output.port, ddp.FULL_PACKET_BYTES)
        self._sequence = 0
        self._asked_s, self._answered_s = -math.inf, math.inf
        self._fault = ""

    def _problem(self, now_s: float) -> str | None:
        if unreachable := super()._problem(now_s):
            return unreachable
        if now_s > self._answered_s + _SILENT_S:
            return f"{self._where} has stopped answering"
        return f"{self._where} reports: {self._fault}" if self._fault else None

    def _send(self, frame: Bytes, now_s: float, flags: int) -> None:
        """Send the frame, and now and then ask how the receiver is."""
        if asking := now_s > self._asked_s + _QUERY_S:
            self._read_replies(now_s)
        self._sequence = self._sequence % 15 + 1
        data = reordered(frame, self._strip.order, self._letters).tobytes()
        packets = ddp.frame_packets(data, self._channels, self._offset, self._sequence)
        self._batches.send(list(packets), flags)
        if asking:
            self._socket.send(ddp.STATUS_QUERY, flags)
            self._asked_s = now_s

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


_PORT = Whole("Port", "DDP's usual port is 4048.", 1, 65_535)
_FIRST_PIXEL = Whole(
    "First pixel there", "Where this strip begins, if the receiver has several.", 1, MAX_FAR_PIXEL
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

    host: Annotated[str, HOST]
    port: Annotated[int, _PORT] = ddp.PORT
    first_pixel: Annotated[int, _FIRST_PIXEL] = 1
    wires: Annotated[int, WIRES] = 1
    silent_when_off: Annotated[bool, SILENT] = False

    @property
    def wire(self) -> str:
        """The receiver, and the place on it."""
        return f"{self.host}:{self.port} from pixel {self.first_pixel}"

    @property
    def pixels_before(self) -> int:
        """None, since each packet says where its pixels belong."""
        return 0

    @property
    def wiring(self) -> tuple[object, ...]:
        """The order too, which says what channels to send."""
        return *super().wiring, self.strip.order

    @property
    def frame_s(self) -> float:
        """The receiver's own wires set the pace."""
        return passing_on_s(self.strip, self.wires)

    @property
    def rests_when_dark(self) -> bool:
        """Only if asked to: a receiver that hears nothing goes back to its own light."""
        return self.silent_when_off

    def check_beside(self, other: Self) -> None:
        """Let strips share a receiver, but none of its pixels."""
        if (self.host.casefold(), self.port) != (other.host.casefold(), other.port):
            return
        if self.first_pixel < (free := other.pixel_after) and other.first_pixel < self.pixel_after:
            cause = f"overlaps {other.strip.name} on the same receiver"
            refuse("output", f"{cause}. Start later there, such as at {free}")
