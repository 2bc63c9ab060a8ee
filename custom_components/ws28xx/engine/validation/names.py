"""The rules for palettes, looks and playlists, which people and other items call by name."""

from collections.abc import Collection, Iterable
from itertools import pairwise

import voluptuous as vol

from ..effects import EFFECTS
from ..layout.errors import quote
from ..layout.model import Layout
from ..show import DEFAULT_PALETTE, LIVE, PIXELS, STAND_IN_PALETTES

_RESERVED = ("off", PIXELS, LIVE)


def check_names(layout: Layout) -> None:
    """Raise `vol.Invalid` for a name that is taken, or that names nothing."""
    looks = [look.name for look in layout.looks.values()]
    playlists = [playlist.name for playlist in layout.playlists.values()]
    _check_free("palettes", (p.name for p in layout.palettes.values()), [DEFAULT_PALETTE])
    _check_free("looks", looks, _RESERVED)
    _check_free("playlists", playlists, [*_RESERVED, *looks])
    for index, palette in enumerate(layout.palettes.values()):
        if any(before > after for (before, _), (after, _) in pairwise(palette.stops)):
            raise vol.Invalid(
                "must be in the order of their positions", ["palettes", index, "stops"]
            )
    for index, look in enumerate(layout.looks.values()):
        if look.palette not in (*STAND_IN_PALETTES, *layout.stops):
            cause = f"there is no palette called {quote(look.palette)}"
            raise vol.Invalid(cause, ["looks", index, "palette"])
    known = {name.casefold() for name in (*EFFECTS, *looks)}
    for index, playlist in enumerate(layout.playlists.values()):
        for at, entry in enumerate(playlist.entries):
            path: list[str | int] = ["playlists", index, "entries", at, "effect"]
            _check_known(path, entry.effect, known, "effect or look")
    known |= {name.casefold() for name in playlists}
    for kind, names in (("favorites", layout.favorites), ("hidden", layout.hidden)):
        for index, name in enumerate(names):
            _check_known([kind, index], name, known, "effect, look or playlist")


def _check_free(kind: str, names: Iterable[str], built_in: Iterable[str]) -> None:
    """Names are how automations and voices choose, in any letter case."""
    taken = {name.casefold() for name in built_in}
    for index, name in enumerate(names):
        if name.casefold() in taken:
            raise vol.Invalid(f"{quote(name)} is taken. Choose another name", [kind, index, "name"])
        taken.add(name.casefold())


def _check_known(path: list[str | int], name: str, known: Collection[str], what: str) -> None:
    if name.casefold() not in known:
        raise vol.Invalid(f"there is no {what} called {quote(name)}", [*path])
