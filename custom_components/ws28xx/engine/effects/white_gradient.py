"""White gradient."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import floats
from ._whites import white


@effect("White gradient", Kind.WHITE, intensity="Share of cold", runs_s=0, flow=Flow.ACROSS)
def white_gradient(frame: Frame) -> Colors:
    """Shade from warm white at the start to cold white at the end, standing still."""
    return white(frame, floats(frame.x ** (4 ** (1 - 2 * frame.intensity))))
