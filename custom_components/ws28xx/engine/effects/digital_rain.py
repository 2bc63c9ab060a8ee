"""Digital rain."""

import numpy as np
from numpy.typing import NDArray

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import Loop


def _streams(frame: Frame) -> tuple[Loop, NDArray[np.bool_]]:
    end = 0.2 + 0.45 * frame.intensity
    head = min(max(0.35 / frame.height, 0.02), 0.2)
    trail = (0, 0), (head, 1), (head + 0.05 + head / 2, 0.65), (head + end, 0), (1, 0)
    delay = frame.y * 0.5 + frame.random_by(frame.column)
    return Loop(delay, trail), frame.random_by(frame.column, 1) < 0.5


@effect("Digital rain", Kind.MATRIX, intensity="Trail", palette="Phosphor")
def digital_rain(frame: Frame) -> Colors:
    """Run bright drops down the columns, each with a fading trail."""
    streams, quick = frame.keep(_streams)
    glow = np.where(quick, streams.at(frame.t / 2.3), streams.at(frame.t / 3.7))
    colors: Colors = frame.palette(glow) * np.sqrt(glow)
    return colors
