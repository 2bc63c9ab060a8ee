"""Lava lamp."""

import numpy as np

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places
from ._shapes import floor_0


def _blobs(frame: Frame) -> tuple[Indices, Indices]:
    return places(frame.column / 13 + frame.row / 19), places(frame.column / 17 + 90)


@effect("Lava lamp", Kind.CALM, intensity="Amount of wax", palette="Lava", flow=Flow.UP)
def lava_lamp(frame: Frame) -> Colors:
    """Let slow blobs of wax drift, merge and part."""
    rising, sinking = frame.keep(_blobs)
    wax = noise(frame, rising, -0.2)
    wax += noise(frame, sinking, 0.13)
    wax -= 1.2 - 0.7 * frame.intensity
    # The root gives each blob a crisp edge and a round middle.
    return frame.palette(np.sqrt(floor_0(wax)))
