"""Turns readings into the history that effects look at."""

import math

import numpy as np

from .bands import BANDS, STEP_S, Reading
from .beats import Beats
from .gain import Gain
from .presence import Presence
from .record import History

NORMAL_SENSITIVITY = 50

_RELEASE, _ONSET_RELEASE = math.exp(-STEP_S / 0.22), math.exp(-STEP_S / 0.12)
_PEAK_FALL = 0.45 * STEP_S
_PITCH_FOLLOWS = STEP_S / 0.1
_PLACES = np.linspace(0, 1, BANDS)


class Analysis:
    """Takes a reading about every `STEP_S`."""

    def __init__(self, history: History) -> None:
        self._history = history
        self._presence, self._gain, self._beats = Presence(), Gain(), Beats()
        self._bands, self._peaks = np.zeros(BANDS), np.zeros(BANDS)
        self._level = self._peak = self._onset = self._pitch = self._travel = 0.0

    def take(self, reading: Reading, sensitivity: float = NORMAL_SENSITIVITY) -> None:
        """Add a moment to the history. Sensitivity goes from 0 to 100."""
        time_s, power = reading.time_s, reading.power
        total, keenness = float(power.sum()), 2 ** (sensitivity / NORMAL_SENSITIVITY - 1)
        presence = self._presence
        presence.take(time_s, power, total, self._gain.peak, keenness)
        level, bands = self._gain.take(time_s, power, total, keenness, lively=presence.lively)
        onset, beat = self._beats.take(time_s, power, self._gain.peak)
        if (beat and presence.rhythmic) if reading.beat is None else reading.beat:
            self._history.add_beat(time_s)

        shown = presence.value
        self._level = max(level * shown, self._level * _RELEASE)
        self._peak = max(self._level, self._peak - _PEAK_FALL)
        self._onset = max(onset * shown, self._onset * _ONSET_RELEASE)
        self._bands = np.maximum(bands * shown, self._bands * _RELEASE)
        self._peaks = np.maximum(self._bands, self._peaks - _PEAK_FALL)
        self._travel += self._level * STEP_S
        weights = bands**4
        if (weight := weights.sum()) > 1e-3:
            self._pitch += (float(weights.dot(_PLACES) / weight) - self._pitch) * _PITCH_FOLLOWS
        levels = self._bands.tolist()
        bass, treble = max(levels[:3]), sum(levels[-4:]) / 4
        traces = [shown, self._level, self._peak, bass, treble, self._pitch, self._onset]
        self._history.add(time_s, [*traces, self._travel], self._bands, self._peaks)
