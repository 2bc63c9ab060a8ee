"""The shape of the layout document, and the one way to a `Layout` from untrusted input."""

from collections.abc import Mapping
import json
from typing import Any

import voluptuous as vol

from ..chips import CHIPS
from ..color.mixer import LETTERS
from ..effects import EFFECTS
from ..inputs.sound.ear import SOURCES
from ..inputs.sound.source import TUNING_FIELDS
from ..layout import positions, values
from ..layout.errors import LayoutError
from ..layout.files import MAX_LAYOUT_BYTES, FileError, read_json
from ..layout.model import (
    ALONG_THE_WIRE,
    MAX_ENTRIES,
    MAX_FAR_PIXEL,
    MAX_LOOKS,
    MAX_PALETTES,
    MAX_PIXELS,
    MAX_PLAYLISTS,
    MAX_RANGES,
    MAX_SEGMENTS,
    MAX_STRIPS,
    OUTWARDS,
    STREAM_PORTS,
    VERSION,
    Layout,
)
from ..layout.values import flag, identifier, list_of, matching, number, one_of, record, whole
from ..outputs.base import Output
from ..outputs.encoding import TIMINGS
from ..outputs.registry import OUTPUTS
from ..outputs.virtual import STAND_IN
from ..show import MAX_FADE_S, STYLES
from .rules import check_rules

ON_START = ("restore", "off", "on")
ON_STOP = ("hold", "dark")

_pixel = whole(1, MAX_PIXELS)
_kelvin = whole(1500, 10_000)
_milliamps = number(1, 1_000_000)
_stream = record(
    {"senders": values.senders},
    {
        "protocol": one_of(STREAM_PORTS),
        "port": whole(1, 65_535),
        "universe": whole(0, 63_999),
        "universe_channels": whole(6, 512),
        "multicast": flag,
        "first_pixel": whole(1, MAX_FAR_PIXEL),
        "first_channel": whole(1, 500_000_000),
        "untyped_channels": whole(3, 5),
        "apply_balance": flag,
        "timeout_s": number(0.1, 3600),
    },
)
_on_off = {"style": one_of(STYLES), "duration_s": number(0, 60)}
_named = {"id": identifier, "name": values.name}


def _output_record(kind: type[Output]) -> values.Validator:
    fields = {key: sort.validate for key, sort in kind.settings().items()}
    optional = {key: fields.pop(key) for key in kind.defaults()}
    return record({"type": str, **fields}, optional)


def _by_type(kinds: Mapping[str, values.Validator], example: object) -> values.Validator:
    """Accept an object whose `type` says what else it has."""
    type_only = record({"type": one_of(kinds)})

    def validate(value: Any) -> Any:
        if not isinstance(value, Mapping):
            raise values.expected(f"an object such as {json.dumps(example)}", value)
        kind = type_only({"type": value["type"]} if "type" in value else {})
        return kinds[kind["type"]]({**value, **kind})

    return validate


_output = _by_type({name: _output_record(kind) for name, kind in OUTPUTS.items()}, STAND_IN)


def _angle(value: Any) -> Any:
    return (one_of((OUTWARDS, ALONG_THE_WIRE)) if isinstance(value, str) else number(-360, 360))(
        value
    )


_in_space: dict[str, values.Validator] = {"angle": _angle, "center": positions.point}


def _version(value: Any) -> int:
    version: int = whole(1, 1_000_000)(value)
    if version > VERSION:
        raise vol.Invalid(
            f"is {version}, from a newer release. This one reads version {VERSION}: update it"
        )
    return version


_strip = record(
    {**_named, "chip": one_of(CHIPS), "pixels": _pixel, "output": _output},
    {
        "order": vol.All(
            matching(r"(?i)[RGBWC-]{1,8}", "a letter per output, out of R, G, B, W, C and -"),
            vol.Upper,
        ),
        "gamma": number(1, 4),
        "balance": record({}, dict.fromkeys(LETTERS, number(0.01, 1))),
        "warm_kelvin": _kelvin,
        "cold_kelvin": _kelvin,
        "max_fps": whole(1, 1000),
        "transition_s": number(0, 60),
        "clock_hz": whole(50_000, 25_000_000),
        "invert": flag,
        "timing": one_of(TIMINGS),
        "volts": number(1, 60),
        "max_milliamps": _milliamps,
        "channel_milliamps": number(0.1, 10_000),
        "idle_milliamps": number(0, 100),
        "supply": identifier,
        "on_start": one_of(ON_START),
        "on_stop": one_of(ON_STOP),
        "on_off": record({}, {**_on_off, "by_segment": flag}),
        "stream": _stream,
        "positions": positions.stored,
        **_in_space,
    },
)

_matrix = record(
    {"width": _pixel, "height": _pixel},
    {
        "start": one_of(("top_left", "top_right", "bottom_left", "bottom_right")),
        "direction": one_of(("rows", "columns")),
        "serpentine": flag,
        "gaps": list_of(_pixel, 0, MAX_PIXELS),
    },
)

