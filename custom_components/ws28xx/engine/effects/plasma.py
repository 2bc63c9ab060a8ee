"""Plasma."""

import numpy as np

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import Loop, plane, room


def _waves(frame: Frame) -> tuple[Loop, Loop, Loop]:
    right, down = plane(frame)
    scale = (0.25 + 0.7 * frame.intensity) * room(frame, 14)
    wave = (0, 0), (0.5, 0.45), (1, 0)
    return (
        Loop((right + down * 0.4) * scale, wave, eased=True),
        Loop((down * 0.9 - right * 0.3) * scale, wave, eased=True),
        Loop(np.hypot(right - 0.4, down + 0.3) * scale * 1.3, wave, eased=True),
    )


@effect("Plasma", Kind.MATRIX, intensity="Detail", palette="Synthwave")
def plasma(frame: Frame) -> Colors:
    """Melt bands of colour into one another."""
    across, down, rings = frame.keep(_waves)
    level = across.at(frame.t / 7)
    level += down.at(frame.t / -9.7)
    level += rings.at(frame.t / 5.3)
    return frame.wheel(level)
