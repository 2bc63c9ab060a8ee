"""Keeps the layout's source of sound open while a picture asks for it."""

from collections import deque
from collections.abc import Iterable, Mapping
import logging
import math
from typing import Any, Literal, TypedDict

from ...sound.analysis import NORMAL_SENSITIVITY, Analysis
from ...sound.bands import SILENCE, STEP_S, Reading
from ...sound.record import History, Sound
from .ffmpeg import Ffmpeg
from .sendspin import Sendspin
from .source import Source, SourceError
from .wled_sync import WledSync

_LOGGER = logging.getLogger(__name__)

SOURCES: dict[str, type[Source]] = {kind.name: kind for kind in (Sendspin, Ffmpeg, WledSync)}
_USUAL = {"sensitivity": NORMAL_SENSITIVITY, "delay_ms": 0}

# Longer than the slowest strip takes from one frame to the next.
_LINGER_S = 2
_TRIAL_S = 1.5
_CHECK_S = 0.5
_FIRST_RETRY_S, _LAST_RETRY_S = 1, 15
# After so long without a reading, silence stands in, and the light sinks to rest.
_GAP_S = 0.25


class SoundStatus(TypedDict):
    """Whether sound is captured, and if it should be and is not, why."""

    state: Literal["none", "idle", "listening", "failed"]
    error: str | None


class Ear:
    """Opens the source, opens it again when it fails, and keeps the history of what it hears."""

    def __init__(self) -> None:
        self._fields: Mapping[str, Any] | None = None
        self._tuning: Mapping[str, float] = _USUAL
        self._trial: Mapping[str, float] = {}
        self._source: Source | None = None
        self._error: str | None = None
        self._listening = False
        self._wanted_s = self._trial_s = -math.inf
        self._check_s, self._pause_s = 0.0, _FIRST_RETRY_S
        self._forget()

    def _forget(self) -> None:
        self._history = History()
        self._analysis, self._taken_s = Analysis(self._history), -math.inf

    def configure(self, sound: Mapping[str, Any] | None) -> None:
        """Take the layout's `sound`."""
        fields = sound and {key: value for key, value in sound.items() if key not in _USUAL}
        self._tuning = {key: (sound or {}).get(key, usual) for key, usual in _USUAL.items()}
        if fields != self._fields:
            self.close()
            self._fields = fields

    def try_tuning(self, tuning: Mapping[str, float], now_s: float) -> None:
        """Use a sensitivity and a delay that are not saved, for a moment."""
        self._trial, self._trial_s = tuning, now_s + _TRIAL_S

    def _tuned(self, key: str, now_s: float) -> float:
        return (self._trial if now_s < self._trial_s else {}).get(key, self._tuning[key])

    def sound_at(self, now_s: float) -> Sound:
        """Give a picture its sound. Asking is what keeps the source open."""
        self._wanted_s = max(self._wanted_s, now_s + _LINGER_S)
        return self.overheard(now_s)

    def overheard(self, now_s: float) -> Sound:
        """Give the sound without asking for it."""
        return self._history.at(now_s - self._tuned("delay_ms", now_s) / 1000)

    @property
    def status(self) -> SoundStatus:
        """What to tell the dashboard."""
        if not self._listening:
            return SoundStatus(state="idle" if self._fields else "none", error=None)
        return SoundStatus(state="failed" if self._error else "listening", error=self._error)

    @property
    def descriptors(self) -> list[int]:
        """What to wait on for `read`."""
        source = self._source
        return [] if source is None or source.descriptor is None else [source.descriptor]

    def read(self, now_s: float) -> None:
        """Take what the source has ready."""
        if source := self._source:
            try:
                source.read(now_s)
            except SourceError as err:
                self._fail(err, now_s)

    def foresee(self, readings: Iterable[Reading]) -> None:
        """Replace what is to come from Sendspin."""
        if isinstance(self._source, Sendspin):
            # The same reading may come again, at a time that is corrected a little.
            after_s = self._taken_s + STEP_S / 2
            self._source.readings = deque(r for r in readings if r.time_s > after_s)

    def tick(self, now_s: float) -> None:
        """Open or close the source, and analyse what is due. Call this before each frame."""
        if not self._fields or now_s > self._wanted_s:
            if self._listening:
                self.close()
            return
        self._listening = True
        if now_s >= self._check_s:
            self._check(self._fields, now_s)
        sensitivity = self._tuned("sensitivity", now_s)
        readings = self._source.readings if self._source else deque()
        # Only what comes ahead of time can be shown early.
        until_s = now_s + max(-self._tuned("delay_ms", now_s) / 1000, 0)
        while readings and readings[0].time_s <= until_s:
            if (reading := readings.popleft()).time_s >= self._taken_s:
                self._analysis.take(reading, sensitivity)
                self._taken_s, self._pause_s = reading.time_s, _FIRST_RETRY_S
                self._error = None
        self._taken_s = max(self._taken_s, now_s - _LINGER_S)
        while self._taken_s + STEP_S < now_s - _GAP_S:
            self._taken_s += STEP_S
            self._analysis.take(Reading(self._taken_s, SILENCE), sensitivity)

    def _check(self, fields: Mapping[str, Any], now_s: float) -> None:
        self._check_s = now_s + _CHECK_S
        try:
            self._source = self._source or SOURCES[fields["type"]](fields, now_s)
            if trouble := self._source.check(now_s):
                self._note(trouble)
        except SourceError as err:
            self._fail(err, now_s)

    def _note(self, error: str) -> None:
        if not self._error:
            _LOGGER.warning("There is no sound. %s", error)
        self._error = error

    def _fail(self, err: SourceError, now_s: float) -> None:
        self._note(str(err))
        self._close_source()
        self._check_s = now_s + self._pause_s
        self._pause_s = min(2 * self._pause_s, _LAST_RETRY_S)

    def _close_source(self) -> None:
        if self._source:
            self._source.close()
        self._source = None

    def close(self) -> None:
        """Stop capturing, and forget what was heard."""
        self._close_source()
        self._listening, self._error = False, None
        self._check_s, self._pause_s = 0, _FIRST_RETRY_S
        self._forget()
