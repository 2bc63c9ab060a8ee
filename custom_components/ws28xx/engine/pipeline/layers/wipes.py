"""Works out when a wipe reaches each pixel."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ...arrays import Indices
from ...layout.geometry import Geometry
from ...layout.model import Layout
from ...show import Flow, Step, Wipe
from ..fade import Times

# A place fades while the front moves on by so many, and for at least this share of the whole time.
_EDGE_PLACES, _LEAST_EDGE = 1.5, 0.1


@lru_cache(maxsize=16)
def _shuffled(count: int) -> Indices:
    return np.random.default_rng(count).permutation(count)


def _turns(style: str, places: Indices, count: int) -> tuple[Indices, int]:
    """Give each of so many places its turn, from 0, and count the turns."""
    if style == "dissolve":
        return _shuffled(count)[places], count
    if style in ("from_middle", "from_ends"):
        places, count = np.minimum(places, count - 1 - places), (count + 1) // 2
    return (count - 1 - places if style in ("from_end", "from_middle") else places), count


class Wipes:
    """Times the wipes of one layout."""

    def __init__(self, layout: Layout, geometry: Geometry) -> None:
        self._layout, self._canvases = layout, geometry.canvases
        self._geometry = geometry
        self._starts: dict[str, dict[str, int]] = {}

    def times(self, step: Step, light: str, strip_id: str, pixels: Indices) -> Times | None:
        """Give the times at which some of a light's pixels begin and end a step's fade."""
        if (wipe := step.wipe) is None or not step.fade_s:
            return None
        turns, count = _turns(wipe.style, *self._places(wipe, light, strip_id, pixels))
        edge = min(max(_EDGE_PLACES / count, _LEAST_EDGE), 1) if count > 1 else 1
        whole_s = step.fade_s / (1 - wipe.skip)
        shares: NDArray[np.float64] = turns / max(count - 1, 1) * (1 - edge) - wipe.skip
        begin_s = step.start_s + np.maximum(shares, 0) * whole_s
        return Times(begin_s, np.minimum(begin_s + edge * whole_s, step.end_s))

    def _places(
        self, wipe: Wipe, light: str, strip_id: str, pixels: Indices
    ) -> tuple[Indices, int]:
        """Give each pixel's place along the wipe's way, and count the places."""
        on_strip = any(strip.key == wipe.canvas for strip in self._layout.strips_of(light))
        canvas = self._canvases[wipe.canvas if on_strip else light]
        cells = canvas.cells_at(strip_id, pixels)
        if wipe.by_segment and on_strip and (starts := self._segment_starts(wipe.canvas)):
            # Unclaimed pixels go with the segment before them.
            firsts = np.unique(list(starts.values()))
            cells = np.full_like(cells, starts[light]) if light in starts else cells
            return np.maximum(np.searchsorted(firsts, cells, "right") - 1, 0), len(firsts)
        if wipe.style == "dissolve":
            return cells, canvas.size
        flow = Flow.ACROSS if wipe.style in ("from_start", "from_end") else Flow.FROM_THE_MIDDLE
        canvas, cloud = self._geometry.laid_out(wipe.canvas if on_strip else light, flow)
        if cloud:
            columns = cloud.column[canvas.cells_at(strip_id, pixels)]
            return np.rint(columns).astype(np.intp), cloud.width
        return cells % canvas.width, canvas.width

    def _segment_starts(self, strip_key: str) -> dict[str, int]:
        """Give the first pixel that each of a strip's segments has on it."""
        if strip_key not in self._starts:
            (strip,) = self._layout.strips_of(strip_key)
            self._starts[strip_key] = {
                segment.key: int(pixels[0])
                for segment in self._layout.segments_on(strip)
                if len(pixels := self._canvases[segment.key].pixels[strip.id])
            }
        return self._starts[strip_key]
