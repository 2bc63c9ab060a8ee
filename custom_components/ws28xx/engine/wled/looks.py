"""Turns presets into looks."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from ..color.gradient import Stops
from ..color.palettes import PALETTES
from ..effects import EFFECTS
from ..layout import model
from ..layout.model import MAX_LOOKS, MAX_PALETTES, Document, Layout, Look
from ..show import BLACK, DEFAULT_PALETTE, LIVE, PIXELS, frozen
from .colors import read_colors
from .fields import Fields
from .inks import OWN, Palette
from .likeness import Likeness, likeness_of
from .names import Unique, slug
from .nearest import CUSTOM_FROM, NEAREST_EFFECT, SOLID
from .notes import Notes
from .palettes import MAX_STOPS, thinned
from .presets import Preset

# A look or palette with one of these names would be refused, or would hide what is built in.
BUILT_IN_NAMES = {
    "looks": ("off", PIXELS, LIVE, *EFFECTS),
    "palettes": (DEFAULT_PALETTE, *PALETTES),
}
_BUILT_IN_LOOKS = {name.casefold() for name in BUILT_IN_NAMES["looks"]}

# What a look shows: itself without its names, and the colours of its palette.
_Picture = tuple[Look, Stops]


@dataclass
class Offer:
    """A look that can be taken, for one or more presets that come out the same."""

    # The first preset's number stands for the look.
    preset: int
    name: str
    effect: str
    # The names of the other presets.
    merged: list[str]
    taken: bool = False


class Looks:
    """Builds looks and the palettes that they need, to fit beside those of a layout."""

    def __init__(
        self, beside: Layout, notes: Notes, *, two_whites: bool, without: Collection[int]
    ) -> None:
        self.looks: list[Document] = []
        self.palettes: list[Document] = []
        self._beside, self._notes = beside, notes
        self._two_whites, self._without = two_whites, without
        self._ids = {kind: Unique() for kind in BUILT_IN_NAMES}
        self._names = {kind: Unique(names) for kind, names in BUILT_IN_NAMES.items()}
        self._custom: dict[int, Palette] = {}
        self._offers: dict[_Picture, Offer] = {}
        self._present = {
            (look.name, _picture(look, beside.stops.get(look.palette, ())))
            for look in beside.looks.values()
        }
        self._found_present: set[_Picture] = set()

    @property
    def offers(self) -> list[Offer]:
        """Every look that the presets give, taken or not."""
        return list(self._offers.values())

    def add_palettes(self, custom: Mapping[int, list[Document]]) -> None:
        """Take WLED's custom palettes, by the numbers of their files."""
        for number, stops in sorted(custom.items()):
            wanted, kept = f"WLED palette {number}", thinned(stops)
            if not (name := self._new_palette(wanted, kept)):
                self._notes.add(f"Left out. A layout has room for {MAX_PALETTES} palettes.", wanted)
                continue
            self._custom |= {top - number: Palette(name, _stops(kept)) for top in CUSTOM_FROM}
            if len(stops) > MAX_STOPS:
                self._notes.add(f"Thinned to {MAX_STOPS} colours.", name)

    def add(self, preset: Preset) -> None:
        """Make a look of a preset's main segment, or note why not."""
        lit = {s.id: s.given for s in preset.slots if s.given.raw("on") != 0}
        main = lit.get(preset.given.byte("mainseg") or 0) or next(iter(lit.values()), None)
        if cause := _obstacle(preset, main):
            self._notes.add(f"No look was made. {cause}", preset.name)
        elif main:
            colors = read_colors(main, two_whites=self._two_whites)
            found = likeness_of(_effect_number(main) or SOLID, main, colors, self._custom)
            if not self._offer(preset, found).taken:
                return
            for note in found.notes:
                self._notes.add(note, preset.name)
            if any(_settings(other) != _settings(main) for other in lit.values()):
                self._notes.add("The look is that of the main segment alone.", preset.name)

    def _offer(self, preset: Preset, found: Likeness) -> Offer:
        palette, effect = found.palette, found.effect.name
        stops = palette.stops if isinstance(palette, Palette) else _stops(palette)
        look = Look(id="", name="", effect=effect, colors=frozen(found.colors), **found.controls)
        picture = _picture(look, stops)
        if offer := self._offers.get(picture):
            offer.merged.append(preset.name)
            if offer.taken:
                self._notes.add("Merged into an earlier look that came out the same.", preset.name)
            return offer
        name = f"{preset.name} (WLED)" if preset.name.casefold() in _BUILT_IN_LOOKS else preset.name
        offer = Offer(preset.number, name, effect, [])
        if (name, picture) in self._present or picture in self._found_present:
            self._found_present.add(picture)
            self._notes.add("The layout has this look already.", preset.name)
            return offer
        self._offers[picture] = offer
        if preset.number not in self._without:
            self._take(offer, found)
        return offer

    def _take(self, offer: Offer, found: Likeness) -> None:
        if len(self._beside.looks) + len(self.looks) >= MAX_LOOKS:
            self._notes.add(f"No look was made. A layout has room for {MAX_LOOKS}.", offer.name)
            return
        if not (palette := self._palette_name(found.palette, offer.name)):
            cause = f"A layout has room for {MAX_PALETTES} palettes, and it needs one more."
            self._notes.add(f"No look was made. {cause}", offer.name)
            return
        self._notes.add(
            "Looks have the nearest effect and palette, so they resemble the presets but do not "
            "match them. Brightness, transitions, blending and the extra sliders are left behind."
        )
        look = {**self._named("looks", offer.name), "effect": offer.effect, **found.controls}
        if found.colors:
            look["colors"] = found.colors
        if palette != OWN.name:
            look["palette"] = palette
        self.looks.append(look)
        offer.name, offer.taken = look["name"], True

    def _named(self, kind: str, wanted: str) -> Document:
        name = self._names[kind].name(wanted)
        return {"id": self._ids[kind].id(slug(name, kind.removesuffix("s"))), "name": name}

    def _palette_name(self, palette: Palette | list[Document], wanted: str) -> str | None:
        if isinstance(palette, Palette):
            return palette.name
        same = (old["name"] for old in self.palettes if old["stops"] == palette)
        return next(same, None) or self._new_palette(wanted, palette)

    def _new_palette(self, wanted: str, stops: list[Document]) -> str | None:
        if len(self._beside.palettes) + len(self.palettes) >= MAX_PALETTES:
            return None
        self.palettes.append(palette := {**self._named("palettes", wanted), "stops": stops})
        return str(palette["name"])


