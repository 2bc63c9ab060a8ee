"""Snowfall."""

import numpy as np

from ..arrays import Colors, Floats
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import Loop, floats, mix, unit

_SNOW_KELVIN = 6500


def _flakes(frame: Frame) -> tuple[Loop, Loop, Floats, Colors]:
    def layer(stream: int, level: float) -> Loop:
        rows = 44 - 32 * frame.intensity
        column = (frame.column + np.rint(np.sin(frame.row / 2.5 + stream))) % frame.width
        flake = (0, 0), (0.7 / rows, level), (1.3 / rows, level), (2 / rows, 0), (1, 0)
        return Loop(frame.row / rows + frame.random_by(column, stream), flake)

    depth = frame.height * (0.1 + 0.05 * np.sin(frame.column / 3))
    drifts = unit(floats(depth - (frame.height - 1 - frame.row))) * 0.8
    # Lights start out warm white, in which snow looks orange.
    snow = frame.mixer.color(_SNOW_KELVIN) if frame.is_white else frame.colors[0]
    return layer(0, 1), layer(2, 0.4), drifts, snow


@effect("Snowfall", Kind.MATRIX, colors=("Snow", "Sky"), intensity="Amount", tint=Tint.SCATTERED)
def snowfall(frame: Frame) -> Colors:
    """Let flakes sway down onto drifts. Any white gives cold white snow, and a colour tints it."""
    near, far, drifts, snow = frame.keep(_flakes)
    laps = frame.t / (44 - 32 * frame.intensity)
    flakes = np.maximum(near.at(laps * 4), far.at(laps * 2.3))
    return mix(frame.colors[1], snow, np.maximum(flakes, drifts))