_range = record({"strip": identifier, "first": _pixel, "last": _pixel})

_segment = record(
    {**_named, "ranges": list_of(_range, 1, MAX_RANGES)},
    {
        "reverse": flag,
        "mirror": flag,
        "grouping": _pixel,
        "spacing": whole(0, MAX_PIXELS),
        "offset": whole(-MAX_PIXELS, MAX_PIXELS),
        "blend": one_of(("cover", "add")),
        "matrix": _matrix,
        "on_off": record({}, _on_off),
        "stream": _stream,
        **_in_space,
    },
)

_supply = record(
    _named,
    {
        "max_milliamps": _milliamps,
        "switch": matching(r"(switch|input_boolean)\.[a-z0-9_]{1,200}", "a switch's entity id"),
        "on_delay_s": number(0, 60),
        "off_delay_s": number(0, 86_400),
    },
)

_percent = number(0, 100)
_stop = record(
    {"position": _percent, "color": matching("#[0-9a-fA-F]{6}", "a colour such as #ff8000")}
)
_palette = record({**_named, "stops": list_of(_stop, 2, 16)})

_look = record(
    {**_named, "effect": one_of(EFFECTS)},
    {
        "colors": list_of(values.color, 0, 3),
        "speed": _percent,
        "intensity": _percent,
        "palette": values.name,
        "text": values.text,
        "image": values.image,
    },
)

_entry = record({"effect": values.name, "duration_s": number(1, MAX_FADE_S)})
_playlist = record(
    {**_named, "entries": list_of(_entry, 1, MAX_ENTRIES)},
    {"shuffle": flag, "transition_s": number(0, 60)},
)
_effect_names = list_of(values.name, 0, 1000)
_sound = _by_type(
    {
        name: record({"type": str, **kind.required}, {**kind.optional, **TUNING_FIELDS})
        for name, kind in SOURCES.items()
    },
    {"type": "ffmpeg"},
)

_document = record(
    {"version": _version, "strips": list_of(_strip, 0, MAX_STRIPS)},
    {
        "segments": list_of(_segment, 0, MAX_SEGMENTS),
        "supplies": list_of(_supply, 0, MAX_STRIPS),
        "palettes": list_of(_palette, 0, MAX_PALETTES),
        "looks": list_of(_look, 0, MAX_LOOKS),
        "playlists": list_of(_playlist, 0, MAX_PLAYLISTS),
        "favorites": _effect_names,
        "hidden": _effect_names,
        "sound": _sound,
        "now_playing": matching(r"media_player\.[a-z0-9_]{1,200}", "a media player's entity id"),
    },
)


def _screen(given: Any) -> None:
    """Report a newer version before its new keys, and overlong lists before reading them."""
    if not isinstance(given, Mapping):
        return
    if "version" in given:
        record({"version": _version})({"version": given["version"]})
    segments = given.get("segments")
    if not isinstance(segments, list | tuple):
        return
    for path, limit in ((("ranges",), MAX_RANGES), (("matrix", "gaps"), 4 * MAX_PIXELS)):
        if sum(_length(segment, path) for segment in segments) > limit:
            raise vol.Invalid(f"may have {limit:,} {path[-1]} in all", ["segments"])


def _length(value: Any, path: tuple[str, ...]) -> int:
    for key in path:
        value = value.get(key) if isinstance(value, Mapping) else None
    return len(value) if isinstance(value, list | tuple) else 0


def _owner(given: Any, path: list[Any]) -> str | None:
    """Find the name of the item that a fault lies in."""
    try:
        return values.name(given[path[0]][path[1]]["name"])
    except (LookupError, TypeError, vol.Invalid):
        return None


def _output_label(given: Any, path: list[Any]) -> str | None:
    """Find the label of a field that a kind of output declares."""
    match path:
        case ["strips", index, "output", key] if key != "type":
            kind = OUTPUTS[given["strips"][index]["output"]["type"].casefold()]
            return kind.asked()[key].label if key in kind.asked() else None
    return None


def parse_layout(given: object) -> Layout:
    """Validate a document whole, or raise a `LayoutError` for its first fault."""
    try:
        _screen(given)
        document = _document(given)
        document.setdefault("segments", [])
        check_rules(document)
    except vol.Invalid as err:
        path: list[Any] = list(err.path)
        raise LayoutError(path, err.msg, _owner(given, path), _output_label(given, path)) from None
    return Layout(document)


def parse_layout_file(data: bytes) -> Layout:
    """Read a saved layout, or raise a `FileError` or a `LayoutError`."""
    document = read_json(data, MAX_LAYOUT_BYTES)
    # What the action get_layout returns is welcome too.
    if isinstance(document, dict) and document.keys() == {"layout"}:
        document = document["layout"]
    if not isinstance(document, dict) or not document.keys() & {"version", "strips"}:
        raise FileError("is not a layout: it has no version and no strips")
    return parse_layout(document)
