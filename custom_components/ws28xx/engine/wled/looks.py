"""Makes looks, palettes and playlists of the presets that the user chose."""

from collections.abc import Collection, Iterable, Mapping

from ..color.palettes import PALETTES
from ..effects import EFFECTS
from ..layout.model import MAX_LOOKS, MAX_PALETTES, MAX_PLAYLISTS, Document, Layout
from ..show import LIVE, PIXELS, STAND_IN_PALETTES
from .inks import OWN, Palette
from .likeness import Likeness
from .names import Unique, slug
from .nearest import CUSTOM_FROM
from .notes import Notes
from .offers import Offer, by_picture, pictures_in
from .palettes import MAX_STOPS, as_stops, thinned
from .playlists import read_playlist
from .presets import Preset

# A look or palette with one of these names would be refused, or would hide what is built in.
BUILT_IN_NAMES = {
    "looks": ("off", PIXELS, LIVE, *EFFECTS),
    "palettes": (*STAND_IN_PALETTES, *PALETTES),
}
_BUILT_IN_LOOKS = {name.casefold() for name in BUILT_IN_NAMES["looks"]}


class Looks:
    """Builds looks and the palettes that they need, to fit beside those of a layout."""

    def __init__(self, beside: Layout, notes: Notes) -> None:
        self.looks: list[Document] = []
        self.palettes: list[Document] = []
        self.playlists: list[Document] = []
        # Every look that the presets give, taken or not.
        self.offers: list[Offer] = []
        self._beside, self._notes = beside, notes
        self._ids = {kind: Unique() for kind in BUILT_IN_NAMES}
        self._names = {kind: Unique(names) for kind, names in BUILT_IN_NAMES.items()}
        # Playlists call looks by name, those of the layout too, so no two may have the same.
        for items in (beside.looks, beside.playlists):
            for item in items.values():
                self._names["looks"].name(item.name)
        self._look_of: dict[int, str] = {}
        self._custom: dict[int, Palette] = {}

    def add_palettes(self, custom: Mapping[int, list[Document]]) -> None:
        """Take WLED's custom palettes, by the numbers of their files."""
        for number, stops in sorted(custom.items()):
            wanted, kept = f"WLED palette {number}", thinned(stops)
            if not (name := self._new_palette(wanted, kept)):
                self._notes.add(f"Left out. A layout has room for {MAX_PALETTES} palettes.", wanted)
                continue
            self._custom |= {top - number: Palette(name, as_stops(kept)) for top in CUSTOM_FROM}
            if len(stops) > MAX_STOPS:
                self._notes.add(f"Thinned to {MAX_STOPS} colours.", name)

    def add_presets(
        self,
        presets: Iterable[Preset],
        *,
        two_whites: bool,
        only: Collection[int] | None,
        without: Collection[int],
    ) -> None:
        """Offer each different look, and take the chosen. Any of its presets stands for a look."""
        present = pictures_in(self._beside)
        states = (preset for preset in presets if "playlist" not in preset.given)
        groups = by_picture(states, self._custom, self._notes, two_whites=two_whites)
        for picture, group in groups.items():
            members = [(preset.number, preset.name) for preset, _ in group]
            if picture in present:
                for number, name in members:
                    self._look_of[number] = present[picture]
                    self._notes.add("The layout has this look already.", name)
                continue
            chosen = [pair for pair in group if only is None or pair[0].number in only]
            first, found = (chosen or group)[0]
            name = (
                f"{first.name} (WLED)" if first.name.casefold() in _BUILT_IN_LOOKS else first.name
            )
            wanted = chosen and not any(number in without for number, _ in members)
            taken = self._take(name, found) if wanted else None
            self.offers.append(Offer(taken or name, found.effect.name, members, bool(taken)))
            self._look_of |= {number: taken for number, _ in members if taken}
            for preset, likeness in chosen if taken else ():
                if preset is not first:
                    self._notes.add("Merged into a look that came out the same.", preset.name)
                for note in likeness.notes:
                    self._notes.add(note, preset.name)

    def add_playlists(self, presets: Iterable[Preset]) -> None:
        """Take the playlists, with those of their presets that have become looks."""
        present = [old["entries"] for old in self._beside.document.get("playlists", ())]
        for preset in presets:
            if "playlist" not in preset.given:
                continue
            if not (playlist := read_playlist(preset, self._look_of, self._notes)):
                continue
            if playlist["entries"] in present:
                self._notes.add("The layout has this playlist already.", preset.name)
            elif len(present) + len(self.playlists) >= MAX_PLAYLISTS:
                self._notes.add(
                    f"Left out. A layout has room for {MAX_PLAYLISTS} playlists.", preset.name
                )
            else:
                self.playlists.append({**self._named("looks", preset.name), **playlist})

    def _take(self, name: str, found: Likeness) -> str | None:
        """Make a look and return its name, unless there is no room."""
        if len(self._beside.looks) + len(self.looks) >= MAX_LOOKS:
            self._notes.add(f"No look was made. A layout has room for {MAX_LOOKS}.", name)
            return None
        if not (palette := self._palette_name(found.palette, name)):
            cause = f"A layout has room for {MAX_PALETTES} palettes, and it needs one more."
            self._notes.add(f"No look was made. {cause}", name)
            return None
        self._notes.add(
            "Looks have the nearest effect and palette, so they resemble the presets but do not "
            "match them. Brightness, transitions, blending and the extra sliders are left behind."
        )
        look = {**self._named("looks", name), "effect": found.effect.name, **found.controls}
        if found.colors:
            look["colors"] = found.colors
        if palette != OWN.name:
            look["palette"] = palette
        self.looks.append(look)
        return str(look["name"])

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
