"""Turns WLED's segments into ours."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from ..arrays import Indices
from ..layout.model import MAX_CLAIMED_PIXELS, MAX_PIXELS, MAX_RANGES, MAX_SEGMENTS, Document
from .ledmaps import GAP
from .names import Unique, slug
from .notes import Notes
from .outputs import Output
from .presets import Bounds
from .shapes import Shape, cut_out, grid_shape, line_shape
from .space import Space

# Here a pixel is one number: its strip's index times this, plus its place counted from 1.
# The step is wide enough that pixels of two strips are never neighbours.
_STRIP_STEP = 2 * MAX_PIXELS
_MAX_GAPS = 4 * MAX_PIXELS
_TOO_MUCH = "Left out, since the segments pass the limits of a layout."


class _Room:
    """What is left of a layout's limits."""

    def __init__(self, **limits: int) -> None:
        self._left = limits

    def take(self, **amounts: int) -> bool:
        """Use up all of these amounts if they fit, and else none."""
        if any(amount > self._left[key] for key, amount in amounts.items()):
            return False
        for key, amount in amounts.items():
            self._left[key] -= amount
        return True


def default_bounds(
    space: Space, outputs: list[Output], *, per_output: bool
) -> list[tuple[str, Bounds]]:
    """Make the segments that WLED starts with, unless the strip's own light is just that."""
    first, length = outputs[0], len(space.leds)
    if space.cells:
        named = [("Matrix", Bounds(start=0, stop=space.width))]
        if length > space.cells:
            named.append(("After the matrix", Bounds(start=space.cells, stop=length)))
        return named
    plain = len(outputs) == 1 and not first.reverse
    if plain and np.array_equal(space.leds, np.arange(length)):
        return []
    if per_output:
        # An output with several colour orders has become several strips.
        wires = (list(parts) for _, parts in groupby(outputs, lambda output: output.given))
        return [(f"{parts[0].strip['name']} LEDs", _around(parts)) for parts in wires]
    return [("All LEDs", Bounds(start=0, stop=length))]


def _around(outputs: list[Output]) -> Bounds:
    start = min(output.start for output in outputs)
    return Bounds(start=start, stop=start + sum(output.length for output in outputs))


def build_segments(
    named: list[tuple[str, Bounds]], space: Space, outputs: list[Output], notes: Notes
) -> list[Document]:
    """Build the segments, from the bottom to the top, as far as the limits allow."""
    strip_ids = [output.strip["id"] for output in outputs]
    layers = _layers(outputs, int(space.leds.max()) + 1)
    ids, names = Unique(), Unique()
    room = _Room(cells=MAX_CLAIMED_PIXELS, segments=MAX_SEGMENTS, ranges=MAX_RANGES, gaps=_MAX_GAPS)
    segments: list[Document] = []
    for name, given in named:
        leds, bounds = cut_out(space, given)
        # Cells are spent even on a segment that is then left out, which bounds the work.
        if not room.take(cells=leds.size):
            notes.add(_TOO_MUCH, name)
            continue
        if given.stop > (space.width if given.start < space.cells else len(space.leds)):
            notes.add("Reaches past the last LED, and was cut there as in WLED.", name)
        count = 0
        for count, shape in enumerate(_shapes(leds, bounds, layers, name, notes), 1):
            runs = _runs(shape.pixels)
            gaps = len(shape.options.get("matrix", {}).get("gaps", ()))
            cells = leds.size if count > 1 else 0
            if not room.take(cells=cells, segments=1, ranges=len(runs), gaps=gaps):
                notes.add(_TOO_MUCH, name)
                break
            own = names.name(name)
            if shape.caveat:
                notes.add(shape.caveat, own)
            ranges = [_range(first, last, strip_ids) for first, last in runs.tolist()]
            segment_id = ids.id(slug(own, "segment"))
            segments.append({"id": segment_id, "name": own, "ranges": ranges, **shape.options})
        if count > 1:
            notes.add("Outputs that showed the same LEDs each got a segment.", name)
        elif not count:
            notes.add("Left out for having no pixel on an imported strip.", name)
    return segments


def _range(first: int, last: int, strip_ids: list[str]) -> Document:
    strip_id = strip_ids[first // _STRIP_STEP]
    return {"strip": strip_id, "first": first % _STRIP_STEP, "last": last % _STRIP_STEP}


def _layers(outputs: list[Output], count: int) -> list[Indices]:
    """Give the pixel of each of WLED's LEDs. Outputs that overlap go into separate tables."""
    # One entry more than there are LEDs, so that looking up GAP gives GAP.
    size = max(count, *(output.start + output.length for output in outputs)) + 1
    layers: list[Indices] = []
    for index, output in enumerate(outputs):
        span = slice(output.start, output.start + output.length)
        layer = next((layer for layer in layers if (layer[span] == GAP).all()), None)
        if layer is None:
            layers.append(layer := np.full(size, GAP))
        pixels = index * _STRIP_STEP + 1 + np.arange(output.length)
        layer[span] = pixels[::-1] if output.reverse else pixels
    return layers


def _shapes(
    leds: Indices, bounds: Bounds, layers: list[Indices], name: str, notes: Notes
) -> Iterator[Shape]:
    for layer in layers:
        pixels = layer[leds].ravel()
        if (pixels == GAP).all():
            continue
        # Of the positions that share an LED, WLED writes the last one last.
        last = len(pixels) - 1 - np.unique(pixels[::-1], return_index=True)[1]
        once = np.full(len(pixels), GAP)
        once[last] = pixels[last]
        if not np.array_equal(once, pixels):
            notes.add("An LED that is mapped more than once keeps its last position.", name)
        shape = (line_shape if leds.ndim == 1 else grid_shape)(once.reshape(leds.shape), bounds)
        if len(shape.pixels):
            yield shape


def _runs(pixels: Indices) -> Indices:
    """Find the first and last of each run of neighbours. With no pixel twice, none turns round."""
    breaks = np.flatnonzero(abs(np.diff(pixels)) != 1)
    return np.stack([pixels[np.append(0, breaks + 1)], pixels[np.append(breaks, -1)]], axis=1)
