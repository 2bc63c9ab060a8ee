"""Pendulums."""

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import STREAK_S, Dots, swing

_MEET_S = 60


def _bobs(frame: Frame) -> tuple[Dots, range]:
    # Crowded dots would cross so often that a short light flickered.
    count = min(round(3 + 6 * frame.intensity), max(frame.width // 6, 1))
    return Dots(frame, count, 1.5 + frame.width / 80), range(10, 10 + count)


@effect(
    "Pendulums", Kind.MOVING, intensity="Number of pendulums", palette="Rainbow", flow=Flow.ACROSS
)
def pendulums(frame: Frame) -> Colors:
    """Swing dots at slightly different rates, so that they fan out, weave and meet again."""
    dots, rates = frame.keep(_bobs)
    now = frame.phase(_MEET_S)
    before = now - STREAK_S / _MEET_S
    return dots.at([(swing(before * rate), swing(now * rate)) for rate in rates])
