"""Memory over ten minutes."""

from collections.abc import Iterator
import time

from .child import MIXED, on_spi
from .load import large_layout
from .rows import Row

_MINUTES = 10


def measure() -> Iterator[Row]:
    """Give every segment another effect each second."""
    megabytes = []
    with on_spi(large_layout(), MIXED) as spi:
        for second in range(60 * _MINUTES):
            turn = second % len(MIXED)
            spi.child.show(MIXED[turn:] + MIXED[:turn])
            time.sleep(1)
            megabytes.append(spi.child.usage.memory_info().rss / 1e6)
    yield Row(f"The most memory in a soak of {_MINUTES} minutes", max(megabytes), "MB", at_most=70)
    growth = max(megabytes[-60:]) - max(megabytes[60:120])
    yield Row("Its growth from the second minute to the last", growth, "MB", at_most=1)
