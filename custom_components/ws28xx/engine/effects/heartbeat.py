"""Heartbeat."""

import numpy as np

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import Loop


def _pulse(frame: Frame) -> Loop:
    rest = 0.5 - 0.45 * frame.intensity
    beats = (0, rest), (0.07, 1), (0.2, rest + 0.1), (0.28, 0.8), (0.65, rest), (1, rest)
    return Loop(np.abs(frame.x - 0.5) * 0.3, beats, eased=True)


@effect(
    "Heartbeat",
    Kind.CALM,
    colors=("Colour",),
    intensity="Depth",
    tint=Tint.ALONG,
    flow=Flow.FROM_THE_MIDDLE,
)
def heartbeat(frame: Frame) -> Colors:
    """Send a slow double beat outwards from the middle."""
    return frame.colors[0] * frame.keep(_pulse).at(frame.t / 1.6)
