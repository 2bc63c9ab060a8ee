"""Draws the marks with which the dashboard points at pixels."""

from collections.abc import Iterable

import numpy as np

from ...arrays import Colors
from ...color.mixer import mixer_for
from ...layout.model import Strip
from ...show import Mark


def draw_marks(strip: Strip, marks: Iterable[Mark]) -> Colors:
    """Draw marks on a dark strip, the later on top. What lies past its end is left out."""
    mixer = mixer_for(strip.calibration)
    colors = np.zeros((mixer.channels, strip.pixels), np.float32)
    for mark in marks:
        if "wire" in mark:
            padded = [*mark["wire"], *[0] * mixer.channels][: mixer.channels]
            color = mixer.from_bytes(np.array(padded, np.uint8)[:, None])
        else:
            color = mixer.steady(mixer.color(tuple(mark["color"])))
        first, last = sorted((mark["first"], mark["last"]))
        colors[:, first - 1 : last] = color
    return colors
