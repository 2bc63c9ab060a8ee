"""Starfield."""

import numpy as np

from ..arrays import Colors, Floats
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import Turns
from ._shapes import floats, polar, unit


def _rays(frame: Frame) -> tuple[Turns, Floats, Floats]:
    distance, angle = polar(frame)
    longer = max(frame.width, frame.height)
    rays = np.floor(angle * min(longer * 3, 160))
    # Things that come nearer seem to speed up, which the root undoes.
    return Turns(frame, rays), floats(np.sqrt(distance) * 0.6 + 0.1), floats(distance * 0.8 + 0.5)


@effect("Starfield", Kind.MATRIX, intensity="Streaks", palette="Sky")
def starfield(frame: Frame) -> Colors:
    """Fly through stars that stream out from the middle."""
    turns, due, nearness = frame.keep(_rays)
    age, luck = turns.at(frame.t / 2.6)
    away = np.abs(age - due)
    away *= 20 - 14 * frame.intensity
    return frame.palette(luck) * unit(nearness - away)
