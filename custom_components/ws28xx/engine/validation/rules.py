"""What must hold between the fields of a layout, once each is valid by itself."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any, NoReturn

import voluptuous as vol

from ..layout.errors import quote
from ..layout.model import (
    MAX_CLAIMED_PIXELS,
    MAX_PIXELS,
    Document,
    Layout,
    Matrix,
    Segment,
    Stream,
    Strip,
)
from ..protocols import artnet, e131
from .names import check_names
from .wiring import check_wiring

_Path = tuple[str | int, ...]


def _refuse(path: _Path, field: str, cause: str) -> NoReturn:
    raise vol.Invalid(cause, [*path, field])


def check_rules(document: Document) -> None:
    """Raise `vol.Invalid` for the first rule that the document breaks."""
    for kind in ("strips", "segments", "supplies", "palettes", "looks", "playlists"):
        _check_ids(kind, document.get(kind, []))
    layout = Layout(document)
    strips = list(layout.strips.values())
    if (total := sum(strip.pixels for strip in strips)) > MAX_PIXELS:
        cause = f"brings the strips to {total:,} pixels, and the limit is {MAX_PIXELS:,}"
        _refuse(("strips", len(strips) - 1), "pixels", cause)
    for index, strip in enumerate(strips):
        path = ("strips", index)
        _check_order(path, strip)
        _check_strip(path, strip, document["strips"][index])
    check_wiring(layout)
    for index, segment in enumerate(layout.segments):
        _check_ranges(("segments", index), segment, layout)
        if segment.matrix:
            _check_matrix(("segments", index), segment, segment.matrix)
    _check_streams(layout)
    _check_supplies(layout)
    check_names(layout)
    if (claimed := sum(segment.pixels for segment in layout.segments)) > MAX_CLAIMED_PIXELS:
        cause = f"add up to {claimed:,} pixels, and the limit is {MAX_CLAIMED_PIXELS:,}"
        _refuse((), "segments", cause)


def _check_ids(kind: str, items: list[dict[str, Any]]) -> None:
    names: dict[str, str] = {}
    for index, item in enumerate(items):
        if item["id"] in names:
            cause = f"{quote(item['id'])} is already the id of {names[item['id']]}"
            _refuse((kind, index), "id", cause)
        names[item["id"]] = item["name"]


def _check_order(path: _Path, strip: Strip) -> None:
    order, chip = strip.order, strip.chip
    letters = order.replace("-", "")
    colors = sorted(letter for letter in letters if letter in "RGB")
    if len(order) not in (len(chip.order), chip.most_per_pixel * len(chip.order)):
        twice = f" or {2 * len(chip.order)} for two to a pixel," * (chip.most_per_pixel == 2)
        cause = (
            f"must have {len(chip.order)} letters, one for each output of a {chip.name},{twice} "
            f"not {quote(order)}. Write - for an output that is not connected"
        )
    elif not letters:
        cause = "must have at least one connected output"
    elif colors and len(set(letters)) < len(letters):
        cause = f"has a letter twice in {quote(order)}. W is the warm white and C the cold one"
    elif colors and colors != sorted("RGB"):
        cause = "must have all of R, G and B or none. Write W for LEDs of a single colour"
    elif "C" in letters and "W" not in letters:
        cause = "has C without W. Write W for the only white, and set its Kelvin"
    else:
        return
    _refuse(path, "order", cause)


def _check_strip(path: _Path, strip: Strip, given: dict[str, Any]) -> None:
    if "C" in strip.order and strip.warm_kelvin >= strip.cold_kelvin:
        cause = f"must be below the cold white's {strip.cold_kelvin} K, not {strip.warm_kelvin} K"
        _refuse(path, "warm_kelvin", cause)
    if strip.chip.clocked and strip.timing != "standard":
        _refuse(path, "timing", f"is for one-wire chips, and a {strip.chip.name} has a clock")
    for field in ("clock_hz", "invert"):
        if given.get(field) and not strip.chip.clocked:
            _refuse(path, field, f"is for the WS2801 only, not for a {strip.chip.name}")
    _check_budget(path, strip.max_milliamps, [strip])


def _check_ranges(path: _Path, segment: Segment, layout: Layout) -> None:
    for index, part in enumerate(segment.ranges):
        if (strip := layout.strips.get(part.strip)) is None:
            cause = f"there is no strip with the id {quote(part.strip)}"
            _refuse((*path, "ranges", index), "strip", cause)
        for field, pixel in (("first", part.first), ("last", part.last)):
            if pixel > strip.pixels:
                cause = f"pixel {pixel} is past the end of {strip.name}, which has {strip.pixels}"
                _refuse((*path, "ranges", index), field, cause)
    spans = sorted((p.strip, min(p.first, p.last), max(p.first, p.last)) for p in segment.ranges)
    for (before, _, end), (strip_id, start, _) in pairwise(spans):
        if before == strip_id and start <= end:
            cause = f"pixel {start} of {layout.strips[strip_id].name} is in the segment twice"
            _refuse(path, "ranges", cause)


def _check_matrix(path: _Path, segment: Segment, matrix: Matrix) -> None:
    cells = matrix.width * matrix.height
    if cells > MAX_PIXELS:
        _refuse(path, "matrix", f"has {cells:,} cells, and the limit is {MAX_PIXELS:,}")
    if max(matrix.gaps, default=0) > cells or len(set(matrix.gaps)) < len(matrix.gaps):
        _refuse((*path, "matrix"), "gaps", f"must be different cells from 1 to {cells}")
    if (needed := cells - len(matrix.gaps)) != segment.pixels:
        gaps = f" with {len(matrix.gaps)} gaps" if matrix.gaps else ""
        cause = (
            f"{matrix.width} x {matrix.height}{gaps} needs {needed} pixels, "
            f"but the ranges hold {segment.pixels}"
        )
        _refuse(path, "matrix", cause)
    for field in ("reverse", "mirror", "grouping", "spacing", "offset"):
        if getattr(segment, field) != getattr(Segment, field):
            _refuse(path, field, "is for segments in a line, not for a matrix")


def _check_streams(layout: Layout) -> None:
    kinds: dict[str, Iterable[Strip | Segment]]
    kinds = {"strips": layout.strips.values(), "segments": layout.segments}
    for kind, lights in kinds.items():
        for index, light in enumerate(lights):
            if light.stream:
                given = layout.document[kind][index]["stream"]
                _check_stream((kind, index, "stream"), light.stream, given, light.pixels)


def _check_stream(path: _Path, stream: Stream, given: Document, pixels: int) -> None:
    if given.keys() >= {"first_pixel", "first_channel"}:
        cause = "cannot go with a first pixel. Give the start in one of the two ways"
        _refuse(path, "first_channel", cause)
    if stream.multicast and stream.protocol != "e131":
        _refuse(path, "multicast", "is for E1.31 only")
    if stream.protocol == "ddp":
        for key in sorted(given.keys() & {"universe", "universe_channels"}):
            _refuse(path, key, "is for E1.31 and Art-Net, and DDP has no universes")
        return
    allowed = e131.UNIVERSES if stream.protocol == "e131" else artnet.UNIVERSES
    last = stream.universes(pixels)[-1]
    if stream.universe not in allowed or last not in allowed:
        cause = f"makes the light use {stream.universe:,} to {last:,}"
        _refuse(path, "universe", f"{cause}, but they go from {allowed[0]} to {allowed[-1]:,}")


def _check_supplies(layout: Layout) -> None:
    for index, strip in enumerate(layout.strips.values()):
        if strip.supply is not None and strip.supply not in layout.supplies:
            cause = f"there is no supply with the id {quote(strip.supply)}"
            _refuse(("strips", index), "supply", cause)
    switched: dict[str, str] = {}
    for index, supply in enumerate(layout.supplies.values()):
        _check_budget(("supplies", index), supply.max_milliamps, layout.strips_fed_by(supply))
        if supply.switch in switched:
            _refuse(("supplies", index), "switch", f"already switches {switched[supply.switch]}")
        if supply.switch:
            switched[supply.switch] = supply.name


def _check_budget(path: _Path, max_milliamps: float | None, strips: list[Strip]) -> None:
    idle = sum(strip.pixels * strip.idle_milliamps for strip in strips)
    if max_milliamps is not None and max_milliamps <= idle:
        cause = f"must be above the {idle:,.0f} mA that these pixels draw when dark"
        _refuse(path, "max_milliamps", cause)
