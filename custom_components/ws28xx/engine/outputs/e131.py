"""Output as E1.31, to a pixel controller."""

from dataclasses import dataclass
import socket
from typing import Annotated
import uuid

from ..layout.model import Strip
from ..protocols import e131
from ..protocols.dmx import Kind, Packet
from .settings import Whole
from .universes import Universes, UniversesDriver

_END_MARKS = 3


class E131Driver(UniversesDriver):
    """Tells the receiver when it stops, so that another sender can take over at once."""

    def __init__(self, strip: Strip) -> None:
        output = E131Output.of(strip)
        super().__init__(output, e131.HEADER_BYTES + output.size)
        # Receivers know a sender by this, so it stays the same across restarts.
        self._source = uuid.uuid5(uuid.NAMESPACE_DNS, f"{socket.gethostname()} {output.wire}").bytes
        self._priority, self._sequence = output.priority, 0
        self._last: list[tuple[int, bytes]] = []

    def _packets(self, universes: list[tuple[int, bytes]], kind: Kind = Kind.LEVELS) -> list[bytes]:
        self._sequence, self._last = (self._sequence + 1) % 256, universes
        about = self._sequence, self._source, self._priority
        return [e131.pack(Packet(kind, universe, data, *about)) for universe, data in universes]

    def close(self) -> None:
        """End the stream, and close the socket."""
        try:
            for _ in range(_END_MARKS):
                self._batches.send(self._packets(self._last, Kind.END), socket.MSG_DONTWAIT)
        finally:
            super().close()


_UNIVERSE = Whole("Universe", "The receiver's first.", e131.UNIVERSES[0], e131.UNIVERSES[-1])
_PRIORITY = Whole(
    "Priority", "A receiver may prefer the sender with the highest.", 0, 200, rare=True
)


@dataclass(frozen=True, kw_only=True)
class E131Output(Universes):
    """Some pixels of an E1.31 receiver."""

    type = "e131"
    driver = E131Driver
    label = "E1.31 (sACN)"
    title = "E1.31 to {host}, universe {universe}"
    rank = 50
    universes = e131.UNIVERSES

    port: Annotated[int, Whole("Port", "The usual one is 5568.", 1, 65_535)] = e131.PORT
    universe: Annotated[int, _UNIVERSE] = 1
    priority: Annotated[int, _PRIORITY] = 100
