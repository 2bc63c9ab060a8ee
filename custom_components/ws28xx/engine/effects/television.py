"""Television."""

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import chance, wobble

_SHOT_S = 1.3


@effect("Television", Kind.USEFUL, intensity="Action", palette="Screen")
def television(frame: Frame) -> Colors:
    """Cut and flicker like a television, so that a room looks lived in."""
    shot = int(frame.t / _SHOT_S + 0.6 * wobble(frame, 0.5))
    # A scene lasts up to five slots, so that the cuts have no rhythm.
    for _ in range(4):
        if chance(frame, shot) < 0.25 + 0.6 * frame.intensity:
            break
        shot -= 1
    movement = 1 - (0.1 + 0.3 * frame.intensity) * wobble(frame, 2.5, 1)
    level = (0.4 + 0.6 * chance(frame, shot, 1)) * movement
    return frame.palette(chance(frame, shot, 2)) * level
