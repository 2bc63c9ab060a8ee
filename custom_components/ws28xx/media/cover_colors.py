"""Picks the colours of a cover that LEDs can show."""

import colorsys

import numpy as np

from ..engine.arrays import Bytes
from ..engine.color.mixer import Color

_HUES, _MOST = 36, 4
# Hues within so many of those steps count as one.
_NEAR = 3
_WEAKEST = 0.08
# A cover with less colour than this is black and white.
_LEAST_COLOR = 0.004
_WARM_WHITE = (255, 200, 140)


def colors_of(pixels: Bytes) -> tuple[Color, ...]:
    """Give up to four strong hues of (pixels, 3), bright and vivid, in their order on the wheel."""
    rgb = pixels / 255
    value, chroma = rgb.max(axis=1), np.ptp(rgb, axis=1)
    red, green, blue = rgb.T
    turn = np.arctan2(3**0.5 * (green - blue), 2 * red - green - blue) / (2 * np.pi)
    steps = np.rint(turn * _HUES).astype(int) % _HUES
    weights = chroma**2 / np.maximum(value, 0.2)
    apart = np.abs((steps - np.arange(_HUES)[:, None] + _HUES // 2) % _HUES - _HUES // 2)
    found: list[tuple[float, float]] = []
    least = _LEAST_COLOR * len(rgb)
    while len(found) < _MOST and (strength := (apart <= 1) @ weights).max() > least:
        least = max(least, _WEAKEST * strength.max())
        own = apart[strength.argmax()]
        hue, saturation, _ = colorsys.rgb_to_hsv(*(weights * (own <= 1)) @ rgb)
        # What is dull in print would be all but white on LEDs.
        found.append((hue, 0.5 + saturation / 2))
        weights = weights * (own > _NEAR)
    shown = (colorsys.hsv_to_rgb(hue, saturation, 255) for hue, saturation in sorted(found))
    return tuple(tuple(map(round, color)) for color in shown) or (_WARM_WHITE,)
