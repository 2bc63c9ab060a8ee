"""Fire."""

from ..arrays import Colors, Floats, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places
from ._shapes import floats


def _flames(frame: Frame) -> tuple[Indices, Indices, Floats]:
    heat = 0.6 - frame.x * (1.5 - 1.1 * frame.intensity)
    return places(frame.x * 5), places(frame.x * 14 + frame.row * 0.7 + 100), floats(heat)


@effect("Fire", Kind.MOVING, intensity="Height", palette="Flames", flow=Flow.UP)
def fire(frame: Frame) -> Colors:
    """Send flames up from the start, cooling as they rise."""
    tongues, flickers, heat = frame.keep(_flames)
    flame = noise(frame, flickers, -5.5)
    flame += 1
    flame *= noise(frame, tongues, -3.2)
    flame *= 0.3
    flame += heat
    return frame.palette(flame)
