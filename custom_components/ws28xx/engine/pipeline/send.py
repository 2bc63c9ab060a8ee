"""One strip's end of the pipeline: its pace, its last frame and its figures."""

import math

import numpy as np

from ..arrays import Bytes, Light
from ..color.mixer import mixer_for
from ..layout.model import Strip
from ..outputs.registry import output_of
from ..outputs.writer import Writer
from .limit import Quantizer

# A steady frame is sent this often, so that a strip that was powered late catches up.
REFRESH_S = 1.0
# Before an output falls silent, its black frame is repeated, in case a packet is lost.
_DARK_REPEATS = 2


class Port:
    """Takes a strip's light in `prepare`, and once its budget is known, makes the frame."""

    def __init__(self, strip: Strip, writer: Writer, now_s: float) -> None:
        self.writer = writer
        self.frame: Bytes = np.zeros((strip.pixels, len(strip.order)), np.uint8)
        self.powered = True
        # On top of the idle current: what the strip draws, and what it would with no supply's
        # budget to share.
        self.milliamps = self.wanted_milliamps = 0.0
        self.rise_milliamps = 0.0
        self.limited = False
        # Whether the last frame stays right until the next call of `wake`.
        self.settled = False
        self.joules = 0.0
        self.late_frames = 0
        self.due_s = self._metered_s = now_s
        self._sent_s = -math.inf
        # Counts up while the strip stays dark. One that was never lit has nothing to darken.
        self._dark_repeats = math.inf
        self.configure(strip, now_s)

    def configure(self, strip: Strip, now_s: float) -> None:
        """Take the settings that need no new writer."""
        self.strip = self.writer.strip = strip
        self.output = output_of(strip)
        self.mixer = mixer_for(strip.calibration)
        self.idle_milliamps = strip.idle_milliamps * strip.pixels
        self._quantizer = Quantizer(strip)
        self._period_s = max(1 / strip.max_fps, self.output.frame_s)
        self.wake(now_s)

    def set_powered(self, powered: bool, now_s: float) -> None:
        """Send no data while the supply is off: it would feed the first chip through its input."""
        if powered != self.powered:
            self.meter(now_s)
            self.powered, self.due_s = powered, now_s if powered else math.inf
            self.frame, self.settled = np.zeros_like(self.frame), False
            self.milliamps = self.wanted_milliamps = 0
            if not powered:
                self._dark_repeats = math.inf
                self.writer.rest()

    def wake(self, now_s: float) -> None:
        """Ask for a frame as soon as the frame rate allows."""
        self.settled = False
        if self.powered:
            self.due_s = min(self.due_s, max(now_s, self._sent_s + self._period_s))

    @property
    def total_milliamps(self) -> float:
        """What the strip draws now."""
        return self.milliamps + self.idle_milliamps if self.powered else 0

    def meter(self, now_s: float) -> None:
        """Add the energy used since the last call."""
        if not self.writer.error:
            watts = self.total_milliamps / 1000 * self.strip.volts
            self.joules += watts * (now_s - self._metered_s)
        self._metered_s = now_s

    def prepare(self, light: Light, still_for_s: float) -> None:
        """Apply gamma, and find out what the frame would draw."""
        self._levels, self._still_for_s = self.mixer.levels(light), still_for_s
        self._planes = self._quantizer.dither(self._levels)
        self._unlimited_milliamps = self._quantizer.milliamps(self._planes)
        own_budget = (self.strip.max_milliamps or math.inf) - self.idle_milliamps
        self.wanted_milliamps = min(self._unlimited_milliamps, own_budget)

    def finish(self, now_s: float, budget_milliamps: float = math.inf) -> None:
        """Make the prepared frame fit the budget."""
        planes, milliamps = self._planes, self._unlimited_milliamps
        budget_milliamps = min(budget_milliamps, self.wanted_milliamps)
        self.limited = milliamps > budget_milliamps
        if self.limited:
            steady = self._still_for_s == math.inf
            planes = self._quantizer.limit(self._levels, budget_milliamps, steady=steady)
            milliamps = self._quantizer.milliamps(planes)
        if milliamps:
            self._dark_repeats = 0
        self.meter(now_s)
        self.rise_milliamps = milliamps - self.milliamps
        # A strip that takes no data goes on showing, and drawing, what it had.
        self.milliamps = max(milliamps, self.milliamps) if self.writer.error else milliamps
        self.frame = frame = np.empty(planes.shape[::-1], np.uint8)
        # Several times faster than copying the transpose in one go.
        for channel, plane in enumerate(planes):
            frame[:, channel] = plane
        self.settled = self._still_for_s == math.inf and not self.writer.error
        self._schedule(now_s)

    def repeat(self, now_s: float) -> None:
        """Keep the last frame, in place of `prepare` and `finish`."""
        if not self.wanted_milliamps and not self.writer.error:
            self._dark_repeats += 1
        self._schedule(now_s)

    def _schedule(self, now_s: float) -> None:
        """Count a frame as sent now, and decide when the next is due."""
        # Only motion can stutter: a first frame or a repeated one is never late.
        moving = self._still_for_s <= self._period_s and now_s - self._sent_s < REFRESH_S
        self.late_frames += moving and now_s - self.due_s > self._period_s / 2
        self._sent_s = now_s
        # On a common grid, strips of one frame rate show the same moment, the process wakes once
        # for all of them, and delays do not add up.
        if self._still_for_s <= self._period_s:
            self.due_s = math.floor(now_s / self._period_s + 1.25) * self._period_s
        else:
            refresh_s = math.floor(now_s / REFRESH_S + 1.25) * REFRESH_S
            self.due_s = max(min(now_s + self._still_for_s, refresh_s), now_s + self._period_s)

    @property
    def _silent(self) -> bool:
        return self.output.rests_when_dark and self._dark_repeats > _DARK_REPEATS

    def send(self) -> None:
        """Hand the frame to the output, unless that is to be left alone while the strip is off."""
        if self._silent:
            self.writer.rest()
        else:
            self.writer.submit(self.frame)

    def darken(self) -> None:
        """Send a last, black frame."""
        if self.powered and not self._silent:
            self.writer.submit(np.zeros_like(self.frame))
