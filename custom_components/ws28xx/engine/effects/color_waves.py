"""Color waves."""

import math

import numpy as np

from ..arrays import Colors, Floats, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places
from ._shapes import floats, room


def _waves(frame: Frame) -> tuple[Floats, Indices, Indices]:
    pixels = max(8 * 4**frame.intensity * room(frame, 50), 7)
    along = floats((frame.column + frame.row * 0.5) / pixels)
    return along, places(along / 3), places(along / 4 + 100)


@effect("Color waves", Kind.MOVING, intensity="Width", palette="Synthwave", flow=Flow.ACROSS)
def color_waves(frame: Frame) -> Colors:
    """Roll waves of colour along that keep widening, narrowing, brightening and dimming."""
    along, squeezes, swells = frame.keep(_waves)
    # Pushing waves about locally, and not scaling them all, keeps a long light's ends calm.
    wave = noise(frame, squeezes, 0.13)
    wave *= 1.4
    wave += along
    trough = np.sin((wave - frame.phase(2.9)) * math.pi) ** 2
    # Squared again, troughs are narrower than crests, and most of the light stays bright.
    trough *= trough
    trough *= 0.95 - 0.65 * noise(frame, swells, -0.21)
    colors: Colors = frame.wheel(wave * 0.27 + (1 - frame.phase(17))) * (1 - trough)
    return colors
