"""Processor time and memory."""

from collections.abc import Iterator
from typing import Any

from .child import MIXED, on_spi
from .rows import Row
from .timing import Frames, document, microseconds


def large_layout() -> dict[str, Any]:
    """Lay 8,192 pixels in 64 segments out on four strips whose wires can carry 60 fps."""
    return document(4, 2048, 16, "ws2801", clock_hz=4_000_000)


def measure() -> Iterator[Row]:
    """Measure the process from outside, and how a frame's time grows from inside."""
    with on_spi(large_layout(), MIXED) as spi:
        fps, percent = spi.run(15)
        what = f"8,192 pixels in 64 segments of {len(MIXED)} effects, at {fps:.1f} fps"
        yield Row(what, percent, "% of a core", at_most=10)
        yield Row(
            "The engine's memory meanwhile",
            spi.child.usage.memory_info().rss / 1e6,
            "MB",
            at_most=70,
        )
        spi.child.show([None])
        yield Row("The same in steady light", spi.run(10)[1], "% of a core", at_most=0.5)

    effects = MIXED[::5][:8]
    times = microseconds(
        {
            "base": Frames(document(1, 3200, 8), effects),
            "pixels": Frames(document(1, 32_000, 8), effects),
            "segments": Frames(document(1, 3200, 80), effects),
        }
    )
    for kind, start in (("pixels", "3,200"), ("segments", "8")):
        yield Row(
            f"A frame's time with ten times {start} {kind}",
            times[kind] / times["base"],
            "x",
            at_most=11,
        )
