"""Ties the layout, the lights and the engine together."""

import asyncio
from collections.abc import Callable, Iterable
import contextlib
import hashlib
import math
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError, ConfigEntryNotReady
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.json import json_bytes_sorted
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType, SignalTypeFormat

from .const import ATTR_LAYOUT, DOMAIN, LOGGER
from .devices import async_remove_devices, async_sync_devices, in_turns
from .engine.board.checks import check_fit
from .engine.board.detect import detect_board
from .engine.layout.geometry import Geometry
from .engine.layout.model import EMPTY, Layout
from .engine.layout.schema import parse_layout
from .engine.session import StripStatus
from .errors import invalid
from .health import ENGINE_CRASHES, STREAM_PORT, UNREADABLE_LAYOUT, BoardWatcher, async_set_issue
from .lights.director import Director
from .lights.model import Lights
from .lights.scenes import SceneWatcher
from .pointer import Pointer
from .process import EngineProcess, EngineStartError
from .relays import Relays
from .storage import LayoutStore, UnreadableLayoutError

type Ws28xxConfigEntry = ConfigEntry[Hub]

# Tells a reload from the start of Home Assistant.
_HAS_RUN: HassKey[bool] = HassKey(f"{DOMAIN}_has_run")

SIGNAL_LAYOUT: SignalType[()] = SignalType(f"{DOMAIN}_layout")
SIGNAL_NEW_LIGHTS: SignalType[Iterable[str]] = SignalType(f"{DOMAIN}_new_lights")
SIGNAL_STATUS: SignalType[()] = SignalType(f"{DOMAIN}_status")
# Once for each report of the engine, so that no energy is counted twice.
SIGNAL_METERED: SignalType[()] = SignalType(f"{DOMAIN}_metered")
SIGNAL_LIGHT: SignalTypeFormat[Context | None] = SignalTypeFormat(f"{DOMAIN}_light_{{}}")


def validate_layout(document: object, running: Layout | None) -> Layout:
    """Check a document and its fit to this board, or raise a `LayoutError`. This blocks."""
    layout = parse_layout(document)
    check_fit(layout, detect_board(), running)
    return layout


def loaded_hub(hass: HomeAssistant) -> Hub:
    """Return the hub, or raise the error for an action that finds none."""
    entries: list[Ws28xxConfigEntry] = hass.config_entries.async_loaded_entries(DOMAIN)
    if not entries:
        raise invalid("not_loaded")
    return entries[0].runtime_data


async def async_darken(hass: HomeAssistant) -> None:
    """Send the stored layout's strips one dark frame, as far as that is possible."""
    engine = EngineProcess(hass, lambda _: None, lambda: None)
    with contextlib.suppress(UnreadableLayoutError, EngineStartError):
        if layout := await LayoutStore(hass).async_load_layout():
            engine.send("layout", layout.document)
            await engine.async_start()
            await engine.async_stop()


