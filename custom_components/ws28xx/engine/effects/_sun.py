"""The sky that Sunrise and Sunset share."""

import math

import numpy as np

from ..arrays import Colors, Floats
from ._frame import Frame
from ._shapes import floats, mix
from ._whites import whites

RUNS_S = 600

# Red, green and blue, and the level of warm white, at even steps from night to day.
_SKIES = (
    ((0, 0, 0), 0),
    ((0.3, 0.02, 0), 0),
    ((0.55, 0.16, 0), 0),
    ((0.72, 0.36, 0.03), 0.3),
    ((0.76, 0.45, 0.1), 0.7),
    ((0, 0, 0), 1),
)
_LAST = len(_SKIES) - 1


def _skies(frame: Frame) -> tuple[list[Colors], Floats]:
    warm, _ = whites(frame)
    skies = [
        np.maximum(frame.mixer.rgb(floats(rgb)[:, None]), warm * white)
        if frame.mixer.has_color
        else warm * (step / _LAST)
        for step, (rgb, white) in enumerate(_SKIES)
    ]
    return skies, floats(np.sin(frame.x * math.pi) ** 2)


def _between(skies: list[Colors], day: float) -> Colors:
    # Not a table: a fade that may last for hours would show a table's steps.
    step = min(int(day * _LAST), _LAST - 1)
    return mix(skies[step], skies[step + 1], day * _LAST - step)


def sky(frame: Frame, day: float) -> Colors:
    """Draw the sky from 0, which is dark, to 1, which is warm white. The middle is ahead."""
    skies, middle = frame.keep(_skies)
    day = min(max(day, 0), 1)
    lag = frame.intensity * day * (1 - day)
    return mix(_between(skies, day - lag), _between(skies, day), middle)
