"""A made-up tree and what a phone makes of its lights, for the tests, benchmark and demo."""

from collections.abc import Callable, Iterator
from pathlib import Path
import struct
from typing import Any

import numpy as np
from numpy.typing import NDArray

from custom_components.ws28xx.engine.core import Engine
from custom_components.ws28xx.engine.layout.model import Segment
from custom_components.ws28xx.engine.layout.space import Space
from custom_components.ws28xx.engine.outputs.virtual import VirtualDriver
from custom_components.ws28xx.engine.outputs.writer import Writer
from custom_components.ws28xx.engine.show import Code
from custom_components.ws28xx.engine.validation.schema import parse_layout

type Array = NDArray[Any]

FPS = 30


def tree(pixels: int, seed: int = 0) -> Array:
    """Wind a string up a cone 2 m high, loosely and in and out of its branches."""
    rng = np.random.default_rng(seed)
    # The string is as dense at the top as at the bottom, so it climbs faster as it goes.
    height = 1 - np.sqrt(1 - np.linspace(0, 0.985, pixels))
    inwards = np.convolve(rng.uniform(0.45, 1.15, pixels + 4), np.ones(5) / 5, "valid")
    radius = 0.75 * (1 - height) * inwards + 0.02
    turn = np.cumsum(0.075 * (500 / pixels) ** 0.5 / np.maximum(radius, 0.1))
    points = np.stack([radius * np.sin(turn), 2 * height, radius * np.cos(turn)], axis=1)
    return np.asarray(points + rng.normal(0, 0.018, points.shape))


def space_of(points: Array) -> Space:
    """Give the space of a light with these points, and no direction or centre of its own."""
    return Space(Segment(id="tree", name="Tree", ranges=()), points)


def dots(points: Array, colors: Array, width: int, height: int) -> Array:
    """Draw a tree's (pixels, 3) screen colours from the front, as a glowing dot each."""
    scale, radius = height / 2.2, max(height / 130, 0.8)
    columns = np.arange(width) + 0.5 - width / 2 - points[:, :1] * scale
    rows = np.arange(height) + 0.5 - height / 2 + (points[:, 1:2] - 1) * scale
    across, down = (np.exp(-((axis / radius) ** 2) / 2) for axis in (columns, rows))
    light = np.stack([(down.T * channel) @ across for channel in colors.T], axis=2)
    return np.asarray(np.clip(light * 1.3 + 10, 0, 255), np.uint8)


