"""Candle."""

from ..arrays import Colors, Indices
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._noise import noise, places, scattered
from ._shapes import floats, mix, zones


def _flames(frame: Frame) -> tuple[Indices, Indices, Colors]:
    # A flame reddens as it sinks: squaring takes most from the weaker channels.
    color = frame.colors[0]
    low = floats(color * color / max(float(color.max()), 1e-6) * 0.2)
    return places(frame.column / 40), scattered(frame, zones(frame, 5)[0]), low


@effect("Candle", Kind.CALM, colors=("Flame",), intensity="Draught", tint=Tint.ALONG)
def candle(frame: Frame) -> Colors:
    """Flicker like a row of candles that a draught catches now and then."""
    draughts, wicks, low = frame.keep(_flames)
    dip = noise(frame, draughts, 0.6)
    dip *= dip
    dip += 0.6
    dip *= noise(frame, wicks, 5)
    dip *= 0.25 + 0.37 * frame.intensity
    return mix(frame.colors[0], low, dip)