def _obstacle(preset: Preset, main: Fields | None) -> str | None:
    if "playlist" in preset.given:
        return "Use an automation in place of a playlist."
    if preset.given.raw("on") == 0 or (preset.slots and not main):
        return "A look cannot turn a light off."
    if main and "i" in main:
        return "A look cannot hold single pixels."
    number = _effect_number(main) if main else None
    if not main or number is None:
        return "A command that names no fixed effect has no counterpart."
    if number == SOLID and next(iter(read_colors(main, two_whites=False)), None) is None:
        return "A solid preset needs a colour of its own."
    if number not in NEAREST_EFFECT:
        return "No effect here is near enough."
    return None


def _stops(stops: list[Document]) -> Stops:
    return model.Palette.from_document({"id": "", "name": "", "stops": stops}).stops


def _picture(look: Look, stops: Stops) -> _Picture:
    """Spell out what a look leaves to defaults, so that two ways to say one thing are equal."""
    colors = (*look.colors, BLACK, BLACK)[:3] if look.colors else ()
    plain = replace(look, id="", name="", palette="", colors=colors)
    return plain, stops or PALETTES.get(EFFECTS[look.effect].palette or "", ())


def _effect_number(segment: Fields) -> int | None:
    return SOLID if "col" in segment and "fx" not in segment else segment.byte("fx")


def _settings(segment: Fields) -> tuple[object, ...]:
    return segment.byte("fx"), segment.byte("pal"), read_colors(segment, two_whites=False)
