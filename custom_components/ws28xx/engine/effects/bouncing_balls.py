"""Bouncing balls."""

import math

from ..arrays import Colors
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import STREAK_S, Dots

# Each bounce is this much shorter than the one before, so the ball is at rest after a finite time.
_BOUNCE = 0.78


def _balls(frame: Frame) -> tuple[Dots, list[float]]:
    count = min(round(1 + 5 * frame.intensity), max(frame.width // 6, 1))
    starts: list[float] = frame.random(size=count).tolist()
    return Dots(frame, count, 1.5 + frame.width / 100), starts


def _flight(life: float) -> tuple[float, float]:
    """Give the length of the bounce that a ball is in, and the ball's height."""
    # The last, quickest bounces are left out: they would only flicker.
    left = 1 - life % 1 * (1 - _BOUNCE**6)
    size = _BOUNCE ** int(math.log(left, _BOUNCE))
    part = (1 - left / size) / (1 - _BOUNCE)
    return size, 4 * part * (1 - part) * size * size


def _way(t: float, life_s: float, start: float) -> tuple[float, float]:
    old_bounce, before = _flight((t - STREAK_S) / life_s + start)
    bounce, now = _flight(t / life_s + start)
    return (before, now) if bounce == old_bounce else (0, max(before, now))


@effect(
    "Bouncing balls", Kind.MOVING, intensity="Number of balls", palette="Carnival", flow=Flow.UP
)
def bouncing_balls(frame: Frame) -> Colors:
    """Throw balls up from the start, and let them bounce lower and lower."""
    dots, starts = frame.keep(_balls)
    return dots.at([_way(frame.t, 9 + ball * 0.9, start) for ball, start in enumerate(starts)])
