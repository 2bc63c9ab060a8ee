"""Glitter."""

import numpy as np

from ..arrays import Colors, Indices
from ._effect import Kind, effect
from ._frame import Frame, wheel_places
from ._shapes import Loop


def _sparks(frame: Frame) -> tuple[Indices, Loop, Colors]:
    length = 0.03 + 0.09 * frame.intensity
    spark = Loop(frame.random(), ((0, 0), (0.008, 1), (length, 0), (1, 0)))
    return wheel_places(frame.x * 0.5), spark, frame.mixer.color(5500)


@effect("Glitter", Kind.FESTIVE, intensity="Sparkle", palette="Amethyst")
def glitter(frame: Frame) -> Colors:
    """Throw quick white sparks over a slowly shifting wash of colour."""
    wash, spark, white = frame.keep(_sparks)
    colors = frame.spin(wash, frame.phase(30))
    colors *= 0.6
    np.maximum(colors, white * spark.at(frame.t / 4.3), out=colors)
    return colors
