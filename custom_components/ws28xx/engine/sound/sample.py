"""A few bars of made music, for previews of the effects that listen."""

from functools import cache

import numpy as np

from .analysis import Analysis
from .bands import BANDS, STEP_S, Reading, from_decibels
from .record import History, Sound

_LOOP_S, _BEAT_S = 8, 0.5
_TUNE = (8, 9, 11, 9, 7, 10, 8, 6, 9, 11, 10, 8, 7, 5, 6, 7)


def _hump(band: float, width: float, decibels: float) -> np.ndarray:
    return from_decibels(decibels - ((np.arange(BANDS) - band) / width) ** 2)


@cache
def _history() -> History:
    steps = round(2 * _LOOP_S / STEP_S)
    history = History(steps)
    analysis = Analysis(history)
    for time_s in (np.arange(steps) * STEP_S).tolist():
        half, into_half_s = divmod(time_s + 1e-6, _BEAT_S / 2)
        beat, into_beat_s = divmod(time_s + 1e-6, _BEAT_S)
        drum = _hump(7, 2.2, -17) if beat % 2 else _hump(1, 0.7, -10)
        power = (
            drum * np.exp(-into_beat_s / 0.04)
            + _hump(15, 0.9, -26) * np.exp(-into_half_s / 0.02)
            + _hump(_TUNE[int(half) % len(_TUNE)], 0.3, -26) * np.exp(-into_half_s / 0.2)
            + _hump(3 + beat // 4 % 3, 0.8, -30)
        )
        analysis.take(Reading(time_s, power))
    return history


def sample_at(time_s: float) -> Sound:
    """Play the bars round and round."""
    return _history().at(_LOOP_S + time_s % _LOOP_S)
