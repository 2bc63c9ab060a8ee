"""Finds the different looks that presets give, for the user to choose from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from ..color.gradient import Stops
from ..color.palettes import PALETTES
from ..effects import EFFECTS
from ..layout.model import Layout, Look
from ..show import BLACK, frozen
from .colors import read_colors
from .fields import Fields
from .inks import Palette
from .likeness import DARK, Likeness, likeness_of
from .nearest import IMAGE, NEAREST_EFFECT, SOLID, TEXT
from .notes import Notes
from .palettes import as_stops
from .presets import Preset
from .signs import as_image, as_text

_NO_EFFECT = "A command that names no fixed effect has no counterpart."

# What a look shows: itself without its names, and the colours of its palette.
Picture = tuple[Look, Stops]


@dataclass(frozen=True)
class Offer:
    """A look that can be taken."""

    name: str
    effect: str
    # The number and name of each preset that comes out as this look.
    presets: list[tuple[int, str]]
    taken: bool


def _picture_of(look: Look, stops: Stops) -> Picture:
    """Spell out what a look leaves to defaults, so that two ways to say one thing are equal."""
    colors = (*look.colors, BLACK, BLACK)[:3] if look.colors else ()
    plain = replace(look, id="", name="", palette="", colors=colors)
    return plain, stops or PALETTES.get(EFFECTS[look.effect].palette or "", ())


def pictures_in(layout: Layout) -> dict[Picture, str]:
    """Name a layout's looks by what they show."""
    looks = layout.looks.values()
    return {_picture_of(look, layout.stops.get(look.palette, ())): look.name for look in looks}


def by_picture(
    presets: Iterable[Preset], custom: Mapping[int, Palette], notes: Notes, *, two_whites: bool
) -> dict[Picture, list[tuple[Preset, Likeness]]]:
    """Group the presets that come out the same, and note those that give no look."""
    groups: dict[Picture, list[tuple[Preset, Likeness]]] = {}
    for preset in presets:
        found = _nearest(preset, custom, two_whites=two_whites)
        if isinstance(found, str):
            notes.add(f"No look was made. {found}", preset.name)
            continue
        colors, palette = frozen(found.colors), found.palette
        look = Look(id="", name="", effect=found.effect.name, colors=colors, **found.controls)
        stops = palette.stops if isinstance(palette, Palette) else as_stops(palette)
        groups.setdefault(_picture_of(look, stops), []).append((preset, found))
    return groups


def _nearest(preset: Preset, custom: Mapping[int, Palette], *, two_whites: bool) -> Likeness | str:
    """Follow the main segment, or another if that is dark. Text says why there is no look."""
    main = preset.given.byte("mainseg") or 0
    slots = sorted(preset.slots, key=lambda slot: slot.id != main)
    segments = [slot.given for slot in slots if slot.given.raw("on") != 0]
    if preset.given.raw("on") == 0 or (slots and not segments):
        return "A look cannot turn a light off."
    for segment in segments:
        found = _of_segment(segment, custom, two_whites=two_whites)
        if found is DARK:
            continue
        if isinstance(found, str) or all(_settings(s) == _settings(segment) for s in segments):
            return found
        which = "the main segment" if segment is slots[0].given else "the first lit segment"
        return replace(found, notes=[*found.notes, f"The look is that of {which} alone."])
    return DARK if segments else _NO_EFFECT


def _of_segment(
    segment: Fields, custom: Mapping[int, Palette], *, two_whites: bool
) -> Likeness | str:
    if "i" in segment:
        return "A look cannot hold single pixels."
    number = SOLID if "col" in segment and "fx" not in segment else segment.byte("fx")
    colors = read_colors(segment, two_whites=two_whites)
    if number is None:
        return _NO_EFFECT
    if number == SOLID and next(iter(colors), None) is None:
        return "A solid preset needs a colour of its own."
    # Before it showed images, this number was another effect's.
    if number == IMAGE and segment.name("n").lower().endswith(".gif"):
        return as_image(segment.name("n"))
    if number not in NEAREST_EFFECT:
        return "No effect here is near enough."
    found = likeness_of(number, segment, colors, custom)
    return as_text(found, segment.name("n")) if number == TEXT else found


def _settings(segment: Fields) -> tuple[object, ...]:
    return segment.byte("fx"), segment.byte("pal"), read_colors(segment, two_whites=False)
