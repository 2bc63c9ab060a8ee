"""Twelve-hour clock."""

from ..arrays import Colors
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._signs import clock_holds_s, show_time


@effect(
    "Twelve-hour clock",
    Kind.SIGN,
    colors=("Digits", "Background"),
    tint=Tint.ALONG,
    tells_time=True,
    holds_s=clock_holds_s,
)
def twelve_hour_clock(frame: Frame) -> Colors:
    """Show the time as a clock's hands do, from 1:00 to 12:59."""
    return show_time(frame, str(frame.time_of_day.hour % 12 or 12))
