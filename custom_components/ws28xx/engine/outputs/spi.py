"""Output through the kernel's spidev."""

import errno
import importlib
import os
import re
import time

from ..arrays import Bytes
from ..layout.model import Strip
from .base import Driver, OutputError
from .encoding import Encoder, Wire

DEVICE_PATTERN = r"/dev/spidev(\d{1,3})\.(\d{1,3})"
# On a Pi 5 this bus is always on, and leads to the boot EEPROM.
EEPROM_BUS = 10
# Up to the Pi 4, the driver cuts a longer transfer in two, and the pause can latch the strip. A
# Pi 5 could send more, but is held to the same: a one-wire strip is down to 6 fps by then.
MAX_TRANSFER_BYTES = 65_532


def _address(device: str) -> tuple[int, int]:
    match = re.fullmatch(DEVICE_PATTERN, device)
    assert match, "the layout's validator lets nothing else through"
    return int(match[1]), int(match[2])


def bus_of(device: str) -> int:
    """Give a node's bus. Strips have no chip select, so a bus's nodes are all the same wire."""
    return _address(device)[0]


def too_long(strip: Strip) -> str | None:
    """Explain why a strip's frame cannot go out in one piece whatever bufsiz is, if it cannot."""
    wire = Wire.of(strip)
    if wire.frame_bytes <= MAX_TRANSFER_BYTES:
        return None
    return (
        f"{strip.name} needs {wire.frame_bytes:,} bytes a frame, but the most for one SPI bus is "
        f"{MAX_TRANSFER_BYTES:,} ({wire.pixels_in(MAX_TRANSFER_BYTES):,} pixels). "
        "Split it over two buses"
    )


class SpiDriver(Driver):
    """Sends each frame in exactly one write, since a pause inside it would latch half a frame."""

    def __init__(self, strip: Strip) -> None:
        try:
            import spidev  # noqa: PLC0415 - installed only where a strip needs it
        except ImportError as err:
            # So that the next try finds it, even in a folder that does not exist yet.
            importlib.invalidate_caches()
            raise OutputError("the Python package spidev is not installed") from err
        self._strip = strip
        self._encoder = Encoder(strip)
        if problem := too_long(strip):
            raise OutputError(problem)
        self._spi = spidev.SpiDev()
        try:
            self._spi.open(*_address(strip.output.device))
            self._spi.mode = 0
            self._spi.bits_per_word = 8
            self._spi.max_speed_hz = self._encoder.wire.clock_hz
        except OSError as err:
            # A failed open can keep its descriptor.
            self._spi.close()
            raise OutputError(f"cannot open {strip.output.device}: {err.strerror}") from err
        self._descriptor: int = self._spi.fileno()
        self._latched_s = 0.0

    def _wait_for_latch(self) -> None:
        """Leave the wire quiet for what is left of a clocked chip's latch time."""
        if (left_s := self._latched_s - time.monotonic()) > 0:
            time.sleep(left_s)

    def write(self, frame: Bytes) -> None:
        """Write to the descriptor, because spidev's own calls split long frames silently."""
        data = self._encoder.encode(frame)
        device = self._strip.output.device
        self._wait_for_latch()
        try:
            written = os.write(self._descriptor, data.data)
        except OSError as err:
            cause = err.strerror
            if err.errno == errno.EMSGSIZE:
                cause = f"a frame of {len(data):,} bytes is larger than spidev's bufsiz"
            elif err.errno == errno.ESHUTDOWN:
                cause = "its SPI bus was turned off"
            raise OutputError(f"cannot write to {device}: {cause}") from err
        if written != len(data):
            raise OutputError(f"{device} took only {written:,} of {len(data):,} bytes")
        self._latched_s = time.monotonic() + self._encoder.wire.quiet_s

    def close(self) -> None:
        """Close the device."""
        self._wait_for_latch()
        self._spi.close()
