"""Music sparks."""

import numpy as np

from ..arrays import Colors, Indices
from ..sound.bands import STEP_S
from ..sound.record import Trace
from ._effect import Kind, effect
from ._frame import Frame, wheel_places
from ._music import resting
from ._noise import Turns
from ._shapes import mix

_LIFE_S = 0.45


def _sparks(frame: Frame) -> tuple[Indices, Turns]:
    return wheel_places(frame.x), Turns(frame, frame.index)


def _white(frame: Frame) -> Colors:
    return mix(frame.palette(frame.random(1)), frame.mixer.color((255, 255, 255)), 0.65)


@effect("Music sparks", Kind.MUSIC, intensity="Number of sparks", palette="Amethyst")
@resting
def music_sparks(frame: Frame) -> Colors:
    """Scatter sparks on each stroke, over a bed of colour that follows the bass."""
    hues, turns = frame.keep(_sparks)
    sound = frame.sound
    bed = frame.spin(hues, frame.phase(40)) * np.float32(0.28 + 0.3 * sound.bass**2)
    # Each pixel has its moments. It sparks if something was struck as one of them began.
    age, luck = turns.at(sound.time_s / _LIFE_S)
    struck = sound.past(Trace.ONSET, age * _LIFE_S + STEP_S) ** 2 * (0.2 + 1.5 * frame.intensity)
    return mix(bed, frame.keep(_white), (luck < struck) * (1 - age))
