"""Spotlights."""

import numpy as np

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import floats, unit, zones


@effect(
    "Spotlights",
    Kind.CALM,
    colors=("Spots", "Background"),
    intensity="Width",
    tint=Tint.ALONG,
    runs_s=0,
    flow=Flow.ACROSS,
)
def spotlights(frame: Frame) -> Colors:
    """Make evenly spaced pools of light, like a row of downlights."""
    away = np.abs(zones(frame, 24)[1])
    glow = unit(floats(1.3 - (away - away.min()) / (0.15 + 0.6 * frame.intensity)))
    return frame.paint(glow)
