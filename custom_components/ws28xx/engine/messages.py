"""All that crosses the pipe between Home Assistant and the engine.

A line to the engine is a JSON object of topics, and each message replaces what was last said on
its topic. So sending the last of every topic brings a new engine to where the old one was.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, TypedDict

import numpy as np
import voluptuous as vol

from .inputs.sound.ear import SoundStatus
from .inputs.sound.source import TUNING_FIELDS
from .layout import values
from .layout.model import MAX_CLAIMED_PIXELS, MAX_PIXELS, MAX_RANGES, Document
from .scan_code import MAX_SCANNED
from .show import MAX_FADE_S, STYLES, Code, LayerKind, Mark, Picture, Step, Wipe, frozen
from .signs.images import MAX_FRAMES, MAX_SIDE, Image
from .sound.bands import BANDS, Reading, from_decibels


@dataclass(frozen=True)
class SetLayout:
    """Run a layout that has passed the validator."""

    document: Document


@dataclass(frozen=True)
class SetSteps:
    """Show these steps in one layer of a light."""

    layer: LayerKind
    light: str
    steps: Sequence[Step]


@dataclass(frozen=True)
class SetUnpowered:
    """Send no data to the strips of these supplies."""

    supply_ids: Sequence[str]


@dataclass(frozen=True)
class SetStreams:
    """Dim the running streams, by light, from 0 to 1. At 0, the light's own state shows."""

    brightness: Mapping[str, float]


@dataclass(frozen=True)
class SetProbe:
    """Add a strip under test to the layout, or with None, take it away."""

    strip: Document | None


@dataclass(frozen=True)
class SetMarks:
    """Show nothing but these marks on the strips that have any."""

    marks: Sequence[Mark]


@dataclass(frozen=True)
class SetCode:
    """Show the code for a camera in place of all else on its strips, or with None, stop."""

    code: Code | None


@dataclass(frozen=True)
class AskPreview:
    """Put what some strips show into the next report. One that is gone shows nothing."""

    strip_ids: Sequence[str]


@dataclass(frozen=True)
class SetZone:
    """Show clocks in this time zone."""

    name: str


@dataclass(frozen=True)
class SetImage:
    """Keep an image for pictures to refer to, or with None, drop it."""

    key: str
    image: Image | None


@dataclass(frozen=True)
class SetComing:
    """Expect this sound from Sendspin."""

    readings: Sequence[Reading]


@dataclass(frozen=True)
class AskMeter:
    """Put the sound of the moment into the next report, trying a sensitivity and a delay."""

    tuning: Mapping[str, float]


Message: TypeAlias = (
    SetLayout
    | SetSteps
    | SetUnpowered
    | SetStreams
    | SetProbe
    | SetMarks
    | SetCode
    | AskPreview
    | SetZone
    | SetImage
    | SetComing
    | AskMeter
)


class Meter(TypedDict):
    """The sound of one moment, from 0 to 1."""

    level: float
    bands: list[float]
    beat: bool
    # Whether there is nothing to show but silence, hiss or hum.
    quiet: bool


class StripStatus(TypedDict):
    """How one strip is doing."""

    error: str | None
    fps: float
    late_frames: int
    # Whether frames are being left out for want of processor time.
    overloaded: bool
    milliamps: float
    limited: bool
    powered: bool
    # Since the last status.
    joules: float


class Report(TypedDict, total=False):
    """A line from the engine, which holds only what is news."""

    # Once a second, by strip id. It doubles as a sign of life.
    status: dict[str, StripStatus]
    stream_errors: list[str]
    # The lights that get a stream.
    live: list[str]
    # By strip id, base64 of its bytes in wire order.
    preview: dict[str, str]
    sound: SoundStatus
    meter: Meter


def encode(message: Message) -> tuple[str, object]:  # noqa: C901 (a case a message)
    """Give a message's topic, and its value as JSON."""
    match message:
        case SetLayout(document):
            return "layout", document
        case SetSteps(layer, light, steps):
            return f"{layer}/{light}", [step.as_json() for step in steps]
        case SetUnpowered(supply_ids):
            return "unpowered", supply_ids
        case SetStreams(brightness):
            return "streams", brightness
        case SetProbe(strip):
            return "probe", strip
        case SetMarks(marks):
            return "marks", marks
        case SetCode(code):
            return "code", code and vars(code)
        case AskPreview(strip_ids):
            return "preview", strip_ids
        case SetZone(name):
            return "zone", name
        case SetImage(key, image):
            return f"image/{key}", image and image.as_json()
        case SetComing(readings):
            return "coming", [
                (time_s, beat, np.round(10 * np.log10(power + 1e-12), 1).tolist())
                for time_s, power, beat in readings
            ]
        case AskMeter(tuning):
            return "meter", tuning


