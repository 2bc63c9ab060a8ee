"""Spectrum."""

import numpy as np

from ..arrays import Colors, Floats
from ..show import Flow
from ..sound.bands import BANDS
from ._effect import Kind, effect
from ._frame import Frame
from ._music import band_shares, resting
from ._shapes import floats, unit


def _bars(frame: Frame) -> tuple[Floats, Colors, Floats | None]:
    colors = frame.palette(frame.x)
    if frame.cloud or frame.height < 4:
        return band_shares(frame.x, frame.width), colors, None
    count = min(frame.width, BANDS)
    middles = (np.floor(frame.x[: frame.width] * count) + 0.5) / count
    return band_shares(middles, count), colors, floats(np.arange(frame.height)[::-1, None])


@effect("Spectrum", Kind.MUSIC, intensity="Strength", palette="Jewels", flow=Flow.ACROSS)
@resting
def spectrum(frame: Frame) -> Colors:
    """Show bass at the start and treble at the end. A matrix has bars with sinking peaks."""
    shares, colors, above = frame.keep(_bars)
    curve = 2 - 1.5 * frame.intensity
    if above is None:
        # Gamma is still to come, and steepens the curve.
        return floats(colors * (frame.sound.bands.dot(shares) ** (curve * 0.6) * 0.85 + 0.15))
    heights, peaks = (
        frame.sound.bands.dot(shares) ** curve,
        frame.sound.peaks.dot(shares) ** curve,
    )
    rows = frame.height - 1
    bars = unit(heights * rows + 1 - above)
    return colors * floats(np.maximum(bars, 0.55 * (np.rint(peaks * rows) == above))).ravel()
