"""The last seconds of a sound, and the view of them that an effect gets."""

from bisect import bisect_right
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from .bands import BANDS, STEP_S, Bands

# Enough for the longest delay and the longest trail after it.
_KEPT = round(12 / STEP_S)
_KEPT_BEATS = 40


class Trace(IntEnum):
    """The single numbers that are kept of each moment. All but the last go from 0 to 1."""

    # 0 while there is nothing to show, such as silence or a quiet hum.
    PRESENCE = 0
    LEVEL = 1
    # The level's latest top, which sinks slowly.
    PEAK = 2
    BASS = 3
    TREBLE = 4
    # Where the sound's weight lies, from the lowest band to the highest.
    PITCH = 5
    ONSET = 6
    # Grows by up to 1 a second as the level does, to move things along without a jerk.
    TRAVEL = 7


_BANDS = slice(len(Trace), len(Trace) + BANDS)
_PEAKS = slice(_BANDS.stop, _BANDS.stop + BANDS)


class History:
    """A row for each moment. It lives in memory only, and is far too coarse to be listened to."""

    def __init__(self, kept: int = _KEPT) -> None:
        # The first row is silence since for ever.
        self._times, self._rows = np.full(2 * kept, -1e18), np.zeros((2 * kept, _PEAKS.stop))
        self._count = 1
        self._beats: list[float] = []
        self._earlier_beats = 0

    def add(self, time_s: float, traces: list[float], bands: Bands, peaks: Bands) -> None:
        """Add a moment, which must be later than the last."""
        if self._count == len(self._times):
            half = self._count = self._count // 2
            self._times[:half], self._rows[:half] = self._times[half:], self._rows[half:]
        row = self._rows[self._count]
        row[: len(Trace)], row[_BANDS], row[_PEAKS] = traces, bands, peaks
        self._times[self._count] = time_s
        self._count += 1

    def add_beat(self, time_s: float) -> None:
        """Add a beat, likewise."""
        self._beats.append(time_s)
        if len(self._beats) > _KEPT_BEATS:
            del self._beats[0]
            self._earlier_beats += 1

    def at(self, time_s: float) -> "Sound":
        """Give all that had been heard by a time. It holds until the next moment is added."""
        end = max(int(self._times[: self._count].searchsorted(time_s, "right")), 1)
        beats = self._beats[: bisect_right(self._beats, time_s)]
        count = self._earlier_beats + len(beats)
        return Sound(time_s, self._times[:end], self._rows[:end], beats, count)


class Sound:
    """The sound at one time, and before it."""

    def __init__(
        self, time_s: float, times: Bands, rows: Bands, beats: list[float], beat_count: int
    ) -> None:
        self.time_s, self._times, self._rows, self._beats = time_s, times, rows, beats
        now: list[float] = rows[-1, : len(Trace)].tolist()
        self.presence, self.level, self.peak, self.bass, self.treble = now[: Trace.PITCH]
        self.pitch, self.onset, self.travel = now[Trace.PITCH :]
        self.beat_count = beat_count

    @property
    def bands(self) -> Floats:
        """Each band from 0 to 1, from bass to treble. They rise at once and fall softly."""
        return self._rows[-1, _BANDS].astype(np.float32)

    @property
    def peaks(self) -> Floats:
        """Each band's latest top, which sinks slowly."""
        return self._rows[-1, _PEAKS].astype(np.float32)

    def since_beats(self, most: int) -> list[float]:
        """Give the seconds since each of the last few beats, the latest first."""
        return [self.time_s - beat_s for beat_s in self._beats[: -most - 1 : -1]]

    @property
    def since_beat_s(self) -> float:
        """The seconds since the last beat, or a great many."""
        return self.time_s - self._beats[-1] if self._beats else 1e9

    def past(self, trace: Trace, ago_s: Floats) -> Floats:
        """Look a trace up at earlier times."""
        times, values = self._times[-_KEPT:] - self.time_s, self._rows[-_KEPT:, trace]
        return np.asarray(np.interp(-ago_s, times, values), np.float32)

    def past_bands(self, ago_s: Floats) -> Floats:
        """Give (times, bands) at earlier times."""
        rows = self._times.searchsorted(self.time_s - ago_s.astype(np.float64), "right") - 1
        return self._rows[np.maximum(rows, 0), _BANDS].astype(np.float32)


QUIET = History(1).at(0)
