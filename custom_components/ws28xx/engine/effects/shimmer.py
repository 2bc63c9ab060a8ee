"""Shimmer."""

import math

import numpy as np

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import Turns
from ._shapes import cap_1, floor_0


def _bulbs(frame: Frame) -> Turns:
    return Turns(frame, frame.index)


@effect("Shimmer", Kind.FESTIVE, intensity="Amount", palette="Jewels")
def shimmer(frame: Frame) -> Colors:
    """Let most pixels glow up and down slowly, each time in any of the palette's colours."""
    age, luck = frame.keep(_bulbs).at(frame.t / 5.5)
    # The colour changes between two turns, when the pixel is dark.
    swatch = (luck * frame.swatches.shape[1]).astype(np.intp)
    colors: Colors = frame.swatches.take(swatch, axis=1)
    age /= 0.3 + 0.7 * frame.intensity**0.6
    colors *= floor_0(np.sin(cap_1(age) * math.pi))
    return colors
