"""A valid layout document as typed objects, with every default filled in."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self, TypeAlias, TypeVar

from ..chips import CHIPS, Chip
from ..color.gradient import Stops
from ..color.mixer import Calibration, Color
from ..color.palettes import PALETTES
from ..protocols import artnet, ddp, dmx, e131
from ..show import DEFAULT_PALETTE, NORMAL_INTENSITY, NORMAL_SPEED, frozen

Document: TypeAlias = dict[str, Any]

_Item = TypeVar("_Item", "Supply", "Palette", "Look", "Playlist")

VERSION = 1
EMPTY: Document = {"version": VERSION, "strips": [], "segments": []}

# The usual port of each protocol that a light can receive.
STREAM_PORTS = {"ddp": ddp.PORT, "e131": e131.PORT, "artnet": artnet.PORT}

# What a placed light's `angle` can be besides a number.
OUTWARDS, ALONG_THE_WIRE = "outwards", "wire"

MAX_STRIPS = 32
MAX_PIXELS = 65_536
# The last pixel of a stream or a receiver at which a light can begin.
MAX_FAR_PIXEL = 100_000_000
MAX_SEGMENTS = 512
MAX_PALETTES = 64
MAX_LOOKS = 256
MAX_PLAYLISTS = 64
MAX_ENTRIES = 100
MAX_RANGES = 65_536
# Overlapping segments each cost memory for the pixels that they share.
MAX_CLAIMED_PIXELS = 16 * MAX_PIXELS
# The strip that the setup assistant is testing. No id in a document can have this form.
PROBE_ID = "+probe"


def strip_key(strip_id: str) -> str:
    """Name a strip's light. A strip and a segment may have the same id."""
    return f"strip:{strip_id}"


