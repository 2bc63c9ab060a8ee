"""Music meter."""

import numpy as np

from ..arrays import Colors, Floats
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._music import resting
from ._shapes import floats, unit


def _scale(frame: Frame) -> tuple[Colors, int, Floats]:
    # On a matrix that is taller than it is wide, it rises.
    upright = frame.height > frame.width and not frame.cloud
    length, place = (
        (frame.height, frame.height - 1 - frame.row) if upright else (frame.width, frame.column)
    )
    return frame.palette((place + 0.5) / length), length, place


@effect("Music meter", Kind.MUSIC, intensity="Reach", palette="Traffic light", flow=Flow.UP)
@resting
def music_meter(frame: Frame) -> Colors:
    """Fill the light as far as the music is loud, under a peak that sinks slowly."""
    colors, length, place = frame.keep(_scale)
    sound, curve = frame.sound, 2.6 - 1.8 * frame.intensity
    level, peak = sound.level**curve * length, sound.peak**curve * (length - 1)
    filled = unit(max(level, 1) - place)
    dot = unit(max(length / 80, 1) - np.abs(place - peak))
    return colors * floats(np.maximum(filled, dot) * 0.88 + 0.12)
