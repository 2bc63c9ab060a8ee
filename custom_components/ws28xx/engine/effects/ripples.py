"""Ripples."""

import numpy as np

from ..arrays import Colors, Floats
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import Turns
from ._shapes import floats, floor_0, room, zones


def _pools(frame: Frame) -> tuple[Turns, Floats]:
    # Two staggered rows of pools let rings cross, and hide where one pool ends.
    (first, here), (second, there) = zones(frame, 44), zones(frame, 44, 0.5)
    return Turns(frame, np.stack([first * 2, second * 2 + 1])), floats(np.stack([here, there]) * 5)


@effect("Ripples", Kind.CALM, intensity="Strength", palette="Lagoon", flow=Flow.ACROSS)
def ripples(frame: Frame) -> Colors:
    """Drop rain on still water, and let the rings spread."""
    turns, place = frame.keep(_pools)
    age, luck = turns.at(frame.t / 3.4)
    away = np.abs(np.abs(place + 1 - luck - luck) - age * 4)
    # A ring that was thinner than a pixel would blink as it spread.
    away *= room(frame, 28)
    rings = floor_0(0.6 - away)
    rings *= 1 - age
    return frame.palette((rings[0] + rings[1]) * (1.2 + 2.4 * frame.intensity))
