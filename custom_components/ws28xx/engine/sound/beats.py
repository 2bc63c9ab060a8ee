"""Finds onsets, where something is struck, and among them the beats."""

from collections import deque
import math

import numpy as np

from .bands import BANDS, STEP_S, Bands

# Kick and snare drums carry the beat, and cymbals mostly fill in between.
_WEIGHTS = np.interp(np.arange(BANDS), (0, 3, 6, 11, 15), (1.6, 1.4, 0.8, 0.7, 0.35))
_FALL = 0.9
# What makes a beat, against the strongest recent onset, while there is no steady tempo.
_STRONG, _WEAK = 0.62, 0.16
# With one, that depends on how well the moment fits it: on time a weak onset does, and off it none.
_FITS, _NEEDED = (0.6, 0.8, 0.95), (1.01, 0.8, _WEAK)
_FORGET = 0.5 ** (STEP_S / 2.5)
# This keeps to three beats a second, give or take a step.
_LEAST_GAP_S = 0.31

_KEPT_STEPS, _RETUNE_STEPS = 300, 25
# The periods that are tried, in steps: from 176 down to 78 beats a minute.
_PERIODS = np.arange(17, 38.5, 0.125)
_MULTIPLES = np.arange(1, 7)
_LAGS = np.rint(_PERIODS[:, None] * _MULTIPLES).astype(np.intp)
_LIKELY = np.exp(-0.5 * np.log2(_PERIODS / 25) ** 2)


class _Pulse:
    """Finds the tempo, and tells how well the present moment falls in with it."""

    def __init__(self) -> None:
        self._onsets = np.zeros(_KEPT_STEPS)
        self._steps = 0
        # For each phase of the period, the steps back to its earlier turns.
        self._comb: np.ndarray | None = None

    def take(self, onset: float) -> None:
        self._onsets[1:] = self._onsets[:-1]
        self._onsets[0] = onset
        self._steps += 1
        if self._steps % _RETUNE_STEPS == 0:
            self._retune()

    def _smoothed(self) -> Bands:
        return np.asarray(np.convolve(self._onsets, (0.5, 1, 0.5), "same"), np.float64)

    def _retune(self) -> None:
        onsets = self._smoothed()
        onsets -= onsets.mean()
        alike = np.fft.irfft(np.abs(np.fft.rfft(onsets, 2 * _KEPT_STEPS)) ** 2)
        scores = alike[_LAGS].mean(axis=1) * _LIKELY
        period = _PERIODS[scores.argmax()]
        phases = np.arange(round(period))[:, None]
        steady = scores.max() > 0.08 * alike[0]
        self._comb = np.rint(period * _MULTIPLES + phases).astype(np.intp) if steady else None

    def fit(self) -> float | None:
        """Compare this moment's earlier turns with the best phase's. None is no steady tempo."""
        if self._comb is None:
            return None
        turns = self._smoothed()[self._comb - 1].sum(axis=1)
        return float(turns[:3].max() / (turns.max() + 1e-12))


class Beats:
    """Reports a beat as it is struck. None is foretold, so none comes after the music's end."""

    def __init__(self) -> None:
        self._held = np.zeros(BANDS)
        self._recent = deque([0.0] * 2, maxlen=2)
        self._strongest = 0.0
        self._pulse = _Pulse()
        self._beat_s = -math.inf

    def take(self, time_s: float, power: Bands, peak: float) -> tuple[float, bool]:
        """Give the onset from 0 to 1, and whether it is a beat. `peak` is the recent top power."""
        loudness = np.sqrt(np.sqrt(power / peak))
        rise = float(_WEIGHTS.dot(np.maximum(loudness - self._held, 0)))
        self._held = np.maximum(self._held * _FALL, loudness)
        self._pulse.take(rise)
        # A stroke can fall across two steps.
        stroke = rise + self._recent[-1]
        self._recent.append(rise)
        self._strongest = max(self._strongest * _FORGET, stroke, 0.3)
        onset = stroke / self._strongest
        if onset < _WEAK or time_s < self._beat_s + _LEAST_GAP_S:
            return onset, False
        fit = self._pulse.fit()
        needed = _STRONG if fit is None else np.interp(fit, _FITS, _NEEDED)
        if beat := bool(onset >= needed):
            self._beat_s = time_s
        return onset, beat
