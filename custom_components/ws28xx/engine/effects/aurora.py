"""Aurora."""

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places
from ._shapes import cap_1, room


def _curtains(frame: Frame) -> tuple[Indices, Indices, Indices]:
    along = frame.column / 16 + frame.row / 40
    # A short light needs several curtains too, or it would go out between them.
    return places(along / 2.5), places(along / room(frame, 40) + 80), places(along * 3.5 + 160)


@effect("Aurora", Kind.CALM, intensity="Activity", palette="Aurora", flow=Flow.ACROSS)
def aurora(frame: Frame) -> Colors:
    """Wave curtains of northern light that gather, shimmer and fade."""
    hues, curtains, rays = frame.keep(_curtains)
    glow = noise(frame, rays, -0.9)
    glow *= 0.45
    glow += 0.45 + 0.6 * frame.intensity
    glow *= noise(frame, curtains, 0.22)
    glow += 0.08
    return frame.palette(noise(frame, hues, -0.09)) * cap_1(glow)
