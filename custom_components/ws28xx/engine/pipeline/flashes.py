"""Keeps what follows a sound or a file from flashing more than three times a second.

As in WCAG 2, a flash is a rise and a fall by a tenth of full light. Here, of the whole light.
"""

from collections import deque
import math

import numpy as np

from ..arrays import Colors

_SWING = 0.1
_ALLOWED = 0.07
_TURNS_A_SECOND = 6
# A little more than a second, since frames leave with some jitter.
_SECOND_S = 1.01


class FlashGuard:
    """Lets pictures pass as they are, until one would be a turn too many. That one is evened."""

    def __init__(self, gamma: float) -> None:
        self._gamma = np.float32(gamma)
        self._turns_s = deque([-math.inf] * _TURNS_A_SECOND, maxlen=_TURNS_A_SECOND)
        # None until the first turn.
        self._rising: bool | None = None
        # How far the light has gone since the last.
        self._lowest, self._highest = math.inf, -math.inf
        self._last: Colors | None = None

    def _light(self, colors: Colors) -> float:
        return float((colors.max(axis=0) ** self._gamma).sum() / colors.shape[1])

    def _turned_by(self, light: float) -> float:
        risen, fallen = light - self._lowest, self._highest - light
        return max(risen, fallen) if self._rising is None else fallen if self._rising else risen

    def passed(self, colors: Colors, now_s: float) -> Colors:
        """Give what may be shown of the next picture."""
        light = self._light(colors)
        if self._turned_by(light) > _ALLOWED and now_s < self._turns_s[0] + _SECOND_S:
            colors = self._evened(colors, light)
            light = self._light(colors)
        if self._turned_by(light) >= _SWING:
            self._rising = light > self._lowest if self._rising is None else not self._rising
            self._turns_s.append(now_s)
            self._lowest = self._highest = light
        self._lowest, self._highest = min(self._lowest, light), max(self._highest, light)
        self._last = colors
        return colors

    def _evened(self, colors: Colors, light: float) -> Colors:
        """Dim a picture that is too bright. Under one that is too dark, let the last one linger."""
        gamma = self._gamma
        if not self._rising:
            return colors * np.float32(((self._lowest + _ALLOWED) / light) ** (1 / gamma))
        assert self._last is not None
        last = np.where(self._last.max(axis=0) > colors.max(axis=0), self._last, colors)
        gain = max(self._light(last) - light, 1e-6)
        share = np.float32(min((self._highest - _ALLOWED - light) / gain, 1))
        evened = (colors**gamma * (1 - share) + last**gamma * share) ** (1 / gamma)
        # Unlike colours mix to less than either's strongest channel.
        enough = self._turned_by(self._light(evened)) < _SWING
        return np.asarray(evened if enough else last, np.float32)
