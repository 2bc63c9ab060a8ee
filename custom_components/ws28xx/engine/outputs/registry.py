"""The kinds of output, by their `type` in the layout."""

from collections.abc import Callable
from dataclasses import dataclass

from ..layout.model import Output, Strip
from . import ddp, pwm
from .base import Driver
from .encoding import Wire
from .spi import SpiDriver, bus_of
from .virtual import VirtualDriver


@dataclass(frozen=True)
class OutputKind:
    """How to open an output, what it takes for itself, and the shortest time between frames."""

    open: Callable[[Strip], Driver]
    wire: Callable[[Output], str | None]
    frame_s: Callable[[Strip], float] = lambda strip: Wire.of(strip).frame_s
    blocks: bool = True


OUTPUTS = {
    "spi": OutputKind(SpiDriver, lambda output: f"SPI bus {bus_of(output.device)}"),
    "pwm": OutputKind(pwm.PwmDriver, lambda output: pwm.PINS[output.gpio].name, pwm.frame_s),
    "ddp": OutputKind(
        ddp.DdpDriver, lambda o: f"{o.host}:{o.port} from pixel {o.first_pixel}", ddp.frame_s
    ),
    "virtual": OutputKind(VirtualDriver, lambda _: None, blocks=False),
}


def wire_name(strip: Strip) -> str | None:
    """Name the thing that only one strip can use, if its output has one."""
    return OUTPUTS[strip.output.type].wire(strip.output)


def wire_frame_s(strip: Strip) -> float:
    """Give the shortest time between frames that the strip's wire allows."""
    return OUTPUTS[strip.output.type].frame_s(strip)
