"""A placed light, and the ways in which a picture can be laid over it."""

from dataclasses import dataclass
from functools import cached_property
import math

import numpy as np

from ..arrays import Floats
from ..show import Flow
from .model import ALONG_THE_WIRE, OUTWARDS, Segment, Strip

# With less height than this share of its width, nothing can be seen to rise on a light.
_FLAT = 0.1
# On a ring, distances from the centre differ by less than this share, and that is only noise.
_RING = 0.2
_MOST_ACROSS = 2048


@dataclass(frozen=True, eq=False)
class Cloud:
    """Cells that lie anywhere on a made-up matrix. A whole number is the middle of its cells."""

    width: int
    height: int
    column: Floats
    row: Floats
    # Towards the viewer, from the centre.
    depth: Floats
    # The light's centre, from 0 to 1 across and down.
    center: tuple[float, float] = (0.5, 0.5)


class Space:
    """The (cells, 3) points of one light, with x to the right, y up and z towards the viewer."""

    def __init__(self, light: Strip | Segment, points: Floats) -> None:
        self.points = points.astype(np.float64)
        self._angle = light.angle
        low, high = self.points.min(axis=0), self.points.max(axis=0)
        self._size, self._center = high - low, (low + high) / 2
        if light.center:
            self._center[: len(light.center)] = light.center
        self._clouds: dict[Flow, Cloud | None] = {}

    @cached_property
    def _pitch(self) -> float:
        """The size of a cell: the step between pixels, or less where they fill an area."""
        steps = np.linalg.norm(np.diff(self.points, axis=0), axis=1)
        longest, count = float(self._size.max()), len(self.points)
        width, height = self._size[:2]
        if (area := width * height) and (spread := math.sqrt(area / count)):
            steps = np.minimum(steps, 1.1 * spread)
        pitch = float(np.median(steps[steps > 0]))
        return max(pitch, longest / min(count - 1, _MOST_ACROSS))

    def cloud(self, flow: Flow) -> Cloud | None:
        """Lay the cells out for pictures that flow a certain way. None is along the wire."""
        if flow not in self._clouds:
            self._clouds[flow] = self._laid_out(flow)
        return self._clouds[flow]

    def _laid_out(self, flow: Flow) -> Cloud | None:
        right, up, towards = (self.points - self._center).T
        wide, high, deep = self._size
        if flow is Flow.AS_SEEN:
            # What lies along the line of sight is seen from the side.
            if deep * _FLAT > max(wide, high):
                right, towards = towards, right
            return self._measured(right, -up, towards)
        if self._angle == ALONG_THE_WIRE:
            return None
        if flow in (Flow.UP, Flow.DOWN) and high > _FLAT * max(wide, deep):
            return self._measured(up if flow is Flow.UP else -up, right, towards)
        if flow is Flow.FROM_THE_MIDDLE or self._angle == OUTWARDS:
            return self._outwards(mirrored=flow is Flow.FROM_THE_MIDDLE)
        if self._angle is None and deep * _FLAT > max(wide, high):
            return self._measured(towards, -up, right)
        turn = math.radians(
            90 * (high > 1.05 * wide) if self._angle is None else float(self._angle)
        )
        along, across = math.cos(turn), math.sin(turn)
        return self._measured(right * along + up * across, right * across - up * along, towards)

    def _outwards(self, *, mirrored: bool) -> Cloud | None:
        """Go by the distance from the centre. Mirrored, that is the right half of a line."""
        away = np.linalg.norm(self.points - self._center, axis=1)
        if np.ptp(away) < _RING * away.max():
            return None
        level = np.zeros_like(away)
        half = self._measured(away, level, level)
        if not mirrored:
            return half
        return Cloud(2 * half.width - 1, 1, half.column + (half.width - 1), half.row, half.depth)

    def _measured(self, right: np.ndarray, down: np.ndarray, towards: np.ndarray) -> Cloud:
        """Count in cells from the top left, given distances from the centre."""
        longer = float(max(np.ptp(right), np.ptp(down)))
        # A whole number of cells fits the longer side, and both sides have the same cells.
        cell = longer / max(round(longer / self._pitch), 1) or self._pitch
        width, height = (round(float(np.ptp(axis)) / cell) + 1 for axis in (right, down))
        column, row = (
            np.clip((axis - axis.min()) / cell, 0, size - 1).astype(np.float32)
            for axis, size in ((right, width), (down, height))
        )
        center = (0.5 - right.min() / cell) / width, (0.5 - down.min() / cell) / height
        depth = (towards / cell).astype(np.float32)
        return Cloud(width, height, column, row, depth, (float(center[0]), float(center[1])))
