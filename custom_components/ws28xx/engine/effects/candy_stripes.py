"""Candy stripes."""

import numpy as np

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import cap_1, floats

_FINE = 64


def _stripes(frame: Frame) -> tuple[Colors, Indices]:
    # Each stripe is so many entries of a table, the last few of which shade into the next stripe.
    colors = np.repeat(frame.swatches, _FINE, axis=1)
    soft = sum(np.roll(colors, step, axis=1) for step in range(_FINE // 8)) / (_FINE // 8)
    stripe = (frame.column + frame.row) / (4 * 7**frame.intensity)
    return cap_1(floats(soft)), (stripe * _FINE).astype(np.intp) % colors.shape[1]


@effect("Candy stripes", Kind.FESTIVE, intensity="Width", palette="Christmas", flow=Flow.ACROSS)
def candy_stripes(frame: Frame) -> Colors:
    """Turn solid stripes of the palette's colours, like a barber's pole."""
    table, at = frame.keep(_stripes)
    shift: int = int(frame.t * _FINE * 0.6) % table.shape[1]
    return table.take(at - shift, axis=1, mode="wrap")
