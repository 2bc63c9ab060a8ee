"""Output as Art-Net, to a pixel controller."""

from dataclasses import dataclass
from typing import Annotated

from ..layout.model import Strip
from ..protocols import artnet
from ..protocols.dmx import Kind, Packet
from .settings import Whole
from .universes import Universes, UniversesDriver


class ArtNetDriver(UniversesDriver):
    """Counts its frames from 1 to 255, since 0 would say that it does not count."""

    def __init__(self, strip: Strip) -> None:
        output = ArtNetOutput.of(strip)
        super().__init__(output, artnet.HEADER_BYTES + output.size + output.size % 2)
        self._sequence = 0

    def _packets(self, universes: list[tuple[int, bytes]]) -> list[bytes]:
        sequence = self._sequence = self._sequence % 255 + 1
        return [artnet.pack(Packet(Kind.LEVELS, *universe, sequence)) for universe in universes]


_UNIVERSE = Whole("Universe", "The receiver's first, counted from 0.", 0, artnet.UNIVERSES[-1])


@dataclass(frozen=True, kw_only=True)
class ArtNetOutput(Universes):
    """Some pixels of an Art-Net receiver."""

    type = "artnet"
    driver = ArtNetDriver
    label = "Art-Net"
    title = "Art-Net to {host}, universe {universe}"
    rank = 51
    universes = artnet.UNIVERSES

    port: Annotated[int, Whole("Port", "The usual one is 6454.", 1, 65_535)] = artnet.PORT
    universe: Annotated[int, _UNIVERSE] = 0