@dataclass(frozen=True, kw_only=True)
class Stream:
    """Who may stream to a light, and how."""

    senders: tuple[str, ...]
    protocol: str = "ddp"
    port: int = ddp.PORT
    # Where the light begins in the stream: one of these two.
    first_pixel: int = 1
    first_channel: int | None = None
    # The channels of a pixel, for packets that do not say.
    untyped_channels: int = 3
    apply_balance: bool = False
    timeout_s: float = 2.5
    # The rest is for E1.31 and Art-Net. The stream's first pixel is at the start of this universe.
    universe: int = 0
    universe_channels: int | None = None
    multicast: bool = False

    @property
    def universe_size(self) -> int:
        """How many channels of a universe are used."""
        return self.universe_channels or dmx.whole_pixels(self.untyped_channels)

    def universes(self, cells: int) -> range:
        """Give the universes that hold a light of this size."""
        start, size = self.offset(self.untyped_channels), self.universe_size
        last = (start + cells * self.untyped_channels - 1) // size
        return range(self.universe + start // size, self.universe + last + 1)

    def offset(self, channels: int) -> int:
        """Count the bytes before the light's first, in a stream with so many channels a pixel."""
        return self.first_channel - 1 if self.first_channel else (self.first_pixel - 1) * channels


@dataclass(frozen=True, kw_only=True)
class OnOff:
    """How a light goes on and off when a call does not say."""

    style: str = "all"
    duration_s: float = 2
    by_segment: bool = False


def _on_off_in(given: Mapping[str, Any]) -> OnOff | None:
    return OnOff(**given["on_off"]) if "on_off" in given else None


def _stream_in(given: Mapping[str, Any]) -> Stream | None:
    if not (stream := given.get("stream")):
        return None
    protocol = stream.get("protocol", "ddp")
    usual = {"port": STREAM_PORTS[protocol], "universe": int(protocol == "e131")}
    return Stream(**{key: frozen(value) for key, value in (usual | stream).items()})


@dataclass(frozen=True, kw_only=True)
class Strip:
    """One chain of chips on one output."""

    id: str
    name: str
    chip: Chip
    pixels: int
    # Its `type`, and the fields which that kind of output declares.
    output: Mapping[str, Any] = field(hash=False)
    order: str
    channel_milliamps: float
    idle_milliamps: float
    balance: tuple[float, ...]
    gamma: float = 2.2
    warm_kelvin: int = 2700
    cold_kelvin: int = 6500
    max_fps: int = 60
    transition_s: float = 0.4
    clock_hz: int = 1_000_000
    invert: bool = False
    timing: str = "standard"
    volts: float = 5
    max_milliamps: float | None = None
    supply: str | None = None
    on_start: str = "restore"
    on_stop: str = "hold"
    on_off: OnOff | None = None
    stream: Stream | None = None
    # As positions.py packs them.
    positions: str | None = None
    # The way from its start to its end once it is placed: in degrees, where 90 is up.
    angle: float | str | None = None
    center: tuple[float, ...] = ()

    @classmethod
    def from_document(cls, given: Mapping[str, Any]) -> Self:
        """Fill in what the document leaves to the datasheet."""
        chip = CHIPS[given["chip"]]
        order = given.get("order", chip.order)
        from_datasheet = {
            "channel_milliamps": chip.channel_milliamps,
            "idle_milliamps": chip.idle_milliamps * max(len(order) // len(chip.order), 1),
            "volts": chip.volts,
        }
        converted = {
            "chip": chip,
            "order": order,
            "on_off": _on_off_in(given),
            "stream": _stream_in(given),
            "center": tuple(given.get("center", ())),
            "balance": tuple(given.get("balance", {}).get(letter, 1) for letter in order),
        }
        return cls(**{**from_datasheet, **given, **converted})

    @property
    def key(self) -> str:
        """The name of this strip's light."""
        return strip_key(self.id)

    @property
    def pulses(self) -> str:
        """The timing that is sent."""
        return self.chip.standard_pulses if self.timing == "standard" else self.timing

    @property
    def calibration(self) -> Calibration:
        """All that decides which bytes a colour becomes."""
        return Calibration(self.order, self.gamma, self.balance, self.warm_kelvin, self.cold_kelvin)


@dataclass(frozen=True, slots=True)
class Range:
    """Pixels of one strip, counted from 1, both ends included. It may run backwards."""

    strip: str
    first: int
    last: int

    def __len__(self) -> int:
        return abs(self.last - self.first) + 1


@dataclass(frozen=True, kw_only=True)
class Matrix:
    """How a segment's pixels fill a grid."""

    width: int
    height: int
    start: str = "top_left"
    direction: str = "rows"
    serpentine: bool = False
    gaps: tuple[int, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Segment:
    """Pixels that act as one light."""

    id: str
    name: str
    ranges: tuple[Range, ...]
    reverse: bool = False
    mirror: bool = False
    grouping: int = 1
    spacing: int = 0
    offset: int = 0
    blend: str = "cover"
    matrix: Matrix | None = None
    on_off: OnOff | None = None
    stream: Stream | None = None
    angle: float | str | None = None
    center: tuple[float, ...] = ()

    @classmethod
    def from_document(cls, given: Mapping[str, Any]) -> Self:
        """Build a segment from its part of the document."""
        fields = {**given, "ranges": tuple(Range(**part) for part in given["ranges"])}
        fields |= {"on_off": _on_off_in(given), "stream": _stream_in(given)}
        fields["center"] = tuple(given.get("center", ()))
        if matrix := given.get("matrix"):
            fields["matrix"] = Matrix(**{**matrix, "gaps": tuple(matrix.get("gaps", ()))})
        return cls(**fields)

    @property
    def key(self) -> str:
        """The name of this segment's light."""
        return f"segment:{self.id}"

    @property
    def adds(self) -> bool:
        """Whether its light adds to what lies under it, in place of hiding that."""
        return self.blend == "add"

    @cached_property
    def pixels(self) -> int:
        """How many pixels the ranges hold."""
        return sum(map(len, self.ranges))

    @cached_property
    def strip_ids(self) -> tuple[str, ...]:
        """The strips that the segment lies on, in the order of its ranges."""
        return tuple(dict.fromkeys(part.strip for part in self.ranges))


@dataclass(frozen=True, kw_only=True)
class Supply:
    """A power supply that strips share."""

    id: str
    name: str
    max_milliamps: float | None = None
    # The entity of a relay in its mains lead.
    switch: str | None = None
    on_delay_s: float = 0.5
    off_delay_s: float = 30


@dataclass(frozen=True, kw_only=True)
class Palette:
    """A palette of the user's own."""

    id: str
    name: str
    stops: Stops

    @classmethod
    def from_document(cls, given: Mapping[str, Any]) -> Self:
        """Build a palette from its part of the document, where positions are in per cent."""
        stops = tuple((stop["position"] / 100, stop["color"]) for stop in given["stops"])
        return cls(id=given["id"], name=given["name"], stops=stops)


@dataclass(frozen=True, kw_only=True)
class Look:
    """An effect with its colours and controls, under a name."""

    id: str
    name: str
    effect: str
    colors: tuple[Color, ...] = ()
    speed: float = NORMAL_SPEED
    intensity: float = NORMAL_INTENSITY
    palette: str = DEFAULT_PALETTE
    text: str = ""
    image: str = ""


@dataclass(frozen=True)
class Entry:
    """An effect or a look, by its name, and its time in a playlist."""

    effect: str
    duration_s: float


@dataclass(frozen=True, kw_only=True)
class Playlist:
    """Effects and looks that take turns, round and round."""

    id: str
    name: str
    entries: tuple[Entry, ...]
    shuffle: bool = False
    transition_s: float = 2

    @classmethod
    def from_document(cls, given: Mapping[str, Any]) -> Self:
        """Build a playlist from its part of the document."""
        return cls(**{**given, "entries": tuple(Entry(**entry) for entry in given["entries"])})

    @property
    def duration_s(self) -> float:
        """How long one round takes."""
        return sum(entry.duration_s for entry in self.entries)


def _by_id(items: Iterable[_Item]) -> dict[str, _Item]:
    return {item.id: item for item in items}


class Layout:
    """A document that has passed the validator, and what it describes."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.strips = {given["id"]: Strip.from_document(given) for given in document["strips"]}
        self.segments = [Segment.from_document(given) for given in document["segments"]]
        self.supplies = _by_id(Supply(**given) for given in document.get("supplies", ()))
        self.palettes = _by_id(map(Palette.from_document, document.get("palettes", ())))
        self.looks = _by_id(
            Look(**{key: frozen(value) for key, value in given.items()})
            for given in document.get("looks", ())
        )
        self.playlists = _by_id(map(Playlist.from_document, document.get("playlists", ())))
        self.favorites: list[str] = document.get("favorites", [])
        self.hidden: list[str] = document.get("hidden", [])
        # The source's `type`, and the fields which that kind of source declares.
        self.sound: Mapping[str, Any] | None = document.get("sound")
        # The media player whose cover gives its colours to the palette Now playing.
        self.now_playing: str | None = document.get("now_playing")
        # Every palette by its name. The user's own hide built-in ones, which a release may add to.
        self.stops = PALETTES | {palette.name: palette.stops for palette in self.palettes.values()}
        self.lights: dict[str, Strip | Segment] = {
            **{strip.key: strip for strip in self.strips.values()},
            **{segment.key: segment for segment in self.segments},
        }

    def segments_on(self, strip: Strip) -> list[Segment]:
        """List the segments with a pixel on this strip, from the bottom to the top."""
        return [segment for segment in self.segments if strip.id in segment.strip_ids]

    def strips_of(self, key: str) -> list[Strip]:
        """List the strips that a light lies on."""
        light = self.lights[key]
        if isinstance(light, Strip):
            return [light]
        return [self.strips[strip_id] for strip_id in light.strip_ids]

    def ranges_of(self, key: str) -> tuple[Range, ...]:
        """Give a light's pixels, in the order of its wire."""
        light = self.lights[key]
        return (Range(light.id, 1, light.pixels),) if isinstance(light, Strip) else light.ranges

    def strips_fed_by(self, supply: Supply) -> list[Strip]:
        """List a supply's strips."""
        return [strip for strip in self.strips.values() if strip.supply == supply.id]
