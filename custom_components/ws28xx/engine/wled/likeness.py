"""Finds the effect, colours and controls of ours that come nearest to a WLED segment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
import math

from ..effects import EFFECTS, Effect
from ..layout.model import Document
from ..show import NORMAL_SPEED
from .colors import Color, as_rgb
from .fields import Fields
from .inks import BLACK, OWN, Ink, Inks, Palette, inks_of, without_black
from .nearest import (
    NEAREST_EFFECT,
    ON_BLACK,
    SOLID,
    STAND_INS,
    SUNRISE,
    THREE_RUNS,
    TWO_RUNS,
    WHITE_SPARKS,
)
from .palettes import spread

_WHITE = [255, 255, 255]
# A palette's colour with no channel above this hardly shows as a dot on black.
_FAINT = 64
_FADED_TAIL = 0.3
# Sunrise's speed is minutes of sunrise up to this, and then as many minutes of sunset.
_SUN_MINUTES = 60
_INTENSITY_PER_PIXEL = 10
# Solid Pattern Tri's runs grow by a pixel for each such step of its slider.
_TRI_STEP = 32


@dataclass(frozen=True)
class Likeness:
    """A look that has no name yet, and what it fails to show."""

    effect: Effect
    colors: list[Color] = field(default_factory=list)
    # One that has a name, or the stops to make one of.
    palette: Palette | list[Document] = OWN
    controls: Document = field(default_factory=dict)
    lost: Sequence[Ink] = ()
    notes: list[str] = field(default_factory=list)


DARK = Likeness(EFFECTS["Ombre"], [BLACK, BLACK], notes=["Dark, as it is in WLED."])


def likeness_of(
    number: int, segment: Fields, given: list[Color | None], custom: Mapping[int, Palette]
) -> Likeness:
    """Take the nearest effect, or its stand-in if that loses fewer of the colours."""
    first, *others = [*given, None, None, None][:3]
    colors = [first, *(color or BLACK for color in others)]
    inks = inks_of(number, segment, colors, custom)
    name, controls = NEAREST_EFFECT[number][0], _sliders(segment)
    if number == SUNRISE:
        name, controls = _sun(segment.byte("sx"), controls)
    if pixels := _run_pixels(number, segment, inks):
        name, controls = "Pattern", {"intensity": _INTENSITY_PER_PIXEL * pixels}
    if not inks.lit and number in WHITE_SPARKS:
        name, inks = "Twinkle", replace(inks, front=[_WHITE])
    if not inks.lit:
        return DARK
    if number == SOLID:
        # A look needs an effect, and this one stands still.
        inks = replace(inks, back=inks.front)
    effects = (EFFECTS[name], EFFECTS[STAND_INS.get(name, name)])
    best = min((_fitted(effect, inks) for effect in effects), key=_loss)
    notes = [_loss_note(ink, colors) for ink in best.lost]
    if best.effect.listens:
        notes.append("It follows music, so lights list it once Music has a source of sound.")
    if inks.guessed:
        notes.append("The palette is not known, or its file was not given. Another stands in.")
    if None in given[1:] and "r" in segment.entries("col"):
        notes.append("A random colour is lost.")
    used = {"speed": best.effect.has_speed, "intensity": best.effect.intensity and number}
    return replace(best, controls={k: v for k, v in controls.items() if used[k]}, notes=notes)


def _sliders(segment: Fields) -> Document:
    values = {"speed": segment.byte("sx"), "intensity": segment.byte("ix")}
    return {key: round(value * 100 / 255) for key, value in values.items() if value is not None}


def _sun(speed: int | None, controls: Document) -> tuple[str, Document]:
    """Read Sunrise's speed, of which 0 is a sun that stands and the top half rises and sets."""
    if speed is None:
        return "Sunrise", controls
    if not 0 < speed <= 2 * _SUN_MINUTES:
        return "Color loop" if speed else "Gradient", controls
    setting, minute = divmod(speed - 1, _SUN_MINUTES)
    name = "Sunset" if setting else "Sunrise"
    rate = (EFFECTS[name].runs_s or 0) / (60 * (minute + 1))
    return name, {**controls, "speed": min(round(NORMAL_SPEED * (1 + math.log10(rate))), 100)}


