"""Equalizer."""

import numpy as np

from ..arrays import Colors, Floats, Indices
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, scattered
from ._shapes import floats, unit


def _bars(frame: Frame) -> tuple[Indices, Floats, Colors]:
    wide = max(frame.width // 8, 1)
    band, within = np.divmod(frame.column, wide)
    gap = (within >= wide - 1) & (wide > 2)
    colors = floats(frame.palette(floats(1 - frame.y)) * ~gap)
    return scattered(frame, band), floats(frame.height - 1 - frame.row), colors


@effect("Equalizer", Kind.MATRIX, intensity="Height", palette="Traffic light")
def equalizer(frame: Frame) -> Colors:
    """Bounce bars like a music display, to a beat of its own."""
    bands, above, colors = frame.keep(_bars)
    height = noise(frame, bands, 2)
    height += 0.2
    height *= frame.height * (0.5 + 0.7 * frame.intensity) * (1 - 0.25 * frame.phase(0.5))
    height -= above
    return colors * unit(height)
