"""Spiral."""

from ..arrays import Colors, Indices
from ._effect import Kind, effect
from ._frame import Frame, wheel_places
from ._shapes import Loop, polar, room


def _arms(frame: Frame) -> tuple[Indices, Loop]:
    distance, angle = polar(frame)
    arms = (0, 0), (0.35, 1), (0.55, 1), (0.9, 0), (1, 0)
    twist = distance * (0.2 + 2 * frame.intensity) * room(frame, 14)
    return wheel_places(distance * 0.5), Loop(angle * 2 + twist, arms, eased=True)


@effect("Spiral", Kind.MATRIX, intensity="Twist", palette="Rainbow")
def spiral(frame: Frame) -> Colors:
    """Turn two coloured arms about the middle."""
    hues, arms = frame.keep(_arms)
    return frame.spin(hues, frame.phase(11)) * arms.at(frame.t / 2.4)
