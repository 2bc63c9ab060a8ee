"""Timers by name."""

from collections.abc import Callable
from datetime import datetime
import math

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later


class Timers:
    """Holds at most one timer of each name."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._cancels: dict[str, CALLBACK_TYPE] = {}
        self._stopped = False

    @callback
    def async_set(self, name: str, delay_s: float, action: Callable[[], None]) -> None:
        """Set a timer in place of the last of its name. An endless delay only cancels that one."""

        @callback
        def run(_: datetime) -> None:
            del self._cancels[name]
            action()

        self.async_cancel(name)
        if delay_s < math.inf and not self._stopped:
            self._cancels[name] = async_call_later(self._hass, max(delay_s, 0), run)

    @callback
    def async_cancel(self, name: str) -> None:
        """Cancel a timer, if it is set."""
        if cancel := self._cancels.pop(name, None):
            cancel()

    @callback
    def async_stop(self) -> None:
        """Cancel all timers, and set no more."""
        self._stopped = True
        while self._cancels:
            self._cancels.popitem()[1]()
