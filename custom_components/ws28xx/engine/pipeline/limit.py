"""Keeps frames within the current budgets of their strip and its supply."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
import math

import numpy as np

from ..arrays import Bytes, Floats
from ..layout.model import Strip
from .levels import round_down, thresholds

_CLOSE_ENOUGH = 0.97
_ROUNDS = 16


@dataclass(slots=True)
class Draft:
    """A strip's frame as it would be with no budget."""

    time_s: float
    levels: Floats
    frame: Bytes
    milliamps: float
    # The time until the strip looks different.
    still_for_s: float


class Limiter:
    """Makes one strip's frames, and knows the current that they draw on top of the idle one."""

    def __init__(self, strip: Strip) -> None:
        self.configure(strip)
        self.clear()

    def configure(self, strip: Strip) -> None:
        """Take a strip's currents and budget."""
        self.idle_milliamps = strip.idle_milliamps * strip.pixels
        self._own_budget = (strip.max_milliamps or math.inf) - self.idle_milliamps
        self._milliamps_per_level = strip.channel_milliamps / 255
        self._thresholds = thresholds(len(strip.order), strip.pixels)
        self._shape = strip.pixels, len(strip.order)

    def clear(self) -> None:
        """Start from a dark strip."""
        self.frame: Bytes = np.zeros(self._shape, np.uint8)
        # What the strip draws, by how much that last rose, and what it would draw with no supply
        # to share.
        self.milliamps = self.rise_milliamps = self.wanted_milliamps = 0.0
        self.limited = False

    def draft(self, time_s: float, levels: Floats, still_for_s: float) -> Draft:
        """Round levels to a frame, and find out what it would draw."""
        frame = round_down(levels + self._thresholds)
        return Draft(time_s, levels, frame, self._milliamps_of(frame), still_for_s)

    def take(self, draft: Draft, *, stuck: bool) -> None:
        """Have a draft wait for `fit`. A stuck strip takes no data, and goes on drawing."""
        self._draft, self._stuck = draft, stuck
        self.wanted_milliamps = min(draft.milliamps, self._own_budget)

    def fit(self, budget_milliamps: float = math.inf) -> None:
        """Make the frame from the draft, dimmed as far as the budgets need."""
        draft = self._draft
        budget_milliamps = min(budget_milliamps, self.wanted_milliamps)
        self.limited = draft.milliamps > budget_milliamps
        self.frame, milliamps = draft.frame, draft.milliamps
        if self.limited:
            self.frame = self._dimmed(draft, budget_milliamps)
            milliamps = self._milliamps_of(self.frame)
        self.rise_milliamps = milliamps - self.milliamps
        self.milliamps = max(milliamps, self.milliamps) if self._stuck else milliamps

    def _milliamps_of(self, frame: Bytes) -> float:
        return int(np.add.reduce(frame, None, np.uint32)) * self._milliamps_per_level

    def _dimmed(self, draft: Draft, budget_milliamps: float) -> Bytes:
        """Dim all channels alike, until the bytes draw no more than the budget."""
        levels = draft.levels
        scale = budget_milliamps / max(float(levels.sum()) * self._milliamps_per_level, 1e-9)
        if draft.still_for_s == math.inf:
            # Equal pixels should get equal bytes, unless that wastes much of the budget.
            for rounding in (0.5, 0):
                frame = round_down(levels * np.float32(min(scale, 1)) + np.float32(rounding))
                if 0.95 * budget_milliamps <= self._milliamps_of(frame) <= budget_milliamps:
                    return frame
        best = np.zeros(self._shape, np.uint8)
        low, high, guess = 0.0, 1.0, min(scale * 0.995, 1)
        for _ in range(_ROUNDS):
            frame = round_down(levels * np.float32(guess) + self._thresholds)
            drawn = self._milliamps_of(frame)
            if drawn > budget_milliamps:
                high = guess
            else:
                best, low = frame, guess
                if drawn >= _CLOSE_ENOUGH * budget_milliamps:
                    break
            high = min(high, 2 * scale + 1 / 255)
            guess = (low + high) / 2
        return best


class SharedBudget:
    """Dims all strips of a supply by the same factor."""

    def __init__(self, max_milliamps: float, limiters: Mapping[str, Limiter]) -> None:
        self._limiters = limiters
        idle_milliamps = sum(limiter.idle_milliamps for limiter in limiters.values())
        self._available = max(max_milliamps - idle_milliamps, 0)
        self._scale = 1.0

    def fit(self, strip_ids: Collection[str]) -> set[str]:
        """Fit these strips' drafts so that the sum holds. Return the strips to draw again."""
        limiters = self._limiters
        wanted = sum(limiter.wanted_milliamps for limiter in limiters.values())
        scale = self._available / wanted if wanted > self._available else 1
        shares = {key: limiters[key].wanted_milliamps * scale for key in strip_ids}
        again = set() if scale == self._scale else limiters.keys() - shares
        self._scale = scale
        # Those that go down make room first.
        for key in sorted(shares, key=lambda key: shares[key] - limiters[key].milliamps):
            left = self._available - sum(o.milliamps for k, o in limiters.items() if k != key)
            limiters[key].fit(max(min(shares[key], left), 0))
            if left < 0.999 * shares[key]:
                again.add(key)
        return again
