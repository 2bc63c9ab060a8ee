"""Works out the colours and palettes, together called inks, that a WLED segment shows."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..color.gradient import Stops
from ..color.palettes import PALETTES
from ..show import DEFAULT_PALETTE
from .colors import Color
from .fields import Fields
from .nearest import (
    COLORFUL,
    DEFAULT_PALETTES,
    FROM_COLORS,
    NEAREST_EFFECT,
    NEAREST_PALETTE,
    PARTY,
    RAINBOW,
)

BLACK = [0, 0, 0]
# Above this intensity, Colorful leaves its own colours for the segment's.
_COLORFUL_OWN = 160


@dataclass(frozen=True)
class Palette:
    """A built-in palette, or one from WLED's files."""

    name: str
    stops: Stops = ()


# Whichever palette our effect comes with.
OWN = Palette(DEFAULT_PALETTE)

# None is a first colour that the preset does not fix.
Ink = Color | Palette | None


@dataclass(frozen=True)
class Inks:
    """What WLED draws a segment in."""

    front: list[Ink]
    back: list[Ink]
    # Whether the preset's palette is one that is not known, and OWN stands in for it.
    guessed: bool

    @property
    def lit(self) -> list[Ink]:
        """All that is not black."""
        return without_black([*self.front, *self.back])


def without_black(inks: list[Ink]) -> list[Ink]:
    """Keep the first of each ink that gives light."""
    return [ink for n, ink in enumerate(inks) if ink != BLACK and ink not in inks[:n]]


def inks_of(
    number: int, segment: Fields, colors: list[Color | None], custom: Mapping[int, Palette]
) -> Inks:
    """Follow WLED's effect of this number, given the segment's three colours."""
    chosen = segment.byte("pal") if "pal" in segment else 0
    known = chosen is not None and (
        not chosen or any(chosen in table for table in (FROM_COLORS, NEAREST_PALETTE, custom))
    )

    def palette(wanted: int | None) -> list[Ink]:
        if wanted in FROM_COLORS:
            picks: list[Ink] = [colors[slot - 1] for slot in FROM_COLORS[wanted]]
            # The last of these palettes leaves out a third colour that is black.
            return picks[:2] if wanted == max(FROM_COLORS) and picks[2] == BLACK else picks
        if wanted in NEAREST_PALETTE:
            return [Palette(name := NEAREST_PALETTE[wanted], PALETTES[name])]
        found = custom.get(wanted or 0, OWN)
        return [BLACK if {color for _, color in found.stops} == {"#000000"} else found]

    def read(word: str) -> list[Ink]:
        if word.isdigit():
            return [[BLACK, *colors][int(word)]]
        if word in "RF":
            return palette(RAINBOW) if word == "R" else [OWN]
        if chosen != 0:
            return palette(chosen)
        if word.startswith("p") or (word == "q" and colors[0] not in (BLACK, None)):
            return read(word[1:] or "1")
        return palette(RAINBOW if word == "W" else DEFAULT_PALETTES.get(number, PARTY))

    drawn_in = NEAREST_EFFECT[number][1]
    if number == COLORFUL and (segment.byte("ix") or 0) > _COLORFUL_OWN:
        drawn_in = "p1 p2 p3"
    front, back = (
        [ink for word in words.split() for ink in read(word)]
        for words in drawn_in.partition("/")[::2]
    )
    return Inks(front, back, guessed=not known and drawn_in != "F" and OWN in (*front, *back))
