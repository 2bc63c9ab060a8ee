"""Helix."""

from ..arrays import Colors, Indices
from ._effect import Kind, effect
from ._frame import Frame, wheel_places
from ._shapes import Loop, bearing, room


def _ribbon(frame: Frame) -> tuple[Indices, Loop]:
    turns = (1 + 4 * frame.intensity) * room(frame, 16)
    band = (0, 0.05), (0.2, 1), (0.4, 1), (0.6, 0.05), (1, 0.05)
    return wheel_places(frame.y * 0.6), Loop(bearing(frame) - frame.y * turns, band, eased=True)


@effect("Helix", Kind.SPACE, intensity="Number of turns", palette="Rainbow")
def helix(frame: Frame) -> Colors:
    """Wind a ribbon round and upwards, as on a tree."""
    hues, ribbon = frame.keep(_ribbon)
    return frame.spin(hues, frame.phase(13)) * ribbon.at(frame.t / 2.6)
