"""Output through the PIO of a Pi 5, which drives many one-wire strips side by side.

The calls and registers are those of the kernel's rp1-pio driver, and of piolib's headers.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
import errno
import fcntl
import os
import struct
import time
from typing import Annotated, Any, Self

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bytes
from ..board.detect import PIO_DEVICE, Board, Install
from ..board.problems import Fault, Finding
from ..layout.model import Document, Strip
from .base import Driver, Lanes, Output, OutputError, refuse
from .settings import Whole

# By timing: the divider of the 200 MHz clock, and for how many cycles every lane is high, and then
# only those that send a one. A bit has 32 cycles, of 40 ns at a divider of 8.
_TIMINGS = {"standard": (8, 8, 9), "long_one": (8, 8, 16), "slow": (16, 8, 8)}
_CYCLES, _CLOCK_HZ = 32, 200e6
# The longest latch, and time for the 16 words that the FIFO holds when DMA is done.
_REST_S = 300e-6 + 100e-6
# That makes a frame at most 512 KiB, which the kernel must find in one piece.
_MAX_LANE_BYTES = 16_384

_OUT_X, _PINS_HIGH, _PINS_X, _PINS_LOW = 0x6020, 0xA00B, 0xA001, 0xA003
# A joined transmit FIFO, and words that are pulled by themselves and shifted out to the right.
_SHIFT = 1 << 30 | 1 << 19 | 1 << 18 | 1 << 17
_ANYWHERE, _TO_MACHINE, _FUNCTION_PIO = 0xFFFF, 0, 7
# The number of each call, and its arguments.
_CALLS = {
    "send": (2, "HHIP"),
    "make a buffer": (3, "HHII"),
    "load the program": (11, "HH32H"),
    "claim a state machine": (20, "H"),
    "set up": (30, "HHIIII"),
    "set pins": (35, "HHII"),
    "set directions": (36, "HHII"),
    "start": (37, "HBB"),
    "take a pin": (51, "HH"),
    "pull a pin down": (52, "HBB"),
}


def _lanes_of(strip: Strip) -> Sequence[Strip]:
    return strip.lanes if isinstance(strip, Lanes) else [strip]


def _size(lane: Strip) -> int:
    return lane.pixels * len(lane.order)


def _sending_s(strip: Strip) -> float:
    bits = 8 * max(map(_size, _lanes_of(strip)))
    return bits * _CYCLES * _TIMINGS[strip.pulses][0] / _CLOCK_HZ


def _program(pulses: str, sample_bits: int) -> list[int]:
    """Take a sample, and make one bit of it on each lane. With no data, it waits with all low."""
    _, high, data = _TIMINGS[pulses]
    steps = (_PINS_HIGH, high), (_PINS_X, data), (_PINS_LOW, _CYCLES - 1 - high - data)
    return [_OUT_X | sample_bits % 32, *(word | (cycles - 1) << 8 for word, cycles in steps)]


class _Sampler:
    """Makes a sample for each bit on the wires, in which a lane has the bit of its GPIO."""

    def __init__(self, lanes: Sequence[Strip], gpios: Sequence[int]) -> None:
        self.span = max(gpios) - min(gpios) + 1
        # The narrower they are, the longer the FIFO lasts when DMA is late.
        self.bits = next(bits for bits in (8, 16, 32) if self.span <= bits)
        kind = np.dtype(f"<u{self.bits // 8}")
        bits = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1).astype(kind)
        self._tables = [bits << kind.type(gpio - min(gpios)) for gpio in gpios]
        self._sizes = [_size(lane) for lane in lanes]
        self.samples: NDArray[Any] = np.zeros((max(self._sizes), 8), kind)

    def fill(self, frame: Bytes) -> None:
        """Take the lanes' bytes. A shorter lane is padded with zeros, which fall off its end."""
        self.samples[:] = 0
        data, start = frame.reshape(-1), 0
        for table, size in zip(self._tables, self._sizes, strict=True):
            self.samples[:size] |= table.take(data[start : start + size], axis=0)
            start += size


