"""Music tiles."""

import numpy as np

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._music import resting
from ._shapes import floats


def _tiles(frame: Frame) -> tuple[Indices, int]:
    longer = max(frame.width, frame.height)
    side = max(longer / ((3 + 9 * frame.intensity) * max(longer / 100, 1) ** 0.5), 2)
    side *= 1.6 if frame.height > 3 else 1
    across, down = (max(round(cells / side), 1) for cells in (frame.width, frame.height))
    return np.asarray(
        np.floor(frame.y * down) * across + np.floor(frame.x * across), np.intp
    ), across * down


def _turns(frame: Frame) -> Indices:
    """Share the turns out evenly, in a shuffled order within each three tiles."""
    count = frame.keep(_tiles)[1]
    return frame.random(1, count + 2)[: -(-count // 3) * 3].reshape(-1, 3).argsort().ravel()[:count]


@effect(
    "Music tiles", Kind.MUSIC, intensity="Number of tiles", palette="Carnival", flow=Flow.ACROSS
)
@resting
def music_tiles(frame: Frame) -> Colors:
    """Light a dance floor of tiles, of which others flare up in new colours on each beat."""
    tile, count = frame.keep(_tiles)
    sound = frame.sound
    # Every third tile has its turn on a beat, and keeps that colour until its next.
    numbers = np.arange(count)
    back = (sound.beat_count - frame.keep(_turns)) % 3
    ages_s = floats([*sound.since_beats(3), 9, 9, 9]).take(back)
    hues = floats((numbers * 0.37 + (sound.beat_count - back) * 0.13) % 1)
    floor = 0.2 + 0.2 * sound.level
    return (frame.wheel(hues) * floats(floor + (1 - floor) * np.exp(ages_s / -0.45))).take(
        tile, axis=1
    )
