"""Finds effects, looks, playlists and palettes by the names that people use."""

from collections.abc import Iterable
from dataclasses import replace

from homeassistant.components.light import EFFECT_OFF

from ..engine.effects import EFFECTS, Effect
from ..engine.layout.model import Entry, Layout, Look, Playlist, Strip
from ..engine.show import LIVE, PIXELS, STAND_IN_PALETTES
from ..errors import invalid
from .abilities import Abilities
from .command import Plain

type Named = Effect | Look | Playlist
type Show = Plain | Named

# What the `effect` attribute says while no effect runs.
PLAIN_NAMES = {Plain.COLOR: EFFECT_OFF, Plain.PIXELS: PIXELS, Plain.STREAM: LIVE}
# What other lights say for no effect, which a group or a copied scene hands on to ours.
_NO_EFFECT = (
    *("", "solid", "static", "none", "no effect", "no_effect"),
    *("stop", "stop_effect", "effect_stop", "stop_hue_effect", "finish_effect"),
)


def name_of(show: Show) -> str:
    """Give the name under which something is listed and reported."""
    return PLAIN_NAMES[show] if isinstance(show, Plain) else show.name


class Catalogue:
    """What can be chosen in one layout. A user's own item hides a built-in one."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.palettes = list(dict.fromkeys([*STAND_IN_PALETTES, *layout.stops]))
        self._palettes = {name.casefold(): name for name in self.palettes}
        entries: list[Effect | Look] = [*EFFECTS.values(), *layout.looks.values()]
        self._entries = {show.name.casefold(): show for show in entries}
        self._named: dict[str, Named] = {**self._entries}
        self._named |= {show.name.casefold(): show for show in layout.playlists.values()}
        self._shows: dict[str, Show] = dict.fromkeys(_NO_EFFECT, Plain.COLOR)
        self._shows |= {name.casefold(): show for show, name in PLAIN_NAMES.items()} | self._named
        self._lists: dict[Abilities, list[str]] = {}

    def favorites(self, abilities: Abilities) -> list[Named]:
        """List the favourites that a light can show."""
        return self._suited(self._layout.favorites, abilities)

    def offered(self, abilities: Abilities) -> list[Named]:
        """List what a light offers: its favourites, and then the rest that is not hidden."""
        layout = self._layout
        hidden = {name.casefold() for name in layout.hidden}
        own = [item.name for items in (layout.playlists, layout.looks) for item in items.values()]
        rest = (name for name in (*own, *EFFECTS) if name.casefold() not in hidden)
        return self._suited((*layout.favorites, *rest), abilities)

    def _suited(self, names: Iterable[str], abilities: Abilities) -> list[Named]:
        shows = (self._named[name] for name in dict.fromkeys(map(str.casefold, names)))
        return [show for show in shows if self._suits(show, abilities)]

    def effect_list(self, abilities: Abilities) -> list[str]:
        """Name what a light offers."""
        if abilities not in self._lists:
            self._lists[abilities] = [EFFECT_OFF, *(show.name for show in self.offered(abilities))]
        return self._lists[abilities]

    def entry(self, entry: Entry) -> Effect | Look:
        """Find what a playlist's entry names."""
        return self._entries[entry.effect.casefold()]

    def fitted(self, show: Effect | Playlist, abilities: Abilities) -> Effect | Playlist | None:
        """Give an effect if it suits a light, or a playlist with the entries that do."""
        if isinstance(show, Effect):
            return show if abilities.can_show(show) else None
        if (playlist := self._layout.playlists.get(show.id)) is None:
            return None
        entries = tuple(e for e in playlist.entries if self._suits(self.entry(e), abilities))
        return replace(playlist, entries=entries) if entries else None

    def _suits(self, show: Show, abilities: Abilities) -> bool:
        effect = EFFECTS[show.effect] if isinstance(show, Look) else show
        return isinstance(effect, Plain) or self.fitted(effect, abilities) is not None

    def effect(self, name: str, key: str, abilities: Abilities) -> Show:
        """Find what an `effect` field names, or raise an error that lists the choices."""
        show = self._shows.get(name.strip().casefold())
        if (
            show is None
            or not self._suits(show, abilities)
            or (show is Plain.STREAM and not self._has_stream(key))
        ):
            if isinstance(show, Effect | Look | Playlist) and self._suits(
                show, replace(abilities, hears=True)
            ):
                raise invalid("no_sound", effect=show.name)
            raise invalid(
                "unsuited_effect" if show else "unknown_effect",
                effect=name[:100],
                light=self._layout.lights[key].name,
                choices=", ".join(self.effect_list(abilities)),
            )
        return (self.fitted(show, abilities) or show) if isinstance(show, Playlist) else show

    def _has_stream(self, key: str) -> bool:
        light = self._layout.lights[key]
        segments = self._layout.segments_on(light) if isinstance(light, Strip) else ()
        return bool(light.stream) or any(segment.stream for segment in segments)

    def palette(self, name: str) -> str:
        """Give a palette's exact name, or raise an error that lists them."""
        if (found := self._palettes.get(name.strip().casefold())) is None:
            raise invalid("unknown_palette", palette=name[:100], choices=", ".join(self.palettes))
        return found
