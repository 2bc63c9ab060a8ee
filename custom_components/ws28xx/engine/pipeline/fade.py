"""One light's share of one strip, and its fades."""

from dataclasses import dataclass
import math
from typing import NamedTuple, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from ..arrays import Colors, Indices
from ..color.mixer import Mixer
from ..show import Step
from .draw import Drawing
from .flashes import FlashGuard

# Outgoing effects that keep moving during a cross-fade. Fainter ones freeze.
_MAX_OUTGOING = 2
# A fade moves less than a tenth of a byte step from one of these to the next.
_FADE_FRAMES = 10_000

# One number for all pixels, or in a wipe, one for each.
Weight: TypeAlias = float | Colors


class Times(NamedTuple):
    """When each pixel's own fade begins and ends in a wipe."""

    begin_s: NDArray[np.float64]
    end_s: NDArray[np.float64]

    def part(self, now_s: float) -> Colors:
        """Tell how far each pixel has got, from 0 to 1."""
        parts = (now_s - self.begin_s) / np.maximum(self.end_s - self.begin_s, 1e-9)
        return np.asarray(np.clip(parts, 0, 1)[None], np.float32)

    def joined(self, part: Weight, end_s: float | NDArray[np.float64], now_s: float) -> "Times":
        """Let pixels go on from where another fade has them, and end with the earlier one."""
        end_s, done = np.minimum(self.end_s, end_s), np.minimum(np.ravel(part), 1 - 1e-7)
        under_way_s = now_s - done / (1 - done) * np.maximum(end_s - now_s, 1e-6)
        waiting_s = np.maximum(end_s - (self.end_s - self.begin_s), now_s)
        return Times(np.where(done > 0, under_way_s, waiting_s), end_s)


def as_slice(indices: Indices) -> slice | Indices:
    """Use a slice where the indices are a plain run, since that is several times faster."""
    if len(indices) == 0:
        return indices
    first, last = int(indices[0]), int(indices[-1])
    step = 1 if last >= first else -1
    if not np.array_equal(indices, np.arange(first, last + step, step)):
        return indices
    return slice(first, None if last + step < 0 else last + step, step)


@dataclass(slots=True)
class _Term:
    """A moving picture, whose weight goes from `start` to `end` during the fade."""

    drawing: Drawing
    # None if the fader shows all of the picture, in order.
    cells: slice | Indices | None
    start: Weight
    end: float
    # A segment is a whole light too, so its part of a guarded picture has a guard of its own.
    guard: FlashGuard | None = None

    def weight(self, part: Weight) -> Weight:
        return cast("Weight", self.start + (self.end - self.start) * part)

    def at(self, now_s: float) -> Colors:
        colors = self.drawing.at(now_s)
        if self.cells is None or colors.shape[1] == 1:
            return colors
        if self.guard and self.drawing.guard:
            return self.guard.passed(colors[:, self.cells], now_s)
        return colors[:, self.cells]