def _run_pixels(number: int, segment: Fields, inks: Inks) -> int | None:
    """Give the pixels per colour of a still pattern, if Pattern can show it."""
    speed, intensity = segment.byte("sx"), segment.byte("ix")
    if intensity is None:
        return None
    if number == THREE_RUNS:
        return intensity // _TRI_STEP + 1
    # Solid Pattern has a slider for each of its two runs, where 0 is one pixel.
    even = number == TWO_RUNS and speed == intensity < 100 // _INTENSITY_PER_PIXEL
    plain = len(inks.front) == 1 and not isinstance(inks.front[0], Palette)
    return intensity + 1 if even and plain else None


def _in_runs(effect: Effect, inks: Inks) -> Likeness:
    """Keep the colours' order. Pattern skips a black third, so black moves to second place."""
    colors = [ink for ink in (*inks.front, *inks.back) if isinstance(ink, int | list)]
    if colors[2:] == [BLACK] and colors[1] != BLACK:
        colors = [colors[1], BLACK, colors[0]]
    return Likeness(effect, colors)


def _fitted(effect: Effect, inks: Inks) -> Likeness:
    if effect.name == "Pattern" and None not in inks.lit:
        return _in_runs(effect, inks)
    whole = next((ink for ink in inks.front if isinstance(ink, Palette)), None)
    if effect.is_sign and whole:
        return Likeness(effect, palette=_bright(whole))
    if effect.colors:
        return _in_colors(effect, inks)
    if effect.palette:
        return _in_palette(effect, inks)
    # Sunrise and Sunset have the colours of fire.
    lost = [ink for ink in inks.lit if not (isinstance(ink, Palette) and ink.name == "Flames")]
    return Likeness(effect, lost=lost)


def _in_colors(effect: Effect, inks: Inks) -> Likeness:
    if None in inks.lit:
        # Without colours, a look takes the light's, as such a preset does.
        return Likeness(effect, lost=[ink for ink in inks.lit if ink is not None])
    back = [*without_black(inks.back), BLACK][0]
    rest = [ink for ink in without_black(inks.front) if ink != back]
    first, *more = rest or inks.front
    slots = [first, back, *more][: len(effect.colors)]
    colors = [ink if isinstance(ink, int | list) else BLACK for ink in slots]
    return Likeness(effect, colors, lost=[ink for ink in inks.lit if ink not in colors])


def _in_palette(effect: Effect, inks: Inks) -> Likeness:
    on_black = effect.name in ON_BLACK
    if whole := next((ink for ink in inks.lit if isinstance(ink, Palette)), None):
        # A preset that fixes no colour has none to lose beside its palette.
        lost = [ink for ink in inks.lit if ink not in (whole, None)]
        return Likeness(effect, palette=_bright(whole) if on_black else whole, lost=lost)
    # Effects that show heat or depth start from the background.
    shown = (without_black(inks.front) or inks.lit) if on_black else [*inks.back, *inks.front]
    colors = [as_rgb(ink) for ink in shown if isinstance(ink, int | list)]
    missed = [ink for ink in inks.lit if ink is None or ink not in shown]
    if not any(map(any, colors)):
        return Likeness(effect, lost=missed)
    # A comet has the palette's end at its head, and the start where its tail has faded.
    stops = spread(colors[::-1], _FADED_TAIL) if effect.name == "Comet" else spread(colors)
    return Likeness(effect, palette=stops, lost=missed)


def _bright(palette: Palette) -> Palette | list[Document]:
    """Leave out a palette's dark colours, or the few dots of an effect might all be dark."""
    colors = [list(bytes.fromhex(color[1:])) for _, color in palette.stops]
    least = min(max(map(max, colors), default=0), _FAINT)
    bright = [color for color in colors if max(color) >= least]
    return palette if bright == colors else spread(bright)


def _loss(likeness: Likeness) -> int:
    """Count a whole palette as more than a segment's three colours."""
    return sum(4 if isinstance(ink, Palette) else 1 for ink in likeness.lost if ink is not None)


def _loss_note(ink: Ink, colors: list[Color | None]) -> str:
    if ink is None:
        return "The preset fixes no first colour, so the look may show another than WLED did."
    what = (
        "palette"
        if isinstance(ink, Palette)
        else f"{('first', 'second', 'third')[colors.index(ink)]} colour"
    )
    return f"The {what} is lost, since the nearest effect has no place for it."
