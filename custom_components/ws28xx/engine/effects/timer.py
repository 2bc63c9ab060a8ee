"""Timer."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Ending, Kind, effect
from ._frame import Frame
from ._shapes import bar

_RUNS_S = 60


@effect(
    "Timer",
    Kind.USEFUL,
    colors=("Time left", "Background"),
    runs_s=_RUNS_S,
    ending=Ending.BACKGROUND,
    flow=Flow.ACROSS,
)
def timer(frame: Frame) -> Colors:
    """Empty a full bar as the time runs out."""
    return frame.paint(bar(frame, max(1 - frame.t / _RUNS_S, 0)))
