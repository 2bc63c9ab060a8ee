"""Splits sound into bands. Every source delivers these, whoever has done the splitting."""

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Bands: TypeAlias = NDArray[np.float64]

BANDS = 16
LOWEST_HZ, HIGHEST_HZ = 40, 11_000
# Each band is about half an octave wide.
EDGES_HZ = np.geomspace(LOWEST_HZ, HIGHEST_HZ, BANDS + 1)
MIDDLES_HZ = np.sqrt(EDGES_HZ[:-1] * EDGES_HZ[1:])
# The time from one reading to the next.
STEP_S = 0.02
SAMPLE_HZ = 24_000
SILENCE: Bands = np.zeros(BANDS)

_STEP_BYTES = 4 * round(SAMPLE_HZ * STEP_S)
_WINDOW = 1024
# Scaled so that a sine at full scale has a power of 1.
_HANN = np.hanning(_WINDOW) * (32 / 3) ** 0.5 / _WINDOW
_FIRST_BINS = np.ceil(EDGES_HZ * _WINDOW / SAMPLE_HZ).astype(np.intp)
# How many frequencies add up in each band. The fewer, the more it flutters in steady noise.
BINS = np.diff(_FIRST_BINS)


class Reading(NamedTuple):
    """The power in each band at one time, where 1 is full scale."""

    time_s: float
    power: Bands
    # None unless the source knows the beats.
    beat: bool | None = None


def from_decibels(decibels: Bands) -> Bands:
    """Turn levels into power."""
    return np.power(10, decibels / 10)


class Splitter:
    """Takes mono 32-bit floats at `SAMPLE_HZ` in pieces of any size, and keeps the last 43 ms."""

    def __init__(self) -> None:
        self._unused = b""
        self._samples = np.zeros(_WINDOW)

    def take(self, data: bytes) -> list[Bands]:
        """Give the power in each band, for each step that the data completes."""
        data, found = self._unused + data, []
        whole = len(data) - len(data) % _STEP_BYTES
        self._unused = data[whole:]
        for step in np.frombuffer(data[:whole], "<f4").reshape(-1, _STEP_BYTES // 4):
            # A broken stream may hold NaN, which these two turn into a number.
            clean = np.fmax(np.fmin(step, 4), -4)
            self._samples = np.concatenate((self._samples[len(step) :], clean))
            spectrum = np.abs(np.fft.rfft(self._samples * _HANN)[: _FIRST_BINS[-1]])
            found.append(np.add.reduceat(spectrum * spectrum, _FIRST_BINS[:-1]))
        return found