class Room:
    """A tree before a shiny floor and a window, with a lamp beside it, seen by one camera."""

    def __init__(self, points: Array, size: tuple[int, int] = (720, 1280), seed: int = 0) -> None:
        self.width, self.height = width, height = size
        self._rng = rng = np.random.default_rng(seed)
        scale = min(width / 1.9, height / 2.9) * 5 / (5 - points[:, 2])
        x, y = width * 0.47 + points[:, 0] * scale, height * 0.45 - (points[:, 1] - 1) * scale
        # Where each pixel is, as a scan gives it.
        self.truth = np.stack([x / width, (height - y) / width], axis=1)
        # Those at the back are hidden more often, and some hide several in a row.
        luck = np.convolve(rng.random(len(points) + 1), [0.5, 0.5], "valid")
        self.visible = luck > np.where(points[:, 2] < 0, 0.36, 0.15)
        unit = min(size) / 720
        self._sprites: list[tuple[int, tuple[slice, slice], Array]] = []
        for pixel, power in enumerate(rng.lognormal(0, 0.5, len(points))):
            at = x[pixel], y[pixel]
            if self.visible[pixel]:
                # A core that is overexposed several times over, and its bloom.
                self._add(pixel, at, 2.2 * unit, 9 * power)
                self._add(pixel, at, 6 * unit, 0.12 * power)
            self._add(pixel, at + rng.normal(0, 7 * unit, 2), 13 * unit, 0.02 * power)
            if points[pixel, 1] < 0.3:
                self._add(pixel, (at[0], height * 1.56 - at[1] * 0.95), 4 * unit, 0.12 * power)
            # A bauble or the window gives a sharp copy, which can be all that is seen.
            if rng.random() < 0.06:
                self._add(pixel, rng.uniform(0.1, 0.9, 2) * size, 2 * unit, rng.uniform(0.5, 12))
        blocks = rng.uniform(0.004, 0.05, (height // 40 + 1, width // 40 + 1))
        self._background = np.kron(blocks, np.ones((40, 40)))[:height, :width].astype(np.float32)
        self._background[height // 12 : height // 7, width // 12 : width // 6] = 3
        self._noise = rng.normal(0, 3, (height + 64, width + 64)).astype(np.float32)

    def _add(self, pixel: int, at: Any, sigma: float, peak: float) -> None:
        (rows, down), (columns, right) = (
            (span, np.arange(span.start, span.stop) + 0.5 - middle)
            for middle, side in ((at[1], self.height), (at[0], self.width))
            for span in [slice(*(int(np.clip(middle + n * sigma, 0, side)) for n in (-4, 4)))]
        )
        sprite = peak * np.exp(-(down[:, None] ** 2 + right**2) / (2 * sigma**2))
        self._sprites.append((pixel, (rows, columns), sprite.astype(np.float32)))

    def light(self, frame: Array) -> Array:
        """Give the light that reaches the lens, from the (pixels, channels) bytes on the wire."""
        levels, light = frame.max(axis=1) / 64, self._background.copy()
        for pixel, where, sprite in self._sprites:
            if levels[pixel]:
                light[where] += sprite * np.float32(levels[pixel])
        return light

    def photo(self, light: Array, time_s: float, *, shake: float = 0) -> Array:
        """Give grey bytes, with an exposure that drifts, noise, and a shake of so many points."""
        exposure = np.float32(2 ** (0.5 * np.sin(time_s * 0.9) + 0.15 * np.sin(time_s * 5)))
        grey = np.sqrt(np.minimum(light * exposure, 1)) * 255
        moved = shake * (np.sin(time_s * np.array([1.3, 1.7])) + np.sin(time_s * 9) / 3)
        top, left = self._rng.integers(0, 64, 2)
        grey = np.roll(grey, np.rint(moved).astype(int).tolist(), (0, 1))
        grey += self._noise[top : top + self.height, left : left + self.width]
        return np.asarray(np.clip(grey, 0, 255), np.uint8)

    def frames(
        self, wire: Callable[[float], Array], start_s: float, length_s: float
    ) -> Iterator[Array]:
        """Film what is on the wire at each time, with a shutter that rolls from top to bottom."""
        lights: dict[bytes, Array] = {}
        rolling = np.linspace(0, 1, self.height, dtype=np.float32)[:, None]
        for time_s in start_s + np.arange(round(length_s * FPS)) / FPS:
            ends = {frame.tobytes(): frame for frame in (wire(time_s), wire(time_s + 0.025))}
            lights = {key: lights[key] if key in lights else self.light(ends[key]) for key in ends}
            first, *last = lights.values()
            light = first + (last[0] - first) * rolling if last else first
            yield self.photo(light, time_s, shake=self.width / 300)


def write_film(path: Path, frames: Iterator[Array], codec: str) -> None:
    """Compress grey frames with `libx264` or `libx265`, about as hard as a phone does."""
    import av  # noqa: PLC0415 - the demo does without it

    options = {"preset": "ultrafast", "crf": "25", "x265-params": "log-level=none"}
    with av.open(path, "w") as film:
        stream: Any = None
        for grey in frames:
            height, width = grey.shape
            if stream is None:
                stream = film.add_stream(codec, FPS, options, width=width, height=height)
            planes = np.vstack([grey, np.full((height // 2, width), 128, np.uint8)])
            film.mux(stream.encode(av.VideoFrame.from_ndarray(planes, "yuv420p")))
        film.mux(stream.encode())


def turned(film: bytes, quarters: int) -> bytes:
    """Mark an MP4 to be shown turned clockwise, as a phone does that was held another way."""
    cosine, sine = ((1, 0), (0, 1), (-1, 0), (0, -1))[quarters]
    matrix = struct.pack(">5i", cosine << 16, sine << 16, 0, -sine << 16, cosine << 16)
    at = film.rindex(b"tkhd") + 44
    return film[:at] + matrix + film[at + len(matrix) :]


def looping(pixels: int) -> Callable[[float], Array]:
    """Run the engine with a strip that loops the code. Give what it sends as time goes on."""
    sent: list[Array] = []

    class Tap(VirtualDriver):
        def write(self, frame: Array) -> None:
            sent[:] = [frame.copy()]

    strip = {"id": "tree", "name": "Tree", "chip": "ws2811", "pixels": pixels}
    engine = Engine(lambda strip, _: Writer(strip, Tap))
    engine.set_layout(
        parse_layout({"version": 1, "strips": [{**strip, "output": {"type": "virtual"}}]}), 0
    )
    engine.set_code(Code(ranges=(("tree", 1, pixels),), level=64, loops_from_s=0), 0)

    def wire(now_s: float) -> Array:
        engine.tick(now_s)
        return sent[0]

    return wire
