"""A strip in software, fed with the very bytes that SPI would send."""

from dataclasses import dataclass
import logging

from ..arrays import Bytes
from ..layout.model import Strip
from .base import Driver, Output
from .decoder import Chain, Reading
from .encoding import Encoder

_LOGGER = logging.getLogger(__name__)


class VirtualDriver(Driver):
    """Encodes every frame, and decodes one when somebody looks."""

    def __init__(self, strip: Strip) -> None:
        self._name = strip.name
        self._encoder = Encoder(strip)
        slow = strip.timing == "slow"
        chips = strip.pixels * len(strip.order) // len(strip.chip.order)
        self._chain = Chain(strip.chip, chips, inverted=strip.invert, slow=slow)
        self._sent = b""
        self._reading: Reading | None = None
        self._reported: list[str] = []

    def write(self, frame: Bytes) -> None:
        """Keep the wire's bytes."""
        self._sent, self._reading = self._encoder.encode(frame).tobytes(), None

    def close(self) -> None:
        """Do nothing, as there is no device."""

    def read_back(self) -> Bytes:
        """Decode the last frame, and report pulses that are outside the datasheet's windows."""
        if self._reading is None:
            self._reading = self._chain.receive(self._sent, self._encoder.transfer.clock_hz)
            for fault in self._reading.faults:
                if fault not in self._reported:
                    self._reported.append(fault)
                    _LOGGER.warning("On the virtual strip %s, %s", self._name, fault)
        return self._reading.frame


@dataclass(frozen=True, kw_only=True)
class VirtualOutput(Output):
    """No wire at all, so any number of strips can have it."""

    type = "virtual"
    driver = VirtualDriver
    label = title = "Virtual (no hardware)"
    rank = 30
    suggested = True
    real = on_header = blocks = False
    no_assistant = "On a real output, an assistant can find the order and length for you."


# For a strip that has no output yet, or must give its own up for a while.
STAND_IN = {"type": VirtualOutput.type}
