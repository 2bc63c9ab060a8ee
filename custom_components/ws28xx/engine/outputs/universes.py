"""What the outputs share that cut a frame into DMX universes."""

from abc import abstractmethod
from dataclasses import dataclass, field
from typing import Annotated, ClassVar, Self

from ..arrays import Bytes
from ..protocols import dmx
from .base import refuse
from .remote import Remote
from .settings import Whole
from .udp import HOST, SILENT, WIRES, UdpDriver, passing_on_s

_CHANNELS = Whole(
    "Channels in a universe",
    "As on the receiver. If empty, whole pixels: 510 for RGB, and 512 for RGBW.",
    6,
    dmx.UNIVERSE_CHANNELS,
    rare=True,
)


@dataclass(frozen=True, kw_only=True)
class Universes(Remote):
    """Pixels in consecutive universes of one receiver."""

    universes: ClassVar[range]

    host: Annotated[str, HOST]
    # Each protocol has its own range and default for these two.
    port: int
    universe: int
    universe_channels: Annotated[int | None, _CHANNELS] = None
    wires: Annotated[int, WIRES] = 1
    silent_when_off: Annotated[bool, SILENT] = field(default=False, compare=False)

    @property
    def wire(self) -> str:
        """The receiver, and the universe at which it counts from pixel 1."""
        return f"{self.host.casefold()}:{self.port} from universe {self.universe}"

    @property
    def frame_s(self) -> float:
        """The receiver's own wires set the pace."""
        return passing_on_s(self.strip, self.wires)

    @property
    def rests_when_dark(self) -> bool:
        """Only if asked to: a receiver that hears nothing goes back to its own light."""
        return self.silent_when_off

    @property
    def size(self) -> int:
        """How many channels of a universe are used."""
        return self.universe_channels or dmx.whole_pixels(len(self.letters))

    @property
    def last_universe(self) -> int:
        """The universe in which the strip ends."""
        return self.universe + ((self.pixel_after - 1) * len(self.letters) - 1) // self.size

    def check(self) -> None:
        """Refuse a strip that runs past the last universe."""
        if self.last_universe not in self.universes:
            cause = f"makes the strip end in universe {self.last_universe:,}"
            refuse("output.universe", f"{cause}, but the last is {self.universes[-1]:,}")

    def check_beside(self, other: Self) -> None:
        """Let strips share a universe only if they count from the same one."""
        super().check_beside(other)
        together = (self.host.casefold(), self.port) == (other.host.casefold(), other.port)
        meet = self.universe <= other.last_universe and other.universe <= self.last_universe
        if together and meet and self.universe != other.universe:
            refuse(
                "output.universe",
                f"overlaps {other.strip.name}, which ends in universe {other.last_universe}. Start "
                f"after that, or at {other.universe} with {other.pixel_after} as the first pixel",
            )


class UniversesDriver(UdpDriver):
    """Sends every universe of every frame, to one address and with no sync."""

    def __init__(self, output: Universes, packet_bytes: int) -> None:
        super().__init__(output.host, output.port, packet_bytes)
        self._first, self._size = output.universe, output.size

    @abstractmethod
    def _packets(self, universes: list[tuple[int, bytes]]) -> list[bytes]:
        """Write the packets of one frame."""

    def _send(self, frame: Bytes, now_s: float, flags: int) -> None:
        data, size = frame.tobytes(), self._size
        parts = [data[at : at + size] for at in range(0, len(data), size)]
        self._batches.send(self._packets(list(enumerate(parts, self._first))), flags)
