"""Reads the positions in another program's file, whose format is told by its content."""

from dataclasses import dataclass, replace
import re
import unicodedata

import numpy as np

from ...arrays import Floats
from ...layout.files import FileError, parse_json, read_text
from ...layout.model import MAX_PIXELS
from ..outliers import outliers
from .found import TOO_MANY, UPS, Found, Up
from .lines import read_lines
from .lists import read_list
from .tables import columns_of, read_table
from .xmodel import read_xmodel

__all__ = ["MAX_BYTES", "UPS", "Imported", "read_positions"]

MAX_BYTES = 10 * 1024 * 1024
_TITLE_LINES = 20


@dataclass(frozen=True)
class Imported:
    """(pixels, 3) points with y up and NaN for unknown, and what was made of the file."""

    points: Floats
    flat: bool
    kind: str
    up: Up
    # Pixels, from 0, that are too far from their neighbours on the wire.
    outliers: list[int]


def _is_gift(found: Found) -> bool:
    """GIFT has no header. Its tree stands on z = 0, with x and y from -1 to 1."""
    known = [point for point in found.points.values() if point]
    if found.kind != "a list of points" or {len(point) for point in known} != {3}:
        return False
    low, high = np.fmin.reduce(known), np.fmax.reduce(known)
    if not (low[2] > -0.1 and high[2] - low[2] > 0.2):
        return False
    return bool(min(low[:2]) > -1.1 and max(low[:2]) < 0 and max(high[:2]) < 1.1)


def _read_plain(text: str) -> Found:
    if sum(map(text.count, "([{")) != sum(map(text.count, ")]}")):
        raise FileError("has a bracket without its other half. It may be cut off")
    lines = unicodedata.normalize("NFKC", text).splitlines()
    if len(lines) > 3 * MAX_PIXELS:
        raise FileError(TOO_MANY)
    header = next((n for n, line in enumerate(lines[:_TITLE_LINES]) if columns_of(line)), None)
    found = read_lines(lines) if header is None else read_table(lines, header)
    return replace(found, kind="a GIFT file", up="z") if _is_gift(found) else found


def _read(text: str) -> Found:
    start = text.lstrip()[:2000]
    if re.search("[\0-\10]", start) or start.count("\N{REPLACEMENT CHARACTER}") > 20:
        raise FileError("is not text. Choose a CSV, JSON, text or .xmodel file")
    if start.startswith("<"):
        return read_xmodel(text)
    if start.lstrip('"').upper().startswith("FRAME_ID"):
        raise FileError("is a GIFT animation. Choose the file with the tree's coordinates")
    if re.search(r"\bfunction\s*+\w*+\s*+\(|\)\s*+=>", start):
        raise FileError("is a program, which is not run here. Save the list that it makes")
    try:
        document = parse_json(text)
    except FileError:
        return _read_plain(text)
    return read_list(document)


def read_positions(data: bytes, up: Up | None = None) -> Imported:
    """Read a file, or raise a `FileError`. `up` overrules the format's own axis. This blocks."""
    found = _read(read_text(data, MAX_BYTES, "replace"))
    points = found.upright(up or found.up)
    return Imported(points, found.flat, found.kind, up or found.up, outliers(points))
