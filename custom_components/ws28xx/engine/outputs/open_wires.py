"""Keeps a writer for each wire, and gathers its strips' frames into one."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from ..arrays import Bytes
from ..layout.model import Strip
from .base import reordered
from .registry import output_of
from .wires import Wire, written_together
from .writer import Writer

_CLOSE_S = 2.0


class OpenWire:
    """Strips `put` their frames, and one `flush` sends them. Pixels that get none stay dark."""

    def __init__(self, wire: Wire, writer: Writer) -> None:
        self.writer = writer
        self._frame: Bytes = np.zeros((wire.whole.pixels, len(wire.whole.order)), np.uint8)
        self._changed = False
        self._resting: set[str] = set()
        self.configure(wire)

    def configure(self, wire: Wire) -> None:
        """Take the settings that need no new writer."""
        self.wire, self.writer.strip = wire, wire.whole
        self._letters = {strip.id: output_of(strip).letters for strip in wire.strips}
        self.frame_s = output_of(wire.whole).frame_s

    def put(self, strip: Strip, frame: Bytes) -> None:
        """Take a strip's (pixels, channels) frame."""
        if strip is self.wire.whole:
            self._frame = frame
        else:
            if not self._changed:
                # The writer may still have the last one.
                self._frame = self._frame.copy()
            ordered = reordered(frame, strip.order, self._letters[strip.id])
            self._frame.reshape(-1)[self.wire.places[strip.id]] = ordered.reshape(-1)
        self._changed = True
        self._resting.discard(strip.id)

    def rest(self, strip: Strip) -> None:
        """Note that a strip has nothing to send. Once none has, the output is closed."""
        self._resting.add(strip.id)
        if len(self._resting) == len(self.wire.strips):
            self.drop()

    def drop(self) -> None:
        """Take back all that has yet to go out, and close the output until the next frame."""
        self._changed = False
        self.writer.rest()

    def flush(self) -> None:
        """Send what was put."""
        if self._changed:
            self._changed = False
            self.writer.submit(self._frame)

    def read_back(self, strip: Strip) -> Bytes | None:
        """Return what a strip shows, if the output can know."""
        if (shown := self.writer.read_back()) is None:
            return None
        return shown.reshape(-1)[self.wire.places[strip.id]].reshape(strip.pixels, -1)


class OpenWires:
    """All that are open."""

    def __init__(self, open_writer: Callable[[Strip, Sequence[Writer]], Writer]) -> None:
        self._open_writer = open_writer
        self._open: list[OpenWire] = []
        self._closing: list[Writer] = []

    def connect(self, strips: Iterable[Strip]) -> list[OpenWire]:
        """Open the wires of these strips, and close the rest. An unchanged one stays open."""
        wires = written_together(strips)
        wirings = [wire.wiring for wire in wires]
        self._closing = [writer for writer in self._closing if not writer.wait_closed(0)]
        kept = {}
        for old in self._open:
            if (wiring := old.wire.wiring) in wirings:
                kept[wirings.index(wiring)] = old
            else:
                old.flush()
                old.writer.close()
                self._closing.append(old.writer)
        self._open = []
        for index, wire in enumerate(wires):
            if opened := kept.get(index):
                opened.configure(wire)
            self._open.append(
                opened or OpenWire(wire, self._open_writer(wire.whole, self._closing))
            )
        return self._open

    def close(self) -> None:
        """Close all, and wait for their last frames."""
        self.connect(())
        for writer in self._closing:
            writer.wait_closed(_CLOSE_S)
