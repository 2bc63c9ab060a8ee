"""Stacks the lights of a layout onto its strips."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
import math
from weakref import WeakValueDictionary

import numpy as np

from ...arrays import Bytes, Colors, Indices
from ...color.mixer import mixer_for
from ...effects import EFFECTS
from ...layout.geometry import Geometry
from ...layout.model import EMPTY, Layout, Segment, Stream, Strip
from ...show import FINISH_S, Code, LayerKind, Mark, Step
from ..draw import Drawing, Surroundings
from ..fade import Fader
from .blends import add, write_over
from .code import CodeLayer
from .marks import draw_marks
from .streams import StreamLayer
from .wipes import Wipes


@dataclass
class _Layer:
    light: str
    # What its faders were built from. While that stays, a new layout does not disturb them.
    fingerprint: object
    faders: dict[str, Fader]
    adds: bool
    paint: Callable[[Fader, Colors, float], float] = Fader.paint
    steps: Sequence[Step] = ()
    begun: Step | None = None
    waiting: list[Step] = field(default_factory=list)


class Stack:
    """Holds a layer of steps for each light, and composes each strip from them."""

    def __init__(self, surroundings: Surroundings) -> None:
        self._surroundings = surroundings
        self._layout = Layout(EMPTY)
        self.geometry = Geometry(self._layout)
        self._wipes = Wipes(self._layout, self.geometry)
        self._layers: dict[tuple[LayerKind, str], _Layer] = {}
        self._faders_by_strip: dict[tuple[LayerKind, str], list[tuple[_Layer, Fader]]] = {}
        self._fingerprints: dict[str, int] = {}
        self._marked: dict[str, Colors] = {}
        self._coded: dict[str, CodeLayer] = {}
        self._streams: dict[str, dict[str, StreamLayer]] = {}
        self._drawings: WeakValueDictionary[object, Drawing] = WeakValueDictionary()

    def set_layout(self, layout: Layout) -> None:
        """Take a new layout. Layers that it moves play their steps again in their new place."""
        self._layout, self.geometry = layout, Geometry(layout)
        self._wipes = Wipes(layout, self.geometry)
        self._fingerprints = {key: self.geometry.fingerprint(key) for key in layout.lights}
        for (kind, light), layer in list(self._layers.items()):
            if light not in layout.lights or layer.fingerprint != self._fingerprint(kind, light):
                del self._layers[kind, light]
                self.set_steps(kind, light, layer.steps)
        self._faders_by_strip.clear()
        self._marked.clear()
        self._coded.clear()
        self._streams = {
            key: self._stream_layers(key, light.stream)
            for key, light in layout.lights.items()
            if light.stream
        }

    def _stream_layers(self, light: str, stream: Stream) -> dict[str, StreamLayer]:
        canvas = self.geometry.canvases[light]
        return {
            strip.id: StreamLayer(strip, stream, canvas.pixels[strip.id], canvas.cells[strip.id])
            for strip in self._layout.strips_of(light)
        }

    def set_stream(self, light: str, frame: Bytes | None, brightness: float) -> Iterable[str]:
        """Show a stream's frame over a light, or stop. Return the strips that it is on."""
        for layer in self._streams[light].values():
            layer.frame, layer.brightness = frame, brightness
        return self._streams[light].keys()

    def set_marks(self, marks: Sequence[Mark]) -> Iterable[str]:
        """Show nothing but marks on the strips that have any. Return the strips that change."""
        before, strips = self._marked, self._layout.strips
        self._marked = {
            strip_id: draw_marks(strips[strip_id], (m for m in marks if m["strip"] == strip_id))
            for strip_id in strips.keys() & {mark["strip"] for mark in marks}
        }
        return before.keys() | self._marked.keys()

    def set_code(self, code: Code | None) -> Iterable[str]:
        """Show nothing but the code on its strips, or stop. Return the strips that change."""
        before, strips = self._coded, self._layout.strips
        named = strips.keys() & {part[0] for part in code.ranges} if code else ()
        self._coded = {strip_id: CodeLayer(strips[strip_id], code) for strip_id in named if code}
        return before.keys() | self._coded.keys()

    def _pixels(self, kind: LayerKind, light: str) -> dict[str, Indices]:
        """Give a strip's own light the unclaimed pixels, and what lies over it all of them."""
        if kind == "light":
            return self.geometry.owned[light]
        canvas = self.geometry.canvases[light]
        return {strip.id: canvas.pixels[strip.id] for strip in self._layout.strips_of(light)}

    def _adds(self, kind: LayerKind, light: str) -> bool:
        place = self._layout.lights[light]
        return kind == "light" and isinstance(place, Segment) and place.adds

    def _fingerprint(self, kind: LayerKind, light: str) -> object:
        pixels = self._pixels(kind, light)
        return (
            self._fingerprints[light],
            self._adds(kind, light),
            [
                (self._fingerprints[strip.key], strip.calibration, hash(pixels[strip.id].tobytes()))
                for strip in self._layout.strips_of(light)
            ],
        )

    def set_steps(self, kind: LayerKind, light: str, steps: Sequence[Step]) -> Iterable[str]:
        """Take a layer's latest steps, of which some may be known. Return the strips it is on."""
        if light not in self._layout.lights:
            return ()
        if (layer := self._layers.get((kind, light))) is None:
            faders = {
                strip_id: Fader(pixels, mixer_for(self._layout.strips[strip_id].calibration))
                for strip_id, pixels in self._pixels(kind, light).items()
                if len(pixels)
            }
            layer = _Layer(light, self._fingerprint(kind, light), faders, self._adds(kind, light))
            self._layers[kind, light] = layer
            self._faders_by_strip.clear()
        begun = layer.begun
        layer.steps = steps
        layer.waiting = [
            step for step in steps if not begun or (step.start_s >= begun.start_s and step != begun)
        ]
        if not layer.faders:
            layer.waiting.clear()
        return layer.faders.keys()

    def finish(self, now_s: float) -> None:
        """Take away all that lies over the lights, and bring their short fades to an end."""
        self._marked.clear()
        self._coded.clear()
        for light in self._streams:
            self.set_stream(light, None, 0)
        for (kind, _), layer in self._layers.items():
            if kind == "alert":
                layer.faders = {}
            elif layer.steps and now_s < layer.steps[-1].end_s <= now_s + FINISH_S:
                layer.waiting = [replace(layer.steps[-1], start_s=now_s, fade_s=0)]
        self._faders_by_strip.clear()

    def _begin(self, layer: _Layer, step: Step) -> None:
        layer.begun = step
        if step.picture:
            usual = add if layer.adds else Fader.paint
            layer.paint = write_over if step.picture.see_through else usual
        for strip_id, fader in layer.faders.items():
            times = self._wipes.times(step, layer.light, strip_id, fader.pixels)
            fader.begin(step, *self._drawing(layer, step, strip_id, fader), times)

    def _drawing(
        self, layer: _Layer, step: Step, strip_id: str, fader: Fader
    ) -> tuple[Drawing | None, Indices]:
        if (picture := step.picture) is None:
            return None, fader.pixels
        # A step from before a layout change may name a strip that the segment has left.
        on_strip = any(s.key == picture.canvas for s in self._layout.strips_of(layer.light))
        effect = EFFECTS.get(picture.effect or "")
        canvas, cloud = self.geometry.laid_out(
            picture.canvas if on_strip else layer.light, effect.flow if effect else None
        )
        key = picture, fader.mixer, canvas.width, canvas.height, cloud
        if (drawing := self._drawings.get(key)) is None:
            drawing = self._drawings[key] = Drawing(*key, surroundings=self._surroundings)
        return drawing, canvas.cells_at(strip_id, fader.pixels)

    def _faders(self, kind: LayerKind, strip_id: str) -> list[tuple[_Layer, Fader]]:
        if (kind, strip_id) not in self._faders_by_strip:
            layers = (self._layers.get((kind, light)) for light in self._layout.lights)
            self._faders_by_strip[kind, strip_id] = [
                (layer, layer.faders[strip_id])
                for layer in layers
                if layer and strip_id in layer.faders
            ]
        return self._faders_by_strip[kind, strip_id]

    def _paint(self, kind: LayerKind, strip_id: str, colors: Colors, now_s: float) -> float:
        still_for_s = math.inf
        for layer, fader in self._faders(kind, strip_id):
            if waiting := layer.waiting:
                while waiting and waiting[0].start_s <= now_s:
                    self._begin(layer, waiting.pop(0))
                if waiting:
                    still_for_s = min(still_for_s, waiting[0].start_s - now_s)
            if (fader_still_s := layer.paint(fader, colors, now_s)) < still_for_s:
                still_for_s = fader_still_s
        return still_for_s

    def next_turn_s(self, strip: Strip) -> float:
        """Give the time at which a step on a strip begins or ends, which `compose` cannot undo."""
        return min(
            (
                min(fader.next_turn_s, layer.waiting[0].start_s if layer.waiting else math.inf)
                for kind in ("light", "caption", "alert")
                for layer, fader in self._faders(kind, strip.id)
            ),
            default=math.inf,
        )

    def compose(self, strip: Strip, now_s: float) -> tuple[Colors, float]:
        """Draw a strip. Also return the time until it looks different."""
        if strip.id in self._coded:
            return self._coded[strip.id].draw(now_s)
        if strip.id in self._marked:
            return self._marked[strip.id], math.inf
        colors = np.zeros((len(strip.order), strip.pixels), np.float32)
        still_for_s = min(
            self._paint("light", strip.id, colors, now_s),
            self._paint("caption", strip.id, colors, now_s),
        )
        for layers in self._streams.values():
            if strip.id in layers:
                layers[strip.id].paint(colors)
        return colors, min(still_for_s, self._paint("alert", strip.id, colors, now_s))