class Fader:
    """Shows a weighted sum of pictures, with each weight on a straight line through the fade.

    Brightness is a weight too. So dimming, recolouring and cross-fading are one thing, and a
    new fade starts from the weights that the old one had reached.
    """

    def __init__(self, pixels: Indices, mixer: Mixer) -> None:
        self.pixels = pixels
        self.mixer = mixer
        self.where = as_slice(pixels)
        self._dark: Colors = np.zeros((mixer.channels, 1), np.float32)
        self._step = Step(start_s=-math.inf, fade_s=0)
        self._times: Times | None = None
        self._target: Drawing | None = None
        self._terms: list[_Term] = []
        # The sum of all that stands still, at the fade's start and at its end.
        self._still_start = self._still_end = self._dark
        # How far the fader hides what lies under it, likewise.
        self._cover_start: Weight = 0.0
        self._cover_end: Weight = 0.0
        self._fading = False

    def _part(self, now_s: float) -> Weight:
        step = self._step
        if now_s >= step.end_s:
            return 1.0
        if self._times:
            return self._times.part(now_s)
        return max(now_s - step.start_s, 0) / (step.fade_s or 1)

    def _cover(self, part: Weight) -> Weight:
        cover = self._cover_start + (self._cover_end - self._cover_start) * part
        return cover if isinstance(cover, float) else cover.astype(np.float32)

    def cover_at(self, now_s: float) -> Weight:
        """Tell how far the fader hides what lies under it."""
        return self._cover(self._part(now_s))

    def begin(
        self, step: Step, drawing: Drawing | None, cells: Indices, times: Times | None
    ) -> None:
        """Start a step, from what is shown at its start."""
        last = self._step
        same = drawing is self._target and (not drawing or step.brightness == last.brightness)
        if times and same and last.start_s < step.start_s < last.end_s:
            end_s = self._times.end_s if self._times else last.end_s
            self._times = times.joined(self._part(step.start_s), end_s, step.start_s)
            self._step = step
            return
        whole = drawing is None or np.array_equal(cells, np.arange(drawing.size))
        shown = None if whole else as_slice(cells)
        if step.start_s != self._step.start_s:
            self._freeze(step.start_s)
            self._times = times
        elif drawing:
            for term in self._terms:
                if term.end:
                    term.drawing, term.cells = drawing, shown
        self._step, self._target, self._fading = step, drawing, True
        self._still_end, self._cover_end = self._dark, float(drawing is not None)
        for term in self._terms:
            term.end = 0
        self._terms = [term for term in self._terms if np.any(term.start)]
        if drawing is None:
            return
        if drawing.cover is not None:
            self._cover_end = drawing.cover[:, cells]
        weight = drawing.weight(step.brightness)
        target = _Term(drawing, shown, 0, weight, drawing.guard and FlashGuard(self.mixer))
        if drawing.still_s <= step.start_s:
            self._still_end = self._steady(target, step.start_s)
        elif running := next((term for term in self._terms if term.drawing is drawing), None):
            running.end = weight
        else:
            self._terms.append(target)

    def _steady(self, term: _Term, now_s: float) -> Colors:
        return term.drawing.steady(term.at(now_s), self._step.brightness)

    def _freeze(self, now_s: float) -> None:
        """Make what is shown now the start of the next fade."""
        part = self._part(now_s)
        self._cover_start = self._cover(part)
        still = self._still_start + (self._still_end - self._still_start) * part
        for term in self._terms:
            term.start = term.weight(part)
        self._terms.sort(key=lambda term: -np.mean(term.start))
        for term in self._terms[_MAX_OUTGOING:]:
            still = still + term.at(now_s) * term.start
        self._still_start, self._terms = still, self._terms[:_MAX_OUTGOING]

    @property
    def next_turn_s(self) -> float:
        """When the fade or the effect ends. Until then, `paint` changes nothing in the fader."""
        if any(term.drawing.guard for term in self._terms):
            return -math.inf
        if self._fading:
            return self._step.end_s
        return self._terms[0].drawing.still_s if self._terms else math.inf

    def paint(self, strip: Colors, now_s: float) -> float:
        """Draw over the strip. Return the time until the fader looks different."""
        if self._fading:
            if now_s < self._step.end_s:
                return self._paint_fade(strip, now_s)
            self._fading = False
            self._terms = [term for term in self._terms if term.end]
        if self._terms:
            term = self._terms[0]
            colors = term.at(now_s)
            if now_s < term.drawing.still_s:
                strip[:, self.where] = colors if term.end == 1 else colors * term.end
                return term.drawing.holds_s
            self._still_end, self._terms = self._steady(term, now_s), []
        if not isinstance(self._cover_end, float):
            strip[:, self.where] = self._still_end + strip[:, self.where] * (1 - self._cover_end)
        elif self._cover_end:
            strip[:, self.where] = self._still_end
        return math.inf

    def _paint_fade(self, strip: Colors, now_s: float) -> float:
        part = self._part(now_s)
        colors = self._still_start + (self._still_end - self._still_start) * part
        for term in self._terms:
            colors = colors + term.at(now_s) * term.weight(part)
        cover = self._cover(part)
        if not isinstance(cover, float) or cover < 1:
            colors = colors + strip[:, self.where] * (1 - cover)
        strip[:, self.where] = colors
        frames = _FADE_FRAMES * (10 if self._times else 1)
        return 0 if self._terms else min(self._step.fade_s / frames, self._step.end_s - now_s)
