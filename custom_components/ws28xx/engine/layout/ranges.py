"""Pixel ranges as people type them: `1-30, 45, 90-61`. The dashboard has the same rules."""

from collections.abc import Iterable, Mapping
import re

from .errors import quote
from .model import MAX_PIXELS, MAX_RANGES, Document, Strip

MAX_CHARACTERS = 16 * MAX_RANGES

# Phones and word processors turn a hyphen into one of the dashes.
_RANGE = re.compile(r"(\d{1,9})(?:\s*[-\u2010-\u2015\u2212]\s*(\d{1,9}))?")
# Pasted text can hold these unseen. They count as spaces.
_UNSEEN = re.compile(r"[\x00-\x1f\x7f-\x9f\ufeff]")


class RangeError(ValueError):
    """Says which part of the text is wrong."""


def parse_ranges(text: str) -> list[tuple[str | None, int, int]]:
    """Read (strip, first, last) triples. `porch: 1-10` names the strip from there on."""
    if len(text) > MAX_CHARACTERS:
        raise RangeError(f"is longer than {MAX_CHARACTERS:,} characters")
    ranges: list[tuple[str | None, int, int]] = []
    strip = None
    parts = (_UNSEEN.sub(" ", part).strip() for part in re.split(r"[,;\n]", text))
    for part in filter(None, parts):
        word, colon, pixels = map(str.strip, part.rpartition(":"))
        if not (match := _RANGE.fullmatch(pixels)) or (colon and not word):
            raise RangeError(f"{quote(part)} is not a pixel or a range. Write like 1-30, 45, 90-61")
        strip = word or strip
        first, last = int(match[1]), int(match[2] or match[1])
        if not (1 <= first <= MAX_PIXELS and 1 <= last <= MAX_PIXELS):
            raise RangeError(f"{quote(part)} is out of range: pixels go from 1 to {MAX_PIXELS:,}")
        ranges.append((strip, first, last))
    if not ranges:
        raise RangeError("is empty. Write like 1-30, 45, 90-61")
    return ranges


def _strip_called(word: str, strips: Mapping[str, Strip]) -> str:
    if word in strips:
        return word
    for strip in strips.values():
        if strip.name.lower() == word.lower():
            return strip.id
    raise RangeError(f"there is no strip called {quote(word)}. There are: {', '.join(strips)}")


def read_ranges(text: str, home: str, strips: Mapping[str, Strip]) -> list[Document]:
    """Read a segment's ranges, which start on the strip `home`. An id or a name moves on."""
    return [
        {"strip": _strip_called(word or home, strips), "first": first, "last": last}
        for word, first, last in parse_ranges(text)
    ]


def format_ranges(ranges: Iterable[tuple[str, int, int]], strip: str) -> str:
    """Write ranges so that `parse_ranges` reads them back, starting on the given strip."""
    parts = []
    for on, first, last in ranges:
        prefix = "" if on == strip else f"{on}: "
        parts.append(f"{prefix}{first}" if first == last else f"{prefix}{first}-{last}")
        strip = on
    return ", ".join(parts)
