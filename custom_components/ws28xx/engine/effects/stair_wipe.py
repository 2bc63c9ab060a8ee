"""Stair wipe."""

import numpy as np

from ..arrays import Colors, Floats
from ..show import Flow
from ._effect import Ending, Kind, effect
from ._frame import Frame
from ._shapes import floats, unit

_RUNS_S = 3


def _steps(frame: Frame) -> Floats:
    count = min(round(4 * 16**frame.intensity), frame.width)
    return floats(np.floor(frame.column * count / frame.width) / count * 4)


@effect(
    "Stair wipe",
    Kind.USEFUL,
    colors=("Colour",),
    intensity="Number of steps",
    runs_s=_RUNS_S,
    ending=Ending.COLOR,
    flow=Flow.ACROSS,
)
def stair_wipe(frame: Frame) -> Colors:
    """Light one step after another from the start, and stay lit."""
    return frame.colors[0] * unit(min(frame.t / _RUNS_S, 1) * 5 - frame.keep(_steps))
