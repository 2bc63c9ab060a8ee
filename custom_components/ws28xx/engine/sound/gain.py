"""Scales a sound to its own recent peaks, so that a quiet record and a party look alike."""

import math

import numpy as np

from .bands import BANDS, STEP_S, Bands

_NOTHING_DB = -120.0
# What is shown below a peak follows from how far the level usually lies below it, so that dense
# music moves as much as sparse music does.
_USUAL_DB, _DEEPEST_DB, _DEPTH_FOLLOWS = 8, 14, STEP_S / 3
# A band that is always weaker than the strongest is raised by this share of the gap, to a limit.
_EVENED, _MOST_EVENED_DB = 0.65, 16
# The peaks sink slowly, and fast once nothing has come near them for a while.
_SLOW_DB, _FAST_DB, _NEAR_DB, _PATIENCE_S = 1.5 * STEP_S, 14 * STEP_S, 8, 1.5


class Gain:
    """Follows the peak of the whole, and that of each band."""

    def __init__(self) -> None:
        self._peaks = np.full(BANDS, _NOTHING_DB)
        self._peak_db = _NOTHING_DB
        self._depth_db: float = _USUAL_DB
        self._near_s = -math.inf

    @property
    def peak(self) -> float:
        """The recent top power."""
        return 10 ** (self._peak_db / 10)

    def take(
        self, time_s: float, power: Bands, total: float, keenness: float, *, lively: bool
    ) -> tuple[float, Bands]:
        """Give the level and the bands from 0 to 1. Only a lively sound turns the gain up fast."""
        level_db, decibels = 10 * math.log10(total + 1e-12), 10 * np.log10(power + 1e-12)
        if level_db > self._peak_db - _NEAR_DB:
            self._near_s = time_s
        sink_db = _FAST_DB if lively and time_s > self._near_s + _PATIENCE_S else _SLOW_DB
        self._peak_db = max(self._peak_db - sink_db, level_db)
        self._peaks = np.maximum(self._peaks - sink_db, decibels)
        top_db = self._peaks.max()
        full = np.maximum(top_db + (self._peaks - top_db) * _EVENED, top_db - _MOST_EVENED_DB)
        below_db = self._peak_db - level_db
        self._depth_db += (min(below_db, _DEEPEST_DB) - self._depth_db) * _DEPTH_FOLLOWS
        level = 1 - below_db / ((2 + 1.5 * self._depth_db) * keenness)
        bands = 1 + (decibels - full) / ((16 + self._depth_db) * keenness)
        return max(level, 0), np.minimum(np.maximum(bands, 0), 1)
