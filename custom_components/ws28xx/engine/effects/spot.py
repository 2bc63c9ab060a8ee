"""Spot."""

import numpy as np

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import unit


@effect(
    "Spot",
    Kind.USEFUL,
    colors=("Spot", "Background"),
    intensity="Width",
    tint=Tint.ALONG,
    runs_s=0,
    flow=Flow.ACROSS,
)
def spot(frame: Frame) -> Colors:
    """Put a pool of light where a value says, from the start to the end."""
    reach = max(frame.width * (0.02 + 0.2 * frame.intensity), 1.5)
    away = np.abs(frame.column - np.float32(frame.progress * (frame.width - 1)))
    return frame.paint(unit(1.5 - away * np.float32(1.5 / reach)))
