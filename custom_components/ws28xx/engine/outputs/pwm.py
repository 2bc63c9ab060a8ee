"""Output through the PWM and PCM peripherals, with the low-level API of rpi_ws281x.

Its `PixelStrip` class is of no use here: it cannot share the two PWM channels, and it crashes the
interpreter at exit once a start has failed.
"""

import ctypes
from dataclasses import dataclass
import importlib.util
import threading
import time
from typing import Any, ClassVar

from ..arrays import Bytes
from ..layout.model import Strip
from .base import Driver, OutputError
from .stderr import only_new_lines


@dataclass(frozen=True)
class Pin:
    """What drives a GPIO."""

    name: str
    peripheral: str
    channel: int
    # One DMA transfer holds 64 KiB, in which a word of data takes 12 bytes for each channel.
    max_words: int


_PWM0 = Pin("PWM channel 0", "pwm", 0, 2700)
_PWM1 = Pin("PWM channel 1", "pwm", 1, 2700)
PINS = {12: _PWM0, 18: _PWM0, 13: _PWM1, 19: _PWM1, 21: Pin("PCM", "pcm", 0, 5400)}

# The library sends three slots a bit, so no rate meets every window. 900 kHz brings T0H, the
# sensitive one, inside; the usual 800 kHz does not. 520 kHz meets both highs of a slow WS2811.
BIT_RATES_HZ = {"standard": 900_000, "slow": 520_000}
# The library takes DMA channels without asking the kernel, which hands them out from the lowest.
# Up to the Pi 3, a stock system with SPI on reaches 9. On a Pi 4, 11 to 14 are another engine.
_DMA_CHANNELS, _DMA_CHANNELS_PI_4 = (10, 14), (10, 9)
_PERIPHERALS_PI_4 = 0xFE000000
_MODULE = "_rpi_ws281x"


def _words(strip: Strip) -> int:
    return -(-strip.pixels * len(strip.order) // 4)


def max_pixels(strip: Strip) -> int:
    """Count the pixels that fit this strip's pin."""
    return PINS[strip.output.gpio].max_words * 4 // len(strip.order)


def frame_s(strip: Strip) -> float:
    """Give the shortest time between frames. The library counts at least 1.25 us for a bit."""
    return _words(strip) * 32 / min(BIT_RATES_HZ[strip.timing], 800_000) + 300e-6


def share_a_clock(one: Strip, other: Strip) -> bool:
    """Tell whether two strips are on the same peripheral."""
    return one.output.type == other.output.type == "pwm" and (
        PINS[one.output.gpio].peripheral == PINS[other.output.gpio].peripheral
    )


def load_library() -> ctypes.CDLL:
    """Load the extension as a plain library, whose calls release the GIL as its own do not."""
    spec = importlib.util.find_spec(_MODULE)
    try:
        if spec and spec.origin:
            return ctypes.CDLL(spec.origin)
    except OSError as err:
        raise OutputError(f"the Python package rpi_ws281x does not load: {err}") from err
    raise OutputError("PWM needs the Python package rpi_ws281x, which is not installed. Use SPI")


def _peripherals_address() -> int:
    detect = load_library().rpi_hw_detect
    # Its rpi_hw_t begins with the type, the revision and this address.
    detect.restype = ctypes.POINTER(ctypes.c_uint32)
    if not (board := detect()):
        raise OutputError(
            "rpi_ws281x does not support this board: it knows the Pi 1 to 4, and in a container "
            "only if that is privileged. Use SPI"
        )
    return int(board[2])


def require_support() -> None:
    """Raise an `OutputError` unless the package loads and knows this board."""
    _peripherals_address()


class _Peripheral:
    """One `ws2811_t`. Both PWM channels have one FIFO, clock and DMA, so they share it."""

    all: ClassVar[dict[str, "_Peripheral"]] = {}
    all_lock: ClassVar[threading.Lock] = threading.Lock()

    def __init__(self, dma: int) -> None:
        self.dma = dma
        self.lock = threading.Lock()
        self.strips: dict[int, Strip] = {}
        self.frames: dict[int, bytes] = {}
        self.sent: dict[int, bytes] = {}
        self._ws: Any = importlib.import_module(_MODULE)
        self._render = load_library().ws2811_render
        self._handle: Any = None
        self._complaints: set[bytes] = set()

    def _start(self) -> None:
        ws, handle = self._ws, self._ws.new_ws2811_t()
        for number, strip in self.strips.items():
            # As four-byte words in memory order, any pixel size goes out byte for byte.
            channel = ws.ws2811_channel_get(handle, number)
            ws.ws2811_channel_t_gpionum_set(channel, strip.output.gpio)
            ws.ws2811_channel_t_count_set(channel, _words(strip))
            ws.ws2811_channel_t_strip_type_set(channel, ws.SK6812_STRIP_BGRW)
            ws.ws2811_channel_t_brightness_set(channel, 255)
            ws.ws2811_t_freq_set(handle, BIT_RATES_HZ[strip.timing])
        ws.ws2811_t_dmanum_set(handle, self.dma)
        with only_new_lines(self._complaints):
            code = ws.ws2811_init(handle)
        if code:
            # ws2811_fini would crash now.
            ws.delete_ws2811_t(handle)
            raise OutputError(
                f"rpi_ws281x cannot start: {ws.ws2811_get_return_t_str(code)}. "
                "It needs root, /dev/mem and /dev/vcio"
            )
        self._handle = handle
        self._complaints.clear()

    def stop(self) -> None:
        if self._handle is not None:
            self._ws.ws2811_fini(self._handle)
            self._ws.delete_ws2811_t(self._handle)
            self._handle = None

    def send(self) -> None:
        if self._handle is None:
            self._start()
        frames = dict(self.frames)
        for number, data in frames.items():
            channel = self._ws.ws2811_channel_get(self._handle, number)
            ctypes.memmove(int(self._ws.ws2811_channel_t_leds_get(channel)), data, len(data))
        if code := self._render(ctypes.c_void_p(int(self._handle))):
            raise OutputError(f"rpi_ws281x cannot send: {self._ws.ws2811_get_return_t_str(code)}")
        # The next render would rewrite the buffer that DMA is still reading.
        time.sleep(max(map(frame_s, self.strips.values())))
        self.sent = frames


class PwmDriver(Driver):
    """One channel of a peripheral."""

    def __init__(self, strip: Strip) -> None:
        is_pi_4 = _peripherals_address() == _PERIPHERALS_PI_4
        channels = _DMA_CHANNELS_PI_4 if is_pi_4 else _DMA_CHANNELS
        self._pin = pin = PINS[strip.output.gpio]
        with _Peripheral.all_lock:
            if pin.peripheral not in _Peripheral.all:
                _Peripheral.all[pin.peripheral] = _Peripheral(channels[len(_Peripheral.all)])
        self._peripheral = peripheral = _Peripheral.all[pin.peripheral]
        with peripheral.lock:
            peripheral.stop()
            peripheral.strips[pin.channel] = strip

    def write(self, frame: Bytes) -> None:
        """Send the frame, unless the other channel's turn has already taken it along."""
        peripheral, channel = self._peripheral, self._pin.channel
        peripheral.frames[channel] = data = frame.tobytes()
        with peripheral.lock:
            if peripheral.sent.get(channel) is not data:
                peripheral.send()

    def close(self) -> None:
        """Give the channel up. The other one starts the peripheral again with its next frame."""
        peripheral = self._peripheral
        with peripheral.lock:
            peripheral.stop()
            peripheral.strips.pop(self._pin.channel, None)
            peripheral.frames.pop(self._pin.channel, None)
