"""Sunrise."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Ending, Kind, effect
from ._frame import Frame
from ._sun import RUNS_S, sky


@effect(
    "Sunrise",
    Kind.USEFUL,
    intensity="Glow in the middle",
    runs_s=RUNS_S,
    ending=Ending.WARM_WHITE,
    flow=Flow.FROM_THE_MIDDLE,
)
def sunrise(frame: Frame) -> Colors:
    """Rise from dark through red and amber to warm white."""
    return sky(frame, frame.t / RUNS_S)
