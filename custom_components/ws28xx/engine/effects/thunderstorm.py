"""Thunderstorm."""

import numpy as np

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import chance, noise, places
from ._shapes import cap_1, floats, floor_0, mix

_SLOT_S = 2.5


def _sky(frame: Frame) -> tuple[Indices, Colors]:
    return places(frame.column / 9 + frame.row / 9), frame.mixer.color(7500)


@effect("Thunderstorm", Kind.FESTIVE, intensity="Lightning", palette="Storm", flow=Flow.ACROSS)
def thunderstorm(frame: Frame) -> Colors:
    """Roll dark clouds past, lit from within by a double stroke of lightning."""
    banks, white = frame.keep(_sky)
    cloud = noise(frame, banks, 0.6)
    colors = frame.palette(cloud) * 0.7
    slot = int(frame.t / _SLOT_S)
    since_s = frame.t - slot * _SLOT_S - chance(frame, slot, 1)
    if not 0 <= since_s < 1.4 or chance(frame, slot) > 0.3 + 0.7 * frame.intensity**0.5:
        return colors
    flash = 0.75 - since_s * 1.8 if since_s < 0.4 else (1.4 - since_s) ** 3
    reach = floor_0(1 - np.abs(frame.x - chance(frame, slot, 2)) * 1.7)
    return mix(colors, white, cap_1(floats(reach * (cloud + 0.8) * flash)))
