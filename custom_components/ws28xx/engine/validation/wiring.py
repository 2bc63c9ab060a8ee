"""What must hold between a strip, its output and the other strips on its wire."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import combinations

import voluptuous as vol

from ..layout.model import Layout, Strip
from ..outputs.base import counted, refuse
from ..outputs.registry import output_of
from ..outputs.wires import Wire, wires_of


@contextmanager
def _about(strip: Strip, layout: Layout) -> Iterator[None]:
    try:
        yield
    except vol.Invalid as err:
        raise vol.Invalid(
            err.msg, ["strips", list(layout.strips).index(strip.id), *err.path]
        ) from None


def check_wiring(layout: Layout) -> None:
    """Raise `vol.Invalid` for the first strip that cannot be wired as it is on any board."""
    outputs = [output_of(strip) for strip in layout.strips.values()]
    for index, output in enumerate(outputs):
        with _about(output.strip, layout):
            if (chip := output.strip.chip).clocked and not output.has_clock:
                cause = f"must be SPI: a {chip.name} needs a clock, and {output.label} has none"
                refuse("output", cause)
            output.check()
            for other in outputs[:index]:
                if other.type == output.type:
                    output.check_beside(other)
    for wire in wires_of(layout.strips.values()):
        with _about(wire.strips[-1], layout):
            _check_length(wire)
        if output_of(wire.whole).on_header:
            _check_relays(wire, layout)


def _check_length(wire: Wire) -> None:
    try:
        output_of(wire.whole).check()
    except vol.Invalid as err:
        refuse("pixels", f"brings its wire to {counted(wire.whole)}, which {err.msg}")


def _check_relays(wire: Wire, layout: Layout) -> None:
    for earlier, later in combinations(wire.strips, 2):
        supply = layout.supplies.get(earlier.supply or "")
        if supply and supply.switch and later.supply != supply.id:
            cause = f"must be {supply.name}: while that is off, {earlier.name} passes no data on"
            with _about(later, layout):
                refuse("supply", cause)
