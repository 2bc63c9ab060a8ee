"""Makes room on an output for the strip that the setup assistant is testing."""

from ..layout.model import PROBE_ID, Document, Layout, Strip
from .registry import output_of
from .virtual import STAND_IN


def with_probe(layout: Layout, probe: Document) -> Document:
    """Add a strip under test, for the engine alone. A strip on the same wire turns virtual."""
    wire = output_of(Strip.from_document(probe)).wire
    strips = [
        {**given, "output": STAND_IN} if wire and wire == output_of(strip).wire else given
        for given, strip in zip(layout.document["strips"], layout.strips.values(), strict=True)
    ]
    return {**layout.document, "strips": [*strips, {**probe, "id": PROBE_ID, "stream": None}]}
