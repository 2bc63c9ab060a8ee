"""Tells something worth showing from silence, hiss and hum."""

import math

import numpy as np

from .bands import BANDS, BINS, STEP_S, Bands

# Powers of -72 and -30 dB. What is as loud as the second shows even while it holds still.
_SILENT, _LOUD = 10**-7.2, 10**-3.0
# What is so far below the recent top would show as darkness.
_LOST = 10**-2.6
_QUICK, _SLOW = STEP_S / 0.08, STEP_S / 1.5
# How many independent values a band's quick mean holds. A fan is not quite as steady as its many
# high frequencies would promise, so they count for few.
_SAMPLES = np.minimum(1 + BINS / 2, 5) * 2
_SURPRISING = 16
_SETTLE_STEPS = 15
_HOLD_S = 4
_FADE_IN, _FADE_OUT = STEP_S / 0.04, STEP_S / 0.8


class Presence:
    """Watches for bands that rise further above their mean than steady noise ever does."""

    def __init__(self) -> None:
        self._quick, self._slow = np.zeros(BANDS), np.zeros(BANDS)
        self._steps = 0
        self._heard_s = -math.inf
        self.changed_s = -math.inf
        # From 0, which is rest, to 1.
        self.value = 0.0

    def take(self, time_s: float, power: Bands, total: float, peak: float, keenness: float) -> None:
        """Take a reading and the recent top power. A keenness above 1 counts fainter sound."""
        self._steps += 1
        self._quick += (power - self._quick) * max(_QUICK, 1 / self._steps)
        self._slow += (power - self._slow) * max(_SLOW, 1 / self._steps)
        if total * keenness**6 > _SILENT:
            # Bands far below the rest hold little but what leaks from their neighbours.
            floor = self._slow.max() * 1e-4 + _SILENT / 1000
            rise = np.maximum(self._quick / (self._slow + floor), 1)
            # The log-likelihood of so large a rise against that of none.
            surprise = _SAMPLES.dot(rise - 1 - np.log(rise))
            if surprise > _SURPRISING and self._steps > _SETTLE_STEPS:
                self.changed_s = time_s
            counts = time_s < self.changed_s + _HOLD_S or total * keenness**3 > _LOUD
            if counts and total > peak * _LOST:
                self._heard_s = time_s
        # A gap between two notes is no silence.
        change = _FADE_IN if time_s < self._heard_s + 0.6 else -_FADE_OUT
        self.value = min(max(self.value + change, 0), 1)
