"""An image or an animation, and how it is fitted to a canvas."""

import base64
from bisect import bisect_right
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, Self

import numpy as np

from ..arrays import Bytes, Floats

MAX_SIDE, MAX_FRAMES = 128, 500
_GAMMA = 2.2
_LINEAR = (np.linspace(0, 1, 256) ** _GAMMA).astype(np.float32)


@dataclass(frozen=True, eq=False)
class Image:
    """(frames, height, width, 3) screen colours, and how long each frame shows."""

    frames: Bytes
    durations_s: tuple[float, ...]

    def as_json(self) -> dict[str, Any]:
        """Prepare for JSON."""
        _, height, width, _ = self.frames.shape
        rgb = base64.b64encode(self.frames.tobytes()).decode()
        return {"width": width, "height": height, "durations_s": self.durations_s, "rgb": rgb}

    @classmethod
    def from_json(cls, width: int, height: int, durations_s: list[float], rgb: str) -> Self:
        """Read it back, or raise a `ValueError`."""
        frames = np.frombuffer(base64.b64decode(rgb), np.uint8)
        return cls(frames.reshape(len(durations_s), height, width, 3), tuple(durations_s))


def _shares(source: int, size: int, cells: int) -> Floats:
    """Give (cells, source): how much of each source pixel lies in a cell, when scaled to a size."""
    edges = (np.arange(cells + 1) - (cells - size) // 2) * source / size
    pixels = np.arange(source)
    overlap = np.minimum(edges[1:, None], pixels + 1) - np.maximum(edges[:-1, None], pixels)
    return np.asarray(np.maximum(overlap, 0) * size / source, np.float32)


class Fitted:
    """An image as large as fits, whole and in the middle. A small one grows by a whole factor."""

    def __init__(self, image: Image, width: int, height: int) -> None:
        self._image, self._ends_s = image, list(accumulate(image.durations_s))
        _, own_height, own_width, _ = image.frames.shape
        scale = min(width / own_width, height / own_height)
        scale = scale if scale < 1 else int(scale)
        self._rows = _shares(own_height, max(round(own_height * scale), 1), height)
        self._columns = _shares(own_width, max(round(own_width * scale), 1), width).T
        self.stands = len(image.frames) == 1

    def number_at(self, time_s: float) -> int:
        """Tell which frame shows at a time."""
        return bisect_right(self._ends_s, time_s % self._ends_s[-1])

    def frame(self, number: int) -> Floats:
        """Give (3, height, width) from 0 to 1. Light is averaged before gamma."""
        light = _LINEAR.take(self._image.frames[number].transpose(2, 0, 1))
        return np.asarray(np.minimum(self._rows @ light @ self._columns, 1) ** (1 / _GAMMA))
