"""Makes room on an output for the strip that the setup assistant is testing."""

import voluptuous as vol

from ..layout.model import PROBE_ID, Document, Layout, Strip
from .base import Output
from .registry import output_of
from .virtual import STAND_IN


def _in_the_way(other: Output, probe: Output) -> bool:
    if other.type != probe.type or not other.holds or other.holds != probe.holds:
        return False
    try:
        probe.check_beside(other)
    except vol.Invalid:
        return True
    return other.wire == probe.wire and other.first_pixel > probe.first_pixel


def with_probe(layout: Layout, probe: Document) -> Document:
    """Add a strip under test, for the engine alone. Strips that are in its way turn virtual."""
    output = output_of(Strip.from_document(probe))
    strips = [
        {**given, "output": STAND_IN} if _in_the_way(output_of(strip), output) else given
        for given, strip in zip(layout.document["strips"], layout.strips.values(), strict=True)
    ]
    return {**layout.document, "strips": [*strips, {**probe, "id": PROBE_ID, "stream": None}]}
