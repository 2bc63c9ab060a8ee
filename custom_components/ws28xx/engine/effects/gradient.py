"""Gradient."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame


@effect("Gradient", Kind.CALM, palette="Dusk", runs_s=0, flow=Flow.ACROSS)
def gradient(frame: Frame) -> Colors:
    """Lay the palette along the light, standing still."""
    return frame.palette(frame.x)
