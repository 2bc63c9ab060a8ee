"""Keeps what follows a sound or a file from flashing more than three times a second.

As in WCAG 2, a flash is a rise and a fall by a tenth of full light, in luminance or in red. So is
one in each pixel's strongest channel, since a blue LED is brighter than its luminance says.
"""

from collections import deque
import math

import numpy as np

from ..arrays import Colors
from ..color.mixer import Mixer

_SWING, _ALLOWED = 0.1, 0.08
_TURNS_A_SECOND = 6
# A little more than a second, since frames leave with some jitter.
_SECOND_S = 1.01
_LUMINANCE = {"R": 0.21, "G": 0.72, "B": 0.07, "W": 1, "C": 1, "-": 0}


class _Turns:
    """Counts how often one measure of the light turns round."""

    def __init__(self) -> None:
        self._turns_s = deque([-math.inf] * _TURNS_A_SECOND, maxlen=_TURNS_A_SECOND)
        # None until the first turn.
        self._rising: bool | None = None
        # How far it has gone since the latest turn, and where it is.
        self._lowest, self._highest, self._level = math.inf, -math.inf, 0.0

    def _turned_by(self, level: float) -> float:
        risen, fallen = level - self._lowest, self._highest - level
        return max(risen, fallen) if self._rising is None else fallen if self._rising else risen

    def share(self, level: float, now_s: float) -> float:
        """Tell how much of the way to a level may be gone now."""
        if now_s >= self._turns_s[0] + _SECOND_S or (wanted := self._turned_by(level)) <= _ALLOWED:
            return 1
        done = self._turned_by(self._level)
        return 1 if wanted <= done else max(_ALLOWED - done, 0) / (wanted - done)

    def take(self, level: float, now_s: float) -> None:
        if self._turned_by(level) >= _SWING:
            self._rising = level > self._lowest if self._rising is None else not self._rising
            self._turns_s.append(now_s)
            self._lowest = self._highest = level
        self._lowest, self._highest = min(self._lowest, level), max(self._highest, level)
        self._level = level


class FlashGuard:
    """Lets pictures pass as they are, but goes only part of the way to one that turns too soon."""

    def __init__(self, mixer: Mixer) -> None:
        self._gamma = np.float32(mixer.gamma)
        self._weights = np.array([[_LUMINANCE[own], own == "R"] for own in mixer.order], np.float32)
        self._measures = _Turns(), _Turns(), _Turns()
        self._last: Colors = np.zeros((mixer.channels, 1), np.float32)

    def _levels(self, light: Colors) -> list[float]:
        sums = [*light.sum(axis=1).dot(self._weights).tolist(), float(light.max(axis=0).sum())]
        return [total / light.shape[1] for total in sums]

    def _share(self, levels: list[float], now_s: float) -> float:
        return min(map(_Turns.share, self._measures, levels, [now_s] * len(levels)))

    def passed(self, colors: Colors, now_s: float) -> Colors:
        """Give what may be shown of the next picture."""
        light = np.abs(colors) ** self._gamma
        levels = self._levels(light)
        if (share := self._share(levels, now_s)) < 1:
            light = self._last + (light - self._last) * np.float32(share * 0.99)
            # Unlike colours mix to less than either's strongest channel, which can be a turn too.
            if self._share(self._levels(light), now_s) < 1:
                light = self._last
            levels, colors = self._levels(light), light ** (1 / self._gamma)
        for measure, level in zip(self._measures, levels, strict=True):
            measure.take(level, now_s)
        self._last = light
        return colors
