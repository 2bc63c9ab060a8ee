"""Fits text to a canvas: standing if some size lets it, and else scrolling."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats
from .fonts import FONTS, LEAST_ROWS, Font, font

# At normal speed, in heights of the font: about three characters a second.
_HEIGHTS_PER_S = 1.75
# Text shrinks to this share of the height so that it can stand.
_SMALLEST = 0.4


def _sizes(width: int, rows: int, *, coarse: bool) -> Iterator[tuple[Font, int]]:
    """Give the fonts that fit and their whole scales, the tallest first.

    On a coarse canvas, many cells have no pixel, so strokes must be several cells thick.
    """
    # On a narrow canvas, a whole letter must still fit across.
    rows = min(rows, width * 4 // 3)
    least = max(rows // 12, 1) if coarse else 1
    scales = range(least, rows // LEAST_ROWS + 1)
    fitting = [(own, scale) for own in FONTS for scale in scales if own * scale <= rows]
    # The smallest font lacks detail, so it is not enlarged where another can be.
    fitting = [(own, scale) for own, scale in fitting if own > LEAST_ROWS or scale == least]
    for own, scale in sorted(fitting or [(LEAST_ROWS, 1)], key=lambda s: (-s[0] * s[1], s[1])):
        yield font(own), scale


def _set(text: str, face: Font, scale: int, rows: int) -> NDArray[np.bool_]:
    """Set one line in so many rows, with its capitals as near the middle as its ink allows."""
    line = face.line(text)
    lit = np.flatnonzero(line.any(axis=1) | (np.arange(face.rows) == face.capitals.start))
    middle = (face.capitals.start + face.capitals.stop) * scale
    line = line[lit[0] : lit[-1] + 1].repeat(scale, axis=0).repeat(scale, axis=1)[:rows]
    top = min(max((rows - middle) // 2 + lit[0] * scale, 0), rows - len(line))
    return np.pad(line, ((top, rows - len(line) - top), (0, 0)))


def _centred(line: NDArray[np.bool_], width: int) -> NDArray[np.bool_]:
    spare = width - line.shape[1]
    return np.pad(line, ((0, 0), (spare // 2, spare - spare // 2)))


def standing(
    lines: Sequence[str], width: int, height: int, *, coarse: bool, smallest: float = _SMALLEST
) -> NDArray[np.bool_] | None:
    """Give (height, width) with lines over one another, if they fit in some size."""
    rows = height // len(lines)
    for number, (face, scale) in enumerate(_sizes(width, rows, coarse=coarse)):
        if number and face.rows * scale < smallest * min(rows, width):
            break
        if max(face.line(line).shape[1] for line in lines) * scale <= width:
            parts = [_centred(_set(line, face, scale, rows), width) for line in lines]
            return np.pad(np.vstack(parts), ((0, height % len(lines)), (0, 0)))
    return None


class Lettering:
    """One text on one canvas. It moves by whole cells, which keeps it crisp."""

    def __init__(self, text: str, width: int, height: int, *, coarse: bool) -> None:
        # The columns that one pass takes, and how many go by in a second.
        self._columns, self._per_s = 1, 0.0
        # Even the narrowest characters take two columns.
        short = len(text.strip()) <= width
        if not short or (sheet := standing([text], width, height, coarse=coarse)) is None:
            face, scale = next(_sizes(width, height, coarse=coarse))
            line = _set(text, face, scale, height)
            self._columns = line.shape[1] + width
            self._per_s = _HEIGHTS_PER_S * face.rows * scale
            sheet = np.pad(line, ((0, 0), (width - 1, width)))
        self._sheet, self._width = sheet, width

    @property
    def pass_s(self) -> float | None:
        """How long it takes to scroll in and out at normal speed. None if it stands."""
        return self._columns / self._per_s if self._per_s else None

    def at(self, time_s: float) -> Floats:
        """Give (height, width), with 1 for ink."""
        first = int(time_s * self._per_s) % self._columns
        return self._sheet[:, first : first + self._width].astype(np.float32)
