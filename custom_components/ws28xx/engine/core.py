"""The engine's core. It is given the time and its outputs, so it needs no process and no sleep."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
import math
import time

from .arrays import Bytes
from .inputs.receiver import Receiver
from .inputs.sound.ear import Ear
from .layout.model import EMPTY, Layout, Strip
from .outputs.base import Output
from .outputs.open_wires import OpenWires
from .outputs.registry import output_of
from .outputs.writer import Writer
from .pipeline.draw import Surroundings
from .pipeline.layers.stack import Stack
from .pipeline.limit import SharedBudget
from .pipeline.send import RunningStrip
from .show import Code, LayerKind, Mark, Step

# Drawing ahead lets the writers' threads start first, and keeps no message waiting for long.
_AHEAD_AFTER_S, _AHEAD_FOR_S, _AHEAD_FRAMES = 0.001, 0.005, 12


def _covers(new: Output, old: Output) -> bool:
    wider = len(new.letters) >= len(old.letters)
    return new.wire == old.wire and new.pixel_after >= old.pixel_after and wider


class Engine:
    """Runs the pipeline for each strip when its next frame is due."""

    def __init__(self, open_writer: Callable[[Strip, Sequence[Writer]], Writer]) -> None:
        self._wires = OpenWires(open_writer)
        self.ear = Ear()
        self.surroundings = Surroundings(self.ear.sound_at)
        self._stack = Stack(self.surroundings)
        self._budgets: dict[str | None, SharedBudget] = {}
        self._unpowered: Collection[str] = ()
        self._layout = Layout(EMPTY)
        self._stream_brightness: Mapping[str, float] = {}
        self._ahead_s = math.inf
        self.strips: dict[str, RunningStrip] = {}
        self.receiver = Receiver(self._show_stream, self._error_of)

    def set_layout(self, layout: Layout, now_s: float) -> None:
        """Apply a layout. Outputs that it leaves as they were stay open."""
        self._layout = layout
        self._stack.set_layout(layout)
        self.ear.configure(layout.sound)
        for strip_id, running in list(self.strips.items()):
            strip = layout.strips.get(strip_id)
            if strip is None or output_of(strip).wiring != running.output.wiring:
                # Pixels that get no more data would stay lit.
                if strip is None or not _covers(output_of(strip), running.output):
                    running.darken()
                del self.strips[strip_id]
        for strip in layout.strips.values():
            if strip.id in self.strips:
                self.strips[strip.id].configure(strip, now_s)
            else:
                self.strips[strip.id] = RunningStrip(strip, self._stack, now_s)
        self._budgets = {
            supply.id: SharedBudget(
                supply.max_milliamps,
                {s.id: self.strips[s.id].limiter for s in layout.strips_fed_by(supply)},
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
            self.strips[strip_id].wake(now_s)

    def _show_stream(self, light: str, frame: Bytes | None, now_s: float) -> None:
        self._wake(
            self._stack.set_stream(light, frame, self._stream_brightness.get(light, 1)), now_s
        )

    def _error_of(self, light: str) -> str | None:
        errors = (self.strips[strip.id].error for strip in self._layout.strips_of(light))
        return next(filter(None, errors), None)

    def set_stream_brightness(self, brightness: Mapping[str, float], now_s: float) -> None:
        """Dim the streams of some lights. At 0, the light's own state shows."""
        self._stream_brightness = brightness
        for light, buffer in self.receiver.buffers.items():
            self._show_stream(light, buffer.frame, now_s)

    def set_steps(self, kind: LayerKind, light: str, steps: Sequence[Step], now_s: float) -> None:
        """Tell one layer of a light what to show."""
        self._wake(self._stack.set_steps(kind, light, steps), now_s)

    def set_marks(self, marks: Sequence[Mark], now_s: float) -> None:
        """Point at pixels. A new layout ends that."""
        self._wake(self._stack.set_marks(marks), now_s)

    def set_code(self, code: Code | None, now_s: float) -> None:
        """Show the code for a camera. A new layout ends that."""
        self._wake(self._stack.set_code(code), now_s)

    def set_unpowered(self, supply_ids: Collection[str], now_s: float) -> None:
        """Name the supplies that are switched off."""
        self._unpowered = supply_ids
        for running in self.strips.values():
            running.set_powered(running.strip.supply not in supply_ids, now_s)
        for wire in self._wires.connect(self._wired()):
            on_it = [self.strips[strip.id] for strip in wire.wire.strips]
            for running in on_it:
                if running.powered:
                    fellows = [other for other in on_it if other.powered and other is not running]
                    running.connect(wire, fellows, now_s)
                else:
                    wire.rest(running.strip)

    def _wired(self) -> list[Strip]:
        """List the strips to send to. Another device wants whole frames while a part has power."""
        live = {running.output.holds for running in self.strips.values() if running.powered}
        live.discard(None)
        return [
            running.strip
            for running in self.strips.values()
            if running.powered or (not running.output.on_header and running.output.holds in live)
        ]

    def tick(self, now_s: float) -> float:
        """Send the frames that are due, and return when to call again."""
        streams_due_s = self.receiver.tick(now_s)
        self.ear.tick(now_s)
        if due := [running for running in self.strips.values() if running.pace.due_s <= now_s]:
            self._send(due, now_s)
        elif now_s >= self._ahead_s:
            self._draw_ahead(now_s)
        return min(streams_due_s, self._ahead_s, self._due_s())

    def _due_s(self) -> float:
        return min([running.pace.due_s for running in self.strips.values()], default=math.inf)

    def _send(self, due: list[RunningStrip], now_s: float) -> None:
        sharing: dict[SharedBudget, list[str]] = {}
        for running in due:
            if not running.draw(now_s):
                continue
            if budget := self._budgets.get(running.strip.supply):
                sharing.setdefault(budget, []).append(running.strip.id)
            else:
                running.limiter.fit()
        again = [strip_id for budget, drawn in sharing.items() for strip_id in budget.fit(drawn)]
        if sharing:
            # Strips that go down come first, to make room on their supply.
            due.sort(key=lambda running: running.limiter.rise_milliamps)
        flushing = []
        for running, leads in [(running, running.leads) for running in due]:
            wire = running.send(now_s)
            if leads:
                flushing.append(wire)
            if running.pace.moving and not running.ahead:
                self._ahead_s = now_s + _AHEAD_AFTER_S
        # All at once, so that the writers' threads do not compete with the drawing.
        for wire in flushing:
            wire.flush()
        self._wake(again, now_s)

    def _draw_ahead(self, now_s: float) -> None:
        """Draw the next few frames in one go.

        A process that has slept finds the processor's caches cold, which makes the first frame
        several times dearer than the ones that follow it.
        """
        self._ahead_s = math.inf
        spare_s, start_s = min(self._due_s() - now_s, _AHEAD_FOR_S), time.perf_counter()
        strips = [r for r in self.strips.values() if r.pace.moving and not r.ahead]
        for rounds in range(1, _AHEAD_FRAMES + 1):
            strips = [running for running in strips if running.draw_ahead(now_s)]
            if (time.perf_counter() - start_s) / rounds * (rounds + 1) > spare_s:
                return

    def finish(self, now_s: float) -> None:
        """Send a last frame, with the short fades at their ends and nothing over the lights."""
        self._stack.finish(now_s)
        self._wake(self.strips, now_s)
        self._send(
            [r for r in self.strips.values() if r.powered and r.strip.on_stop != "dark"], now_s
        )

    def close(self) -> None:
        """Close every input and output."""
        self.receiver.configure({}, 0)
        self.ear.close()
        for running in self.strips.values():
            if running.strip.on_stop == "dark":
                running.darken()
        self._wires.close()
