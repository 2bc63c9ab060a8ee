"""White drift."""

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import swing
from ._whites import WHITE_STEPS, white_range


@effect("White drift", Kind.WHITE, intensity="How cold it gets")
def white_drift(frame: Frame) -> Colors:
    """Take the whole light slowly from warm white to cold and back."""
    cold = swing(frame.phase(40)) * (0.3 + 0.7 * frame.intensity)
    return frame.keep(white_range).take([int(cold * (WHITE_STEPS - 1))], axis=1)
