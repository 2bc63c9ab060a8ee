"""Scanner."""

import math

import numpy as np

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import Loop

_PERIOD_S = 3.2


def _sweeps(frame: Frame) -> Loop:
    # When the eye, which slows at each end, passes each pixel on its way out and back.
    out = np.arccos(1 - 2 * frame.x) / math.tau
    # One pixel must come up as the last one fades, or a short light would flicker.
    rise = min(max(0.5 / frame.width, 0.012), 0.15)
    trail = 0.04 + 0.5 * frame.intensity
    glow = (
        (0, 0),
        (rise, 1),
        (2 * rise, 1),
        (2 * rise + trail / 2, 0.35),
        (2 * rise + trail, 0),
        (1, 0),
    )
    return Loop(np.stack([out, -out]), glow)


@effect(
    "Scanner",
    Kind.MOVING,
    colors=("Eye", "Background"),
    intensity="Trail",
    tint=Tint.ALONG,
    flow=Flow.ACROSS,
)
def scanner(frame: Frame) -> Colors:
    """Sweep an eye from end to end and back, leaving a trail."""
    glow = frame.keep(_sweeps).at(frame.t / _PERIOD_S)
    return frame.paint(np.maximum(glow[0], glow[1]))
