"""Comet."""

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._noise import noise, scattered
from ._shapes import Loop


def _tail(frame: Frame) -> tuple[Loop, Indices]:
    head = min(max(1.5 / frame.width, 0.004), 0.15)
    end = head + max(0.12 + 0.6 * frame.intensity, 1.5 * head)
    glow = (0, 0), (head, 1), (head + (end - head) / 4, 0.6), (end, 0), (1, 0)
    return Loop(frame.x, glow), scattered(frame, frame.index)


@effect("Comet", Kind.MOVING, intensity="Tail", palette="Sky", flow=Flow.ACROSS)
def comet(frame: Frame) -> Colors:
    """Fly a bright head round the light, with a tail that crumbles behind it."""
    tail, dust = frame.keep(_tail)
    glow = tail.at(frame.t / 3.5)
    # A power leaves the head whole and eats most into the faint end.
    glow **= noise(frame, dust, 2) + 0.5
    return frame.palette(glow) * glow
