"""A matrix called Sign on the strip Kitchen, and what it shows."""

import numpy as np

from custom_components.ws28xx.engine.signs.lettering import Lettering
from tests.layouts import segment, strip


def sign(width=32, height=8, **more):
    matrix = {"width": width, "height": height}
    return strip(pixels=width * height, **more), segment("Sign", (1, width * height), matrix=matrix)


def grid(home):
    matrix = home.hub.layout.segments[0].matrix
    return np.array(home.wire()).reshape(matrix.height, matrix.width, -1)


def ink(text, width=32, height=8, time_s=0):
    return Lettering(text, width, height, coarse=False).at(time_s).astype(bool)


def says(home, text, color=None):
    """Tell whether the lit pixels, or those of one colour, are a standing text."""
    shown = grid(home)
    lit = shown.any(axis=2) if color is None else (shown == color).all(axis=2)
    return np.array_equal(lit, ink(text, *lit.shape[::-1]))
