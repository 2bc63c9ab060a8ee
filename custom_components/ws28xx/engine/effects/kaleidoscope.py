"""Kaleidoscope."""

import numpy as np

from ..arrays import Colors, Indices
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places
from ._shapes import cap_1, plane


def _mirrors(frame: Frame) -> tuple[Indices, Indices]:
    right, down = np.abs(plane(frame))
    far, near = np.maximum(right, down), np.minimum(right, down)
    scale = 0.7 + 2 * frame.intensity
    return places((far + near) * scale * 0.7), places((far - near * 1.6) * scale + 100)


@effect("Kaleidoscope", Kind.MATRIX, intensity="Detail", palette="Jewels")
def kaleidoscope(frame: Frame) -> Colors:
    """Unfold mirrored patterns from the middle."""
    diamonds, stars = frame.keep(_mirrors)
    first, second = noise(frame, diamonds, -0.5), noise(frame, stars, 0.37)
    return frame.wheel(first + second * 0.5) * cap_1(np.abs(first - second) * 3 + 0.1)
