"""Sunset."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Ending, Kind, effect
from ._frame import Frame
from ._sun import RUNS_S, sky


@effect(
    "Sunset",
    Kind.USEFUL,
    intensity="Glow in the middle",
    runs_s=RUNS_S,
    ending=Ending.BACKGROUND,
    flow=Flow.FROM_THE_MIDDLE,
)
def sunset(frame: Frame) -> Colors:
    """Sink from warm white through amber and red to dark."""
    return sky(frame, 1 - frame.t / RUNS_S)
