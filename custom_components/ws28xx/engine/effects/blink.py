"""Blink."""

from ..arrays import Colors
from ._effect import Kind, Tint, effect
from ._frame import Frame


@effect("Blink", Kind.USEFUL, colors=("On", "Off"), intensity="Time on", tint=Tint.ALONG)
def blink(frame: Frame) -> Colors:
    """Switch between two colours once a second."""
    return frame.colors[frame.phase(1) >= 0.1 + 0.8 * frame.intensity]
