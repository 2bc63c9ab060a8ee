"""What the reader of each format gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
import math
import re
from typing import Literal, TypeAlias, get_args

import numpy as np

from ...arrays import Floats
from ...layout.files import FileError
from ...layout.model import MAX_PIXELS
from ...layout.positions import FARTHEST

Up: TypeAlias = Literal["y", "-y", "z", "-z", "x", "-x"]
UPS: tuple[Up, ...] = get_args(Up)
# Two or three coordinates, or None for a pixel that the file does not place.
Point: TypeAlias = Sequence[float] | None

TOO_MANY = f"has more than {MAX_PIXELS:,} pixels"
_INDEXES = {"index", "idx", "address", "id", "i", "n", "no", "nr", "number", "led", "pixel", "node"}


@dataclass(frozen=True)
class Found:
    """A file's points as it has them, by pixel from 0."""

    kind: str
    points: Mapping[int, Point]
    up: Up = "y"

    @property
    def flat(self) -> bool:
        """Whether no point has a third coordinate."""
        return all(len(point) == 2 for point in self.points.values() if point)

    def upright(self, up: Up) -> Floats:
        """Give (pixels, 3) points with y up, and NaN for those that are unknown."""
        if max(self.points, default=0) >= MAX_PIXELS:
            raise FileError(TOO_MANY)
        points = np.full((max(self.points, default=0) + 1, 3), np.nan, np.float32)
        for pixel, point in self.points.items():
            if point and any(abs(n) > FARTHEST for n in point):
                raise FileError(f"puts pixel {pixel + 1} more than {FARTHEST:,} from 0")
            if point and not any(map(math.isnan, point)):
                points[pixel] = [*point, 0][:3]
        if (~np.isnan(points[:, 0])).sum() < 2:
            raise FileError("does not hold the positions of two or more pixels")
        if self.flat and "z" in up:
            raise FileError("is flat, so z cannot be up")
        x, y, z = points.T
        turned = {"y": (x, y, z), "z": (x, z, -y), "x": (-y, x, z)}[up[-1]]
        return np.asarray(np.stack(turned, axis=1) * [1, -1 if "-" in up else 1, 1], np.float32)


def without_zeros(points: Mapping[int, Point]) -> Mapping[int, Point]:
    """Unplace the pixels at the origin if there are several, as scanners put unseen ones there."""
    zeros = [pixel for pixel, point in points.items() if point and not any(point)]
    return {**points, **dict.fromkeys(zeros)} if len(zeros) > 1 else points


def names_an_index(name: str) -> bool:
    """Tell whether a column or key, such as `LED index`, holds the pixels' numbers."""
    words = set(re.findall("[a-z]+", name.lower()))
    return bool(words) and words <= _INDEXES


def from_zero(points: Mapping[int, Point]) -> Mapping[int, Point]:
    """Take a file that has no pixel 0 to count from 1."""
    return points if 0 in points else {pixel - 1: point for pixel, point in points.items()}
