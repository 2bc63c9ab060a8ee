"""Which cell of a light's picture each pixel of a strip shows."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices
from ..show import Flow
from .model import ALONG_THE_WIRE, Layout, Matrix, Range, Segment, Strip
from .positions import filled, unpack
from .space import Cloud, Space


@dataclass(frozen=True, eq=False)
class Canvas:
    """The grid that a light's effects draw on, and where its cells land."""

    width: int
    height: int
    # By strip id: pixels counted from 0 in rising order, and the cell that each shows.
    pixels: dict[str, Indices]
    cells: dict[str, Indices]

    @property
    def size(self) -> int:
        """The number of cells."""
        return self.width * self.height

    def cells_at(self, strip_id: str, pixels: Indices) -> Indices:
        """Look up the cells of some of this canvas's pixels."""
        return self.cells[strip_id][np.searchsorted(self.pixels[strip_id], pixels)]

    def fingerprint(self) -> int:
        """Return a number that changes when the canvas does."""
        places = ((s, self.pixels[s].tobytes(), self.cells[s].tobytes()) for s in self.pixels)
        return hash((self.width, self.height, *places))


def _line_cells(segment: Segment) -> tuple[int, Indices]:
    """Reverse, expand into groups, mirror, then offset. Spacing pixels get cell -1."""
    length = segment.pixels
    stride = segment.grouping + segment.spacing
    size = -(-length // stride)
    if segment.mirror:
        size = -(-size // 2)
    group, within = np.divmod(np.arange(length), stride)
    cells = size - 1 - group if segment.reverse else group
    cells = np.where((within < segment.grouping) & (group < size), cells, -1)
    if segment.mirror:
        # A group can reach past the middle. As in WLED, the later cell then wins.
        cells = np.maximum(cells, cells[::-1])
    return size, np.roll(cells, segment.offset)


def _matrix_cells(matrix: Matrix) -> Indices:
    """Follow the wire through the grid, whose cells go row by row from the top left."""
    grid = np.arange(matrix.width * matrix.height).reshape(matrix.height, matrix.width)
    if matrix.start.startswith("bottom"):
        grid = grid[::-1]
    if matrix.start.endswith("right"):
        grid = grid[:, ::-1]
    lines = (grid.T if matrix.direction == "columns" else grid).copy()
    if matrix.serpentine:
        lines[1::2] = lines[1::2, ::-1]
    cells: Indices = lines.ravel()
    return cells[~np.isin(cells + 1, matrix.gaps)]


def _run(part: Range) -> Indices:
    step = 1 if part.first <= part.last else -1
    return np.arange(part.first - 1, part.last - 1 + step, step)


def numbered(ranges: Sequence[Range], strip_id: str) -> tuple[Indices, Indices]:
    """Give the pixels that some ranges have on one strip, and their places along the ranges."""
    own = np.repeat([part.strip == strip_id for part in ranges], [len(part) for part in ranges])
    return np.concatenate([_run(part) for part in ranges])[own], np.flatnonzero(own)


def _segment_canvas(segment: Segment) -> Canvas:
    if matrix := segment.matrix:
        width, height, cells = matrix.width, matrix.height, _matrix_cells(matrix)
    else:
        height, (width, cells) = 1, _line_cells(segment)
    runs = [_run(part) for part in segment.ranges]
    pixels = np.concatenate(runs)
    strip_numbers = [segment.strip_ids.index(part.strip) for part in segment.ranges]
    on_strip = np.repeat(strip_numbers, [len(run) for run in runs])
    canvas = Canvas(width, height, {}, {})
    for number, strip_id in enumerate(segment.strip_ids):
        chosen = np.flatnonzero((on_strip == number) & (cells >= 0))
        chosen = chosen[np.argsort(pixels[chosen])]
        canvas.pixels[strip_id], canvas.cells[strip_id] = pixels[chosen], cells[chosen]
    return canvas


def _strip_canvas(strip: Strip, segments: list[Canvas]) -> Canvas:
    """Lay out the strip, followed by what its segments hold of other strips."""
    elsewhere: dict[str, list[Indices]] = {}
    for segment in segments:
        for strip_id in segment.pixels.keys() - {strip.id}:
            elsewhere.setdefault(strip_id, []).append(segment.pixels[strip_id])
    pixels = {strip.id: np.arange(strip.pixels)}
    pixels |= {key: np.unique(np.concatenate(elsewhere[key])) for key in sorted(elsewhere)}
    cells, size = {}, 0
    for strip_id, part in pixels.items():
        cells[strip_id] = np.arange(size, size + len(part))
        size += len(part)
    return Canvas(size, 1, pixels, cells)


def _completed(points: Floats) -> Floats:
    """Let unplaced ends run back along the placed part, so that effects still move on them."""
    first, last = np.flatnonzero(~np.isnan(points[:, 0]))[[0, -1]]
    ends = (first, len(points) - 1 - last), (0, 0)
    return np.pad(filled(points[first : last + 1]), ends, "reflect")


class Geometry:
    """The canvas of every light in a layout."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.canvases = {segment.key: _segment_canvas(segment) for segment in layout.segments}
        # The pixels that each light drives itself: a strip's are those that no segment claims.
        self.owned = {key: canvas.pixels for key, canvas in self.canvases.items()}
        for strip in layout.strips.values():
            segments = [self.canvases[segment.key] for segment in layout.segments_on(strip)]
            self.canvases[strip.key] = _strip_canvas(strip, segments)
            unclaimed = np.ones(strip.pixels, bool)
            for segment in layout.segments_on(strip):
                if not segment.adds:
                    unclaimed[self.canvases[segment.key].pixels[strip.id]] = False
            self.owned[strip.key] = {strip.id: np.flatnonzero(unclaimed)}
        strips = layout.strips.values()
        self._points = {s.id: unpack(s.positions, s.pixels) for s in strips if s.positions}
        # The lights of which most pixels have a place, and not all the same one.
        self.placed = set(filter(self._is_placed, layout.lights)) if self._points else set()
        self._spaces: dict[str, tuple[Canvas, Space]] = {}

    def _points_of(self, key: str) -> Floats:
        """Give the places of a light's pixels, strip by strip."""
        return np.concatenate(
            [
                self._points[strip_id].take(pixels, axis=0)
                if strip_id in self._points
                else unpack(None, len(pixels))
                for strip_id, pixels in self.canvases[key].pixels.items()
            ]
        )

    def _is_placed(self, key: str) -> bool:
        light = self._layout.lights[key]
        if isinstance(light, Strip):
            # Its canvas also has what its segments hold on other strips.
            points = self._points.get(light.id, unpack(None, 1))
        else:
            points = self._points_of(key)
        known = points[~np.isnan(points[:, 0])]
        if 2 * len(known) <= len(points):
            return False
        if isinstance(light, Segment) and light.matrix:
            # A panel on a strip that was drawn as one line keeps its grid.
            longest, second, *_ = *np.linalg.svd(known - known.mean(axis=0), compute_uv=False), 0
            return light.angle != ALONG_THE_WIRE and bool(second > longest / 100)
        return bool((known[0] != known[-1]).any() or (known != known[0]).any())

    def space(self, key: str) -> tuple[Canvas, Space]:
        """Give a placed light a canvas with a cell for each pixel, and the places of those."""
        if key not in self._spaces:
            pixels, points = self.canvases[key].pixels, _completed(self._points_of(key))
            ends = np.cumsum([len(part) for part in pixels.values()])
            cells = dict(zip(pixels, np.split(np.arange(len(points)), ends[:-1]), strict=True))
            space = Space(self._layout.lights[key], points)
            self._spaces[key] = Canvas(len(points), 1, pixels, cells), space
        return self._spaces[key]

    def laid_out(self, key: str, flow: Flow | None) -> tuple[Canvas, Cloud | None]:
        """Give the canvas for a picture that flows a certain way, and if it is in space, where."""
        if flow and key in self.placed:
            canvas, space = self.space(key)
            if cloud := space.cloud(flow):
                return canvas, cloud
        return self.canvases[key], None

    def fingerprint(self, key: str) -> int:
        """Return a number that changes when a light's canvas or its place does."""
        canvas, light = self.canvases[key], self._layout.lights[key]
        if key not in self.placed:
            return canvas.fingerprint()
        positions = (self._layout.strips[strip_id].positions for strip_id in canvas.pixels)
        return hash((canvas.fingerprint(), light.angle, light.center, *positions))

    def length(self, light: Strip | Segment) -> int:
        """Count the places of a light that can be set one by one."""
        return light.pixels if isinstance(light, Strip) else self.canvases[light.key].size

    def owns_pixels(self, key: str) -> bool:
        """Tell whether a light drives any pixel itself."""
        return any(len(pixels) for pixels in self.owned[key].values())
