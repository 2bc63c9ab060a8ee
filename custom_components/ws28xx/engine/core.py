"""The engine's core. It is given the time and its outputs, so it needs no process and no sleep."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from .arrays import Bytes
from .ddp.receiver import Receiver
from .layout.model import EMPTY, Layout, Strip
from .outputs.registry import output_of
from .outputs.writer import Writer
from .pipeline.layers.stack import Stack
from .pipeline.send import Port
from .pipeline.share import SharedBudget
from .show import Mark, Step

_CLOSE_S = 2.0


class Engine:
    """Runs the pipeline for each strip when its next frame is due."""

    def __init__(self, open_writer: Callable[[Strip, Sequence[Writer]], Writer]) -> None:
        self._open_writer = open_writer
        self._stack = Stack()
        self._closing: list[Writer] = []
        self._budgets: dict[str | None, SharedBudget] = {}
        self._unpowered: Collection[str] = ()
        self._layout = Layout(EMPTY)
        self._stream_brightness: Mapping[str, float] = {}
        self.ports: dict[str, Port] = {}
        self.receiver = Receiver(self._show_stream, self._error_of)

    def set_layout(self, layout: Layout, now_s: float) -> None:
        """Apply a layout. Outputs that it leaves as they were stay open."""
        self._layout = layout
        self._stack.set_layout(layout)
        self._closing = [writer for writer in self._closing if not writer.wait_closed(0)]
        for strip_id, port in list(self.ports.items()):
            strip = layout.strips.get(strip_id)
            if strip is None or output_of(strip).wiring != port.output.wiring:
                # Pixels that get no more data would stay lit.
                if (
                    not strip
                    or output_of(strip).wire != port.output.wire
                    or strip.pixels < port.strip.pixels
                ):
                    port.darken()
                port.writer.close()
                self._closing.append(self.ports.pop(strip_id).writer)
        for strip in layout.strips.values():
            if strip.id in self.ports:
                self.ports[strip.id].configure(strip, now_s)
            else:
                self.ports[strip.id] = Port(strip, self._open_writer(strip, self._closing), now_s)
        self._budgets = {
            supply.id: SharedBudget(
                supply.max_milliamps, [self.ports[s.id] for s in layout.strips_fed_by(supply)]
            )
            for supply in layout.supplies.values()
            if supply.max_milliamps
        }
        self.set_unpowered(self._unpowered, now_s)
        length = self._stack.geometry.length
        streams = {
            k: (light.stream, length(light)) for k, light in layout.lights.items() if light.stream
        }
        self.receiver.configure(streams, now_s)

    def _wake(self, strip_ids: Iterable[str], now_s: float) -> None:
        for strip_id in strip_ids:
            self.ports[strip_id].wake(now_s)

    def _show_stream(self, light: str, frame: Bytes | None, now_s: float) -> None:
        self._wake(self._stack.set_live(light, frame, self._stream_brightness.get(light, 1)), now_s)

    def _error_of(self, light: str) -> str | None:
        errors = (self.ports[strip.id].writer.error for strip in self._layout.strips_of(light))
        return next(filter(None, errors), None)

    def set_stream_brightness(self, brightness: Mapping[str, float], now_s: float) -> None:
        """Dim the streams of some lights. At 0, the light's own state shows."""
        self._stream_brightness = brightness
        for light, window in self.receiver.windows.items():
            self._show_stream(light, window.frame, now_s)

    def set_steps(self, kind: str, light: str, steps: Sequence[Step], now_s: float) -> None:
        """Tell one layer of a light what to show."""
        self._wake(self._stack.set_steps(kind, light, steps), now_s)

    def set_marks(self, marks: Sequence[Mark], now_s: float) -> None:
        """Point at pixels. A new layout ends that."""
        self._wake(self._stack.set_marks(marks), now_s)

    def set_unpowered(self, supply_ids: Collection[str], now_s: float) -> None:
        """Name the supplies that are switched off."""
        self._unpowered = supply_ids
        for port in self.ports.values():
            port.set_powered(port.strip.supply not in supply_ids, now_s)

    def tick(self, now_s: float) -> float:
        """Send the frames that are due, and return when the next one is."""
        streams_due_s = self.receiver.tick(now_s)
        due = [port for port in self.ports.values() if port.due_s <= now_s]
        sharing: dict[SharedBudget, list[Port]] = {}
        for port in due:
            if port.settled:
                port.repeat(now_s)
                continue
            port.prepare(*self._stack.compose(port.strip, now_s))
            if budget := self._budgets.get(port.strip.supply):
                sharing.setdefault(budget, []).append(port)
            else:
                port.finish(now_s)
        for budget, prepared in sharing.items():
            budget.finish(prepared, now_s)
        # All at once, so that the writers' threads do not compete with the drawing. Strips that go
        # down come first, to make room on their supply.
        for port in sorted(due, key=lambda port: port.rise_milliamps):
            port.send()
        return min([streams_due_s, *(port.due_s for port in self.ports.values())])

    def finish(self, now_s: float) -> None:
        """Send a last frame, with the short fades at their ends and nothing over the lights."""
        self._stack.finish(now_s)
        for port in self.ports.values():
            port.wake(now_s)
            if port.powered and port.strip.on_stop != "dark":
                port.due_s = now_s
        self.tick(now_s)

    def close(self) -> None:
        """Close every socket and output."""
        self.receiver.configure({}, 0)
        for port in self.ports.values():
            if port.strip.on_stop == "dark":
                port.darken()
            port.writer.close()
        for port in self.ports.values():
            port.writer.wait_closed(_CLOSE_S)
