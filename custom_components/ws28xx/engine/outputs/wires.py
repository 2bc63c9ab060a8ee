"""Lays strips end to end, so that an output sees one long strip on each wire."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ..board.detect import Board
from ..layout.model import MAX_PIXELS, Strip
from .base import Lanes, Output
from .registry import output_of


@dataclass(frozen=True)
class Wire:
    """Strips whose frames are written as one."""

    # The nearest to the output first.
    strips: tuple[Strip, ...]
    # By strip id, where its bytes lie in the frame.
    places: Mapping[str, slice]
    # The one strip that the output takes them for.
    whole: Strip

    @property
    def wiring(self) -> tuple[object, ...]:
        """All that the open driver depends on."""
        return tuple((strip.id, output_of(strip).wiring) for strip in self.strips)

    def most_pixels(self, strip: Strip, board: Board) -> int:
        """Count the pixels that one of its strips could have, beside the others."""
        whole, place = self.whole, self.places[strip.id]
        spare = (output_of(whole).most_pixels(board) - whole.pixels) * len(whole.order)
        width = (place.stop - place.start) // strip.pixels
        return min(max(strip.pixels + spare // width, 0), MAX_PIXELS)


def _grouped(strips: Iterable[Strip], by: Callable[[Output], str | None]) -> list[list[Strip]]:
    groups: dict[tuple[str, ...], list[Strip]] = {}
    for output in map(output_of, strips):
        key = (output.type, name) if (name := by(output)) else (output.strip.id,)
        groups.setdefault(key, []).append(output.strip)
    return list(groups.values())


def _end_to_end(strips: Sequence[Strip]) -> Wire:
    """Join the strips of one wire. Dark pixels before a strip are as wide as its own."""
    outputs = sorted(map(output_of, strips), key=lambda output: output.pixels_before)
    places, size, pixels = {}, 0, 0
    for output in outputs:
        width, gap = len(output.letters), output.pixels_before - pixels
        start = size + gap * width
        size, pixels = start + output.strip.pixels * width, pixels + gap + output.strip.pixels
        places[output.strip.id] = slice(start, size)
    strips, whole, letters = [o.strip for o in outputs], outputs[0].strip, outputs[0].letters
    if any(len(output.letters) != len(letters) for output in outputs):
        letters = "-"
    if (size, letters) != (whole.pixels * len(whole.order), whole.order):
        given = {key: value for key, value in whole.output.items() if key != "first_pixel"}
        whole = replace(whole, pixels=size // len(letters), order=letters, output=given)
    if len(strips) > 1:
        chip = replace(
            whole.chip,
            latch_us=max(strip.chip.latch_us for strip in strips),
            standard_clock_hz=max(strip.chip.standard_clock_hz or 0 for strip in strips) or None,
        )
        whole = replace(whole, name=f"The wire that ends with {strips[-1].name}", chip=chip)
    return Wire(tuple(strips), places, whole)


def _side_by_side(wires: Sequence[Wire]) -> Wire:
    if len(wires) == 1:
        return wires[0]
    places: dict[str, slice] = {}
    size = 0
    for wire in wires:
        places |= {key: slice(size + at.start, size + at.stop) for key, at in wire.places.items()}
        size += wire.whole.pixels * len(wire.whole.order)
    first = replace(wires[0].whole, pixels=size, order="-")
    whole = Lanes(**vars(first), lanes=tuple(wire.whole for wire in wires))
    return Wire(tuple(strip for wire in wires for strip in wire.strips), places, whole)


def wires_of(strips: Iterable[Strip]) -> list[Wire]:
    """Sort strips into their wires."""
    return [_end_to_end(group) for group in _grouped(strips, lambda output: output.wire)]


def written_together(strips: Iterable[Strip]) -> list[Wire]:
    """Sort strips by their driver: one for each wire, or for all the lanes of one device."""
    groups = _grouped(strips, lambda output: output.holds)
    return [_side_by_side(wires_of(group)) for group in groups]


def wire_with(strip: Strip, wires: Iterable[Wire]) -> Wire:
    """Find a strip's wire."""
    return next(wire for wire in wires if strip.id in wire.places)
