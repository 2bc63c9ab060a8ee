"""Confetti."""

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import Turns
from ._shapes import floor_0


def _flakes(frame: Frame) -> Turns:
    return Turns(frame, frame.index)


@effect("Confetti", Kind.FESTIVE, intensity="Amount", palette="Carnival")
def confetti(frame: Frame) -> Colors:
    """Scatter specks of colour that land at once and fade away."""
    age, luck = frame.keep(_flakes).at(frame.t / 3)
    age *= 6 ** (1 - frame.intensity)
    return frame.wheel(luck) * floor_0(1 - age)
