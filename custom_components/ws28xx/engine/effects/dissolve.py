"""Dissolve."""

from ..arrays import Colors, Floats
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import mix, unit


def _order(frame: Frame) -> Floats:
    return frame.random_by(frame.index // round(8 ** (frame.intensity**2))) * 8


@effect("Dissolve", Kind.MOVING, intensity="Grain", palette="Jewels")
def dissolve(frame: Frame) -> Colors:
    """Change to the palette's next colour one pixel at a time."""
    turn, part = divmod(frame.t / 4, 1)
    cover = unit(part * 11 - frame.keep(_order))
    return mix(frame.swatch(int(turn)), frame.swatch(int(turn) + 1), cover)
