"""What can be wrong with a board for its strips."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from .detect import Board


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
    PIO_MISSING = "pio_missing"
    UNPLUGGED = "unplugged"
    WRONG_PORT = "wrong_port"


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


# A fault, and the advice for it.
Finding: TypeAlias = tuple[Fault, str]


def add_to_config(lines: Iterable[str], board: Board) -> str:
    """Advise adding lines to config.txt."""
    quoted = " and ".join(f"`{line}`" for line in lines)
    return f"Add {quoted} to {board.boot_file('config.txt')} and reboot the Pi"
