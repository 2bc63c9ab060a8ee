"""Decides when a strip's next frame is due."""

import math

# A steady frame is sent this often, so that a strip that was powered late catches up.
REFRESH_S = 1.0


def next_on_grid(now_s: float, period_s: float) -> float:
    """Give the next whole multiple of a period that is at least a quarter of one away.

    On a common grid, strips of one frame rate show the same moment, the process wakes once for
    all of them, and delays do not add up.
    """
    return math.floor(now_s / period_s + 1.25) * period_s


class Pace:
    """Asks for a frame each period while a strip moves, and else only when it changes."""

    def __init__(self, now_s: float) -> None:
        self.period_s = 0.0
        self.due_s = now_s
        # Whether the next frame is due one period after the last.
        self.moving = False
        self.late_frames = 0
        # Periods of motion that have passed, and how many of them got no frame.
        self._periods = self._missed = 0
        self._sent_s = -math.inf

    def hurry(self, now_s: float) -> None:
        """Ask for a frame as soon as the frame rate allows."""
        self.due_s = min(self.due_s, max(now_s, self._sent_s + self.period_s))

    def restart(self, due_s: float) -> None:
        """Leave the grid. An infinite time stops all frames."""
        self.due_s, self.moving = due_s, False

    def sent(self, now_s: float, still_for_s: float) -> None:
        """Count a frame as sent now, which stays right for so long."""
        period_s = self.period_s
        # Only motion can stutter: a first frame or a repeated one is never late.
        if self.moving:
            self.late_frames += now_s - self.due_s > period_s / 2
            missed = int((now_s - self.due_s) / period_s + 0.25)
            self._periods += missed + 1
            self._missed += missed
        self._sent_s, self.moving = now_s, still_for_s <= period_s
        if self.moving:
            self.due_s = next_on_grid(now_s, period_s)
        else:
            refresh_s = next_on_grid(now_s, REFRESH_S)
            self.due_s = max(min(now_s + still_for_s, refresh_s), now_s + period_s)

    def take_missed(self) -> float:
        """Give the share of the frames since the last call that were left out."""
        share = self._missed / max(self._periods, 1)
        self._periods = self._missed = 0
        return share
