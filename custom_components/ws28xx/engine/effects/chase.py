"""Chase."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import Loop, mix

_SPACING = 12


def _runners(frame: Frame) -> Loop:
    edge, end = 1 / _SPACING, (2 + 6 * frame.intensity) / _SPACING
    return Loop(frame.column / _SPACING, ((0, 0), (edge, 1), (end, 1), (end + edge, 0), (1, 0)))


def _pairs(frame: Frame) -> Loop | None:
    """Tell every other runner from the rest. The change falls in the gap between two."""
    if not frame.colors[2].any():
        return None
    return Loop(frame.column / (2 * _SPACING), ((0, 0), (0.45, 0), (0.49, 1), (0.95, 1), (1, 0)))


@effect(
    "Chase",
    Kind.MOVING,
    colors=("Runners", "Background", "Other runners"),
    intensity="Length",
    tint=Tint.ALONG,
    flow=Flow.ACROSS,
)
def chase(frame: Frame) -> Colors:
    """Run evenly spaced bars along the light, in one colour or two by turns."""
    cover = frame.keep(_runners).at(frame.t / 1.5)
    if (pairs := frame.keep(_pairs)) is None:
        return frame.paint(cover)
    first, background, second = frame.colors
    return mix(background, mix(first, second, pairs.at(frame.t / 3)), cover)
