"""A smart plug that can fail, drop off its network and be switched by hand."""

from homeassistant.exceptions import HomeAssistantError

PLUG = "switch.plug"


class Plug:
    def __init__(self, hass):
        self.hass = hass
        self.closed, self.reachable = False, True
        # "raises" or "ignores"
        self.fault = None
        self.calls = self.closings = 0
        for service in ("turn_on", "turn_off"):
            hass.services.async_register("switch", service, self._called)
        self._write()

    def _write(self):
        state = "on" if self.closed else "off"
        self.hass.states.async_set(PLUG, state if self.reachable else "unavailable")

    async def _called(self, call):
        self.calls += 1
        if self.fault == "raises":
            raise HomeAssistantError("no answer")
        if self.reachable and not self.fault:
            self.closed = call.service == "turn_on"
            self.closings += self.closed
            self._write()

    async def set(self, **changes):
        vars(self).update(changes)
        self._write()
        await self.hass.async_block_till_done()
