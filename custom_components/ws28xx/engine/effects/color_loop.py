"""Color loop."""

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame


@effect("Color loop", Kind.CALM, palette="Rainbow", needs_color=True)
def color_loop(frame: Frame) -> Colors:
    """Take the whole light through the palette, one colour at a time."""
    return frame.wheel(frame.phase(20))
