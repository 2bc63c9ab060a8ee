"""Output through the PWM and PCM peripherals, with the low-level API of rpi_ws281x.

Its `PixelStrip` class is of no use here: it cannot share the two PWM channels, and it crashes the
interpreter at exit once a start has failed.
"""

from collections.abc import Iterator
import ctypes
from dataclasses import dataclass
import importlib
import threading
import time
from typing import Annotated, Any, ClassVar, Self

from ..arrays import Bytes
from ..board import ws281x
from ..board.detect import Board, Install
from ..board.problems import Fault, Finding, add_to_config
from ..layout.model import Document, Strip
from ..layout.values import one_of
from .base import Driver, Output, OutputError, refuse
from .settings import Picked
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


def _words(strip: Strip) -> int:
    return -(-strip.pixels * len(strip.order) // 4)


class _Peripheral:
    """One `ws2811_t`. Both PWM channels have one FIFO, clock and DMA, so they share it."""

    all: ClassVar[dict[str, "_Peripheral"]] = {}
    all_lock: ClassVar[threading.Lock] = threading.Lock()

    def __init__(self, dma: int) -> None:
        self.dma = dma
        self.lock = threading.Lock()
        self.outputs: dict[int, PwmOutput] = {}
        self.frames: dict[int, bytes] = {}
        self.sent: dict[int, bytes] = {}
        self._ws: Any = importlib.import_module(ws281x.MODULE)
        self._render = ws281x.load_library().ws2811_render
        self._handle: Any = None
        self._complaints: set[bytes] = set()

    def _start(self) -> None:
        ws, handle = self._ws, self._ws.new_ws2811_t()
        for number, output in self.outputs.items():
            # As four-byte words in memory order, any pixel size goes out byte for byte.
            channel = ws.ws2811_channel_get(handle, number)
            ws.ws2811_channel_t_gpionum_set(channel, output.gpio)
            ws.ws2811_channel_t_count_set(channel, _words(output.strip))
            ws.ws2811_channel_t_strip_type_set(channel, ws.SK6812_STRIP_BGRW)
            ws.ws2811_channel_t_brightness_set(channel, 255)
            ws.ws2811_t_freq_set(handle, BIT_RATES_HZ[output.strip.timing])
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
        time.sleep(max(output.frame_s for output in self.outputs.values()))
        self.sent = frames


class PwmDriver(Driver):
    """One channel of a peripheral."""

    def __init__(self, strip: Strip) -> None:
        try:
            is_pi_4 = ws281x.peripherals_address() == _PERIPHERALS_PI_4
        except ws281x.LibraryError as err:
            raise OutputError(str(err)) from err
        output = PwmOutput.of(strip)
        channels = _DMA_CHANNELS_PI_4 if is_pi_4 else _DMA_CHANNELS
        self._pin = pin = output.pin
        with _Peripheral.all_lock:
            if pin.peripheral not in _Peripheral.all:
                _Peripheral.all[pin.peripheral] = _Peripheral(channels[len(_Peripheral.all)])
        self._peripheral = peripheral = _Peripheral.all[pin.peripheral]
        with peripheral.lock:
            peripheral.stop()
            peripheral.outputs[pin.channel] = output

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
            peripheral.outputs.pop(self._pin.channel, None)
            peripheral.frames.pop(self._pin.channel, None)


@dataclass(frozen=True, kw_only=True)
class PwmOutput(Output):
    """A GPIO that the PWM or the PCM peripheral can drive."""

    type = "pwm"
    driver = PwmDriver
    label = "PWM"
    title = "PWM on GPIO {gpio}"
    rank = 20
    has_clock = False

    gpio: Annotated[int, Picked(one_of(PINS))]

    @classmethod
    def offers(cls, board: Board) -> list[Document]:
        """Offer every pin, if the library works here."""
        return [] if board.pwm_problem else [{"gpio": gpio} for gpio in PINS]

    @classmethod
    def named(cls, word: str) -> Document | None:
        """Take a number for a GPIO."""
        return {"gpio": int(word)} if word.isdecimal() else None

    @property
    def pin(self) -> Pin:
        """What drives the GPIO."""
        return PINS[self.gpio]

    @property
    def wire(self) -> str:
        """The channel, which two GPIOs share."""
        return self.pin.name

    @property
    def signal(self) -> dict[str, object]:
        """The library has one kind of pulse for each speed."""
        return {"timing": self.strip.timing}

    @property
    def frame_s(self) -> float:
        """The library counts at least 1.25 us for a bit."""
        return _words(self.strip) * 32 / min(BIT_RATES_HZ[self.strip.timing], 800_000) + 300e-6

    @property
    def _most_pixels(self) -> int:
        return self.pin.max_words * 4 // len(self.strip.order)

    def check(self) -> None:
        """Refuse pulses that the library cannot make, and more pixels than DMA can hold."""
        if self.strip.timing not in BIT_RATES_HZ:
            refuse("timing", "needs an SPI output for this choice")
        if self.strip.pixels > self._most_pixels:
            refuse("pixels", f"must be at most {self._most_pixels:,} on GPIO {self.gpio}")

    def check_beside(self, other: Self) -> None:
        """Also hold the strips of one peripheral to one timing."""
        super().check_beside(other)
        if self.pin.peripheral == other.pin.peripheral and self.strip.timing != other.strip.timing:
            cause = f"must be the same as on {other.strip.name}: both PWM channels have one clock"
            refuse("timing", cause)

    def gpios(self, board: Board) -> dict[str, int]:
        """Give the one pin."""
        return {"data": self.gpio}

    def most_pixels(self, board: Board) -> int:
        """Count the pixels that fit one DMA transfer, which is the same on every board."""
        return self._most_pixels

    def findings(self, board: Board) -> Iterator[Finding]:
        """Check the library, its rights, and that audio leaves the peripheral alone."""
        turn_on = add_to_config(["dtparam=spi=on"], board)
        use_spi = f"Wire the strip to GPIO 10 and use SPI. {turn_on}"
        if board.generation == 5:
            yield Fault.PWM_UNSUPPORTED, f"PWM output does not work on a Pi 5. {use_spi}"
        elif board.pwm_problem and board.install is Install.HA_OS:
            yield Fault.PWM_UNSUPPORTED, f"Home Assistant OS cannot install rpi_ws281x. {use_spi}"
        elif board.pwm_problem:
            yield Fault.PWM_UNSUPPORTED, board.pwm_problem
        else:
            if not board.memory_usable:
                contained = board.install is Install.CONTAINER
                fix = "Start the container with `--privileged`" if contained else "Run this as root"
                yield Fault.NO_PERMISSION, f"PWM output needs /dev/mem and /dev/vcio. {fix}"
            if board.audio_on and self.pin.peripheral == "pwm":
                # Further down, after the display's overlay, the line would be about HDMI's sound.
                fix = (
                    "Change the existing line `dtparam=audio=on` to `dtparam=audio=off` in "
                    f"{board.boot_file('config.txt')} and reboot the Pi"
                )
                yield Fault.PWM_AUDIO, f"Onboard audio uses PWM too, and garbles the strip. {fix}"
