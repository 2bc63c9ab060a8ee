"""Fireflies."""

import numpy as np

from ..arrays import Colors, Floats, Indices
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, scattered
from ._shapes import cap_1, floats, floor_0, lanes


def _flies(frame: Frame) -> tuple[Floats, Indices, Indices, float]:
    # With fewer than three flies, the light would be dark for much of the time.
    count = max(round(frame.width / 13), 3)
    lane, place = lanes(frame, count)
    lane = lane + frame.row * (count + 2)
    # A glow is two pixels to each side, or the half lane that it has to spare.
    sharpness = max(frame.width / count / 2, 2)
    return floats(place + 0.5), scattered(frame, lane), scattered(frame, lane, 1), sharpness


@effect("Fireflies", Kind.CALM, intensity="Time alight", palette="Forest")
def fireflies(frame: Frame) -> Colors:
    """Let a few sparks wander in the dark, glowing up and going out."""
    at, paths, lamps, sharpness = frame.keep(_flies)
    away = np.abs(noise(frame, paths, 0.4) - at)
    away *= sharpness
    lamp = noise(frame, lamps, 0.8)
    glow = lamp + (0.5 * frame.intensity - 0.45)
    glow *= 2
    flies = frame.palette(lamp) * floor_0(cap_1(glow) - away)
    colors: Colors = np.maximum(flies[:, 0], flies[:, 1])
    return colors
