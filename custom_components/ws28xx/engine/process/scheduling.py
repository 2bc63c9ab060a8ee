"""Tunes a process whose job is to send frames on time."""

import contextlib
import os
from pathlib import Path
import sys

# How long a writer's thread can be kept from its wire by a frame that is being drawn.
_SWITCH_INTERVAL_S = 0.0005
_NICENESS = -5


def prefer_frames() -> None:
    """Put this process's frames before other work. Only root may raise its priority."""
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    with contextlib.suppress(PermissionError):
        os.nice(_NICENESS)
    # Linux lets each sleep run 50 µs over, which is 1 % of a frame at 200 fps.
    with contextlib.suppress(OSError):
        Path("/proc/self/timerslack_ns").write_text("1000")
