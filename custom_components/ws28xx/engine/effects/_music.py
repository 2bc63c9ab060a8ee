"""What the effects that listen share."""

from collections.abc import Callable
from functools import wraps

import numpy as np

from ..arrays import Colors, Floats, Indices
from ..sound.bands import BANDS
from ._frame import Frame, wheel_places
from ._shapes import floats, mix

_REST = 0.36
BAND_NUMBERS = np.arange(BANDS)


def _resting_places(frame: Frame) -> tuple[Indices, Colors]:
    # Only the palette's bright half, so that no part rests in the dark.
    colors = frame.wheel(floats(np.linspace(0, 1, 64, endpoint=False)))
    strength = colors.max(axis=0)
    return wheel_places(frame.x / 2), colors[:, strength >= strength.max() / 2].mean(axis=1)[
        :, None
    ]


def _rest(frame: Frame) -> Colors:
    places, usual = frame.keep(_resting_places)
    colors = frame.spin(places, frame.phase(60))
    return mix(colors, usual, 1 - colors.max(axis=0)) * np.float32(_REST)


def resting(draw: Callable[[Frame], Colors]) -> Callable[[Frame], Colors]:
    """Let an effect sink into a gentle glow of its palette while there is nothing to hear."""

    @wraps(draw)
    def draw_or_rest(frame: Frame) -> Colors:
        presence = frame.sound.presence
        if presence == 1:
            return draw(frame)
        return mix(_rest(frame), draw(frame), presence) if presence else _rest(frame)

    return draw_or_rest


def pace(frame: Frame) -> float:
    """Give a time that runs faster as the level rises."""
    return frame.sound.travel + frame.t / 4


def band_shares(places: Floats, count: int) -> Floats:
    """Give (bands, places): what each of `count` even places from 0 to 1 shows of each band.

    Many places blend between neighbouring bands, and each of a few has several.
    """
    at = np.clip(places * BANDS - 0.5, 0, BANDS - 1)
    shares = np.maximum(1 - np.abs(at - BAND_NUMBERS[:, None]) / max(BANDS / count, 1), 0)
    return floats(shares / shares.sum(axis=0))
