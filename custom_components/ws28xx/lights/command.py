"""A change to a light, as every call is worded before anything is done."""

from dataclasses import dataclass, replace
from enum import Enum, auto
import math
from typing import Any, Self

from ..engine.color.mixer import Color
from ..engine.effects import Effect
from ..engine.layout.model import Look, Playlist
from ..errors import invalid
from .caption import Caption

# What each light's number and select entities set.
CONTROLS = ("speed", "intensity", "palette")
# What each effect shows that has no picture of its own.
CONTENT = {"Text": "text", "Image": "image"}
# What a look can set.
SETTINGS = ("color", "color_2", "color_3", *CONTROLS, *CONTENT.values())


class Plain(Enum):
    """What a light can show that is no effect."""

    COLOR = auto()
    PIXELS = auto()
    STREAM = auto()


@dataclass(frozen=True)
class Strokes:
    """Ranges of a light, counted from 1 with both ends, and the colour to give them."""

    ranges: tuple[tuple[int, int], ...]
    color: Color


@dataclass(frozen=True, kw_only=True)
class Command:
    """A change to a light. What is None stays as it is."""

    on: bool | None = None
    brightness: int | None = None
    # For a strip: by how much each of its lit parts is dimmed or brightened instead.
    brightness_step: int | None = None
    show: Plain | Effect | Look | Playlist | None = None
    color: Color | None = None
    color_2: Color | None = None
    color_3: Color | None = None
    speed: float | None = None
    intensity: float | None = None
    palette: str | None = None
    text: str | None = None
    image: str | None = None
    caption: Caption | None = None
    progress: float | None = None
    glide_s: float | None = None
    strokes: Strokes | None = None
    # For an effect that runs once: how long it takes, and whether it starts over if it is running.
    run_s: float | None = None
    restart: bool = True
    # For a playlist that is to go on from a certain point: when it would have begun.
    origin_s: float | None = None
    fade_s: float | None = None
    style: str | None = None
    by_segment: bool = False

    def __post_init__(self) -> None:
        """Refuse NaN, which a template over a broken sensor gives and range checks let through."""
        for name, value in vars(self).items():
            if isinstance(value, float) and not math.isfinite(value):
                field = "transition" if name == "fade_s" else name
                raise invalid("not_a_number", sensor=field, state=value)

    def naming(self, **values: Any) -> Self:
        """Name more, leaving out the values that are None."""
        return replace(self, **{name: value for name, value in values.items() if value is not None})

    @property
    def only_control(self) -> str | None:
        """The name of the control, if this command comes from a control's entity."""
        named = (control for control in CONTROLS if getattr(self, control) is not None)
        return next(named, None) if self.on is None else None
