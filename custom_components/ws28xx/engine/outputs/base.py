"""What every kind of output declares, and what its driver does."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import MISSING, dataclass, field, fields
from typing import Annotated, Any, ClassVar, NoReturn, Protocol, Self, get_type_hints

import numpy as np
import voluptuous as vol

from ..arrays import Bytes
from ..board.detect import Board
from ..board.pins import HEADER_PINS
from ..board.problems import Finding
from ..layout.model import MAX_PIXELS, Document, Strip
from .encoding import Transfer
from .settings import Asked, Picked, Whole

_FIRST_PIXEL = Whole(
    "First pixel",
    "Where this strip begins on its wire: after another strip, or after pixels that stay dark.",
    1,
    MAX_PIXELS,
)


class OutputError(Exception):
    """Says, in words for the user, why an output does not work."""


def refuse(key: str, cause: str) -> NoReturn:
    """Refuse a strip for one of its fields, such as `pixels` or `output.device`."""
    raise vol.Invalid(cause, list(key.split(".")))


def counted(strip: Strip, pixels: int | None = None) -> str:
    """Word a length. A wire with chips of different widths is counted in channels."""
    unit = "channels" if strip.order == "-" else "pixels"
    return f"{strip.pixels if pixels is None else pixels:,} {unit}"


def reordered(frame: Bytes, order: str, letters: str) -> Bytes:
    """Put a frame's channels in another order. One that the strip lacks is dark."""
    if order == letters:
        return frame
    ordered = np.zeros((len(frame), len(letters)), np.uint8)
    for column, letter in enumerate(order):
        if letter in letters:
            ordered[:, letters.index(letter)] = frame[:, column]
    return ordered


@dataclass(frozen=True, kw_only=True)
class Lanes(Strip):
    """Wires that one device sends side by side. Its frame is theirs, one after another."""

    lanes: tuple[Strip, ...]


class Driver(ABC):
    """An open output. Its constructor takes its wire as one `Strip`. Any call may block or fail."""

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

    # Strips on one wire must have equal outputs, but for the fields that do not compare.
    strip: Strip = field(compare=False)
    first_pixel: Annotated[int, _FIRST_PIXEL] = field(default=1, compare=False)

    @classmethod
    def of(cls, strip: Strip) -> Self:
        """Read the output of a strip that has this kind."""
        return cls(strip=strip, **{k: v for k, v in strip.output.items() if k != "type"})

    @classmethod
    def settings(cls) -> dict[str, Asked | Picked]:
        """Give the sort of each field."""
        hints = get_type_hints(cls, include_extras=True)
        own = [f.name for f in fields(cls)[2:]]
        return {key: hints[key].__metadata__[0] for key in (*own, "first_pixel")}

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
        """The name of the wire, on which strips can follow one another, if there is one."""
        return None

    @property
    def holds(self) -> str | None:
        """The name of what one driver has to itself. If that is several wires, it gets `Lanes`."""
        return self.wire

    @property
    def pixels_before(self) -> int:
        """How many pixels of the wire come before the strip."""
        return self.first_pixel - 1

    @property
    def letters(self) -> str:
        """The channels of a pixel, as they are sent."""
        return self.strip.order

    @property
    def signal(self) -> dict[str, object]:
        """What the strips of a wire must agree on, by the strip's field that sets it."""
        strip = self.strip
        if strip.chip.clocked:
            return {"chip": "clocked", "clock_hz": strip.clock_hz, "invert": strip.invert}
        return {"chip": "one-wire", "timing": strip.pulses}

    @property
    def wiring(self) -> tuple[object, ...]:
        """All that the open driver depends on."""
        strip = self.strip
        output = self.defaults() | dict(strip.output)
        size = strip.pixels, len(strip.order), len(self.letters)
        return strip.chip, size, output, strip.clock_hz, strip.invert, strip.timing

    @property
    def frame_s(self) -> float:
        """The shortest time between frames."""
        return Transfer.of(self.strip).frame_s

    @property
    def rests_when_dark(self) -> bool:
        """Whether to send nothing while the strip stays dark."""
        return False

    @property
    def note(self) -> str:
        """What to know of this output, if anything, in a sentence for wherever it is set up."""
        return ""

    def check(self) -> None:
        """Refuse a strip that this output cannot drive on any board, with `refuse`."""

    def check_beside(self, other: Self) -> None:
        """Refuse a strip that clashes with an earlier one on the same kind of output."""
        if not self.wire or self.wire != other.wire:
            return
        taken, free = f"{self.wire} already drives {other.strip.name}", other.pixel_after
        if self.first_pixel < free and other.first_pixel < self.pixel_after:
            refuse("output", f"{taken}. To follow that strip, set First pixel to {free}")
        if self != other:
            refuse("output", f"{taken}. To follow that strip, give this one the same output")
        self.check_signal(other, "on the same wire")

    @property
    def pixel_after(self) -> int:
        """Where a strip that follows this one can begin."""
        return self.first_pixel + self.strip.pixels

    def check_signal(self, other: Self, where: str) -> None:
        """Refuse a strip that needs another signal than one that gets the same."""
        for key, value in self.signal.items():
            if value == other.signal[key]:
                continue
            theirs = f"{other.strip.name}, which is {where}"
            if key == "chip":
                refuse(key, f"cannot share a signal with the {other.strip.chip.name} of {theirs}")
            advice = ""
            if key == "timing" and "long_one" in (value, other.signal[key]):
                advice = ". A WS2813 or WS2815 always gets long ones, so choose those for both"
            refuse(key, f"must be the same as on {theirs}{advice}")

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
