"""Orbits."""

import math

import numpy as np

from ..arrays import Colors, Floats
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import cap_1, floats, solid

# The seconds that each takes to go round, and to go up and down.
_PERIODS_S = (4.3, 11), (-5.9, 7.7), (7.1, 17)


def _field(frame: Frame) -> tuple[Floats, list[float], list[float], Colors]:
    points = solid(frame)
    # The squared distance to every moon is then one product of matrices.
    terms = floats(np.vstack([(points * points).sum(axis=0), -2 * points, np.ones(frame.size)]))
    low, high = points.min(axis=1), points.max(axis=1)
    colors = frame.wheel(floats(np.arange(3) / 3))
    return terms, ((low + high) / 2).tolist(), ((high - low) * 0.35).tolist(), colors


@effect("Orbits", Kind.SPACE, intensity="Size", palette="Carnival")
def orbits(frame: Frame) -> Colors:
    """Circle three glowing moons through the light, which mix where they meet."""
    terms, middle, reach, colors = frame.keep(_field)
    size, moons = (0.2 + 0.3 * frame.intensity) ** 2, []
    for round_s, rise_s in _PERIODS_S:
        turn, rise = math.tau * frame.phase(round_s), math.tau * frame.phase(rise_s) + rise_s
        way = math.cos(turn), math.sin(rise), math.sin(turn)
        x, y, z = (at + far * part for at, far, part in zip(middle, reach, way, strict=True))
        moons.append((1, x, y, z, x * x + y * y + z * z + size))
    glow = 1.2 * size / floats(moons).dot(terms)
    glow *= glow
    return cap_1(colors.dot(glow))
