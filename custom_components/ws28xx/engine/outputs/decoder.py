"""Reads a wire as the datasheets say a chain of chips does.

This is the oracle for the encoder, so it knows only the chip's row and nothing of the encoding.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bytes
from ..chips import SLOW_PULSES, Chip, Pulses


@dataclass(frozen=True)
class Reading:
    """The bytes that the chips latched, and each way in which the signal broke the datasheet."""

    frame: Bytes
    faults: list[str]


class Chain:
    """A strip of chips. One that gets no new data keeps what it shows."""

    def __init__(
        self, chip: Chip, pixels: int, *, inverted: bool = False, slow: bool = False
    ) -> None:
        self._chip = chip
        self._inverted = inverted
        self._pulses = SLOW_PULSES if slow else chip.pulses
        self._latched = np.full((pixels, len(chip.order)), 255 * inverted, np.uint8)

    def receive(self, data: bytes, clock_hz: float) -> Reading:
        """Take one transfer, sent most significant bit first. The line is unknown after it."""
        line = np.unpackbits(np.frombuffer(data, np.uint8))
        faults = []
        if self._pulses:
            faults = self._one_wire(line, 1e9 / clock_hz, self._pulses)
        elif clock_hz > (self._chip.max_clock_hz or 0):
            faults = [f"the clock of {clock_hz:,.0f} Hz is above {self._chip.max_clock_hz:,} Hz"]
        else:
            self._latch(line)
        return Reading(~self._latched if self._inverted else self._latched.copy(), faults)

    def _latch(self, bits: NDArray[np.uint8] | NDArray[np.bool_]) -> None:
        """Let each chip keep the first bits that reach it. The last one's leftovers are lost."""
        pixels, channels = self._latched.shape
        filled = min(len(bits) // (8 * channels), pixels)
        self._latched[:filled] = np.packbits(bits[: filled * channels * 8]).reshape(-1, channels)

    def _one_wire(self, line: Bytes, tick_ns: float, pulses: Pulses) -> list[str]:
        edges = np.flatnonzero(np.diff(line, prepend=np.uint8(0), append=np.uint8(0)))
        rises, falls = edges[0::2], edges[1::2]
        if not len(rises):
            return []
        high = (falls - rises) * tick_ns
        low = (np.append(rises[1:], len(line)) - falls) * tick_ns
        latches = low >= self._chip.latch_us * 1000
        ones = high > (pulses.zero_high_ns[1] + pulses.one_high_ns[0]) / 2

        start = 0
        for end in np.flatnonzero(latches) + 1:
            self._latch(ones[start:end])
            start = int(end)

        faults = [] if latches[-1] else [f"no low of {self._chip.latch_us} us latches the data"]
        inside = ~latches
        inside[-1] = False
        for name, widths, (shortest, longest) in (
            ("T0H", high[~ones], pulses.zero_high_ns),
            ("T1H", high[ones], pulses.one_high_ns),
            ("T0L", low[inside & ~ones], pulses.zero_low_ns),
            ("T1L", low[inside & ones], pulses.one_low_ns),
            ("the period", (high + low)[inside], (pulses.min_period_ns, np.inf)),
        ):
            wrong = widths[(widths < shortest) | (widths > longest)]
            if len(wrong):
                faults.append(f"{name} is {wrong[0]:.0f} ns, outside {shortest} to {longest} ns")
        return faults