class Hub:
    """The running integration."""

    def __init__(self, hass: HomeAssistant, entry: Ws28xxConfigEntry) -> None:
        self.hass, self.entry = hass, entry
        self.engine = EngineProcess(hass, self._async_on_report, self._async_on_health)
        self.director = Director(hass, self.engine, self.async_refresh, self._async_on_shown)
        self._relays = Relays(hass, self.engine, self._needs_power_until_s)
        self.scenes = SceneWatcher(hass, self.async_refresh)
        self.pointer = Pointer(hass, self.engine, self._relays.async_update)
        self.status: dict[str, StripStatus] = {}
        self._store = LayoutStore(hass)
        self._board = BoardWatcher(hass, entry, lambda: self.layout)
        self._editing = asyncio.Lock()
        self._previews: list[asyncio.Future[dict[str, str]]] = []
        entry.async_on_unload(self._async_stop)

    @property
    def lights(self) -> Lights:
        """The state of the lights."""
        return self.director.lights

    @property
    def layout(self) -> Layout:
        """The running layout."""
        return self.lights.layout

    @property
    def revision(self) -> str:
        """A mark that changes with the layout, and survives a restart."""
        return hashlib.sha256(json_bytes_sorted(self.layout.document)).hexdigest()[:16]

    async def async_start(self) -> None:
        """Start the engine with the stored layout and state in its very first message."""
        layout = await self._async_load_layout()
        self.engine.send("layout", layout.document)
        geometry = await self.hass.async_add_executor_job(Geometry, layout)
        await self.director.async_load(layout, geometry, booting=_HAS_RUN not in self.hass.data)
        self._relays.async_set_layout(layout)
        try:
            await self.engine.async_start()
        except EngineStartError as err:
            raise ConfigEntryNotReady(
                translation_domain=DOMAIN,
                translation_key="engine_not_started",
                translation_placeholders={"cause": str(err)},
            ) from err
        self.hass.data[_HAS_RUN] = True
        async_set_issue(self.hass, ENGINE_CRASHES, None)
        await self._board.async_start()
        await async_remove_devices(self.hass, self.entry, layout)
        async_sync_devices(self.hass, self.entry, layout)
        self.entry.async_on_unload(
            self.hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._async_stop)
        )

    async def _async_load_layout(self) -> Layout:
        try:
            layout = await self._store.async_load_layout()
        except UnreadableLayoutError as err:
            words = {"path": self._store.path, "cause": str(err)}
            async_set_issue(self.hass, UNREADABLE_LAYOUT, words)
            raise ConfigEntryError(
                translation_domain=DOMAIN,
                translation_key="unreadable_layout",
                translation_placeholders=words,
            ) from err
        async_set_issue(self.hass, UNREADABLE_LAYOUT, None)
        if layout is None:
            # The config flow hands its strip over in the entry.
            layout = parse_layout(self.entry.data.get(ATTR_LAYOUT, EMPTY))
            await self._store.async_save(layout.document)
        self.hass.config_entries.async_update_entry(self.entry, data={})
        return layout

    async def _async_stop(self, event: Event | None = None) -> None:
        self.scenes.async_stop()
        self._relays.async_stop()
        await self.engine.async_stop()
        await self.director.async_stop()

    async def async_edit_layout(self, edit: Callable[[Layout], object]) -> None:
        """Store and apply the document that `edit` makes of the running layout, if it is valid."""
        async with self._editing:
            run = self.hass.async_add_executor_job
            layout = await run(validate_layout, edit(self.layout), self.layout)
            geometry = await run(Geometry, layout)
            await self._store.async_save(layout.document)
            # Entities go while their lights still exist.
            await async_remove_devices(self.hass, self.entry, layout)
            new = [key for key in layout.lights if key not in self.layout.lights]
            self.pointer.async_release()
            self.engine.send("layout", layout.document)
            self.director.async_set_layout(layout, geometry)
            self._relays.async_set_layout(layout)
            async_sync_devices(self.hass, self.entry, layout)
            self.async_refresh(layout.lights)
            async for keys in in_turns(new):
                async_dispatcher_send(self.hass, SIGNAL_NEW_LIGHTS, keys)
            async_dispatcher_send(self.hass, SIGNAL_LAYOUT)
            await self._board.async_check()

    async def async_preview(self) -> dict[str, str]:
        """Ask the engine what each strip shows, as base64 of its bytes in wire order."""
        self._previews = [waiting for waiting in self._previews if not waiting.done()]
        future: asyncio.Future[dict[str, str]] = self.hass.loop.create_future()
        self._previews.append(future)
        self.engine.send("preview", True)
        return await future

    def available(self, key: str) -> bool:
        """Tell whether any part of a light can be driven."""
        strips = self.layout.strips_of(key)
        return not self.engine.backing_off and not all(self._error(strip.id) for strip in strips)

    def _error(self, strip_id: str) -> str | None:
        return self.status[strip_id]["error"] if strip_id in self.status else None

    @callback
    def async_refresh(self, keys: Iterable[str], context: Context | None = None) -> None:
        """Have the entities of some lights write their state."""
        for key in keys:
            if key in self.layout.lights:
                async_dispatcher_send(self.hass, SIGNAL_LIGHT.format(key), context)

    def _needs_power_until_s(self, strip_id: str) -> float:
        if strip_id in self.pointer.strip_ids:
            return math.inf
        return self.director.lit_until_s(self.layout.strips[strip_id])

    @callback
    def _async_on_shown(self, keys: Iterable[str]) -> None:
        self._relays.async_update(strip.id for key in keys for strip in self.layout.strips_of(key))

    @callback
    def _async_on_health(self) -> None:
        words = {"errors": "\n".join(list(self.engine.last_errors)[-6:])}
        async_set_issue(self.hass, ENGINE_CRASHES, words if self.engine.keeps_crashing else None)
        self.async_refresh(self.layout.lights)
        async_dispatcher_send(self.hass, SIGNAL_STATUS)

    @callback
    def _async_on_report(self, report: dict[str, Any]) -> None:
        if "preview" in report:
            self.engine.forget("preview")
            for future in self._previews:
                if not future.done():
                    future.set_result(report["preview"])
        if "live" in report:
            self.director.async_set_live(report["live"])
        if "status" in report:
            self._async_on_status(report["status"])
            errors = "; ".join(report["stream_errors"])
            async_set_issue(self.hass, STREAM_PORT, {"cause": errors} if errors else None)

    @callback
    def _async_on_status(self, status: dict[str, StripStatus]) -> None:
        was_failing = {strip_id for strip_id in self.status if self._error(strip_id)}
        self.status = status
        for strip in self.layout.strips.values():
            error = self._error(strip.id)
            if bool(error) == (strip.id in was_failing):
                continue
            if error:
                LOGGER.warning("%s is unavailable: %s", strip.name, error)
                self.engine.last_errors.append(f"{strip.name}: {error}")
            else:
                LOGGER.info("%s is available again", strip.name)
            self.async_refresh(self.lights.members_of(strip.key))
            self._board.async_check_soon()
        async_dispatcher_send(self.hass, SIGNAL_STATUS)
        async_dispatcher_send(self.hass, SIGNAL_METERED)
