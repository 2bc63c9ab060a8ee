"""Where a strip's pixels are, as the layout keeps that: one piece of text, however many there are.

It is base64 of x, y and z for each pixel, as little-endian 32-bit floats. A pixel with no place has
NaN. So an edit of something else copies and compares one string, and checks no numbers.
"""

import base64
from functools import lru_cache
import math
from typing import Any

import numpy as np
import voluptuous as vol

from ..arrays import Floats
from . import values
from .model import MAX_PIXELS, MAX_STRIPS

FARTHEST = 1_000_000_000
_STORED = np.dtype("<f4")
_POINT = "[x, y], [x, y, z] or null"


def pack(points: Floats) -> str | None:
    """Write (pixels, 3) points for the layout. With no pixel placed, there is nothing to write."""
    known = np.flatnonzero(~np.isnan(points[:, 0]))
    if not len(known):
        return None
    return base64.b64encode(points[: known[-1] + 1].astype(_STORED).tobytes()).decode()


@lru_cache(maxsize=2 * MAX_STRIPS)
def _unpacked(packed: str) -> Floats:
    points = np.frombuffer(base64.b64decode(packed, validate=True), _STORED).reshape(-1, 3)
    unknown = np.isnan(points)
    if len(points) > MAX_PIXELS or (unknown != unknown[:, :1]).any():
        raise ValueError
    if (abs(points[~unknown]) > FARTHEST).any():
        raise ValueError
    return points


def unpack(packed: str | None, pixels: int) -> Floats:
    """Give (pixels, 3) points. A strip may have got longer or shorter since they were written."""
    points = np.full((pixels, 3), np.nan, np.float32)
    if packed:
        stored = _unpacked(packed)[:pixels]
        points[: len(stored)] = stored
    return points


def filled(points: Floats) -> Floats:
    """Put unknown pixels evenly between their known neighbours, and at the ends, on the last."""
    known = np.flatnonzero(~np.isnan(points[:, 0]))
    if len(known) in (0, len(points)):
        return points
    columns = [np.interp(np.arange(len(points)), known, axis[known]) for axis in points.T]
    return np.stack(columns, axis=1).astype(np.float32)


def point(value: Any) -> list[float]:
    """Accept two or three coordinates."""
    if not isinstance(value, list | tuple) or len(value) not in (2, 3):
        raise values.expected(_POINT, value)
    if not all(type(n) in (int, float) and abs(n) <= FARTHEST for n in value):
        raise values.expected(f"numbers within {FARTHEST:,} of 0", value)
    return list(value)


def from_list(value: Any) -> Floats:
    """Accept a position or null for each pixel."""
    unknown = [math.nan] * 3
    listed = values.list_of(lambda p: unknown if p is None else [*point(p), 0][:3], 1, MAX_PIXELS)
    return np.array(listed(value), np.float32)


def as_list(points: Floats, *, flat: bool) -> list[list[float] | None]:
    """Give a position or None for each pixel, with no more digits than it was stored with."""
    rows = points[:, : 2 if flat else 3].astype(np.float32).astype(str).astype(float) + 0.0
    return [None if math.isnan(row[0]) else row for row in rows.tolist()]


def stored(value: Any) -> str | None:
    """Accept a strip's positions as the layout keeps them, or as a list."""
    if not isinstance(value, str):
        return pack(from_list(value))
    try:
        _unpacked(value)
    except ValueError:
        raise vol.Invalid(f"must be as it was exported, or a list of {_POINT}") from None
    return value
