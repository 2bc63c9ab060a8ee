"""Ruler."""

import numpy as np

from ..arrays import Colors, Indices
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import floats


@effect("Ruler", Kind.USEFUL, runs_s=0)
def ruler(frame: Frame) -> Colors:
    """Help to count pixels: every 5th is blue, every 10th green and every 50th red."""
    number = frame.index + 1
    mark: Indices = np.sum([number % every == 0 for every in (5, 10, 50)], axis=0)
    if frame.mixer.has_color:
        marks = floats([(0.25, 0.25, 0.25), (0, 0.15, 1), (0, 1, 0), (1, 0, 0)])
    else:
        marks = floats([[level] * 3 for level in (0.2, 0.45, 0.7, 1)])
    return frame.mixer.rgb(marks.T).take(mark, axis=1)
