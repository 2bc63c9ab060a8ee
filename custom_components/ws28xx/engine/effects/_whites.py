"""The whites between a strip's warm and cold channel."""

from functools import lru_cache

import numpy as np

from ..arrays import Colors, Floats
from ..color.mixer import Mixer
from ._frame import Frame
from ._shapes import floats

WHITE_STEPS = 1024
_WARM, _COLD = (0, 0, 0, 0, 255), (0, 0, 0, 255, 0)


def whites(frame: Frame) -> tuple[Colors, Colors]:
    """Give the strip's own warm and cold white."""
    return frame.mixer.color(_WARM), frame.mixer.color(_COLD)


@lru_cache(maxsize=16)
def _range(mixer: Mixer) -> Colors:
    warm, cold = mixer.color(_WARM), mixer.color(_COLD)
    # Mixed in linear light, or the middle would be dimmer than both ends.
    gamma = mixer.gamma
    share = np.linspace(0, 1, WHITE_STEPS)
    return floats((warm**gamma * (1 - share) + cold**gamma * share) ** (1 / gamma))


def white_range(frame: Frame) -> Colors:
    """Give a table of equally bright whites, from warm to cold."""
    return _range(frame.mixer)


def white(frame: Frame, cold: Floats) -> Colors:
    """Look whites up from 0, which is warm, to 1, which is cold."""
    return white_range(frame).take((cold * WHITE_STEPS).astype(np.intp), axis=1, mode="clip")
