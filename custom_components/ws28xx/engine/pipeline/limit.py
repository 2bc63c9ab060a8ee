"""Rounds levels to bytes, within a current budget."""

import numpy as np

from ..arrays import Bytes, Floats
from ..layout.model import Strip

_GOLDEN = (5**0.5 - 1) / 2
# Thresholds keep this far from 0 and 1, so that a whole level stays whole despite the gamma table.
_MARGIN = 0.04
_CLOSE_ENOUGH = 0.97
_ROUNDS = 16


class Quantizer:
    """Makes one strip's frames, and knows the current that they draw.

    Each pixel rounds up at a fraction of its own, so a fade passes a byte step pixel by pixel.
    The fractions never change: dithering in time would flicker at these frame rates.
    """

    def __init__(self, strip: Strip) -> None:
        spread = np.arange(strip.pixels) * _GOLDEN + 0.5
        self._thresholds = (_MARGIN + (1 - 2 * _MARGIN) * (spread % 1)).astype(np.float32)
        self._milliamps_per_level = strip.channel_milliamps / 255

    def milliamps(self, frame: Bytes) -> float:
        """Compute what a frame draws on top of the idle current."""
        return int(frame.sum(dtype=np.uint32)) * self._milliamps_per_level

    def dither(self, levels: Floats) -> Bytes:
        """Round (channels, pixels) levels to bytes."""
        return (levels + self._thresholds).astype(np.uint8)

    def limit(self, levels: Floats, budget_milliamps: float, *, steady: bool) -> Bytes:
        """Dim all channels alike, until the bytes draw no more than the budget."""
        scale = budget_milliamps / max(float(levels.sum()) * self._milliamps_per_level, 1e-9)
        if steady:
            # Equal pixels should get equal bytes, unless that wastes much of the budget.
            for rounding in (0.5, 0):
                frame = (levels * np.float32(min(scale, 1)) + np.float32(rounding)).astype(np.uint8)
                if 0.95 * budget_milliamps <= self.milliamps(frame) <= budget_milliamps:
                    return frame
        best = np.zeros(levels.shape, np.uint8)
        low, high, guess = 0.0, 1.0, min(scale * 0.995, 1)
        for _ in range(_ROUNDS):
            frame = self.dither(levels * np.float32(guess))
            drawn = self.milliamps(frame)
            if drawn > budget_milliamps:
                high = guess
            else:
                best, low = frame, guess
                if drawn >= _CLOSE_ENOUGH * budget_milliamps:
                    break
            high = min(high, 2 * scale + 1 / 255)
            guess = (low + high) / 2
        return best
