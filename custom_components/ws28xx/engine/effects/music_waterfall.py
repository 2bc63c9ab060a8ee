"""Music waterfall."""

import numpy as np

from ..arrays import Colors, Floats, Indices
from ._effect import Kind, effect
from ._frame import Frame
from ._music import band_shares, resting
from ._shapes import cap_1, floats, nearest


def _falls(frame: Frame) -> tuple[Floats, Floats, Indices]:
    ago_s = floats(np.arange(frame.height) * min(0.07, 3 / frame.height))
    shares = band_shares(floats((np.arange(frame.width) + 0.5) / frame.width), frame.width)
    return ago_s, shares, nearest(frame)


@effect("Music waterfall", Kind.MUSIC, intensity="Strength", palette="Lava", needs_matrix=True)
@resting
def music_waterfall(frame: Frame) -> Colors:
    """Let the spectrum run down from the top, so that the last seconds can be seen."""
    ago_s, shares, cells = frame.keep(_falls)
    heat = frame.sound.past_bands(ago_s).dot(shares).take(cells) ** (2.6 - 1.8 * frame.intensity)
    return frame.palette(heat) * cap_1(heat * 1.3 + 0.2)
