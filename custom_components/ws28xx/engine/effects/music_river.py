"""Music river."""

from ..arrays import Colors, Floats
from ..show import Flow
from ..sound.record import Trace
from ._effect import Kind, effect
from ._frame import Frame
from ._music import resting
from ._shapes import floats


def _ages(frame: Frame) -> Floats:
    # A short light shows less time, or each beat would be less than a pixel long.
    return floats(
        frame.column
        / frame.width
        * min(1 + 4 * frame.intensity, frame.width / 12 * (0.5 + frame.intensity))
    )


@effect("Music river", Kind.MUSIC, intensity="Seconds shown", palette="Tropical", flow=Flow.ACROSS)
@resting
def music_river(frame: Frame) -> Colors:
    """Let the music flow along the light, bright where it was loud and coloured by its pitch."""
    ago_s = frame.keep(_ages)
    level = frame.sound.past(Trace.LEVEL, ago_s)
    return frame.wheel(frame.sound.past(Trace.PITCH, ago_s) * 1.1 + frame.phase(90)) * floats(
        level**1.4 * 0.8 + 0.2
    )