class PioDriver(Driver):
    """Runs all lanes on one state machine. Closing the device frees all that it took."""

    def __init__(self, strip: Strip) -> None:
        lanes = _lanes_of(strip)
        gpios = [PioOutput.of(lane).gpio for lane in lanes]
        self._sampler, self._sending_s = _Sampler(lanes, gpios), _sending_s(strip)
        self._latched_s = 0.0
        try:
            self._descriptor = os.open(PIO_DEVICE, os.O_RDWR | os.O_CLOEXEC)
        except OSError as err:
            raise OutputError(f"cannot open {PIO_DEVICE}: {err.strerror}") from err
        try:
            self._machine = self._start(strip.pulses, gpios)
        except OutputError:
            os.close(self._descriptor)
            raise

    def _call(self, what: str, *values: int) -> int:
        number, layout = _CALLS[what]
        packed = struct.pack(layout, *values)
        request = 1 << 30 | len(packed) << 16 | 102 << 8 | number
        try:
            # The driver copies back as many bytes as the number that it returns.
            return int(fcntl.ioctl(self._descriptor, request, bytearray(packed) + bytes(32)))
        except OSError as err:
            # RP1's firmware refuses with -1, which reads as EPERM.
            taken = err.errno in (errno.EPERM, errno.EBUSY)
            cause = "another program or overlay has taken what it needs" if taken else err.strerror
            raise OutputError(f"PIO cannot {what}: {cause}") from err

    def _start(self, pulses: str, gpios: Sequence[int]) -> int:
        call, sampler = self._call, self._sampler
        machine = call("claim a state machine", 0)
        words = _program(pulses, sampler.bits)
        at = call("load the program", len(words), _ANYWHERE, *words, *[0] * (32 - len(words)))
        # One buffer for the whole frame, since the gap between two can latch the strips.
        call("make a buffer", machine, _TO_MACHINE, sampler.samples.nbytes, 1)
        mask = sum(1 << gpio for gpio in gpios)
        call("set pins", machine, 0, 0, mask)
        # A lane in between that has lost its power is still on PIO, and must get no pulses.
        call("set directions", machine, 0, mask, (1 << sampler.span) - 1 << min(gpios))
        for gpio in gpios:
            call("pull a pin down", gpio, 0, 1)
            call("take a pin", gpio, _FUNCTION_PIO)
        wrap, pins = (at + len(words) - 1) << 12 | at << 7, sampler.span << 20 | min(gpios)
        call("set up", machine, at, _TIMINGS[pulses][0] << 16, wrap, _SHIFT, pins)
        call("start", 1 << machine, 1, 0)
        # A pin may have been high until now.
        self._latched_s = time.monotonic() + _REST_S
        return machine

    def _wait_for_latch(self) -> None:
        if (left_s := self._latched_s - time.monotonic()) > 0:
            time.sleep(left_s)

    def write(self, frame: Bytes) -> None:
        """Send all lanes. Only the clock tells when they are done, and zeros are no latch."""
        self._sampler.fill(frame)
        samples = self._sampler.samples
        self._wait_for_latch()
        start_s = time.monotonic()
        self._call("send", self._machine, _TO_MACHINE, samples.nbytes, samples.ctypes.data)
        now_s = time.monotonic()
        # Today's driver returns once the frame is queued. One that took this long has sent it.
        left_s = 0 if now_s - start_s > max(self._sending_s, 0.002) else self._sending_s
        self._latched_s = now_s + left_s + _REST_S

    def close(self) -> None:
        """Close the device, which would cut a frame short."""
        self._wait_for_latch()
        os.close(self._descriptor)


@dataclass(frozen=True, kw_only=True)
class PioOutput(Output):
    """A GPIO of a Pi 5."""

    type = "pio"
    driver = PioDriver
    label = "PIO (experimental)"
    title = "PIO on GPIO {gpio} (experimental)"
    rank = 21
    has_clock = False

    gpio: Annotated[int, Whole("GPIO", "Any that nothing else uses.", 2, 27)]

    @classmethod
    def offers(cls, board: Board) -> list[Document]:
        """Offer it on a Pi 5."""
        return [{}] if board.generation == 5 and not board.is_yellow else []

    @property
    def wire(self) -> str:
        """The GPIO."""
        return f"GPIO {self.gpio}"

    @property
    def holds(self) -> str:
        """All lanes have one driver."""
        return PIO_DEVICE

    @property
    def frame_s(self) -> float:
        """The time of the longest lane."""
        return _sending_s(self.strip) + _REST_S

    @property
    def note(self) -> str:
        """That it is untried."""
        return "PIO is experimental: it has run only in an emulator. SPI is the safer choice."

    @property
    def _most_pixels(self) -> int:
        return _MAX_LANE_BYTES // len(self.strip.order)

    def check(self) -> None:
        """Refuse a lane that is too long."""
        if self.strip.pixels > self._most_pixels:
            refuse("pixels", f"must be at most {self._most_pixels:,} on PIO")

    def check_beside(self, other: Self) -> None:
        """Also hold all lanes to one timing."""
        super().check_beside(other)
        self.check_signal(other, "on PIO too")

    def gpios(self, board: Board) -> dict[str, int]:
        """Give the one pin."""
        return {"data": self.gpio}

    def most_pixels(self, board: Board) -> int:
        """Count the pixels of the longest lane."""
        return self._most_pixels

    def findings(self, board: Board) -> Iterator[Finding]:
        """Check the board and the device."""
        contained = board.install is Install.CONTAINER
        passing = f"start the container as root with `--device {PIO_DEVICE}`"
        if board.generation != 5:
            yield Fault.NO_PINS, f"Only a Pi 5 has PIO, and this is {board.model}. Use SPI"
        elif board.pio_usable is None:
            fix = "Update the Pi's EEPROM and its system, and reboot it"
            fix += f". If the host has the device, {passing}" * contained
            yield Fault.PIO_MISSING, f"There is no {PIO_DEVICE}. {fix}"
        elif not board.pio_usable:
            fix = (
                passing if contained else "run this as a user in the device's group, such as `gpio`"
            )
            yield Fault.NO_PERMISSION, f"There is no permission to use {PIO_DEVICE}, so {fix}"
