"""Measures how long SPI's bits really take, which a core clock that is not pinned changes.

It times all-low writes of two lengths, which a one-wire strip ignores. What a write costs
besides its bits is the same for both, so the difference is the time of the extra bits.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
import ctypes
from dataclasses import dataclass
import fcntl
import hashlib
import os
import statistics
import struct
import threading
import time

from . import system

# SPI_IOC_MESSAGE(1). Unlike a write, it brings its own rate, and changes nothing for the engine.
_MESSAGE, _TRANSFER = 0x40206B00, struct.Struct("QQIIHB5x")
_LONG_BYTES, _PAIRS, _PAUSE_S, _WARM_UP_S = 4096, 20, 0.01, 0.2
# A pair whose writes cost more or less than this besides their bits was held up.
_OVERHEAD_S = -0.0001, 0.0006
# So many pairs must agree so closely. Delays are scattered, and a clock is not.
_AGREEING, _CLOSE = 5, 0.015
# The core's rates are at least this far apart, and the method is closer than that.
_APART = 1.1
_CPU = "/sys/devices/system/cpu/cpu0/cpufreq/scaling_"

Pairs = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class BitTime:
    """The time of a bit as asked for, and as measured. None where noise hid it."""

    asked_ns: float
    idle_ns: float | None
    busy_ns: float | None
    # Whether the processor did slow down for the first, so that the core would have too.
    was_idle: bool

    @property
    def clear(self) -> bool:
        """Whether both are known."""
        return bool(self.idle_ns and self.busy_ns and self.was_idle)

    @property
    def wrong(self) -> tuple[str, float] | None:
        """When the bits are too long or too short, and by what factor, if they are."""
        for when, real_ns in (("idle", self.idle_ns), ("busy", self.busy_ns)):
            if real_ns and not 1 / _APART < real_ns / self.asked_ns < _APART:
                return when, real_ns / self.asked_ns
        return None

    @property
    def settled(self) -> bool:
        """Whether it says either that all is well or what is not."""
        return self.clear or self.wrong is not None

    @property
    def summary(self) -> str:
        """The figures in words."""
        idle, busy = (f"{ns:,.0f} ns" if ns else "unclear" for ns in (self.idle_ns, self.busy_ns))
        doubt = "" if self.was_idle else " (the Pi never slowed down)"
        return f"{idle} when idle{doubt} and {busy} when busy, for {self.asked_ns:,.0f} ns asked"


def bit_ns(pairs: Pairs, short_bits: int, long_bits: int) -> float | None:
    """Find the time of a bit in timed pairs of writes. Of two clear ones, it is the longer."""
    slopes = []
    for short_s, long_s in pairs:
        slope_s = (long_s - short_s) / (long_bits - short_bits)
        if slope_s > 0 and _OVERHEAD_S[0] < short_s - slope_s * short_bits < _OVERHEAD_S[1]:
            slopes.append(slope_s * 1e9)
    groups = ([other for other in slopes if abs(other / slope - 1) < _CLOSE] for slope in slopes)
    found = None
    for group in sorted(groups, key=len, reverse=True):
        if len(group) >= _AGREEING and (found is None or min(group) > _APART * found):
            found = statistics.median(group)
    return found


def _slowed_down() -> bool:
    """Tell whether the processor is as slow as it gets. One that cannot be asked is taken to be."""
    at_rest = system.read(f"{_CPU}cur_freq") == system.read(f"{_CPU}min_freq")
    return at_rest or system.read(f"{_CPU}governor") == "performance"


@contextmanager
def _busy() -> Iterator[None]:
    done, data = threading.Event(), bytes(1 << 20)

    def work() -> None:
        # Hashing leaves the interpreter to other threads.
        while not done.is_set():
            hashlib.sha256(data)

    worker = threading.Thread(target=work, name="keep busy")
    worker.start()
    try:
        time.sleep(_WARM_UP_S)
        yield
    finally:
        done.set()
        worker.join()


def _phase(descriptor: int, clock_hz: int, size: int) -> tuple[float | None, bool]:
    zeros = ctypes.create_string_buffer(size)

    def timed(length: int) -> float:
        transfer = _TRANSFER.pack(ctypes.addressof(zeros), 0, length, clock_hz, 0, 8)
        start_s = time.perf_counter()
        fcntl.ioctl(descriptor, _MESSAGE, transfer)
        return time.perf_counter() - start_s

    pairs, slow = [], 0
    for _ in range(_PAIRS):
        # Frames can pass in the pauses.
        time.sleep(_PAUSE_S)
        slow += _slowed_down()
        pairs.append((timed(size // 4), timed(size)))
    return bit_ns(pairs, size // 4 * 8, size * 8), slow >= _PAIRS // 2


def measure(device: str, clock_hz: int, bufsiz: int) -> BitTime | None:
    """Time a bus with only one-wire chips, if it can be used. This blocks for over a second."""
    size = min(_LONG_BYTES, bufsiz)
    try:
        descriptor = os.open(system.path(device), os.O_RDWR | os.O_CLOEXEC)
        try:
            idle_ns, was_idle = _phase(descriptor, clock_hz, size)
            with _busy():
                busy_ns, _ = _phase(descriptor, clock_hz, size)
        finally:
            os.close(descriptor)
    except OSError:
        return None
    return BitTime(1e9 / clock_hz, idle_ns, busy_ns, was_idle)
