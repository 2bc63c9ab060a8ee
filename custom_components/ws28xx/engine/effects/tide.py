"""Tide."""

import math

import numpy as np

from ..arrays import Colors, Floats
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import floats, solid, swing, unit


def _basin(frame: Frame) -> Floats:
    right, _, towards = solid(frame)
    return floats(np.stack([frame.y, right, towards, np.ones(frame.size)]))


@effect("Tide", Kind.SPACE, intensity="Slosh", palette="Ocean")
def tide(frame: Frame) -> Colors:
    """Fill the light with water from below, whose surface tilts as it rises and falls."""
    slosh, turn = 0.05 + 0.5 * frame.intensity, math.tau * frame.phase(3.7)
    level = 0.75 - 0.65 * swing(frame.phase(18))
    under = floats((1, slosh * math.sin(turn), slosh * math.cos(turn), -level)).dot(
        frame.keep(_basin)
    )
    wet = unit(under * 12 + 0.5)
    # Foam at the surface, and darker further down.
    return frame.palette(0.25 + 0.75 / (1 + np.abs(under) * 9)) * wet
