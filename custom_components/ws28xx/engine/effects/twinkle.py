"""Twinkle."""

from ..arrays import Colors, Indices
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._noise import noise, scattered
from ._shapes import floor_0


def _stars(frame: Frame) -> Indices:
    return scattered(frame, frame.index)


@effect(
    "Twinkle",
    Kind.FESTIVE,
    colors=("Stars", "Background"),
    intensity="Number of stars",
    tint=Tint.SCATTERED,
)
def twinkle(frame: Frame) -> Colors:
    """Let single pixels glow up and fade, each in its own time."""
    threshold = 0.85 - 0.6 * frame.intensity
    glow = noise(frame, frame.keep(_stars), 1.2)
    glow -= threshold
    glow *= 0.999 / (1 - threshold)
    return frame.paint(floor_0(glow))
