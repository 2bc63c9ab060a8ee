"""Ocean."""

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, places
from ._shapes import Loop


def _waves(frame: Frame) -> tuple[Loop, Loop, Indices]:
    along = frame.column + frame.row * 0.6
    crest = 0.35 + 0.45 * frame.intensity
    return (
        Loop(along / 47, ((0, 0.1), (0.25, crest), (1, 0.1)), eased=True),
        Loop(along / -19, ((0, 0), (0.5, 0.17), (1, 0)), eased=True),
        places(along / 26),
    )


@effect("Ocean", Kind.CALM, intensity="Swell", palette="Ocean", flow=Flow.ACROSS)
def ocean(frame: Frame) -> Colors:
    """Roll waves over deep water, with foam where they pile up."""
    swell, backwash, sets = frame.keep(_waves)
    height = noise(frame, sets, 0.17)
    height += 0.55
    height *= swell.at(frame.t / 5.5)
    height += backwash.at(frame.t / 3.7)
    return frame.palette(height)
