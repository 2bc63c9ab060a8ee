"""Drips."""

import numpy as np

from ..arrays import Colors, Floats, Indices
from ..show import Flow
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._noise import noise, scattered
from ._shapes import floats, floor_0, unit

_SPLASH_S = 0.7
# Placed pixels with a gap of more than this many cells between them hang apart.
_GAP = 1.5


def _strands(across: Floats, pixels: int) -> Indices:
    """Group placed pixels by the gaps between them, and cut wide groups into strands so long."""
    order = across.argsort(kind="stable")
    group = np.cumsum(np.diff(across[order], prepend=across.min()) > _GAP)
    count, first = np.bincount(group)[group], np.searchsorted(group, group)
    part = (np.arange(len(group)) - first) * np.maximum(count // pixels, 1) // count
    strand: Indices = np.unique(first + part, return_inverse=True)[1]
    return strand.take(order.argsort())


class _Icicles:
    """Each cell's place on its icicle, which has a top, a tip and a rhythm of its own."""

    def __init__(self, frame: Frame) -> None:
        if frame.cloud:
            # A placed light is turned so that its columns count downwards, as a line's do.
            down, icicle = frame.column, _strands(frame.row, frame.width)
        elif frame.height == 1:
            down, icicle = frame.column, frame.row.astype(np.intp)
        else:
            down, icicle = frame.row, frame.column.astype(np.intp)
        top, tip = np.full(frame.size, down.max()), np.zeros_like(down)
        np.minimum.at(top, icicle, down)
        np.maximum.at(tip, icicle, down)
        self.down, self.up = floats(down - top[icicle]), floats(tip[icicle] - down)
        length = self.down + self.up + 1
        self.size = floats(1 + 0.12 * np.sqrt(length))
        self.lands_s = floats(0.2 * np.sqrt(length))
        # On a short icicle, a drop is softer, or the light would flicker from pixel to pixel.
        self.front_s = floats(0.06 + 0.3 / length)
        fallen = floor_0(floats(self.down - self.size / 2)) / length
        self.reached_s = floats(np.sqrt(fallen) * self.lands_s - self.front_s)
        # Steps of the golden ratio keep neighbours from dripping together.
        self.start, self.pace = floats(icicle * 0.382 % 1), scattered(frame, icicle)


@effect(
    "Drips",
    Kind.MOVING,
    colors=("Drops", "Background"),
    intensity="Number of drops",
    tint=Tint.ALONG,
    flow=Flow.DOWN,
)
def drips(frame: Frame) -> Colors:
    """Let drops swell at the start, or a matrix's top, then fall ever faster and splash."""
    ice, every_s = frame.keep(_Icicles), 5 / 3.3**frame.intensity
    laps = noise(frame, ice.pace, 0.25 / every_s) * 0.6 + ice.start + frame.phase(every_s)

    def since_s(delay_s: Floats | float) -> Floats:
        clock = laps - delay_s / every_s
        return floats((clock - np.floor(clock)) * every_s)

    age_s = since_s(0)
    swell = np.maximum(0.3 + age_s * (0.7 / every_s), 1 - age_s * 2.5)
    bead = np.minimum(swell * swell * ice.size + 0.6 - ice.down, swell)

    passed = since_s(ice.reached_s) / ice.front_s
    drop = np.minimum(passed, 1.5 - passed / 3)

    part = since_s(ice.lands_s) / _SPLASH_S
    up = ice.up / ice.size
    spray = np.minimum(np.abs(up - part * (1 - part) * 4.5 * ice.size), up)
    splash = (1 - spray) * floor_0(1 - part * part) * 0.8
    return frame.paint(unit(np.maximum(np.maximum(bead, drop), splash)))
