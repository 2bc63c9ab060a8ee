"""Tells a call that steps the brightness from one that sets it.

Home Assistant turns a step into a brightness, or into `turn_off`, from the one value that a light
reports. That is wrong for a strip whose parts differ, and only the call itself still has the step.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS_STEP, ATTR_BRIGHTNESS_STEP_PCT
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    SERVICE_TURN_ON,
    Platform,
)
from homeassistant.core import Context, Event, HomeAssistant, callback

# A call reaches its entities within moments, so only the latest few can still be on their way.
_MAX_CALLS = 32


@callback
def _calls_a_light(data: Mapping[str, Any]) -> bool:
    return bool(data[ATTR_DOMAIN] == Platform.LIGHT)


class Dimmer:
    """Remembers the step of each context whose latest call to a light had one."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._calls: dict[str, Mapping[str, Any]] = {}
        self.async_stop = hass.bus.async_listen(
            EVENT_CALL_SERVICE, self._async_called, _calls_a_light
        )

    @callback
    def _async_called(self, event: Event) -> None:
        self._calls.pop(event.context.id, None)
        data = event.data[ATTR_SERVICE_DATA]
        steps = ATTR_BRIGHTNESS_STEP in data or ATTR_BRIGHTNESS_STEP_PCT in data
        if steps and event.data[ATTR_SERVICE] == SERVICE_TURN_ON:
            self._calls[event.context.id] = data
            if len(self._calls) > _MAX_CALLS:
                del self._calls[next(iter(self._calls))]

    def step(self, context: Context | None) -> int | None:
        """Give the step, in 255ths, of the call that is being handled."""
        if context is None or (data := self._calls.get(context.id)) is None:
            return None
        if ATTR_BRIGHTNESS_STEP in data:
            return int(data[ATTR_BRIGHTNESS_STEP])
        return round(2.55 * min(max(float(data[ATTR_BRIGHTNESS_STEP_PCT]), -100), 100))
