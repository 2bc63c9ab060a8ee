"""What the engine is told to show. These cross the pipe as JSON."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any, Literal, NotRequired, TypeAlias, TypedDict

from .color.gradient import Stops
from .color.mixer import Color

# First cell and last cell, counted from 1, and their colour.
Run: TypeAlias = tuple[int, int, Color]
# The value that a bar or a spot comes from, and the seconds that it takes from its origin.
Glide: TypeAlias = tuple[float, float]
# A light's state and then its caption lie under the streams, and its alerts over them.
LayerKind: TypeAlias = Literal["light", "caption", "alert"]

BLACK: Color = (0, 0, 0)
NORMAL_SPEED = NORMAL_INTENSITY = 50
# Stands for whichever palette an effect comes with.
DEFAULT_PALETTE = "Default"
# Stands for a palette of the light's own colours.
OWN_COLORS = "Own colors"
# Stands for a palette of the colours on a media player's cover.
NOW_PLAYING = "Now playing"
# These can be chosen like any palette, but have no colours of their own.
STAND_IN_PALETTES = (DEFAULT_PALETTE, OWN_COLORS, NOW_PLAYING)
# The ways in which a fade can pass over a light. All but the first are wipes.
STYLES = ("all", "from_start", "from_end", "from_middle", "from_ends", "dissolve")
# What a light reports as its effect while single pixels are set, and while it shows a stream.
PIXELS, LIVE = "Pixels", "Live"
MAX_FADE_S = 86_400
# When the engine stops, a fade with no more than this to go shows its end.
FINISH_S = 10


class Flow(StrEnum):
    """How a picture is laid over a placed light."""

    # From its start to its end, whichever way the light says that is.
    ACROSS = "across"
    UP = "up"
    DOWN = "down"
    FROM_THE_MIDDLE = "from_the_middle"
    # As on a matrix that faces the viewer.
    AS_SEEN = "as_seen"


def rate_at(speed: float) -> float:
    """Turn the speed control into a pace: a tenth of the normal one at 0, ten times it at 100."""
    return float(10 ** (speed / NORMAL_SPEED - 1))


def glided(progress: float, glide: Glide | None, age_s: float) -> float:
    """Tell how far a bar or a spot has got on its way to a new value."""
    if glide is None or age_s >= glide[1]:
        return progress
    return glide[0] + (progress - glide[0]) * max(age_s, 0) / glide[1]


def frozen(value: Any) -> Any:
    """Turn JSON's lists back into tuples, which can be hashed."""
    return tuple(map(frozen, value)) if isinstance(value, list) else value


@dataclass(frozen=True, kw_only=True)
class Picture:
    """What a light looks like at full brightness: a colour, or an effect with its controls."""

    colors: tuple[Color, ...]
    effect: str | None = None
    # The light whose canvas is drawn on. A segment uses its strip's to be part of one picture.
    canvas: str = ""
    stops: Stops = ()
    intensity: float = 0.5
    progress: float = 0.5
    glide: Glide | None = None
    # The effect's time is (now - origin_s) * rate, on the monotonic clock that processes share.
    origin_s: float = 0
    rate: float = 1
    # Cells that were set one by one, in place of a colour. The rest show what lies under them.
    painted: tuple[Run, ...] = ()
    text: str = ""
    # The key under which an image was sent.
    image: str = ""
    # Whether what lies under it shows, dimmed, wherever it is dark.
    see_through: bool = False

    def as_json(self) -> dict[str, Any]:
        """Prepare for JSON."""
        return dict(vars(self))


@dataclass(frozen=True, kw_only=True)
class Wipe:
    """The order in which pixels take a fade."""

    style: str
    # The light that it passes over: this one, or a strip that it is part of.
    canvas: str
    by_segment: bool = False
    # The share of the way that is left out, when it turns back from a wipe that had not ended.
    skip: float = 0


@dataclass(frozen=True, kw_only=True)
class Step:
    """A fade from whatever is shown at `start_s`. Without a picture, the light goes out.

    A step that starts at the very time of the one before it changes that fade's target. A wipe
    to where the last fade is still going joins it: each pixel follows whichever comes first.
    """

    start_s: float
    fade_s: float
    picture: Picture | None = None
    brightness: float = 1
    wipe: Wipe | None = None

    @property
    def end_s(self) -> float:
        """When the fade is over."""
        return self.start_s + self.fade_s

    def moved(self, by_s: float) -> "Step":
        """Give the same step at another time."""
        picture = self.picture
        if picture and picture.effect:
            picture = replace(picture, origin_s=picture.origin_s + by_s)
        return replace(self, start_s=self.start_s + by_s, picture=picture)

    def as_json(self) -> dict[str, Any]:
        """Prepare for JSON."""
        picture, wipe = self.picture and self.picture.as_json(), self.wipe and vars(self.wipe)
        return {**vars(self), "picture": picture, "wipe": wipe}


@dataclass(frozen=True, kw_only=True)
class Code:
    """The code for a camera: round and round from a time on, or one picture, or else dark."""

    # Each a strip's id, and a first and a last pixel.
    ranges: tuple[tuple[str, int, int], ...]
    # The byte of a lit pixel's channels.
    level: int
    loops_from_s: float | None = None
    picture: int | None = None


class Mark(TypedDict):
    """A range in a colour, or in bytes for the chip's outputs whatever their order."""

    strip: str
    first: int
    last: int
    color: NotRequired[list[int]]
    wire: NotRequired[list[int]]
