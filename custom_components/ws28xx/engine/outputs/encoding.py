"""Turns a frame into the bytes that SPI clocks out."""

from dataclasses import dataclass
import math

import numpy as np

from ..arrays import Bytes
from ..layout.model import Strip


@dataclass(frozen=True)
class Timing:
    """The four SPI bits that stand for a one-wire zero and a one."""

    zero: int
    one: int
    clock_hz: int


# 3.125 MHz divides evenly out of a 200, 250, 400 or 500 MHz core, giving 320 ns for each SPI bit.
# Every symbol ends low, so a gap between bytes can only lengthen a low phase.
TIMINGS = {
    "standard": Timing(0b1000, 0b1100, 3_125_000),
    "long_one": Timing(0b1000, 0b1110, 3_125_000),
    "slow": Timing(0b1000, 0b1100, 1_562_500),
}
# Longer than any chip's latch. It also makes every frame long enough for the Pi to use DMA,
# below which it leaves gaps between bytes.
_PADDING_US = 300


@dataclass(frozen=True)
class Transfer:
    """The size and duration of a strip's frames on SPI."""

    clock_hz: int
    bytes_per_pixel: int
    # Low bytes at each end: after the data to latch it, and before it in case MOSI idles high.
    padding: int
    frame_bytes: int
    # How long a clocked chip needs the wire to rest after a frame.
    quiet_s: float

    @classmethod
    def of(cls, strip: Strip) -> "Transfer":
        """Work the figures out for a strip."""
        chip, channels = strip.chip, len(strip.order)
        if chip.clocked:
            return cls(strip.clock_hz, channels, 0, channels * strip.pixels, chip.latch_us / 1e6)
        clock_hz = TIMINGS[strip.pulses].clock_hz
        if strip.pulses == "standard":
            clock_hz = chip.standard_clock_hz or clock_hz
        padding = math.ceil(max(chip.latch_us, _PADDING_US) * clock_hz / 8e6)
        return cls(clock_hz, 4 * channels, padding, 4 * channels * strip.pixels + 2 * padding, 0)

    @property
    def frame_s(self) -> float:
        """The shortest time from one frame to the next."""
        return self.frame_bytes * 8 / self.clock_hz + self.quiet_s

    def pixels_in(self, size: int) -> int:
        """Count the pixels that fit a buffer of this many bytes."""
        return max(size - 2 * self.padding, 0) // self.bytes_per_pixel


class Encoder:
    """Encodes one strip's frames into a buffer that it reuses."""

    def __init__(self, strip: Strip) -> None:
        self.transfer = transfer = Transfer.of(strip)
        # Start the data on a word boundary, which numpy needs for its fast path.
        lead = -transfer.padding % 4
        self._buffer = np.zeros(lead + transfer.frame_bytes, np.uint8)[lead:]
        data = self._buffer[transfer.padding : transfer.frame_bytes - transfer.padding]
        values = np.arange(256, dtype=np.uint8)
        if strip.chip.clocked:
            self._table, self._data = ~values if strip.invert else values, data
        else:
            timing = TIMINGS[strip.pulses]
            symbols = np.where(np.unpackbits(values), timing.one, timing.zero).astype(np.uint8)
            self._table = (symbols[0::2] << 4 | symbols[1::2]).view(np.uint32)
            self._data = data.view(np.uint32)

    def encode(self, frame: Bytes) -> Bytes:
        """Encode a (pixels, channels) frame. The result is valid until the next call."""
        self._table.take(frame.reshape(-1), out=self._data, mode="wrap")
        return self._buffer
