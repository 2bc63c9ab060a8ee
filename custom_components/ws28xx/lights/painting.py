"""Pixels that were set one by one. Each light keeps runs of its own pixels only."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..engine.arrays import Indices
from ..engine.color.mixer import Color
from ..engine.layout.geometry import Geometry
from ..engine.show import BLACK, Picture, Run
from .command import Strokes

_UNSET = -1


@dataclass(frozen=True)
class Painting:
    """Runs in rising order, on the canvas of a light or of its strip."""

    canvas: str
    runs: tuple[Run, ...]

    def picture(self) -> Picture | None:
        """Describe the painting to the engine, unless it is blank."""
        if not self.runs:
            return None
        return Picture(colors=(BLACK,), canvas=self.canvas, painted=self.runs)


def _cells(geometry: Geometry, key: str, canvas: str) -> Indices:
    """Give the cell of a canvas that each of a light's pixels shows."""
    # A strip keeps the pixels of its segments too, which an edit may hand back to it.
    own = geometry.canvases[key].pixels
    strips = geometry.owned[key]
    return np.concatenate([geometry.canvases[canvas].cells_at(s, own[s]) for s in strips])


def _read(runs: tuple[Run, ...], cells: Indices) -> tuple[Indices, list[Color]]:
    """Give each cell a number in a list of colours."""
    if not runs:
        return np.full(len(cells), _UNSET), []
    firsts, lasts, colors = zip(*runs, strict=True)
    numbers = {color: number for number, color in enumerate(dict.fromkeys(colors))}
    run = np.searchsorted(firsts, cells + 1, "right") - 1
    inside = (run >= 0) & (cells < np.take(lasts, run))
    return np.where(inside, np.take([numbers[c] for c in colors], run), _UNSET), list(numbers)


def _runs(cells: Indices, numbers: Indices, colors: list[Color]) -> tuple[Run, ...]:
    """Undo `_read`. A run may bridge cells that are not the light's."""
    cells, order = np.unique(cells + 1, return_index=True)
    numbers = numbers[order]
    starts = np.flatnonzero(np.diff(numbers, prepend=_UNSET - 1))
    ends = np.flatnonzero(np.diff(numbers, append=_UNSET - 1))
    found = zip(cells[starts].tolist(), cells[ends].tolist(), numbers[starts].tolist(), strict=True)
    return tuple((first, last, colors[n]) for first, last, n in found if n != _UNSET)


def clipped(painting: Painting, geometry: Geometry, key: str) -> Painting:
    """Keep what falls on a light's own pixels."""
    cells = _cells(geometry, key, painting.canvas)
    return Painting(painting.canvas, _runs(cells, *_read(painting.runs, cells)))


class Brush:
    """One call's strokes, ready for each light that lies on the canvas."""

    def __init__(self, geometry: Geometry, canvas: str, strokes: Strokes) -> None:
        self._geometry, self._canvas, self._color = geometry, canvas, strokes.color
        self._named: NDArray[np.bool_] = np.zeros(geometry.canvases[canvas].size, bool)
        for first, last in strokes.ranges:
            self._named[first - 1 : last] = True

    def _reached(self, key: str) -> NDArray[np.bool_]:
        return self._named[_cells(self._geometry, key, self._canvas)]

    def touches(self, key: str) -> bool:
        """Tell whether any of a light's pixels is named."""
        return bool(self._reached(key).any())

    def paint(self, key: str, ground: Painting | Color | None) -> Painting:
        """Lay the strokes over what a light shows."""
        geometry, canvas = self._geometry, self._canvas
        if not isinstance(ground, Painting):
            whole = () if ground is None else ((1, len(self._named), ground),)
            ground = Painting(canvas, whole)
        numbers, colors = _read(ground.runs, _cells(geometry, key, ground.canvas))
        colors = list(dict.fromkeys([*colors, self._color]))
        numbers[self._reached(key)] = colors.index(self._color)
        # A segment's own cell can be several pixels, so only a strip's canvas holds both.
        canvas = ground.canvas if canvas == key else canvas
        return Painting(canvas, _runs(_cells(geometry, key, canvas), numbers, colors))
