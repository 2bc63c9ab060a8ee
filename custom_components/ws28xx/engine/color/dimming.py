"""Turns a brightness into the weight that light is multiplied by before gamma.

From 30 % up, the two are the same. Below that, gamma alone would send 1 to 8 % to a byte of 1 in
one channel, so the strongest channel follows straight lines between whole bytes instead.
"""

import numpy as np
from numpy.typing import NDArray

from ..arrays import Colors, Floats

# 1, 10 and 30 %, as Home Assistant rounds them.
_LOWEST, _LOW, _PLAIN = 3 / 255, 26 / 255, 76 / 255
# Bytes gained from 1 to 10 %. A colour below a quarter of full output gains fewer, to stay darker.
_RISE, _RISE_PER_LEVEL = 3, 3 / 64
# The bytes that a colour's strongest channel can start from. At the last, rounding cannot put
# another channel's share further off than the tolerance.
_STARTS = np.arange(1.0, 5.0)[:, None, None]
_TOLERANCE = 1 / 8
# An effect needs room below its brightest pixels for their shades.
_EFFECT_START = 3


def _is_plain(brightness: float, gamma: float) -> bool:
    return gamma == 1 or not 0 < brightness < _PLAIN


def _weights(
    brightness: float, gamma: float, full: NDArray[np.float64], start: NDArray[np.float64] | int
) -> Floats:
    """Weigh light whose strongest channel is `full` at 100 %, and is to be `start` at 1 %."""
    low = start + np.minimum(full * _RISE_PER_LEVEL, _RISE)
    if brightness < _LOW:
        level = start + (low - start) * max(brightness - _LOWEST, 0) / (_LOW - _LOWEST)
    else:
        rise = np.maximum(full * _PLAIN**gamma - low, 0)
        level = low + rise * (brightness - _LOW) / (_PLAIN - _LOW)
    # With the strongest channel on a whole byte, the others round to their nearest share of it.
    level = np.rint(np.maximum(level, full * brightness**gamma))
    return np.asarray(np.minimum((level / full) ** (1 / gamma), _PLAIN), np.float32)


def color_weights(colors: Colors, brightness: float, gamma: float) -> Floats:
    """Weigh each column of steady light, starting from the lowest bytes that keep its hue."""
    if _is_plain(brightness, gamma):
        return np.array([brightness], np.float32)
    levels = 255 * colors.astype(np.float64) ** gamma
    full = np.maximum(levels.max(axis=0), 1e-9)
    shares = levels / full
    errors = np.abs(np.rint(shares * _STARTS) / _STARTS - shares).max(axis=1)
    return _weights(brightness, gamma, full, _STARTS.take((errors <= _TOLERANCE).argmax(axis=0)))


def effect_weight(brightness: float, gamma: float) -> float:
    """Weigh all pixels of an effect alike, so that its picture keeps its shape."""
    if _is_plain(brightness, gamma):
        return brightness
    return _weights(brightness, gamma, np.array([255.0]), _EFFECT_START).item()
