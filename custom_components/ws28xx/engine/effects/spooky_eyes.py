"""Spooky eyes."""

import numpy as np

from ..arrays import Colors, Floats
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import Turns
from ._shapes import floats, zones

_STEPS = 255
_APART = 3


def _lairs(frame: Frame) -> tuple[Turns, Floats, Floats, Floats, Colors]:
    zone, _ = zones(frame, 22)
    first = np.searchsorted(zone[: frame.width], zone)
    last = np.searchsorted(zone[: frame.width], zone, side="right")
    leeway = floats(np.maximum(last - first - _APART, 0))
    ages = np.array([0, 0.15, 0.5, 0.53, 0.58, 0.61, 0.85, 1]) * (0.35 + 0.55 * frame.intensity)
    lids = np.interp(np.arange(_STEPS) / _STEPS, ages, [0, 1, 1, 0, 0, 1, 1, 0])
    colors = frame.swatches.take(np.arange(_STEPS), axis=1, mode="wrap")
    between = floats(frame.column - first - _APART / 2)
    return Turns(frame, zone + frame.row * frame.width), between, leeway, floats(lids), colors


@effect("Spooky eyes", Kind.FESTIVE, intensity="Time watching", palette="Halloween")
def spooky_eyes(frame: Frame) -> Colors:
    """Open pairs of eyes in the dark, which stare, blink and are gone."""
    turns, between, leeway, lids, colors = frame.keep(_lairs)
    age, luck = turns.at(frame.t / 6)
    glow = lids.take((age * _STEPS).astype(np.intp))
    glow *= np.abs(between - np.floor(luck * leeway)) == _APART / 2
    drawn: Colors = colors.take((luck * _STEPS).astype(np.intp), axis=1) * glow
    return drawn
