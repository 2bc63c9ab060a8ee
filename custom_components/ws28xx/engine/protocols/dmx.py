"""What E1.31 and Art-Net share: channels, in universes of up to 512."""

from dataclasses import dataclass
from enum import Enum, auto

UNIVERSE_CHANNELS = 512


class Kind(Enum):
    """What a packet is for."""

    LEVELS = auto()
    # Show what has arrived.
    SYNC = auto()
    # The sender has stopped.
    END = auto()
    # Previews, polls and all else that is well-formed and no business of ours.
    OTHER = auto()


@dataclass(frozen=True, slots=True)
class Packet:
    """One well-formed packet of either protocol."""

    kind: Kind
    universe: int = 0
    data: bytes = b""
    # None if the sender does not count.
    sequence: int | None = None
    # Tells apart the senders at one address.
    source: bytes = b""
    priority: int = 100


def whole_pixels(channels: int) -> int:
    """Give the size of a universe that splits no pixel: 510 for RGB, and 512 for RGBW."""
    return UNIVERSE_CHANNELS // channels * channels
