"""Reads WLED's custom palettes."""

import re
from typing import Any

from ..color.gradient import Stops
from ..layout.model import Document, Palette
from .fields import Fields, WledError, is_whole

MAX_STOPS = 16
# WLED reads no more than this.
_WLED_STOPS = 18


def hex_color(value: Any) -> list[int] | None:
    """Read RRGGBB or RRGGBBWW."""
    found = isinstance(value, str) and re.fullmatch("#?((?:[0-9a-fA-F]{2}){3,4})", value)
    return list(bytes.fromhex(found[1])) if found else None


def stop(position: float, color: list[int]) -> Document:
    """Make a stop of one of our palettes, at a position from 0 to 1."""
    return {"position": round(100 * position, 1), "color": f"#{bytes(color[:3]).hex()}"}


def as_stops(stops: list[Document]) -> Stops:
    """Read a palette's stops as a layout does."""
    return Palette.from_document({"id": "", "name": "", "stops": stops}).stops


def spread(colors: list[list[int]], start: float = 0) -> list[Document]:
    """Make stops of each different colour. Few get a stretch each, so that effects reach them.

    The first colour also fills the share of the palette before `start`.
    """
    distinct = [color for n, color in enumerate(colors) if color not in colors[:n]]
    if 2 * len(distinct) <= MAX_STOPS:
        distinct = [color for color in distinct for _ in range(2)]
    step = (1 - start) / (len(distinct) - 1)
    return [stop(start + n * step if n else 0, color) for n, color in enumerate(distinct)]


def read_palette(given: Fields) -> list[Document]:
    """Read a flat list of positions, each followed by a hex colour or by red, green and blue."""
    flat = given.entries("palette")
    step = 2 if len(flat) > 1 and isinstance(flat[1], str) else 4
    if len(flat) < 2 * step or len(flat) % step:
        raise WledError(
            f"{given.file}: palette must have two or more positions, each with a colour"
        )
    stops = []
    for index in range(0, min(len(flat), _WLED_STOPS * step), step):
        position, *rest = flat[index : index + step]
        color = hex_color(rest[0]) if step == 2 else rest
        if not color or not all(is_whole(value, 0, 255) for value in (position, *color)):
            raise WledError(
                f"{given.file}: palette[{index}] must be a position from 0 to 255, "
                "followed by a colour"
            )
        stops.append(stop(position / 255, list(map(int, color))))
    return sorted(stops, key=lambda entry: entry["position"])


def thinned(stops: list[Document]) -> list[Document]:
    """Drop evenly spread stops until a palette of ours can hold the rest."""
    if len(stops) <= MAX_STOPS:
        return stops
    return [stops[round(n * (len(stops) - 1) / (MAX_STOPS - 1))] for n in range(MAX_STOPS)]
