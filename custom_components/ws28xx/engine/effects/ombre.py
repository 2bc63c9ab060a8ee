"""Ombre."""

import numpy as np

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import cap_1, floats, mix, unit


@effect(
    "Ombre", Kind.CALM, colors=("Start", "End"), intensity="Softness", runs_s=0, flow=Flow.ACROSS
)
def ombre(frame: Frame) -> Colors:
    """Shade from one colour of your own into another, standing still."""
    start, end = frame.colors[:2]
    part = unit(floats((frame.x - 0.5) * 8 ** (1 - frame.intensity) ** 3 + 0.5))
    colors = mix(start, end, part)
    # Half of each of two colours is dimmer than either, so the strength is blended by itself.
    strength = start.max() * (1 - part) + end.max() * part
    return cap_1(floats(colors * strength / np.maximum(colors.max(axis=0), 1e-6)))
