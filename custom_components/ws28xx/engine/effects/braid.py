"""Braid."""

import numpy as np

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import SINE, Loop, cap_1, floats


def _strands(frame: Frame) -> tuple[list[Loop], Colors]:
    length = 90 / 5**frame.intensity
    along = frame.column + frame.row
    strands = [Loop(along / (length * stretch), SINE, eased=True) for stretch in (1, -1.37, 1.9)]
    return strands, frame.wheel(floats([0, 1 / 3, 2 / 3]))


@effect("Braid", Kind.MOVING, intensity="Tightness", palette="Peacock", flow=Flow.ACROSS)
def braid(frame: Frame) -> Colors:
    """Run three coloured waves through each other, mixing where they cross."""
    (first, second, third), colors = frame.keep(_strands)
    levels = np.array((first.at(frame.t / 3), second.at(frame.t / 4.3), third.at(frame.t / 9)))
    levels *= levels
    return cap_1(colors.dot(levels))
