"""Sunbeam."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import Loop, mix
from ._whites import whites


def _beam(frame: Frame) -> tuple[Loop, Colors, Colors]:
    half = 0.12 + 0.3 * frame.intensity
    glow = (0, 1), (half * 0.3, 1), (half, 0), (1 - half, 0), (1 - half * 0.3, 1), (1, 1)
    warm, cold = whites(frame)
    return Loop(frame.x * 0.75 + frame.y * 0.1, glow, eased=True), cold * 0.45, warm


@effect("Sunbeam", Kind.WHITE, intensity="Width", flow=Flow.ACROSS)
def sunbeam(frame: Frame) -> Colors:
    """Move a patch of warm sun slowly across cool shade."""
    beam, shade, sun = frame.keep(_beam)
    return mix(shade, sun, beam.at(frame.t / 16))
