"""The file that holds what the lights show."""

from collections.abc import Callable
import time
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from ..const import DOMAIN, LOGGER
from .stored import Stored, from_json, to_json

SAVE_DELAY_S = 3


class StateStore(Store[dict[str, Any]]):
    """Is written within seconds, where Home Assistant's restore data can be 15 minutes old."""

    def __init__(self, hass: HomeAssistant) -> None:
        super().__init__(hass, 1, f"{DOMAIN}.state", atomic_writes=True)
        self._unsaved: Callable[[], Stored] | None = None

    async def async_restore(self, now_s: float) -> Stored:
        """Read as much as is not damaged."""
        wall_s = time.time()
        try:
            data = await self.async_load()
        except (HomeAssistantError, KeyError, TypeError, NotImplementedError) as err:
            LOGGER.warning("The lights start off, since %s cannot be read: %r", self.path, err)
            return Stored(now_s)
        if data is None:
            return Stored(now_s)
        return await self.hass.async_add_executor_job(from_json, data, now_s, wall_s)

    @callback
    def async_save_soon(self, snapshot: Callable[[], Stored], *, at_once: bool = False) -> None:
        """Save within a few seconds. Further changes do not put that off."""
        if self._unsaved is None or at_once:
            self._unsaved = snapshot
            self.async_delay_save(lambda: self._taken(snapshot), 0 if at_once else SAVE_DELAY_S)

    async def async_flush(self, snapshot: Callable[[], Stored]) -> None:
        """Save now."""
        await self.async_save(self._taken(snapshot))

    def _taken(self, snapshot: Callable[[], Stored]) -> dict[str, Any]:
        self._unsaved = None
        return to_json(snapshot())
