"""Takes one strip's frames through the pipeline, and hands them to its output."""

from collections import deque
import math

import numpy as np

from ..arrays import Bytes
from ..color.mixer import mixer_for
from ..layout.model import Strip
from ..outputs.open_wires import OpenWire
from ..outputs.registry import output_of
from .layers.stack import Stack
from .limit import Draft, Limiter
from .pace import Pace, next_on_grid

# Before an output falls silent, its black frame is repeated, in case a packet is lost.
_DARK_REPEATS = 2


class RunningStrip:
    """A frame takes `draw`, its limiter's `fit`, `send`, and its wire's `flush`."""

    def __init__(self, strip: Strip, stack: Stack, now_s: float) -> None:
        # None while its supply is off.
        self.wire: OpenWire | None = None
        # The other strips whose frames are written with its own.
        self.fellows: list[RunningStrip] = []
        self._earlier_frames = 0
        self.limiter = Limiter(strip)
        self.pace = Pace(now_s)
        self.powered = True
        # Frames that were drawn before they are due, the earliest first.
        self.ahead: deque[Draft] = deque()
        self._ahead_until_s = now_s
        self._stack = stack
        self._still_for_s = 0.0
        # Whether the output had no error when last asked.
        self._working = True
        self._joules, self._watts, self._metered_s = 0.0, 0.0, now_s
        # Counts up while the strip stays dark. One that was never lit has nothing to darken.
        self._dark_repeats = math.inf
        self.configure(strip, now_s)

    def configure(self, strip: Strip, now_s: float) -> None:
        """Take settings that leave the wiring as it is."""
        self.strip = strip
        self.output = output_of(strip)
        self.limiter.configure(strip)
        self._mixer = mixer_for(strip.calibration)
        self.wake(now_s)

    def connect(self, wire: OpenWire, fellows: list["RunningStrip"], now_s: float) -> None:
        """Send to this wire from now on."""
        self.fellows = fellows
        self.pace.period_s = max(1 / self.strip.max_fps, wire.frame_s)
        if wire is self.wire:
            return
        self._earlier_frames, self.wire = self.frames, wire
        if self._silent:
            wire.rest(self.strip)
        elif fellows:
            # A fellow's frame may go out first.
            wire.put(self.strip, self.limiter.frame)
        self.wake(now_s)

    @property
    def error(self) -> str | None:
        """Why frames are not getting out, if they are not."""
        return self.wire.writer.error if self.wire else None

    @property
    def frames(self) -> int:
        """How many frames have gone out."""
        return self._earlier_frames + (self.wire.writer.frames if self.wire else 0)

    def read_back(self) -> Bytes | None:
        """Return what the strip shows, if the output can know."""
        return self.wire.read_back(self.strip) if self.wire else None

    @property
    def leads(self) -> bool:
        """Whether its next frame is worth a write, or can go with that of a faster fellow."""
        if not self.fellows:
            return True
        fastest_s = min((o.pace.period_s for o in self.fellows if o.pace.moving), default=math.inf)
        return (
            self.pace.period_s <= fastest_s if self.pace.moving else self.pace.period_s < fastest_s
        )

    def set_powered(self, powered: bool, now_s: float) -> None:
        """Send no data while the supply is off: it would feed the first chip through its input."""
        if powered != self.powered:
            self.powered = powered
            self.limiter.clear()
            self.pace.restart(now_s if powered else math.inf)
            self.wake(now_s)
            self._meter(now_s)
            if not powered:
                self._dark_repeats = math.inf
                if self.wire and not self.output.on_header:
                    self.wire.put(self.strip, self.limiter.frame)
                    self.wire.rest(self.strip)
                elif self.wire:
                    self.wire.drop()
                self._earlier_frames, self.wire, self.fellows = self.frames, None, []

    def wake(self, now_s: float) -> None:
        """Draw afresh as soon as the frame rate allows, because something has changed."""
        self.ahead.clear()
        # Whether the last frame stays right until the next call of this.
        self._settled, self._woken_s = False, now_s
        if self.powered:
            self.pace.hurry(now_s)

    def _draft(self, time_s: float) -> Draft:
        colors, still_for_s = self._stack.compose(self.strip, time_s)
        return self.limiter.draft(time_s, self._mixer.levels(colors), still_for_s)

    def draw(self, now_s: float) -> bool:
        """Give the limiter the frame that is due. Return False if the last one is still right."""
        self._working = self.error is None
        if self._settled:
            return False
        ahead = self.ahead
        while ahead and ahead[0].time_s <= now_s - self.pace.period_s:
            ahead.popleft()
        draft = ahead.popleft() if ahead and ahead[0].time_s <= now_s else self._draft(now_s)
        self._still_for_s = draft.still_for_s
        self.limiter.take(draft, stuck=not self._working)
        return True

    def draw_ahead(self, now_s: float) -> bool:
        """Draw the first frame that is not drawn yet, if that is safe. Return whether it was.

        It looks no further ahead than the strip has been left alone, since `wake` wastes the work.
        """
        pace, ahead = self.pace, self.ahead
        if not ahead:
            self._ahead_until_s = min(
                2 * now_s - self._woken_s, self._stack.next_turn_s(self.strip)
            )
        time_s = next_on_grid(ahead[-1].time_s, pace.period_s) if ahead else pace.due_s
        if time_s >= self._ahead_until_s:
            return False
        ahead.append(self._draft(time_s))
        return True

    def send(self, now_s: float) -> OpenWire:
        """Put the frame on the wire, unless that is to be left alone while the strip is off."""
        limiter, working, wire = self.limiter, self._working, self.wire
        assert wire, "a strip without power is never due"
        if limiter.wanted_milliamps:
            self._dark_repeats = 0
        elif self._settled and working:
            self._dark_repeats += 1
        if self._silent:
            wire.rest(self.strip)
        else:
            wire.put(self.strip, limiter.frame)
        self._settled = self._settled or (self._still_for_s == math.inf and working)
        self.pace.sent(now_s, self._still_for_s)
        self._meter(now_s)
        return wire

    @property
    def _silent(self) -> bool:
        return self.output.rests_when_dark and self._dark_repeats > _DARK_REPEATS

    def darken(self) -> None:
        """Leave a black frame as the wire's last."""
        if self.wire and not self._silent:
            self.wire.put(self.strip, np.zeros_like(self.limiter.frame))

    @property
    def milliamps(self) -> float:
        """What the strip draws now."""
        return self.limiter.milliamps + self.limiter.idle_milliamps if self.powered else 0

    def _meter(self, now_s: float) -> None:
        self._joules += self._watts * (now_s - self._metered_s)
        self._watts = self.milliamps / 1000 * self.strip.volts if self._working else 0
        self._metered_s = now_s

    def take_joules(self, now_s: float) -> float:
        """Give the energy used since the last call."""
        self._working = self.error is None
        self._meter(now_s)
        joules, self._joules = self._joules, 0
        return joules
