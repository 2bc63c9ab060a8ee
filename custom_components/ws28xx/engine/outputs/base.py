"""What every kind of output declares, and what its driver does."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import MISSING, dataclass, fields
from typing import Any, ClassVar, NoReturn, Protocol, Self, get_type_hints

import voluptuous as vol

from ..arrays import Bytes
from ..board.detect import Board
from ..board.pins import HEADER_PINS
from ..board.problems import Finding
from ..layout.model import MAX_PIXELS, Document, Strip
from .encoding import Wire
from .settings import Asked, Picked


class OutputError(Exception):
    """Says, in words for the user, why an output does not work."""


def refuse(field: str, cause: str) -> NoReturn:
    """Refuse a strip for one of its fields, such as `pixels` or `output.device`."""
    raise vol.Invalid(cause, list(field.split(".")))


class Driver(ABC):
    """An open output. Its constructor takes the `Strip`; any call may block or fail."""

    @abstractmethod
    def write(self, frame: Bytes) -> None:
        """Send a (pixels, channels) frame, and return when the next may follow."""

    def write_at_once(self, frame: Bytes) -> bool:
        """Send a frame if that takes no waiting, which spares a thread. Return whether it did."""
        return False

    @abstractmethod
    def close(self) -> None:
        """Let go of the device."""

    @property
    def problem(self) -> str | None:
        """Why frames are lost although they can be written, if they are."""
        return None

    def read_back(self) -> Bytes | None:
        """Return what the strip shows, if the output can know."""
        return None


class _DriverClass(Protocol):
    def __call__(self, strip: Strip) -> Driver: ...


@dataclass(frozen=True, kw_only=True)
class Output:
    """One strip's output. A subclass, in a file of this folder, is a kind of output.

    Its fields are those of `output` in the layout, each annotated with a sort from settings.py.
    The schema, the rules, the board's checks and both forms are built from what it declares.
    """

    type: ClassVar[str]
    driver: ClassVar[_DriverClass]
    # What lists call the kind, and what they call one output, with its fields filled in.
    label: ClassVar[str]
    title: ClassVar[str]
    # Lists begin with the lowest.
    rank: ClassVar[int]
    # Whether a new strip may get it without being asked.
    suggested: ClassVar[bool] = False
    # Whether there are real LEDs behind it.
    real: ClassVar[bool] = True
    # Whether it uses pins of this board.
    on_header: ClassVar[bool] = True
    # Whether it has the clock wire that a WS2801 needs.
    has_clock: ClassVar[bool] = True
    # Why the assistant cannot find the wire order and the length, if it cannot.
    no_assistant: ClassVar[str | None] = None
    # Whether a write can take time, and so needs a thread.
    blocks: ClassVar[bool] = True

    strip: Strip

    @classmethod
    def of(cls, strip: Strip) -> Self:
        """Read the output of a strip that has this kind."""
        return cls(strip=strip, **{k: v for k, v in strip.output.items() if k != "type"})

    @classmethod
    def settings(cls) -> dict[str, Asked | Picked]:
        """Give the sort of each field."""
        hints = get_type_hints(cls, include_extras=True)
        return {f.name: hints[f.name].__metadata__[0] for f in fields(cls) if f.name != "strip"}

    @classmethod
    def asked(cls) -> dict[str, Asked]:
        """Give the fields that forms ask for."""
        return {key: sort for key, sort in cls.settings().items() if isinstance(sort, Asked)}

    @classmethod
    def defaults(cls) -> dict[str, Any]:
        """Give the fields that may be left out, with what they then are."""
        return {f.name: f.default for f in fields(cls) if f.default is not MISSING}

    @classmethod
    def offers(cls, board: Board) -> list[Document]:
        """List what can be chosen on this board, each as the values of the `Picked` fields."""
        return [{}]

    @classmethod
    def named(cls, word: str) -> Document | None:
        """Read the `Picked` fields from the word after `--output`, if it is for this kind."""
        return None

    @property
    def wire(self) -> str | None:
        """The name of what only one strip can use, if there is such a thing."""
        return None

    @property
    def wiring(self) -> tuple[object, ...]:
        """All that the open driver depends on."""
        strip = self.strip
        output = self.defaults() | dict(strip.output)
        return strip.chip, strip.pixels, output, strip.clock_hz, strip.invert, strip.timing

    @property
    def frame_s(self) -> float:
        """The shortest time between frames."""
        return Wire.of(self.strip).frame_s

    @property
    def rests_when_dark(self) -> bool:
        """Whether to send nothing while the strip stays dark."""
        return False

    def check(self) -> None:
        """Refuse a strip that this output cannot drive on any board, with `refuse`."""

    def check_beside(self, other: Self) -> None:
        """Refuse a strip that clashes with an earlier one on the same kind of output."""
        if self.wire and self.wire == other.wire:
            cause = f"{self.wire} already drives {other.strip.name}, and can drive only one strip"
            refuse("output", cause)

    def gpios(self, board: Board) -> dict[str, int]:
        """Give the GPIO of each signal to wire, `data` and maybe `clock`."""
        return {}

    def pins(self, board: Board) -> list[dict[str, str | int]]:
        """List the signals to wire besides ground, each with its GPIO and header pin."""
        gpios = {} if board.is_yellow else self.gpios(board)
        return [{"signal": name, "gpio": n, "pin": HEADER_PINS[n]} for name, n in gpios.items()]

    def most_pixels(self, board: Board) -> int:
        """Count the pixels that it could drive on this board."""
        return MAX_PIXELS

    def findings(self, board: Board) -> Iterable[Finding]:
        """Say what keeps the strip from working well on this board."""
        return ()
