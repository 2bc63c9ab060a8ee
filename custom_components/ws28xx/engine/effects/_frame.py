"""What an effect is given to draw with."""

from collections.abc import Callable
import datetime as dt
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ..arrays import Colors, Floats, Indices
from ..color.gradient import TABLE_SIZE, Stops, gradient_table, swatches
from ..color.mixer import Color, Mixer
from ..layout.space import Cloud
from ..signs.images import Image
from ..sound.record import QUIET

_T = TypeVar("_T")

_TABLE_SIZE = np.array(TABLE_SIZE, np.float32)
_LAST_STEP = np.array(TABLE_SIZE - 1, np.intp)
_TINT_STREAM = 99


class Frame:
    """A canvas, the controls and the time. Only the first three attributes ever change."""

    def __init__(
        self,
        mixer: Mixer,
        *,
        width: int,
        height: int,
        colors: tuple[Color, ...],
        stops: Stops,
        intensity: float,
        progress: float,
        seed: int,
        cloud: Cloud | None = None,
        text: str = "",
        image: Image | None = None,
    ) -> None:
        # Seconds since the effect began, already scaled by the speed control. After days it is
        # too large for float32: wrap it, as `phase` does, before it meets an array.
        self.t = 0.0
        # These two are kept up only for an effect that asks for them.
        self.sound, self.time_of_day = QUIET, dt.time()
        self.text, self.image = text, image
        self.width, self.height, self.size = width, height, width * height
        # On a placed light, the cells are not a grid, and `column` and `row` have fractions.
        self.cloud = cloud
        if cloud:
            self.width, self.height, self.size = cloud.width, cloud.height, len(cloud.column)
        self.colors = tuple(map(mixer.color, colors))
        # Whether the first colour is a temperature, as it is until someone picks another.
        self.is_white = isinstance(colors[0], int)
        # Both from 0 to 1.
        self.intensity, self.progress = intensity, progress
        self.mixer = mixer
        self.seed = seed
        self._stops = stops
        self._kept: dict[Callable[[Frame], Any], Any] = {}

    def tint(self, *, scattered: bool) -> None:
        """Give each cell a first colour of its own, from the palette without its dark parts."""
        strength = self._open.max(axis=0)
        lit = self._open[:, strength >= strength.max() / 2]
        places = self.random(_TINT_STREAM) if scattered else self.x
        first = lit.take((places * lit.shape[1]).astype(np.intp), axis=1, mode="clip")
        self.colors, self.is_white = (first, *self.colors[1:]), False

    def keep(self, prepare: Callable[["Frame"], _T]) -> _T:
        """Run a function that does not look at the time once, and keep its result."""
        if prepare not in self._kept:
            self._kept[prepare] = prepare(self)
        kept: _T = self._kept[prepare]
        return kept

    def phase(self, period_s: float) -> float:
        """Go from 0 to 1 once a period."""
        return self.t / period_s % 1

    def random(self, stream: int = 0, size: int | None = None) -> Floats:
        """Give each cell a number from 0 to 1, the same in every frame. Use it in `keep`."""
        generator = np.random.default_rng((self.seed, stream))
        return generator.random(self.size if size is None else size, dtype=np.float32)

    def random_by(self, group: NDArray[Any], stream: int = 0) -> Floats:
        """Like `random`, with one number for all cells of a group. Groups count from 0."""
        numbers = group.astype(np.intp)
        return self.random(stream, int(numbers.max()) + 1).take(numbers)

    @property
    def index(self) -> Floats:
        """Each cell's number, from 0. Use it in `keep`."""
        return np.arange(self.size, dtype=np.float32)

    @cached_property
    def column(self) -> Floats:
        """Each cell's place along a line or across a matrix, in pixels from 0."""
        if self.cloud:
            return self.cloud.column
        return np.tile(np.arange(self.width, dtype=np.float32), self.height)

    @property
    def row(self) -> Floats:
        """Each cell's row, from 0 at the top. Use it in `keep`."""
        if self.cloud:
            return self.cloud.row
        return np.repeat(np.arange(self.height, dtype=np.float32), self.width)

    @cached_property
    def x(self) -> Floats:
        """The middle of each cell, from 0 at the start (a matrix's left) to 1 at the end."""
        return (self.column + np.float32(0.5)) / np.float32(self.width)

    @cached_property
    def y(self) -> Floats:
        """The middle of each cell, from 0 at the top to 1 at the bottom."""
        return (self.row + np.float32(0.5)) / np.float32(self.height)

    @cached_property
    def _open(self) -> Colors:
        return gradient_table(self._stops, self.mixer)

    @cached_property
    def _closed(self) -> Colors:
        return gradient_table(self._stops, self.mixer, closed=True)

    def palette(self, position: Floats | float) -> Colors:
        """Look colours up from 0 to 1, staying on the end colours beyond."""
        return self._open.take(_steps(position), axis=1, mode="clip")

    def wheel(self, position: Floats | float) -> Colors:
        """Look colours up in the palette bent into a circle, which repeats at each whole number."""
        return self._closed.take(_steps(position) & _LAST_STEP, axis=1, mode="clip")

    def spin(self, at: Indices, phase: float) -> Colors:
        """Slide the wheel past `wheel_places`, once round as the phase goes from 0 to 1."""
        return self._closed.take(at + -int(phase * TABLE_SIZE) % TABLE_SIZE, axis=1, mode="clip")

    @cached_property
    def swatches(self) -> Colors:
        """The palette's own colours, without the blends between them."""
        return self.mixer.rgb(swatches(self._stops))

    def swatch(self, number: int) -> Colors:
        """Pick one of the swatches, going round and round."""
        number %= self.swatches.shape[1]
        return self.swatches[:, number : number + 1]

    @cached_property
    def _contrast(self) -> tuple[Colors, Colors | None]:
        first, second = self.colors[:2]
        return first - second, second if second.any() else None

    def paint(self, cover: Floats) -> Colors:
        """Lay the first colour over the second, as far as `cover` says from 0 to 1."""
        contrast, background = self._contrast
        drawn = contrast * cover
        if background is not None:
            drawn += background
        return drawn


def wheel_places(position: NDArray[Any]) -> Indices:
    """Prepare positions on the wheel for `Frame.spin`."""
    return np.asarray(position * TABLE_SIZE, np.intp) % TABLE_SIZE


def _steps(position: Floats | float) -> Indices:
    if isinstance(position, np.ndarray):
        return (position * _TABLE_SIZE).astype(np.intp)
    return np.array([int(position * TABLE_SIZE)])
