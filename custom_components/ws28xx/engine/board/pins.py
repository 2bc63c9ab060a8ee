"""The 40-pin header, and the SPI buses on it."""

from dataclasses import dataclass
import re

# The header's pin for each GPIO.
HEADER_PINS = {0: 27, 1: 28, 2: 3, 3: 5, 4: 7, 5: 29, 6: 31, 7: 26, 8: 24, 9: 21, 10: 19, 11: 23}
HEADER_PINS |= {12: 32, 13: 33, 14: 8, 15: 10, 16: 36, 17: 11, 18: 12, 19: 35, 20: 38, 21: 40}
HEADER_PINS |= {22: 15, 23: 16, 24: 18, 25: 22, 26: 37, 27: 13}

DEVICE_PATTERN = r"/dev/spidev(\d{1,3})\.(\d{1,3})"
# On a Pi 5 this bus is always on, and leads to the boot EEPROM.
EEPROM_BUS = 10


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


def address_of(device: str) -> tuple[int, int]:
    """Give a node's bus and chip select."""
    match = re.fullmatch(DEVICE_PATTERN, device)
    assert match, "the layout's validator lets nothing else through"
    return int(match[1]), int(match[2])


def bus_of(device: str) -> int:
    """Give a node's bus. Strips have no chip select, so a bus's nodes are all the same wire."""
    return address_of(device)[0]
