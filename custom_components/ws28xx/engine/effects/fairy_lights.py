"""Fairy lights."""

import numpy as np

from ..arrays import Colors
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import Loop, floats


def _bulbs(frame: Frame) -> tuple[Colors, Loop]:
    spacing = round(5 - 4 * frame.intensity)
    bulb, gap = np.divmod(np.arange(frame.size), spacing)
    color = bulb % frame.swatches.shape[1]
    glow = Loop(frame.random_by(bulb), ((0, 1), (0.55, 1), (0.78, 0.2), (1, 1)), eased=True)
    return floats(frame.swatches[:, color] * (gap == 0)), glow


@effect("Fairy lights", Kind.FESTIVE, intensity="Number of bulbs", palette="Vintage bulbs")
def fairy_lights(frame: Frame) -> Colors:
    """Hang a string of coloured bulbs that wink slowly."""
    bulbs, glow = frame.keep(_bulbs)
    return bulbs * glow.at(frame.t / 4.5)
