"""Has a light show the code for a camera, and gives it back. No entity knows of it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import astuple, replace
from itertools import accumulate
import math
from typing import NamedTuple, Self

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later

from ..engine.layout.model import Layout
from ..engine.messages import SetCode
from ..engine.scan_code import MAX_SCANNED
from ..engine.show import Code
from ..errors import invalid
from ..lights.supplies import Supplies
from ..process import EngineProcess

# Dim, so that neighbours do not run together in the picture.
USUAL_PERCENT = 25
# A phone drops its connection while the camera app is in front, so the code must outlast that.
LOOP_S = 120


class Subject(NamedTuple):
    """The pixels to find, in the order of the light's wire."""

    ranges: tuple[tuple[str, int, int], ...]
    pixels: int
    # Those, from 0, that need not be near the one before.
    starts: list[int]

    @classmethod
    def of(cls, layout: Layout, key: str) -> Self:
        """Take a light's pixels, or raise the error for one that cannot be scanned."""
        if key not in layout.lights:
            raise invalid("unsaved_light")
        ranges = layout.ranges_of(key)
        *starts, pixels = accumulate(map(len, ranges))
        if pixels > MAX_SCANNED:
            raise invalid("too_many_to_scan", light=layout.lights[key].name, most=MAX_SCANNED)
        return cls(tuple(map(astuple, ranges)), pixels, starts)

    def code(self, percent: float) -> Code:
        """Give the code at a brightness, with every pixel dark as yet."""
        return Code(ranges=self.ranges, level=max(round(percent * 2.55), 1))


class Flasher:
    """Shows one code at a time: picture by picture for a camera, or round and round for a film."""

    def __init__(self, hass: HomeAssistant, engine: EngineProcess, supplies: Supplies) -> None:
        self._hass, self._engine, self._supplies = hass, engine, supplies
        self._code: Code | None = None
        self._holder: object = None
        self._cancel_end: CALLBACK_TYPE | None = None

    @callback
    def async_loop(self, code: Code) -> None:
        """Start the loop, or let it go on for longer without a break in its beat."""
        self._async_take(None)
        since_s = self._code and self._code.loops_from_s
        self._async_send(replace(code, loops_from_s=since_s or self._engine.now()))
        self._cancel_end = async_call_later(self._hass, LOOP_S, self.async_end_loop)

    @callback
    def async_end_loop(self, *_: object) -> None:
        """End the loop, and leave a camera's scan alone."""
        if self._holder is None:
            self.async_stop()

    @contextmanager
    def held(self, code: Code) -> Iterator[object]:
        """Darken the pixels, and give the ticket with which to show pictures on them."""
        self._async_take(ticket := object())
        self._async_send(code)
        try:
            yield ticket
        finally:
            if self._holder is ticket:
                self.async_stop()

    @callback
    def async_show(self, ticket: object, picture: int) -> None:
        """Show one picture, unless the pixels were taken back."""
        if ticket is not self._holder or self._code is None:
            raise invalid("scan_interrupted")
        self._async_send(replace(self._code, picture=picture))

    @callback
    def async_stop(self) -> None:
        """Give the strips back to their lights."""
        self._holder = None
        self._async_take(None)
        self._async_send(None)

    @callback
    def _async_take(self, holder: object) -> None:
        if self._holder:
            raise invalid("scan_running")
        if self._cancel_end:
            self._cancel_end()
        self._holder, self._cancel_end = holder, None

    @callback
    def _async_send(self, code: Code | None) -> None:
        if code == self._code:
            return
        needs = {part[0]: -math.inf for part in self._code.ranges} if self._code else {}
        needs |= {part[0]: math.inf for part in code.ranges} if code else {}
        self._code = code
        self._engine.send(SetCode(code))
        self._supplies.async_need("scan", needs)
