"""Text that lies over whatever else a light shows."""

from dataclasses import dataclass, replace
from typing import Any, Self

from ..engine.color.mixer import Color
from ..engine.layout import values
from ..engine.show import NORMAL_SPEED, Picture, frozen, rate_at

_FIELDS = values.record(
    {"text": values.text}, {"color": values.color, "speed": values.number(0, 100)}
)


def scrolls_on(old: str, new: str) -> bool:
    """Tell whether a new text takes an old one's place as it scrolls.

    A sensor's value that started over at each change might never be seen whole.
    """
    return len(old) == len(new)


@dataclass(frozen=True, kw_only=True)
class Caption:
    """It has a colour and a speed of its own, since the light's belong to the effect under it."""

    text: str
    color: Color = (255, 255, 255)
    speed: float = NORMAL_SPEED
    origin_s: float = 0

    @classmethod
    def from_json(cls, given: Any) -> Self:
        """Read an attribute or a stored state, or raise `vol.Invalid`."""
        return cls(**{name: frozen(value) for name, value in _FIELDS(given).items()})

    def as_json(self) -> dict[str, Any]:
        """Word it for either."""
        return {"text": self.text, "color": self.color, "speed": self.speed}

    def following(self, old: Caption | None, now_s: float) -> Self | None:
        """Give this one as it takes over from another. One without text only ends that."""
        goes_on = old and old.speed == self.speed and scrolls_on(old.text, self.text)
        origin_s = old.origin_s if old and goes_on else now_s
        return replace(self, origin_s=origin_s) if self.text.strip() else None

    def picture(self, canvas: str) -> Picture:
        """Describe it to the engine."""
        return Picture(
            colors=(self.color,),
            effect="Text",
            canvas=canvas,
            text=self.text,
            origin_s=self.origin_s,
            rate=rate_at(self.speed),
            see_through=True,
        )