_TEXT = vol.Schema(str)
_PART = values.number(0, 1)
# Each change of an effect's speed moves its origin, by up to a hundred times its age.
TIME_S = values.number(-1e15, 1e15)
_CELL = values.whole(1, 2 * MAX_CLAIMED_PIXELS)
_RUN = vol.ExactSequence([_CELL, _CELL, values.color])
_STOP = vol.ExactSequence([_PART, values.matching("#[0-9a-fA-F]{6}", "a colour")])
read_runs = vol.All(values.list_of(_RUN, 0, MAX_CLAIMED_PIXELS), frozen)
_PICTURE = values.record(
    {"colors": vol.All(values.list_of(values.color, 1, 3), frozen)},
    {
        "effect": _TEXT,
        "canvas": _TEXT,
        "stops": vol.All(values.list_of(_STOP, 0, 256), frozen),
        "intensity": _PART,
        "progress": _PART,
        "glide": vol.All(vol.ExactSequence([_PART, values.number(0, MAX_FADE_S)]), frozen),
        "origin_s": TIME_S,
        "rate": values.number(1e-9, 1e12),
        "painted": read_runs,
        "text": values.text,
        "image": _TEXT,
        "see_through": values.flag,
    },
)
_WIPE = values.record(
    {"style": values.one_of(STYLES[1:]), "canvas": _TEXT},
    {"by_segment": values.flag, "skip": values.number(0, 0.99)},
)
_STEP = values.record(
    {"start_s": TIME_S, "fade_s": values.number(0, MAX_FADE_S)},
    {
        "picture": lambda given: Picture(**_PICTURE(given)),
        "brightness": _PART,
        "wipe": lambda given: Wipe(**_WIPE(given)),
    },
)
read_steps = values.list_of(lambda given: Step(**_STEP(given)), 0, 100)
_PIXEL, _BYTES = values.whole(1, MAX_PIXELS), values.list_of(values.whole(0, 255), 1, 8)
_RANGE: dict[str, values.Validator] = {"strip": _TEXT, "first": _PIXEL, "last": _PIXEL}
_MARKS = values.list_of(
    vol.Any(
        values.record({**_RANGE, "color": values.color}),
        values.record({**_RANGE, "wire": _BYTES}),
    ),
    0,
    MAX_RANGES,
)
_CODE = values.record(
    {
        "ranges": vol.All(
            values.list_of(vol.ExactSequence([_TEXT, _PIXEL, _PIXEL]), 1, MAX_SCANNED), frozen
        ),
        "level": values.whole(1, 255),
    },
    {"loops_from_s": TIME_S, "picture": values.whole(0, 1000)},
)
_IDS = vol.Schema([str])
_BRIGHTNESS = vol.Schema({str: _PART})
_SIDE = values.whole(1, MAX_SIDE)
_DURATIONS = values.list_of(values.number(0.001, MAX_FADE_S), 1, MAX_FRAMES)
_IMAGE = vol.All(
    values.record({"width": _SIDE, "height": _SIDE, "durations_s": _DURATIONS, "rgb": _TEXT}),
    lambda given: Image.from_json(**given),
)
_TUNING = values.record({}, TUNING_FIELDS)


def _readings(given: Any) -> list[Reading]:
    """Check them as one array, since there are dozens a second."""
    try:
        times, decibels = (np.array([row[at] for row in given], float) for at in (0, 2))
        powers = from_decibels(np.minimum(decibels, 20)).reshape(len(times), BANDS)
    except (LookupError, TypeError, ValueError):
        raise vol.Invalid("must be rows of a time, a beat and the bands") from None
    if not (np.isfinite(powers).all() and np.isfinite(times).all()):
        raise vol.Invalid("must be numbers")
    return list(map(Reading, times.tolist(), powers, (row[1] for row in given)))


def decode(topic: str, value: Any) -> Message:  # noqa: C901 (a case a message)
    """Check and read one topic of a line, or raise `vol.Invalid`."""
    match topic.split("/", 1), value:
        case ["layout"], dict():
            return SetLayout(value)
        case [("light" | "caption" | "alert") as layer, light], _:
            return SetSteps(layer, light, read_steps(value))
        case ["unpowered"], _:
            return SetUnpowered(_IDS(value))
        case ["streams"], _:
            return SetStreams(_BRIGHTNESS(value))
        case ["probe"], dict() | None:
            return SetProbe(value)
        case ["marks"], _:
            return SetMarks(_MARKS(value))
        case ["code"], _:
            return SetCode(None if value is None else Code(**_CODE(value)))
        case ["preview"], _:
            return AskPreview(_IDS(value) if isinstance(value, list) else ())
        case ["zone"], str():
            return SetZone(value)
        case ["image", key], _:
            return SetImage(key, None if value is None else _IMAGE(value))
        case ["coming"], _:
            return SetComing(_readings(value))
        case ["meter"], _:
            return AskMeter(_TUNING(value))
    raise vol.Invalid("is no message")
