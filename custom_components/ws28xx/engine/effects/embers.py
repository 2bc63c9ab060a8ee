"""Embers."""

from ..arrays import Colors, Indices
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places, scattered


def _coals(frame: Frame) -> tuple[Indices, Indices]:
    return scattered(frame, frame.index // 2), places(frame.column / 35)


@effect("Embers", Kind.CALM, intensity="Heat", palette="Embers")
def embers(frame: Frame) -> Colors:
    """Smoulder like a bed of coals that brightens where air reaches it."""
    coals, air = frame.keep(_coals)
    heat = noise(frame, air, 0.3)
    heat += 0.35
    heat *= noise(frame, coals, 0.45)
    heat *= 0.4 + 0.6 * frame.intensity
    return frame.palette(heat)
