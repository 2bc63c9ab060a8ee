"""Clouds."""

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places


def _layers(frame: Frame) -> tuple[Indices, Indices]:
    return places(frame.column / 22 + frame.row / 30), places(frame.column / 6 + frame.row / 3 + 70)


@effect("Clouds", Kind.CALM, intensity="Cover", palette="Sky", flow=Flow.ACROSS)
def clouds(frame: Frame) -> Colors:
    """Blow soft clouds across a blue sky."""
    banks, wisps = frame.keep(_layers)
    cover = noise(frame, wisps, -0.7)
    cover *= 0.3
    cover += noise(frame, banks, -0.15)
    cover -= 0.6 - 0.7 * frame.intensity
    return frame.palette(cover)
