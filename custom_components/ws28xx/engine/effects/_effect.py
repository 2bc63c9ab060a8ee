"""What an effect declares about itself."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from enum import StrEnum

from ..arrays import Colors
from ..show import Flow
from ._frame import Frame


class Kind(StrEnum):
    """How effects are grouped for people."""

    CALM = "calm"
    FESTIVE = "festive"
    MOVING = "moving"
    USEFUL = "useful"
    WHITE = "white"
    MATRIX = "matrix"
    SPACE = "space"
    MUSIC = "music"
    SIGN = "sign"


class Ending(StrEnum):
    """The last picture of an effect that runs once."""

    # The second colour if the effect uses one, and else dark.
    BACKGROUND = "background"
    COLOR = "color"
    WARM_WHITE = "warm_white"


class Tint(StrEnum):
    """How an effect that draws in a colour takes a palette in its place."""

    ALONG = "along"
    SCATTERED = "scattered"


@dataclass(frozen=True, kw_only=True)
class Effect:
    """A picture as a pure function of time.

    No effect keeps state from frame to frame. So its speed cannot depend on the frame rate, and
    a restarted engine draws just what the old one would have.
    """

    name: str
    description: str
    kind: Kind
    draw: Callable[[Frame], Colors]
    # What each of the up to three colours is for, and what intensity changes. Empty if unused.
    colors: tuple[str, ...]
    intensity: str | None
    # The name of the palette that it uses unless another is chosen.
    palette: str | None
    tint: Tint | None
    needs_color: bool
    # How long it takes at normal speed before it stands still: None for ever, 0 for a still.
    runs_s: float | None
    ending: Ending | None
    # How it lies on a placed light. None is along the wire, as on any other.
    flow: Flow | None
    # Whether it needs a matrix or a placed light.
    needs_matrix: bool
    tells_time: bool
    # Whether the speed control sets its pace. Music and clocks have their own.
    has_speed: bool
    # For one that may stand: how long a picture stays right on this canvas. Infinity is a still.
    holds_s: Callable[[Frame], float] | None

    @property
    def listens(self) -> bool:
        """Whether it follows the sound."""
        return self.kind is Kind.MUSIC

    @property
    def is_sign(self) -> bool:
        """Whether it is there to be read or recognised."""
        return self.kind is Kind.SIGN

    def suits(self, letters: Collection[str], *, matrix: bool, placed: bool = False) -> bool:
        """Tell whether a light with these channels and this shape can show the effect."""
        return (
            (matrix or placed or not self.needs_matrix)
            and (placed or self.kind is not Kind.SPACE)
            and ("C" in letters or self.kind is not Kind.WHITE)
            and ("R" in letters or not self.needs_color)
        )


def effect(
    name: str,
    kind: Kind,
    *,
    colors: tuple[str, ...] = (),
    intensity: str | None = None,
    palette: str | None = None,
    tint: Tint | None = None,
    needs_color: bool = False,
    runs_s: float | None = None,
    ending: Ending | None = None,
    flow: Flow | None = None,
    needs_matrix: bool = False,
    tells_time: bool = False,
    holds_s: Callable[[Frame], float] | None = None,
) -> Callable[[Callable[[Frame], Colors]], Effect]:
    """Declare an effect. The function is named like its file, and its docstring describes it."""
    needs_matrix = needs_matrix or kind in (Kind.MATRIX, Kind.SIGN)

    def declare(draw: Callable[[Frame], Colors]) -> Effect:
        return Effect(
            name=name,
            description=(draw.__doc__ or "").partition("\n")[0],
            kind=kind,
            draw=draw,
            colors=colors,
            intensity=intensity,
            palette=palette,
            tint=tint,
            needs_color=needs_color,
            runs_s=runs_s,
            ending=ending,
            flow=Flow.AS_SEEN if needs_matrix or kind is Kind.SPACE else flow,
            needs_matrix=needs_matrix,
            tells_time=tells_time,
            has_speed=runs_s != 0 and kind is not Kind.MUSIC and not tells_time,
            holds_s=holds_s,
        )

    return declare
