"""Music fire."""

import numpy as np

from ..arrays import Colors, Floats, Indices
from ..show import Flow
from ..sound.record import Trace
from ._effect import Kind, effect
from ._frame import Frame
from ._music import resting
from ._noise import noise, places
from ._shapes import floats, floor_0


def _flames(frame: Frame) -> tuple[Floats, Indices, Indices]:
    on_matrix = frame.height > 1 and not frame.cloud
    up, aside = (1 - frame.y, frame.column) if on_matrix else (frame.x, frame.row)
    lane = frame.random_by(np.rint(aside) // 2) * 200
    bumps = min(max((frame.height if on_matrix else frame.width) / 12, 1.5), 9)
    return floats(up), places(up * bumps + lane), places(up * bumps * 1.7 + aside / 3 + 50)


@effect("Music fire", Kind.MUSIC, intensity="Height", palette="Flames", flow=Flow.UP)
@resting
def music_fire(frame: Frame) -> Colors:
    """Feed a fire with the music. Each beat throws up a flame."""
    up, tongues, flickers = frame.keep(_flames)
    # What burns higher up was fed earlier.
    tongue = noise(frame, tongues, -2.2)
    fuel = frame.sound.past(Trace.LEVEL, up * (0.55 - 0.45 * tongue))
    heat = fuel * fuel * (0.55 + 0.6 * frame.intensity)
    heat += tongue * 0.3 + noise(frame, flickers, -3.7) * 0.15
    return frame.palette(floor_0(heat * (1 - 0.35 * up) + 0.2 - 0.62 * up) * 0.8)
