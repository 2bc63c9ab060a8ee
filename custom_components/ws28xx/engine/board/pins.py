"""Which pins of the 40-pin header an output uses."""

from dataclasses import dataclass

from ..layout.model import Strip
from ..outputs.spi import bus_of
from .detect import Board

_HEADER_PINS = {2: 3, 3: 5, 6: 31, 7: 26, 10: 19, 11: 23, 12: 32, 13: 33}
_HEADER_PINS |= {14: 8, 15: 10, 18: 12, 19: 35, 20: 38, 21: 40}


@dataclass(frozen=True)
class Bus:
    """An SPI bus: its GPIOs, the line of config.txt that turns it on, and if it can use DMA."""

    data_gpio: int
    clock_gpio: int
    config_line: str
    dma: bool


def buses(generation: int | None) -> dict[int, Bus]:
    """List the buses of a Pi 1 to 5 by number. The Zeros count as 1 and 3."""
    found = {
        0: Bus(10, 11, "dtparam=spi=on", dma=True),
        1: Bus(20, 21, "dtoverlay=spi1-1cs", dma=generation == 5),
    }
    if generation == 4:
        for number, data in ((3, 2), (4, 6), (5, 14), (6, 20)):
            found[number] = Bus(data, data + 1, f"dtoverlay=spi{number}-1cs", dma=False)
    if generation == 5:
        for number, data in ((2, 2), (3, 6), (5, 14)):
            found[number] = Bus(data, data + 1, f"dtoverlay=spi{number}-1cs-pi5", dma=True)
    return found


def config_lines(number: int, board: Board) -> list[str]:
    """Give all that it takes to turn a bus on, and nothing that turns another on."""
    known = buses(board.generation)
    wanted = {number, *map(bus_of, board.kernel_nodes)} & known.keys()
    # GPIO 7 is bus 0's second chip select, unless bus 0 is turned on without it.
    sharing = {0, *(n for n in wanted if known[n].clock_gpio == 7)}
    if number in sharing and len(sharing & wanted) > 1:
        return [*([known[number].config_line] if number else []), "dtoverlay=spi0-1cs"]
    return [known[number].config_line]


def pins_of(strip: Strip, board: Board) -> list[dict[str, str | int]]:
    """List the signals to wire besides ground, each with its GPIO and header pin."""
    if board.is_yellow:
        return []
    output, gpios = strip.output, {}
    if output.type == "pwm":
        gpios["data"] = output.gpio
    elif output.type == "spi" and (bus := buses(board.generation).get(bus_of(output.device))):
        gpios["data"] = bus.data_gpio
        if strip.chip.clocked:
            gpios["clock"] = bus.clock_gpio
    return [
        {"signal": name, "gpio": gpio, "pin": _HEADER_PINS[gpio]} for name, gpio in gpios.items()
    ]
