"""Curves and shapes that effects share, made to cost few numpy calls a frame."""

from functools import lru_cache
import math
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..arrays import Colors, Floats, Indices
from ._frame import Frame

# Levels at rising places from 0 to 1.
Points: TypeAlias = tuple[tuple[float, float], ...]

SINE: Points = ((0, 0), (0.5, 1), (1, 0))

# A fast dot is drawn along all of its way in this time, so that it skips no pixel at 30 frames
# a second or more.
STREAK_S = 1 / 30

_STEPS = 2048
# Numpy converts a Python number anew in every call, which costs as much as the sum itself.
_ZERO, _ONE = np.zeros((), np.float32), np.ones((), np.float32)


def floats(values: ArrayLike) -> Floats:
    """Convert prepared values to the type that frames are drawn in."""
    return np.asarray(values, np.float32)


def floor_0(values: Floats) -> Floats:
    """Raise what is below 0, in place."""
    np.maximum(values, _ZERO, out=values)
    return values


def cap_1(values: Floats) -> Floats:
    """Lower what is above 1, in place."""
    np.minimum(values, _ONE, out=values)
    return values


def unit(values: Floats) -> Floats:
    """Hold values within 0 to 1, in place."""
    return cap_1(floor_0(values))


def swing(phase: float) -> float:
    """Go from 0 to 1 and back as a pendulum does, once for each whole number."""
    return math.sin(math.pi * phase) ** 2


def mix(under: Colors, over: Colors, cover: Floats | float) -> Colors:
    """Lay one light over another, as far as `cover` says."""
    colors = (over - under) * cover
    colors += under
    return colors


def bar(frame: Frame, part: float) -> Floats:
    """Cover a part of the light from its start. The last pixel gets the fraction left over."""
    return unit(part * frame.width - frame.column)


def room(frame: Frame, pixels: float) -> float:
    """Tell how much of a pattern that needs so many pixels fits on the light, up to 1."""
    return min(max(frame.width, frame.height) / pixels, 1)


def zones(frame: Frame, pixels: float, shift: float = 0) -> tuple[Floats, Floats]:
    """Cut the light into equal zones about so long, moved along by a part of one.

    Give each cell's zone, and its place in that zone from -1 to 1.
    """
    along = frame.x * max(round(frame.width / pixels), 1) + shift
    zone = np.floor(along)
    return zone, floats((along - zone) * 2 - 1)


def lanes(frame: Frame, count: int) -> tuple[Floats, Floats]:
    """Cut the light into lanes whose contents may reach halfway into their neighbours.

    Give two rows, for the two lanes that reach each cell: the lane's number, and how many lanes
    the cell is from its middle, from -1 to 1. One more lane lies beyond each end.
    """
    along = frame.x * count + 0.5
    lane = np.floor(along) + floats([[0], [1]])
    return floats(lane), floats(along - lane)


def nearest(frame: Frame) -> Indices:
    """Give each cell's nearest place in a grid of the canvas's size, counted row by row."""
    return np.asarray(np.rint(frame.row) * frame.width + np.rint(frame.column), np.intp)


def plane(frame: Frame) -> tuple[Floats, Floats]:
    """Measure rightwards and downwards from the middle. The longer side runs from -1 to 1."""
    longer = max(frame.width, frame.height)
    across, down = frame.cloud.center if frame.cloud else (0.5, 0.5)
    return (
        floats((frame.x * 2 - 2 * across) * (frame.width / longer)),
        floats((frame.y * 2 - 2 * down) * (frame.height / longer)),
    )


def solid(frame: Frame) -> Floats:
    """Give rows that measure rightwards, upwards and towards the viewer, in `plane`'s units."""
    right, down = plane(frame)
    depth = frame.cloud.depth if frame.cloud else np.zeros(frame.size)
    return floats(np.stack([right, -down, depth * 2 / max(frame.width, frame.height)]))


def bearing(frame: Frame) -> Floats:
    """Give each cell's angle about the upright axis, in turns. A flat light is taken for round."""
    right, _, towards = solid(frame)
    if np.ptp(towards) < 0.1 * np.ptp(right):
        towards = np.sqrt(np.square(right).max() - np.square(right))
    return floats(np.arctan2(right, towards) / math.tau)


def polar(frame: Frame) -> tuple[Floats, Floats]:
    """Give each cell's distance from the middle, and its clockwise angle in turns."""
    right, down = plane(frame)
    return np.hypot(right, down), floats(np.arctan2(down, right) / math.tau + 0.5)


@lru_cache(maxsize=128)
def _laps(points: Points, eased: bool) -> Floats:
    """Trace a curve twice over, so that a slice of it can stand in for wrapping round."""
    at, levels = np.array(points).T
    knot = np.interp(np.arange(_STEPS) / _STEPS, at, np.arange(len(at)))
    if eased:
        knot = np.floor(knot) + np.sin(knot % 1 * np.pi / 2) ** 2
    return np.tile(floats(np.interp(knot, np.arange(len(at)), levels)), 2)


class Loop:
    """A curve that every cell goes through once a lap, each late by its own part of a lap."""

    def __init__(self, delay: NDArray[Any], points: Points, *, eased: bool = False) -> None:
        self._laps = _laps(points, eased)
        self._at: Indices = np.rint(delay * -_STEPS).astype(np.intp) % _STEPS

    def at(self, laps: float) -> Floats:
        """Read the curve after so many laps."""
        return self._laps[int(laps * _STEPS) % _STEPS :].take(self._at)


class Dots:
    """A few soft dots in the palette's colours, which add up where they meet."""

    def __init__(self, frame: Frame, count: int, radius: float) -> None:
        self._span = (frame.width - 1) / radius
        self._column = frame.column / radius
        self._colors = frame.wheel(floats(np.arange(count) / count)) * 1.3

    def at(self, ways: list[tuple[float, float]]) -> Colors:
        """Draw each dot between two places, from 0 at the first pixel to 1 at the last."""
        span = self._span
        # Its soft edges cover the ends of its way, so a slow dot is not stretched at all.
        dots = floats([((a + b) * span / 2, max(abs(a - b) * span + 1, 2) / 2) for a, b in ways])
        return cap_1(self._colors.dot(unit(dots[:, 1:] - np.abs(self._column - dots[:, :1]))))
