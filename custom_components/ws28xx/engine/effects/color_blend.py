"""Color blend."""

import math

import numpy as np

from ..arrays import Colors, Indices
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places, scattered

_RESTS = 4


def _pixels(frame: Frame) -> tuple[Indices, Indices, Indices]:
    # Unrelated neighbours would mix to white from afar, so they keep together in patches.
    patch = 4 * 4**frame.intensity
    return (
        places((frame.column + frame.row * 0.7) / patch),
        places((frame.column * 0.6 - frame.row) / patch + 90),
        scattered(frame, frame.index),
    )


@effect("Color blend", Kind.CALM, intensity="Size of patches", palette="Peacock")
def color_blend(frame: Frame) -> Colors:
    """Ease each pixel through the palette in its own time, in patches that melt together."""
    one_way, other_way, paces = frame.keep(_pixels)
    way = noise(frame, one_way, 0.04)
    way += noise(frame, other_way, -0.03)
    way *= 0.6
    way += noise(frame, paces, 0.15) * 0.13
    way += frame.phase(14)
    # A pixel slows nearly to a rest a few times a lap.
    way -= np.sin(way * (_RESTS * math.tau)) * (0.8 / (_RESTS * math.tau))
    return frame.wheel(way)
