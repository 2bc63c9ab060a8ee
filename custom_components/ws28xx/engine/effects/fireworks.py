"""Fireworks."""

from functools import lru_cache

import numpy as np

from ..arrays import Colors, Floats
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import Turns
from ._shapes import floats, lanes, unit

_AGES, _PLACES = 192, 90
_BURST = 0.3


@lru_cache(maxsize=8)
def _shell(size: float, sharpness: float) -> Floats:
    """Film one rocket's life, as a row of places for each age."""
    age = np.linspace(0, 1, _AGES)[:, None]
    place = np.linspace(-1, 1, _PLACES)
    climb, burst = np.minimum(age / _BURST, 1), np.maximum(age - _BURST, 0) / (1 - _BURST)
    film = np.exp(-(((place + (1 - climb) ** 2) * min(sharpness, 18)) ** 2)) * 0.7 * (burst == 0)
    generator = np.random.default_rng(11)
    for speed in np.linspace(-1, 1, 12) + generator.uniform(-0.05, 0.05, 12):
        life, start = generator.uniform(0.65, 1, 2)
        spark = np.exp(-(((place - speed * size * (1 - (1 - burst) ** 3)) * sharpness) ** 2))
        crackle = 1 - burst * np.sin(burst * 17 * life + start * 40) ** 2
        film += spark * crackle * 1.4 * (burst > 0) * np.maximum(1 - (burst / life) ** 2, 0)
    # Cells beyond a shell's reach read its ends.
    film[:, [0, -1]] = 0
    return floats(np.minimum(film, 1))


def _sky(frame: Frame) -> tuple[Turns, Floats, Floats, Floats]:
    count = max(round(frame.width / 60), 1)
    lane, place = lanes(frame, count)
    # A shell is one lane wide. Its middle can be anywhere in its lane, but not at the light's ends.
    first, last = np.where(lane == 1, -0.3, -0.5), np.where(lane == count, 0.3, 0.5)
    # Every other rocket is fired from the far side.
    side = np.where(lane % 2, 1, -1)
    start = np.where((lane < 1) | (lane > count), np.inf, 0.5 + side * (place - first))
    # Sparks narrower than a pixel would make a short light flicker as they passed.
    sharpness = min(frame.width / count * 0.55, 34)
    shell = _shell(0.35 + 0.55 * frame.intensity, sharpness)
    return Turns(frame, lane), floats(start), floats(side * (last - first)), shell


@effect("Fireworks", Kind.FESTIVE, intensity="Size", palette="Carnival", flow=Flow.ACROSS)
def fireworks(frame: Frame) -> Colors:
    """Launch rockets that burst into crackling sparks."""
    turns, start, leeway, shell = frame.keep(_sky)
    age, luck = turns.at(frame.t / 3.2)
    at = unit(start - luck * leeway)
    at *= _PLACES - 1
    glow = shell[(age * _AGES).astype(np.intp), at.astype(np.intp)]
    # The luck's later digits pick the colour, so that it does not follow from the place.
    rockets = frame.wheel(luck * 61) * glow
    colors: Colors = np.maximum(rockets[:, 0], rockets[:, 1])
    return colors
