"""Output through the kernel's spidev."""

from collections.abc import Iterator
from dataclasses import dataclass
import errno
import importlib
import os
import time
from typing import Annotated

from ..arrays import Bytes
from ..board.bit_time import BitTime
from ..board.detect import Board, Install
from ..board.pins import DEVICE_PATTERN, EEPROM_BUS, address_of, bus_of, buses
from ..board.ports import names_a_port
from ..board.problems import Fault, Finding, add_to_config
from ..chips import SLOW_PULSES
from ..layout.model import Document, Strip
from ..layout.values import matching
from .base import Driver, Output, OutputError, counted, refuse
from .encoding import Encoder, Transfer
from .settings import Picked

# Up to the Pi 4, the driver cuts a longer transfer in two, and the pause can latch the strip. A
# Pi 5 could send more, but is held to the same: a one-wire strip is down to 6 fps by then.
MAX_TRANSFER_BYTES = 65_532
# Its RP1 has eight channels, and each bus that is on holds two.
_PI_5_DMA_BUSES = 4


def _too_long(strip: Strip) -> str | None:
    """Explain why a strip's frame cannot go out in one piece whatever bufsiz is, if it cannot."""
    transfer = Transfer.of(strip)
    if transfer.frame_bytes <= MAX_TRANSFER_BYTES:
        return None
    most = counted(strip, transfer.pixels_in(MAX_TRANSFER_BYTES))
    return (
        f"{strip.name} needs {transfer.frame_bytes:,} bytes a frame, but the most for one SPI bus "
        f"is {MAX_TRANSFER_BYTES:,} ({most}). Split it over two buses"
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
        self._device = device = SpiOutput.of(strip).device
        self._encoder = Encoder(strip)
        if problem := _too_long(strip):
            raise OutputError(problem)
        self._spi = spidev.SpiDev()
        try:
            self._spi.open(*address_of(device))
            self._spi.mode = 0
            self._spi.bits_per_word = 8
            self._spi.max_speed_hz = self._encoder.transfer.clock_hz
        except OSError as err:
            # A failed open can keep its descriptor.
            self._spi.close()
            raise OutputError(f"cannot open {device}: {err.strerror}") from err
        self._descriptor: int = self._spi.fileno()
        self._latched_s = 0.0

    def _wait_for_latch(self) -> None:
        """Leave the wire quiet for what is left of a clocked chip's latch time."""
        if (left_s := self._latched_s - time.monotonic()) > 0:
            time.sleep(left_s)

    def write(self, frame: Bytes) -> None:
        """Write to the descriptor, because spidev's own calls split long frames silently."""
        data = self._encoder.encode(frame)
        device = self._device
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
        self._latched_s = time.monotonic() + self._encoder.transfer.quiet_s

    def close(self) -> None:
        """Close the device."""
        self._wait_for_latch()
        self._spi.close()


@dataclass(frozen=True, kw_only=True)
class SpiOutput(Output):
    """An SPI bus."""

    type = "spi"
    driver = SpiDriver
    label = "SPI"
    title = "SPI on {device}"
    rank = 10
    suggested = True

    device: Annotated[str, Picked(matching(DEVICE_PATTERN, "a spidev node such as /dev/spidev0.0"))]

    @classmethod
    def offers(cls, board: Board) -> list[Document]:
        """Offer each bus that is on."""
        return [{"device": device} for device in board.spi_devices]

    @classmethod
    def named(cls, word: str) -> Document | None:
        """Take a path for a node, unless it is a serial port's."""
        return {"device": word} if word.startswith("/") and not names_a_port(word) else None

    @property
    def wire(self) -> str:
        """The bus, whichever of its nodes is named."""
        return f"SPI bus {bus_of(self.device)}"

    def check(self) -> None:
        """Keep away from the boot EEPROM."""
        if bus_of(self.device) == EEPROM_BUS:
            cause = f"{self.device} is the boot EEPROM of a Pi 5, not a pin. Use /dev/spidev0.0"
            refuse("output.device", cause)

    def gpios(self, board: Board) -> dict[str, int]:
        """Give the bus's data pin, and its clock if the chip has one."""
        if not (bus := buses(board.generation).get(bus_of(self.device))):
            return {}
        clock = {"clock": bus.clock_gpio} if self.strip.chip.clocked else {}
        return {"data": bus.data_gpio, **clock}

    def most_pixels(self, board: Board) -> int:
        """Count the pixels that go out in one write."""
        return Transfer.of(self.strip).pixels_in(min(board.bufsiz, MAX_TRANSFER_BYTES))

    def findings(self, board: Board) -> Iterator[Finding]:
        """Check the node and the frame's size, and for a one-wire chip, what keeps its timing."""
        yield from device_findings(self.device, board)
        yield from _size(self.strip, board)
        if not self.strip.chip.clocked:
            yield from _core_clock(self.strip, board.bit_times.get(self.device), board)
            yield from _dma(self.strip, bus_of(self.device), board)


def _config_lines(number: int, board: Board) -> list[str]:
    """Give all that it takes to turn a bus on, and nothing that turns another on."""
    known = buses(board.generation)
    wanted = {number, *map(bus_of, board.kernel_nodes)} & known.keys()
    # GPIO 7 is bus 0's second chip select, unless bus 0 is turned on without it.
    sharing = {0, *(n for n in wanted if known[n].clock_gpio == 7)}
    if number in sharing and len(sharing & wanted) > 1:
        return [*([known[number].config_line] if number else []), "dtoverlay=spi0-1cs"]
    return [known[number].config_line]


def device_findings(device: str, board: Board) -> Iterator[Finding]:
    """Say why a node cannot be opened, if it cannot."""
    if device in board.usable_nodes:
        return
    number = bus_of(device)
    if device in board.nodes:
        fix = "Run `sudo usermod -aG spi USER` for the user that runs this, and restart it"
        if board.install is not Install.HOST:
            fix = f"Start the container as root with `--device {device}`"
        yield Fault.NO_PERMISSION, f"There is no permission to use {device}. {fix}"
    elif device in board.kernel_nodes:
        fix = f"Add `--device {device}` to `docker run`, or list it under `devices:` in Compose"
        yield Fault.NOT_PASSED, f"SPI is on, but {device} was not passed to the container. {fix}"
    elif other := next((node for node in board.nodes if bus_of(node) == number), None):
        yield Fault.SPI_OFF, f"There is no {device}. Use {other}, which is the same wire"
    elif board.generation and number in buses(board.generation):
        advice = f"SPI bus {number} is off. {add_to_config(_config_lines(number, board), board)}"
        if board.install is Install.CONTAINER:
            advice += f". Then start the container with `--device {device}`"
        yield Fault.SPI_OFF, advice
    elif board.generation:
        yield Fault.SPI_OFF, f"A {board.model} has no SPI bus {number}. Use bus 0"
    else:
        advice = f"There is no {device}, and this is no Raspberry Pi"
        yield Fault.SPI_OFF, f"{advice}. To drive strips on a Pi or an ESP from here, use DDP"


def _size(strip: Strip, board: Board) -> Iterator[Finding]:
    transfer = Transfer.of(strip)
    if too_long := _too_long(strip):
        yield Fault.BUFSIZ, too_long
    elif transfer.frame_bytes > board.bufsiz:
        advice = (
            f"{strip.name} needs {transfer.frame_bytes:,} bytes a frame, but spidev allows "
            f"{board.bufsiz:,} ({counted(strip, transfer.pixels_in(board.bufsiz))}). Add "
            f"`spidev.bufsiz=65536` to the end of the one line in {board.boot_file('cmdline.txt')} "
            "and reboot the Pi"
        )
        if board.install is Install.HA_OS and board.generation == 5:
            advice += ". Change nothing else in that line, or the Pi may not boot"
        yield Fault.BUFSIZ, advice


def _measured_fault(strip: Strip, bit_time: BitTime | None) -> str | None:
    """Say what the measured bits make of the chip's most sensitive pulse, if that is wrong."""
    pulses = SLOW_PULSES if strip.timing == "slow" else strip.chip.pulses
    if not (bit_time and bit_time.wrong and pulses):
        return None
    (when, factor), (shortest, longest) = bit_time.wrong, pulses.zero_high_ns
    asked_ns = 1e9 / Transfer.of(strip).clock_hz
    if shortest <= asked_ns * factor <= longest:
        return None
    return (
        f"While the Pi is {when}, a zero's pulse was measured at {asked_ns * factor:,.0f} ns in "
        f"place of {asked_ns:,.0f}. A {strip.chip.name} needs {shortest} to {longest} ns, so the "
        "strip may flicker or turn white"
    )


def _core_clock(strip: Strip, bit_time: BitTime | None, board: Board) -> Iterator[Finding]:
    fix = add_to_config(board.pinning_lines, board)
    why = "When the Pi idles, it slows SPI down, and the strip flickers or turns white"
    if measured := _measured_fault(strip, bit_time):
        if not board.pinning_lines:
            fix = "Look for settings in config.txt that change the core clock, and report this"
        yield Fault.CLOCK_NOT_PINNED, f"{measured}. {fix}"
    elif board.core_clock_pinned is False:
        yield Fault.CLOCK_NOT_PINNED, f"The core clock is not pinned. {why}. {fix}"
    elif board.core_clock_pinned is None and not (bit_time and bit_time.clear):
        advice = f"It cannot be read from here whether the core clock is pinned. {why}"
        yield Fault.CLOCK_UNKNOWN, f"{advice}. {fix}, unless that is done already"


def _dma(strip: Strip, number: int, board: Board) -> Iterator[Finding]:
    known = buses(board.generation)
    if not board.generation or number not in known:
        return
    others = sum(board.bus_has_dma.get(other, False) for other in known if other != number)
    # What the kernel says, or for a bus that is still off, what it will say.
    if board.bus_has_dma.get(number, known[number].dma and others < _PI_5_DMA_BUSES):
        return
    fix = "Move it to bus 0 (GPIO 10), and keep this bus for a WS2801"
    if board.generation == 5:
        fix = "There is enough for four buses, less what I2S and PIO take. Turn another bus off"
    elif known[number].dma:
        fix = "The kernel gave it no channel. Look for an overlay that takes them or turns DMA off"
    advice = f"SPI bus {number} of this {board.model} has no DMA"
    yield Fault.NO_DMA, f"{advice}, so a {strip.chip.name} may flicker. {fix}"
