"""Run as a script on the made-up kernel: opens real drivers, and sends frames through them."""

import json
from pathlib import Path
import sys

import numpy as np

# Without Home Assistant, as the child has it.
sys.path.append(str(Path(__file__).parents[3] / "custom_components" / "ws28xx"))

from engine.layout.model import Strip
from engine.outputs.base import OutputError
from engine.outputs.registry import output_of
from engine.outputs.wires import written_together

if __name__ == "__main__":
    documents, writes, together = json.load(sys.stdin)
    drivers, strips = [], [Strip.from_document(document) for document in documents]
    try:
        for strip in [wire.whole for wire in written_together(strips)] if together else strips:
            drivers.append(output_of(strip).driver(strip))  # noqa: PERF401
        for number, frame in writes:
            drivers[number].write(np.array(frame, np.uint8))
    except OutputError as err:
        sys.stdout.write(str(err))
    for driver in drivers:
        driver.close()
