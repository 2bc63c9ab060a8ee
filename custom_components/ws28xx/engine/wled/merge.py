"""Adds an import to a layout."""

from copy import deepcopy

from ..layout.model import Document
from ..validation.schema import parse_layout
from .looks import BUILT_IN_NAMES
from .names import Unique

_LIGHTS = ("strips", "segments")
_KINDS = (*_LIGHTS, "supplies", "palettes", "looks", "playlists")


def merge_into(existing: Document, imported: Document) -> Document:
    """Return a layout with both, in which only imported things have new ids or names.

    Raises `LayoutError` if the two together pass a limit.
    """
    added = {kind: deepcopy(imported.get(kind, [])) for kind in _KINDS}
    ids = {kind: _make_unique(existing, kind, added[kind], "id") for kind in _KINDS}
    # Looks and playlists are listed together, and so share their names.
    listed = {"looks": [*existing.get("looks", []), *existing.get("playlists", [])]}
    looks = _make_unique(listed, "looks", [*added["looks"], *added["playlists"]], "name")
    palettes = _make_unique(existing, "palettes", added["palettes"], "name")
    lights = Unique(item["name"] for kind in _LIGHTS for item in existing.get(kind, []))
    for light in (item for kind in _LIGHTS for item in added[kind]):
        light["name"] = lights.name(light["name"])
    for strip in added["strips"]:
        _follow(strip, "supply", ids["supplies"])
    for segment in added["segments"]:
        for part in segment["ranges"]:
            _follow(part, "strip", ids["strips"])
    for look in added["looks"]:
        _follow(look, "palette", palettes)
    for playlist in added["playlists"]:
        for entry in playlist["entries"]:
            _follow(entry, "effect", looks)
    lists = {kind: [*existing.get(kind, []), *items] for kind, items in added.items() if items}
    return parse_layout({**existing, **lists}).document


def _make_unique(existing: Document, kind: str, items: list[Document], key: str) -> dict[str, str]:
    """Change the ids or names that are taken. Return the new ones by the old."""
    taken = [item[key] for item in existing.get(kind, [])]
    unique = Unique(taken).id if key == "id" else Unique([*taken, *BUILT_IN_NAMES[kind]]).name
    changes = {item[key]: unique(item[key]) for item in items}
    for item in items:
        _follow(item, key, changes)
    return changes


def _follow(item: Document, key: str, changes: dict[str, str]) -> None:
    if item.get(key) in changes:
        item[key] = changes[item[key]]
