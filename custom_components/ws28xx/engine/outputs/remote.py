"""What outputs share whose strips are wired to another device, which takes plain pixels."""

from dataclasses import dataclass, field
from typing import Annotated, Self

from ..color.mixer import LETTERS
from .base import Output, refuse
from .settings import Flag

_AS_WIRED = Flag(
    "Send in wire order",
    "For a device that has no colour order to set. Otherwise it gets red, green, blue and white.",
    rare=True,
)


@dataclass(frozen=True, kw_only=True)
class Remote(Output):
    """Some pixels of a device that makes the pulses itself."""

    on_header = False
    no_assistant = "Set the wire order on the device. Here it only says which channels exist."

    in_wire_order: Annotated[bool, _AS_WIRED] = field(default=False, compare=False)

    @property
    def letters(self) -> str:
        """R, G, B, W and C, as far as the chip has outputs. White strips are sent as wired."""
        order = self.strip.order
        return order if self.in_wire_order or "R" not in order else f"{LETTERS}-"[: len(order)]

    @property
    def signal(self) -> dict[str, object]:
        """The signal is the device's business."""
        return {}

    def check_beside(self, other: Self) -> None:
        """Also hold a device's pixels to one width, as it counts them by that."""
        super().check_beside(other)
        if self.wire == other.wire and len(self.letters) != len(other.letters):
            theirs = f"{len(other.letters)} channels, as {other.strip.name} has on the same device"
            refuse("chip", f"must have {theirs}")
