"""Color wipe."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import mix, unit


@effect("Color wipe", Kind.MOVING, intensity="Softness", palette="Tropical", flow=Flow.ACROSS)
def color_wipe(frame: Frame) -> Colors:
    """Paint the light from its start with each of the palette's colours in turn."""
    turn, part = divmod(frame.t / 2.5, 1)
    edge = 1 + frame.width * 0.6 * frame.intensity**3
    cover = part * (frame.width + edge) - frame.column
    cover /= edge
    return mix(frame.swatch(int(turn)), frame.swatch(int(turn) + 1), unit(cover))
