"""Hearth."""

from ..arrays import Colors, Floats, Indices
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places
from ._shapes import floats


def _flames(frame: Frame) -> tuple[Indices, Indices, Indices, Floats]:
    across, down = frame.column / 3.5, frame.y * 2.2
    heat = 0.55 - (1 - frame.y) * (1.5 - 0.9 * frame.intensity) - (frame.x - 0.5) ** 2 * 0.8
    return places(down + across), places(down - across + 90), places(across * 1.6), floats(heat)


@effect("Hearth", Kind.MATRIX, intensity="Height", palette="Flames")
def hearth(frame: Frame) -> Colors:
    """Burn a fire whose flames lick up from the bottom edge."""
    left, right, tongues, heat = frame.keep(_flames)
    flame = noise(frame, left, 3.1)
    flame += noise(frame, right, 3.9)
    flame += noise(frame, tongues, 0.5)
    flame *= 0.27
    flame += heat
    return frame.palette(flame)
