"""Edits that make a new document from an old one. The validator has the last word."""

from typing import Any

from ..arrays import Floats
from .geometry import numbered
from .model import Document, Layout
from .positions import filled, pack, unpack


def with_item(document: Document, kind: str, item: Document) -> Document:
    """Replace the strip or segment with this item's id, or else add it."""
    items = [item if old["id"] == item["id"] else old for old in document[kind]]
    return {**document, kind: items if item in items else [*items, item]}


def without_item(document: Document, kind: str, item_id: str) -> Document:
    """Remove a strip or segment. A strip takes its ranges along, and segments left with none."""
    document = {**document, kind: [item for item in document[kind] if item["id"] != item_id]}
    if kind == "strips":
        document["segments"] = [
            {**segment, "ranges": ranges}
            for segment in document["segments"]
            if (ranges := [part for part in segment["ranges"] if part["strip"] != item_id])
        ]
    return document


def with_switch_renamed(layout: Layout, old: str, new: str) -> Document:
    """Follow a supply's switch to its new entity id."""
    supplies = [
        {**supply, "switch": new} if supply.get("switch") == old else supply
        for supply in layout.document.get("supplies", ())
    ]
    return {**layout.document, "supplies": supplies}


def alone(layout: Layout, strip: Document) -> Document:
    """Make a document in which a strip can be validated by itself, without an unsaved supply."""
    if not any(strip.get("supply") == supply_id for supply_id in layout.supplies):
        strip = {**strip, "supply": None}
    return {**layout.document, "strips": [strip], "segments": []}


def with_positions(layout: Layout, key: str, points: Floats) -> Document:
    """Place a light's pixels, unknown ones between their neighbours. With none, unplace it."""
    points, ranges = filled(points), layout.ranges_of(key)
    document = layout.document
    for strip in layout.strips_of(key):
        own, (pixels, places) = unpack(strip.positions, strip.pixels), numbered(ranges, strip.id)
        own[pixels] = points[places]
        (given,) = (item for item in document["strips"] if item["id"] == strip.id)
        document = with_item(document, "strips", {**given, "positions": pack(own)})
    return document


def keeping_positions(layout: Layout, given: Any) -> Any:
    """Leave their positions to the strips of an unchecked document that say nothing of any."""
    if not isinstance(given, dict) or not isinstance(given.get("strips"), list):
        return given
    strips = given["strips"]
    for old in (strip for strip in layout.strips.values() if strip.positions):
        strips = [
            {"positions": old.positions, **new}
            if isinstance(new, dict) and new.get("id") == old.id
            else new
            for new in strips
        ]
    return {**given, "strips": strips}
