"""Radar."""

import numpy as np

from ..arrays import Colors, Floats
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import Loop, cap_1, floats, polar


def _screen(frame: Frame) -> tuple[Loop, Floats]:
    _, angle = polar(frame)
    blips = frame.random() < 0.01 + 0.07 * frame.intensity
    trail = (0, 0), (0.015, 1), (0.08, 0.5), (0.3, 0.2), (1, 0)
    return Loop(angle, trail), floats(np.where(blips, 5, 0.85))


@effect("Radar", Kind.MATRIX, intensity="Number of blips", palette="Phosphor")
def radar(frame: Frame) -> Colors:
    """Sweep a beam round the middle, lighting up blips that linger."""
    beam, echo = frame.keep(_screen)
    glow = cap_1(beam.at(frame.t / 4) * echo)
    colors: Colors = frame.palette(glow) * np.sqrt(glow)
    return colors
