"""Turning plane."""

import math

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import floats, mix, solid, unit


@effect("Turning plane", Kind.SPACE, intensity="Softness", palette="Peacock")
def turning_plane(frame: Frame) -> Colors:
    """Tumble a plane through the middle, with a colour on each side of it."""
    turn, sway = math.tau * frame.phase(7), 0.9 * math.sin(math.tau * frame.phase(23))
    facing = math.cos(turn) * math.cos(sway), math.sin(turn), math.cos(turn) * math.sin(sway)
    side = (floats(facing) / (0.06 + 0.8 * frame.intensity**2)).dot(frame.keep(solid))
    side += 0.5
    hue = frame.phase(40)
    return mix(frame.wheel(hue), frame.wheel(hue + 0.5), unit(side))
