"""Pattern."""

import numpy as np

from ..arrays import Colors
from ._effect import Kind, Tint, effect
from ._frame import Frame


def _colors(frame: Frame) -> Colors:
    first, second, third = frame.colors
    # A chosen palette shows as a first colour for each cell.
    if first.shape[1] > 1:
        return frame.swatches
    return np.hstack((first, second, third) if third.any() else (first, second))


@effect(
    "Pattern",
    Kind.FESTIVE,
    colors=("First", "Second", "Third, unless black"),
    intensity="Pixels per colour",
    tint=Tint.ALONG,
    runs_s=0,
)
def pattern(frame: Frame) -> Colors:
    """Repeat your colours, or only a palette's, with a pixel each for every 10 % of intensity."""
    colors = _colors(frame)
    # On a short light, runs shrink until every colour has one.
    fitting = (frame.width + frame.height - 1) // colors.shape[1]
    pixels = max(min(int(frame.intensity * 10 + 0.5), fitting), 1)
    run = frame.column // pixels + frame.row // pixels
    drawn: Colors = colors.take(run.astype(np.intp) % colors.shape[1], axis=1)
    return drawn
