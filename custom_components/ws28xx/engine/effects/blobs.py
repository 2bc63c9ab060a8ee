"""Blobs."""

import math

import numpy as np

from ..arrays import Colors, Floats
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import floats, plane

_RATES = (0.11, 0.17), (0.19, 0.07), (0.13, 0.23)


def _field(frame: Frame) -> tuple[Floats, float, float]:
    right, down = plane(frame)
    # The squared distance to every blob is then one product of matrices.
    square = right * right + down * down + 0.01
    terms = floats(np.stack([square, -2 * right, -2 * down, np.ones(frame.size)]))
    return terms, float(right.max()), float(down.max())


@effect("Blobs", Kind.MATRIX, intensity="Size", palette="Lava")
def blobs(frame: Frame) -> Colors:
    """Float three glowing drops that reach for each other and merge."""
    terms, wide, high = frame.keep(_field)
    middles = [
        (
            wide * 0.8 * math.sin(math.tau * frame.t * a + 20 * b),
            high * 0.8 * math.cos(math.tau * frame.t * b + 50 * a),
        )
        for a, b in _RATES
    ]
    squares = floats([(1, x, y, x * x + y * y) for x, y in middles]).dot(terms)
    pull = (0.025 + 0.08 * frame.intensity) / squares
    return frame.palette(pull[0] + pull[1] + pull[2] - 0.3)
