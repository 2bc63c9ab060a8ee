"""Music glow."""

import numpy as np

from ..arrays import Colors, Indices
from ..show import Flow
from ..sound.record import Trace
from ._effect import Kind, effect
from ._frame import Frame, wheel_places
from ._music import pace, resting
from ._noise import noise, places
from ._shapes import floats

_MOMENTS_S = floats(np.linspace(0, 0.2, 6))


def _pools(frame: Frame) -> tuple[Indices, Indices]:
    along = (frame.column + frame.row / 2) / max(frame.width / 5, 14)
    return wheel_places(along / 6), places(along)


@effect("Music glow", Kind.MUSIC, intensity="Depth of the swell", palette="Dusk", flow=Flow.ACROSS)
@resting
def music_glow(frame: Frame) -> Colors:
    """Drift soft colours that swell with the music and move on as it plays. For an evening."""
    hues, pools = frame.keep(_pools)
    sound, moved = frame.sound, pace(frame)
    # The mean of the last moments, so that a drum lifts the light and does not strike it.
    swell = float(sound.past(Trace.LEVEL, _MOMENTS_S).mean()) ** 1.5
    depth = 0.3 + 0.45 * frame.intensity
    glow = noise(frame, pools, 0, moved * 0.6) * (0.6 * depth) + (1 - 0.6 * depth)
    return frame.spin(hues, moved / 14 % 1) * floats(glow * (1 - depth + depth * swell))
