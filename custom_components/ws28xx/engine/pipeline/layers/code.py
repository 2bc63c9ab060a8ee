"""Draws the code for a camera, in place of all else on its strips."""

import math

import numpy as np

from ...arrays import Colors, Indices
from ...color.mixer import mixer_for
from ...layout.geometry import numbered
from ...layout.model import Range, Strip
from ...scan_code import PICTURE_S, PICTURES, words
from ...show import Code


class CodeLayer:
    """One strip's share of the code."""

    def __init__(self, strip: Strip, code: Code) -> None:
        self._code, self._shape = code, (len(strip.order), strip.pixels)
        pixels, numbers = numbered([Range(*part) for part in code.ranges], strip.id)
        self._pixels: Indices = pixels[pixels < strip.pixels]
        self._words = words()[numbers[pixels < strip.pixels]]
        lit = "RGB" if "R" in strip.order else "WC"
        levels = np.array([[code.level * (letter in lit)] for letter in strip.order], np.uint8)
        self._color = mixer_for(strip.calibration).from_bytes(levels)

    def draw(self, now_s: float) -> tuple[Colors, float]:
        """Draw the strip. Also return the time until it looks different."""
        colors, code = np.zeros(self._shape, np.float32), self._code
        picture, left_s = code.picture, math.inf
        if code.loops_from_s is not None:
            # A frame that was asked for at a change must not find the old picture.
            turns, into_s = divmod(now_s - code.loops_from_s + 1e-6, PICTURE_S)
            picture, left_s = int(turns), PICTURE_S - into_s + 1e-6
        if picture is not None:
            colors[:, self._pixels[self._words[:, picture % PICTURES]]] = self._color
        return colors, left_s
