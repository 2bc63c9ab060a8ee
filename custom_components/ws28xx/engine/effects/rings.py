"""Rings."""

import numpy as np

from ..arrays import Colors, Indices
from ._effect import Kind, effect
from ._frame import Frame, wheel_places
from ._shapes import Loop, room, solid


def _shells(frame: Frame) -> tuple[Indices, Loop]:
    away = np.linalg.norm(solid(frame), axis=0) * (0.6 + 2 * frame.intensity) * room(frame, 16)
    wave = (0, 0.03), (0.12, 1), (0.7, 0.03), (1, 0.03)
    return wheel_places(away / 5), Loop(away, wave, eased=True)


@effect("Rings", Kind.SPACE, intensity="Number of rings", palette="Synthwave")
def rings(frame: Frame) -> Colors:
    """Send shells of light outwards from the light's centre, each in a colour of its own."""
    hues, waves = frame.keep(_shells)
    return frame.spin(hues, frame.phase(10)) * waves.at(frame.t / 2)
