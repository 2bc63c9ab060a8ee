"""Knows how the source of sound is doing, and runs the one that the engine cannot."""

import asyncio
from collections.abc import Mapping
import contextlib
import secrets
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.storage import Store

from ..const import DOMAIN, LOGGER
from ..engine.inputs.sound import sendspin
from ..engine.inputs.sound.ear import SoundStatus
from ..engine.messages import AskMeter, Meter, Report
from ..issues import SENDSPIN_MISSING, async_set_issue
from ..packages import async_install
from ..process import EngineProcess

# Exactly this one, since its interface changes from release to release.
REQUIREMENT = "aiosendspin==11.0.0"
_FIRST_PAUSE_S, _LONGEST_PAUSE_S = 1, 30


class IdentityStore(Store[dict[str, str]]):
    """Holds the key by which Music Assistant knows us again, and keeps us in our group."""

    def __init__(self, hass: HomeAssistant) -> None:
        super().__init__(hass, 1, f"{DOMAIN}.sendspin", private=True, atomic_writes=True)

    async def async_key(self) -> bytes:
        """Give the key. A missing or damaged one is made anew."""
        with contextlib.suppress(HomeAssistantError, LookupError, TypeError, ValueError):
            if len(key := bytes.fromhex((await self.async_load() or {})["key"])) == 32:
                return key
        await self.async_save({"key": (key := secrets.token_bytes(32)).hex()})
        return key


class SoundManager:
    """Follows the layout's `sound` and the engine's reports."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, engine: EngineProcess) -> None:
        self._hass, self._entry, self._engine = hass, entry, engine
        self._status = SoundStatus(state="none", error=None)
        self._meter: Meter | None = None
        # Sendspin's address, its client's task, and why that is not connected.
        self._address: str | None = None
        self._client: asyncio.Task[None] | None = None
        self._error: str | None = None

    @property
    def status(self) -> SoundStatus:
        """Whether sound is captured, and if not, why."""
        return SoundStatus(state="failed", error=self._error) if self._error else self._status

    @callback
    def async_meter(self, tuning: Mapping[str, float]) -> Meter | None:
        """Give the engine's last answer, and ask for the next."""
        self._engine.send_once(AskMeter(tuning))
        return self._meter if self._status["state"] == "listening" else None

    @callback
    def async_take(self, report: Report) -> None:
        """Note what a report says of the sound."""
        self._status, self._meter = (
            report.get("sound", self._status),
            report.get("meter", self._meter),
        )

    @callback
    def async_set_source(self, sound: Mapping[str, Any] | None) -> None:
        """Start or stop the client for Sendspin."""
        address = None
        if sound and sound["type"] == sendspin.Sendspin.name:
            address = f"{sound.get('host', sendspin.HOST)}:{sound.get('port', sendspin.PORT)}"
        if address == self._address:
            return
        if self._client:
            self._client.cancel()
        self._address, self._client, self._error = address, None, None
        async_set_issue(self._hass, SENDSPIN_MISSING, None)
        if address:
            self._client = self._entry.async_create_background_task(
                self._hass, self._async_run(address), "ws28xx sendspin"
            )

    async def _async_run(self, address: str) -> None:
        hass, pause_s = self._hass, _FIRST_PAUSE_S
        self._error = "The package for Sendspin is not installed yet. If that lasts, see Repairs."
        await async_install(hass, REQUIREMENT, SENDSPIN_MISSING)
        try:
            module = await async_import_module(hass, f"{__package__}.sendspin")
        except ImportError as err:
            self._error = f"The package {REQUIREMENT} cannot be loaded: {err}."
            LOGGER.error("%s", self._error)
            return
        key = await IdentityStore(hass).async_key()
        self._error = f"Connecting to Music Assistant at {address}."
        while True:
            began_s = hass.loop.time()
            try:
                async with module.connected(
                    hass, address, key, asking=self._is_wanted()
                ) as visualizer:
                    self._error = None
                    if await visualizer.async_relay(self._engine, self._is_wanted):
                        continue
                cause = "it closed the connection"
            except Exception as err:  # noqa: BLE001 (the package names none of its errors)
                cause = getattr(err, "strerror", None) or str(err) or "it does not answer"
            self._error = f"Music Assistant cannot be reached at {address}: {cause}."
            if hass.loop.time() - began_s > _LONGEST_PAUSE_S:
                pause_s = _FIRST_PAUSE_S
            if pause_s == _FIRST_PAUSE_S:
                LOGGER.warning("%s", self._error)
            await asyncio.sleep(pause_s)
            pause_s = min(2 * pause_s, _LONGEST_PAUSE_S)

    def _is_wanted(self) -> bool:
        return self._status["state"] == "listening"
