"""Breathe."""

import math

from ..arrays import Colors
from ._effect import Kind, Tint, effect
from ._frame import Frame


@effect("Breathe", Kind.CALM, colors=("Colour",), intensity="Depth", tint=Tint.ALONG)
def breathe(frame: Frame) -> Colors:
    """Swell and sink at the pace of a resting breath."""
    out = math.sin(math.pi * frame.phase(5)) ** 2
    return frame.colors[0] * (1 - out * (0.3 + 0.65 * frame.intensity))
