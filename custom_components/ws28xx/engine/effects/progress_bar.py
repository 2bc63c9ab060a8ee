"""Progress bar."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import bar


@effect(
    "Progress bar",
    Kind.USEFUL,
    colors=("Bar", "Background"),
    tint=Tint.ALONG,
    runs_s=0,
    flow=Flow.ACROSS,
)
def progress_bar(frame: Frame) -> Colors:
    """Fill the light from its start as far as a value says."""
    return frame.paint(bar(frame, frame.progress))
