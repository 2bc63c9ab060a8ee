"""Dappled light."""

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places, wobble
from ._shapes import mix, unit
from ._whites import whites


def _leaves(frame: Frame) -> tuple[Indices, Indices, Colors, Colors]:
    warm, cold = whites(frame)
    near = places(frame.column / 5 + frame.row / 3)
    return near, places(frame.column / 8 - frame.row / 5 + 120), cold * 0.35, warm


@effect("Dappled light", Kind.WHITE, intensity="Amount of sun", flow=Flow.ACROSS)
def dappled_light(frame: Frame) -> Colors:
    """Let warm sun fall through swaying leaves into cool shade."""
    near, far, shade, sun = frame.keep(_leaves)
    gaps = noise(frame, near, 0.02, sway=wobble(frame, 0.7) * 1.6)
    gaps *= noise(frame, far, 0.35)
    gaps *= 1.4 + 3 * frame.intensity
    gaps -= 0.25
    return mix(shade, sun, unit(gaps))
