"""Clock."""

from ..arrays import Colors
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._signs import clock_holds_s, show_time


@effect(
    "Clock",
    Kind.SIGN,
    colors=("Digits", "Background"),
    tint=Tint.ALONG,
    tells_time=True,
    holds_s=clock_holds_s,
)
def clock(frame: Frame) -> Colors:
    """Show the time in Home Assistant's time zone, from 00:00 to 23:59."""
    return show_time(frame, f"{frame.time_of_day.hour:02}")
