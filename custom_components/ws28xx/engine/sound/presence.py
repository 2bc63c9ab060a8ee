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
_SURPRISING, _FALLS_WEIGH, _MOST_ABOVE = 16, 0.7, 10
_SETTLE_STEPS = 15
_LIVELY_S, _HOLD_S, _RHYTHMIC_S = 1.5, 4, 8
_FADE_IN, _FADE_OUT = STEP_S / 0.04, STEP_S / 0.8


class Presence:
    """Watches for bands that stray further from their mean than steady noise ever does."""

    def __init__(self) -> None:
        self._quick, self._slow = np.zeros(BANDS), np.zeros(BANDS)
        self._steps = 0
        self._heard_s = self._rose_s = self._fell_s = self._began_s = -math.inf
        # From 0, which is rest, to 1.
        self.value = 0.0
        # Whether the sound has just risen, and whether it moves enough to have beats.
        self.lively = self.rhythmic = False

    def take(self, time_s: float, power: Bands, total: float, peak: float, keenness: float) -> None:
        """Take a reading and the recent top power. A keenness above 1 counts fainter sound."""
        self._steps += 1
        self._quick += (power - self._quick) * max(_QUICK, 1 / self._steps)
        # A mean starts anew with a sound that begins, and forgets the silence before it.
        known = min(self._steps, (time_s - self._began_s) / STEP_S + 4)
        self._slow += (power - self._slow) * max(_SLOW, 1 / known)
        # Or a quiet record would go unnoticed for long after a loud one.
        self._slow = np.minimum(self._slow, self._quick * _MOST_ABOVE)
        audible = total * keenness**6 > _SILENT
        if self._steps > _SETTLE_STEPS:
            self._note_changes(time_s, audible=audible)
        counts = time_s < self._rose_s + _HOLD_S or total * keenness**3 > _LOUD
        if heard := audible and counts and total > peak * _LOST:
            self._heard_s = time_s
        # A gap between two notes is no silence.
        change = _FADE_IN if time_s < self._heard_s + 0.6 else -_FADE_OUT
        self.value = min(max(self.value + change, 0), 1)
        self.lively = time_s < self._rose_s + _LIVELY_S
        # Music rises and falls. A noise that sets in only rises, and is one stroke.
        moves = time_s < min(self._rose_s, self._fell_s) + _RHYTHMIC_S
        self.rhythmic = heard and (moves or time_s < self._began_s + 3 * STEP_S)

    def _note_changes(self, time_s: float, *, audible: bool) -> None:
        # Bands far below the rest hold little but what leaks from their neighbours.
        floor = self._slow.max() * 1e-4 + _SILENT / 1000
        ratio = (self._quick + floor) / (self._slow + floor)
        # The log-likelihood of so large a change against that of none.
        surprise = _SAMPLES * (ratio - 1 - np.log(ratio))
        risen = surprise.dot(ratio > 1)
        if risen > _SURPRISING and audible:
            self._began_s = time_s if time_s > self._rose_s + _HOLD_S else self._began_s
            self._rose_s = time_s
        if surprise.sum() - risen > _SURPRISING * _FALLS_WEIGH:
            self._fell_s = time_s
