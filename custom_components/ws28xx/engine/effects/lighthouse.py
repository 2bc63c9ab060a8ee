"""Lighthouse."""

from ..arrays import Colors
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import Loop, bearing


def _beams(frame: Frame) -> Loop:
    half = 0.1 + 0.3 * frame.intensity
    beam = (0, 1), (half / 3, 1), (half, 0.04), (1 - half, 0.04), (1 - half / 3, 1), (1, 1)
    return Loop(2 * bearing(frame), beam, eased=True)


@effect(
    "Lighthouse", Kind.SPACE, colors=("Beams", "Background"), intensity="Width", tint=Tint.ALONG
)
def lighthouse(frame: Frame) -> Colors:
    """Sweep two upright beams round the centre, as over the walls of a room."""
    return frame.paint(frame.keep(_beams).at(frame.t / 3))
