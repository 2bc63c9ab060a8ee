"""What text, clocks and images share: they are made on a grid, which a placed light samples."""

from functools import lru_cache, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Colors, Floats
from ..signs.lettering import Lettering, standing
from ._frame import Frame
from ._shapes import floats, nearest

# A clock is this late at most.
CLOCK_HOLDS_S = 0.5

lettering_for = lru_cache(maxsize=32)(Lettering)


def on_cells(frame: Frame, grid: NDArray[Any]) -> Floats:
    """Give each cell its value from (height, width)."""
    values = floats(grid).ravel()
    return values.take(frame.keep(nearest)) if frame.cloud else values


def lettered(frame: Frame, text: str) -> Lettering:
    """Fit a text to the canvas."""
    return lettering_for(text, frame.width, frame.height, coarse=bool(frame.cloud))


@lru_cache(maxsize=32)
def _face(parts: tuple[str, str], width: int, height: int, coarse: bool) -> NDArray[Any] | None:
    """Set hours and minutes around a colon, or over one another, or with a gap for the colon."""
    fit = partial(standing, height=height, coarse=coarse, smallest=0.3)
    for lines in ([":".join(parts)], *[parts] * (height >= 11)):
        if (sheet := fit(lines, width)) is not None:
            return sheet
    half = width // 2 - 1
    hours, minutes = (fit([part], half) for part in parts)
    if hours is None or minutes is None:
        return None
    return np.hstack([hours, np.zeros((height, width - 2 * half), bool), minutes])


def clock_holds_s(frame: Frame) -> float:
    """Let a clock that stands be drawn seldom."""
    stands = _face(("00", "00"), frame.width, frame.height, bool(frame.cloud)) is not None
    return CLOCK_HOLDS_S * stands


def show_time(frame: Frame, hours: str) -> Colors:
    """Draw the time, which scrolls where it cannot stand."""
    parts = hours, f"{frame.time_of_day.minute:02}"
    sheet = _face(parts, frame.width, frame.height, bool(frame.cloud))
    if sheet is None:
        sheet = lettered(frame, ":".join(parts)).at(frame.t)
    return frame.paint(on_cells(frame, sheet))
