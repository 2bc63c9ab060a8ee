"""The engine's side of its conversation with Home Assistant."""

import base64
from collections.abc import Mapping
import logging
import math
from typing import Any
from zoneinfo import ZoneInfo

from ..core import Engine
from ..inputs.sound.ear import SoundStatus
from ..layout.model import EMPTY, Document, Layout
from ..messages import (
    AskMeter,
    AskPreview,
    Message,
    Meter,
    Report,
    SetCode,
    SetComing,
    SetImage,
    SetLayout,
    SetMarks,
    SetProbe,
    SetSteps,
    SetStreams,
    SetUnpowered,
    SetZone,
    StripStatus,
    decode,
)
from ..outputs.probe import with_probe
from ..pipeline.pace import REFRESH_S
from ..pipeline.send import RunningStrip
from ..sound.record import Sound

_LOGGER = logging.getLogger(__name__)

STATUS_S = REFRESH_S
# The share of a status's frames that must have been left out, which one hiccup does not reach.
_OVERLOADED = 0.1
_BEAT_SHOWN_S = 0.12
# All other topics are about the strips that these two name.
_FIRST_TOPICS = ("probe", "layout")


class Conversation:
    """Applies messages to an engine, and words its reports."""

    def __init__(self, engine: Engine, now_s: float) -> None:
        self.engine = engine
        # The first status goes out at once, to say that the engine is up.
        self._status_s = now_s - STATUS_S
        self._frames: dict[RunningStrip, int] = {}
        self._layout = Layout(EMPTY)
        self._probe: Document | None = None
        self._preview: AskPreview | None = None
        self._live: list[str] | None = None
        self._sound: SoundStatus | None = None
        self._meter_asked = False
        self._bad_topics: set[str] = set()

    def receive(self, line: Mapping[str, Any], now_s: float) -> None:
        """Apply a line's messages before the next frame. A bad one costs only itself."""
        first = [topic for topic in _FIRST_TOPICS if topic in line]
        for topic in dict.fromkeys([*first, *line]):
            try:
                self._apply(decode(topic, line[topic]), now_s)
            except Exception:
                if topic not in self._bad_topics:
                    _LOGGER.exception("Dropped a bad message on %s", topic)
                self._bad_topics.add(topic)
            else:
                self._bad_topics.discard(topic)

    def _apply(self, message: Message, now_s: float) -> None:  # noqa: C901 (a case a message)
        match message:
            case SetLayout(document):
                self._set_layout(Layout(document), self._probe, now_s)
            case SetProbe(strip):
                self._set_layout(self._layout, strip, now_s)
            case SetSteps(layer, light, steps):
                self.engine.set_steps(layer, light, steps, now_s)
            case SetUnpowered(supply_ids):
                self.engine.set_unpowered(supply_ids, now_s)
            case SetStreams(brightness):
                self._set_streams(brightness, now_s)
            case SetMarks(marks):
                self.engine.set_marks(marks, now_s)
            case SetCode(code):
                self.engine.set_code(code, now_s)
            case AskPreview():
                self._preview = message
            case SetZone(name):
                self.engine.surroundings.zone = ZoneInfo(name)
            case SetImage(key, image):
                self.engine.surroundings.set_image(key, image)
            case SetComing(readings):
                self.engine.ear.foresee(readings)
            case AskMeter(tuning):
                self.engine.ear.try_tuning(tuning, now_s)
                self._meter_asked = True

    def _set_layout(self, layout: Layout, probe: Document | None, now_s: float) -> None:
        self.engine.set_layout(
            Layout(with_probe(layout, probe)) if probe is not None else layout, now_s
        )
        self._layout, self._probe = layout, probe

    def _set_streams(self, brightness: Mapping[str, float], now_s: float) -> None:
        self.engine.set_stream_brightness(brightness, now_s)
        if self._live is None:
            # These ran in the engine before. Calling them ended would undo a turn_off.
            for light, buffer in self.engine.receiver.buffers.items():
                if light in brightness:
                    buffer.keep_running(now_s)

    def close(self, now_s: float) -> None:
        """Leave the strips as their lights' states say, since a chip keeps its last frame."""
        self.engine.finish(now_s)
        self.engine.close()

    @property
    def status_due_s(self) -> float:
        """When `report` next has a status: with the steady frames, which saves waking twice."""
        return math.floor(self._status_s / STATUS_S + 1) * STATUS_S

    def report(self, now_s: float) -> Report:
        """Return what there is to tell."""
        report = Report()
        strips = self.engine.strips
        if now_s >= self.status_due_s:
            report["status"] = {
                key: self._status(running, now_s) for key, running in strips.items()
            }
            report["stream_errors"] = list(self.engine.receiver.errors.values())
            self._frames = {running: running.frames for running in strips.values()}
            self._status_s = now_s
        live = [key for key, b in self.engine.receiver.buffers.items() if b.running]
        if live != self._live:
            report["live"] = self._live = live
        if (sound := self.engine.ear.status) != self._sound:
            report["sound"] = self._sound = sound
        if self._meter_asked:
            report["meter"], self._meter_asked = _meter(self.engine.ear.overheard(now_s)), False
        if self._preview:
            # A Home Assistant that was updated and not yet restarted names no strips.
            wanted = self._preview.strip_ids or strips
            report["preview"] = {k: _picture(strips[k]) if k in strips else "" for k in wanted}
            self._preview = None
        return report

    def _status(self, running: RunningStrip, now_s: float) -> StripStatus:
        frames = running.frames - self._frames.get(running, 0)
        return StripStatus(
            error=running.error,
            fps=frames / (now_s - self._status_s),
            late_frames=running.pace.late_frames,
            overloaded=running.pace.take_missed() > _OVERLOADED,
            milliamps=running.milliamps,
            limited=running.limiter.limited,
            powered=running.powered,
            joules=running.take_joules(now_s),
        )


def _meter(sound: Sound) -> Meter:
    bands = [round(band, 2) for band in sound.bands.tolist()]
    beat, quiet = sound.since_beat_s < _BEAT_SHOWN_S, sound.presence == 0
    return Meter(level=round(sound.level, 2), bands=bands, beat=beat, quiet=quiet)


def _picture(running: RunningStrip) -> str:
    frame = running.read_back()
    return base64.b64encode((running.limiter.frame if frame is None else frame).tobytes()).decode()
