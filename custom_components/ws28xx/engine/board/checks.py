"""What a board needs for its strips, with the exact line and file."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum

from ..layout.errors import LayoutError
from ..layout.model import Layout, Strip
from ..outputs import pwm, spi
from ..outputs.encoding import Wire
from .detect import Board, Install
from .pins import buses, config_lines, pins_of


class Fault(StrEnum):
    """The kinds of problem."""

    SPI_OFF = "spi_off"
    NOT_PASSED = "device_not_passed"
    NO_PERMISSION = "no_permission"
    BUFSIZ = "bufsiz_too_small"
    CLOCK_NOT_PINNED = "clock_not_pinned"
    CLOCK_UNKNOWN = "clock_unknown"
    NO_DMA = "bus_without_dma"
    PWM_AUDIO = "pwm_with_audio"
    PWM_UNSUPPORTED = "pwm_unsupported"
    NO_PINS = "no_pins"


_FLICKERS = (Fault.CLOCK_NOT_PINNED, Fault.CLOCK_UNKNOWN, Fault.NO_DMA, Fault.PWM_AUDIO)


@dataclass(frozen=True)
class Problem:
    """Something to change, and how."""

    fault: Fault
    advice: str
    strip_id: str | None = None

    @property
    def plain_advice(self) -> str:
        """The advice without the Markdown around the lines to type."""
        return self.advice.replace("`", "")

    @property
    def fatal(self) -> bool:
        """Whether the strip cannot work at all, rather than flicker."""
        return self.fault not in _FLICKERS


_Finding = tuple[Fault, str]

# Its RP1 has eight channels, and each bus that is on holds two.
_PI_5_DMA_BUSES = 4
_YELLOW = (
    Fault.NO_PINS,
    (
        "A Home Assistant Yellow has no pins for a strip. Leave SPI off, because its pins are the "
        "Zigbee radio's. To drive strips on a Pi or an ESP from here, use DDP"
    ),
)


def _add(lines: Iterable[str], board: Board) -> str:
    quoted = " and ".join(f"`{line}`" for line in lines)
    return f"Add {quoted} to {board.boot_file('config.txt')} and reboot the Pi"


def _device(device: str, board: Board) -> Iterator[_Finding]:
    if device in board.usable_nodes:
        return
    number = spi.bus_of(device)
    if device in board.nodes:
        fix = "Run `sudo usermod -aG spi USER` for the user that runs this, and restart it"
        if board.install is not Install.HOST:
            fix = f"Start the container as root with `--device {device}`"
        yield Fault.NO_PERMISSION, f"There is no permission to use {device}. {fix}"
    elif device in board.kernel_nodes:
        fix = f"Add `--device {device}` to `docker run`, or list it under `devices:` in Compose"
        yield Fault.NOT_PASSED, f"SPI is on, but {device} was not passed to the container. {fix}"
    elif other := next((node for node in board.nodes if spi.bus_of(node) == number), None):
        yield Fault.SPI_OFF, f"There is no {device}. Use {other}, which is the same wire"
    elif board.generation and number in buses(board.generation):
        advice = f"SPI bus {number} is off. {_add(config_lines(number, board), board)}"
        if board.install is Install.CONTAINER:
            advice += f". Then start the container with `--device {device}`"
        yield Fault.SPI_OFF, advice
    elif board.generation:
        yield Fault.SPI_OFF, f"A {board.model} has no SPI bus {number}. Use bus 0"
    else:
        advice = f"There is no {device}, and this is no Raspberry Pi"
        yield Fault.SPI_OFF, f"{advice}. To drive strips on a Pi or an ESP from here, use DDP"


def _size(strip: Strip, board: Board) -> Iterator[_Finding]:
    wire = Wire.of(strip)
    if too_long := spi.too_long(strip):
        yield Fault.BUFSIZ, too_long
    elif wire.frame_bytes > board.bufsiz:
        advice = (
            f"{strip.name} needs {wire.frame_bytes:,} bytes a frame, but spidev allows "
            f"{board.bufsiz:,} ({wire.pixels_in(board.bufsiz):,} pixels). Add "
            f"`spidev.bufsiz=65536` to the end of the one line in {board.boot_file('cmdline.txt')} "
            "and reboot the Pi"
        )
        if board.install is Install.HA_OS and board.generation == 5:
            advice += ". Change nothing else in that line, or the Pi may not boot"
        yield Fault.BUFSIZ, advice


def _core_clock(board: Board) -> Iterator[_Finding]:
    fix = _add(board.pinning_lines, board)
    why = "When the Pi idles, it slows SPI down, and the strip flickers or turns white"
    if board.core_clock_pinned is None:
        advice = f"It cannot be read from here whether the core clock is pinned. {why}"
        yield Fault.CLOCK_UNKNOWN, f"{advice}. {fix}, unless that is done already"
    elif not board.core_clock_pinned:
        yield Fault.CLOCK_NOT_PINNED, f"The core clock is not pinned. {why}. {fix}"


def _dma(strip: Strip, board: Board) -> Iterator[_Finding]:
    number, known = spi.bus_of(strip.output.device), buses(board.generation)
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


def _pwm(strip: Strip, board: Board) -> Iterator[_Finding]:
    use_spi = f"Wire the strip to GPIO 10 and use SPI. {_add(['dtparam=spi=on'], board)}"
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
        if board.audio_on and pwm.PINS[strip.output.gpio].peripheral == "pwm":
            # Further down, after the display's overlay, the line would be about HDMI's sound.
            fix = (
                "Change the existing line `dtparam=audio=on` to `dtparam=audio=off` in "
                f"{board.boot_file('config.txt')} and reboot the Pi"
            )
            yield Fault.PWM_AUDIO, f"Onboard audio uses PWM too, and garbles the strip. {fix}"


def check_strip(strip: Strip, board: Board) -> list[Problem]:
    """List what keeps a strip from working well on this board."""
    findings: list[_Finding] = []
    if board.is_yellow and strip.output.type in ("spi", "pwm"):
        findings.append(_YELLOW)
    elif strip.output.type == "spi":
        findings += [*_device(strip.output.device, board), *_size(strip, board)]
        if not strip.chip.clocked:
            findings += [*_core_clock(board), *_dma(strip, board)]
    elif strip.output.type == "pwm":
        findings += _pwm(strip, board)
    return [Problem(fault, advice, strip.id) for fault, advice in findings]


def check_layout(layout: Layout, board: Board) -> list[Problem]:
    """List the problems of all strips."""
    return [problem for strip in layout.strips.values() for problem in check_strip(strip, board)]


def check_for_a_bus(board: Board) -> list[Problem]:
    """Explain why there is no SPI bus to choose, if there is none."""
    if board.is_yellow:
        return [Problem(*_YELLOW)]
    findings = () if board.spi_devices else _device("/dev/spidev0.0", board)
    return [Problem(fault, advice) for fault, advice in findings]


def check_fit(layout: Layout, board: Board, running: Layout | None = None) -> None:
    """Raise a `LayoutError` for a new or rewired strip that cannot be driven as the board is.

    A strip that is already in the running layout is let through, so that its trouble does not
    block edits elsewhere. So is a missing device, which may appear later.
    """
    fields = {Fault.BUFSIZ: "pixels", Fault.PWM_UNSUPPORTED: "output", Fault.NO_PINS: "output"}
    for index, strip in enumerate(layout.strips.values()):
        before = running.strips.get(strip.id) if running else None
        if before and before.wiring == strip.wiring:
            continue
        for problem in check_strip(strip, board):
            if field := fields.get(problem.fault):
                raise LayoutError(("strips", index, field), problem.plain_advice, strip.name)
        for other in layout.strips.values():
            if other is not strip and (shared := _gpios(strip, board) & _gpios(other, board)):
                cause = f"needs GPIO {min(shared)}, which {other.name} uses. Choose another output"
                raise LayoutError(("strips", index, "output"), cause, strip.name)


def _gpios(strip: Strip, board: Board) -> set[str | int]:
    return {pin["gpio"] for pin in pins_of(strip, board)}
