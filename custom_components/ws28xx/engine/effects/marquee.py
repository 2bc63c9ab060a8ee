"""Marquee."""

from ..arrays import Colors
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._shapes import Loop


def _bulbs(frame: Frame) -> Loop:
    # A filament lights quickly and cools slowly.
    cooled = 0.36 + 0.5 * frame.intensity
    filament = (0, 0), (0.04, 1), (0.3, 1), (cooled, 0), (1, 0)
    return Loop((frame.column + frame.row) / 3, filament)


@effect(
    "Marquee",
    Kind.FESTIVE,
    colors=("Bulbs", "Background"),
    intensity="Afterglow",
    tint=Tint.SCATTERED,
)
def marquee(frame: Frame) -> Colors:
    """Step every third bulb along, like the sign over a theatre's door."""
    return frame.paint(frame.keep(_bulbs).at(frame.t / 1.1))
