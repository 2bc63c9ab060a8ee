"""Music halo."""

import numpy as np

from ..arrays import Colors, Floats
from ..sound.bands import BANDS
from ._effect import Kind, effect
from ._frame import Frame
from ._music import BAND_NUMBERS, pace, resting
from ._shapes import floats, polar, unit


def _around(frame: Frame) -> tuple[Floats, Floats, float]:
    away, angle = polar(frame)
    return away, angle, min(max(3 / max(frame.width, frame.height), 0.12), 0.4)


@effect("Music halo", Kind.MUSIC, intensity="Size", palette="Aurora", needs_matrix=True)
@resting
def music_halo(frame: Frame) -> Colors:
    """Turn a glowing shape about the centre, which the bass swells and each band pushes out."""
    away, angle, edge = frame.keep(_around)
    sound, turned = frame.sound, pace(frame) / 7 % 1
    # The bands go round one half and back round the other, so that the outline closes.
    band = np.abs((angle + turned) % 1 * 2 - 1) * (BANDS - 1)
    reach = floats(np.interp(band, BAND_NUMBERS, sound.bands)) * 0.55 + (0.12 + 0.3 * sound.bass)
    inside = floats(reach * (0.65 + 0.6 * frame.intensity) - away)
    glow = unit(inside / edge + 1) * (1 - 0.55 * unit(inside * 2))
    return frame.wheel(away * 0.6 - turned * 2 + 2) * (glow * 0.9 + 0.1)
