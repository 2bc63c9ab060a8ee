"""Fountain."""

import numpy as np

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame, wheel_places
from ._shapes import Loop, room


def _jets(frame: Frame) -> tuple[Indices, Loop]:
    # The square root makes what leaves the middle start slowly and gather speed.
    out = np.sqrt(np.abs(frame.x * 2 - 1) + 0.02)
    pulses = (0, 0.1), (0.2, 1), (1, 0.1)
    # Pulses less than a few pixels apart would look like flicker, not like movement.
    count = (1.5 + 5 * frame.intensity) * room(frame, 48)
    return wheel_places(out * 0.6), Loop(out * count, pulses, eased=True)


@effect(
    "Fountain",
    Kind.MOVING,
    intensity="Number of pulses",
    palette="Synthwave",
    flow=Flow.FROM_THE_MIDDLE,
)
def fountain(frame: Frame) -> Colors:
    """Pour pulses of colour from the middle out to both ends."""
    hues, pulses = frame.keep(_jets)
    return frame.spin(hues, frame.phase(7)) * pulses.at(frame.t / 1.3)
