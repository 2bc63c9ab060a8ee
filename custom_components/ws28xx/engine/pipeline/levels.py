"""Rounds levels, which are colours after gamma, to the bytes of a frame."""

import numpy as np

from ..arrays import Bytes, Floats

_GOLDEN = (5**0.5 - 1) / 2
# Thresholds keep this far from 0 and 1, so that a whole level stays whole despite the gamma table.
_MARGIN = 0.04


def thresholds(channels: int, pixels: int) -> Floats:
    """Give each pixel a fraction to add before rounding down, which dithers.

    So a fade passes a byte step pixel by pixel. The fractions never change: dithering in time
    would flicker at these frame rates.
    """
    spread = np.arange(pixels) * _GOLDEN + 0.5
    fractions = _MARGIN + (1 - 2 * _MARGIN) * (spread % 1)
    return np.tile(fractions.astype(np.float32), (channels, 1))


def round_down(levels: Floats) -> Bytes:
    """Turn (channels, pixels) levels into a (pixels, channels) frame."""
    frame = np.empty(levels.shape[::-1], np.uint8)
    # Several times faster than copying the transpose in one go.
    for channel, row in enumerate(levels.astype(np.uint8)):
        frame[:, channel] = row
    return frame
