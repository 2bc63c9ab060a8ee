"""Ties the layout, the lights and the engine together."""

import asyncio
from collections.abc import Callable
import contextlib
import hashlib

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError, ConfigEntryNotReady, HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.json import json_bytes_sorted
from homeassistant.util.hass_dict import HassKey

from .bit_timer import BitTimer
from .board import async_validate_layout
from .const import ATTR_LAYOUT, DOMAIN, LOGGER
from .devices import async_remove_devices, async_sync_devices, in_turns
from .engine.layout.edits import with_switch_renamed
from .engine.layout.errors import LayoutError
from .engine.layout.geometry import Geometry
from .engine.layout.model import EMPTY, Layout
from .engine.messages import Report, SetLayout, SetZone, StripStatus
from .engine.validation.schema import parse_layout
from .errors import invalid
from .issues import (
    ENGINE_CRASHES,
    MISSING_LAYOUT,
    STREAM_PORT,
    UNREADABLE_LAYOUT,
    BoardWatcher,
    async_set_issue,
)
from .lights.dimmer import Dimmer
from .lights.manager import LightManager
from .lights.scenes import Scenes
from .pointer import Pointer
from .process import EngineProcess, EngineStartError
from .scanning.flasher import Flasher
from .signals import SIGNAL_LAYOUT, SIGNAL_METERED, SIGNAL_NEW_LIGHTS, SIGNAL_STATUS
from .sound.manager import SoundManager
from .storage import LayoutStore, UnreadableLayoutError

type Ws28xxConfigEntry = ConfigEntry[Hub]

# Tells a reload from the start of Home Assistant.
_HAS_RUN: HassKey[bool] = HassKey(f"{DOMAIN}_has_run")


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
            engine.send(SetLayout(layout.document))
            await engine.async_start()
            await engine.async_stop()


@callback
def _is_rename(data: er.EventEntityRegistryUpdatedData) -> bool:
    return "old_entity_id" in data


class Hub:
    """The running integration. It calls its parts, and none of them knows it."""

    def __init__(self, hass: HomeAssistant, entry: Ws28xxConfigEntry) -> None:
        self.hass, self.entry = hass, entry
        self.engine = EngineProcess(hass, self._async_on_report, self._async_on_health)
        self.lights = LightManager(hass, self.engine)
        self.pointer = Pointer(hass, self.engine, self.lights.supplies)
        self.flasher = Flasher(hass, self.engine, self.lights.supplies)
        self.sound = SoundManager(hass, entry, self.engine)
        self.scenes, self.dimmer = Scenes(hass), Dimmer(hass)
        self.status: dict[str, StripStatus] = {}
        self._store = LayoutStore(hass)
        self._board = BoardWatcher(hass, entry, lambda: self.layout)
        self.bit_timer = BitTimer(
            hass, entry, lambda: (self.layout, self.status), self._board.async_check_soon
        )
        self._editing = asyncio.Lock()
        self._takes_edits = True
        entry.async_on_unload(self.scenes.async_stop)
        entry.async_on_unload(self.dimmer.async_stop)

    @property
    def layout(self) -> Layout:
        """The running layout."""
        return self.lights.states.layout

    @property
    def revision(self) -> str:
        """A mark that changes with the layout, and survives a restart."""
        return hashlib.sha256(json_bytes_sorted(self.layout.document)).hexdigest()[:16]

    async def async_start(self) -> None:
        """Start the engine with the stored layout and state in its very first message."""
        layout = await self._async_load_layout()
        self.engine.send(SetLayout(layout.document))
        self._async_send_zone()
        geometry = await self.hass.async_add_executor_job(Geometry, layout)
        await self.lights.async_load(layout, geometry, booting=_HAS_RUN not in self.hass.data)
        on_unload, listen = self.entry.async_on_unload, self.hass.bus.async_listen
        on_unload(self._async_stop)
        on_unload(listen(EVENT_CORE_CONFIG_UPDATE, self._async_send_zone))
        # As late as can be, since automations turn lights off while Home Assistant stops.
        on_unload(listen(EVENT_HOMEASSISTANT_FINAL_WRITE, self._async_final_write))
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
        self.sound.async_set_source(layout.sound)
        await self._board.async_start()
        await async_remove_devices(self.hass, self.entry, layout)
        async_sync_devices(self.hass, self.entry, layout)
        on_unload(listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_follow_switch, _is_rename))

    @callback
    def _async_send_zone(self, _: Event | None = None) -> None:
        self.engine.send(SetZone(self.hass.config.time_zone))

    async def _async_load_layout(self) -> Layout:
        for issue in (UNREADABLE_LAYOUT, MISSING_LAYOUT):
            async_set_issue(self.hass, issue, None)
        try:
            layout = await self._store.async_load_layout()
        except UnreadableLayoutError as err:
            raise self._async_no_layout(UNREADABLE_LAYOUT, cause=str(err)) from err
        if layout is None:
            # The config flow hands its strip over in the entry, and the repair an empty layout.
            devices = dr.async_entries_for_config_entry(
                dr.async_get(self.hass), self.entry.entry_id
            )
            if devices and ATTR_LAYOUT not in self.entry.data:
                raise self._async_no_layout(MISSING_LAYOUT)
            layout = parse_layout(self.entry.data.get(ATTR_LAYOUT, EMPTY))
            await self._store.async_save_layout(layout.document)
        self.hass.config_entries.async_update_entry(self.entry, data={})
        return layout

    @callback
    def _async_no_layout(self, issue: str, **words: str) -> ConfigEntryError:
        words["path"] = self._store.path
        async_set_issue(self.hass, issue, words)
        return ConfigEntryError(
            translation_domain=DOMAIN, translation_key=issue, translation_placeholders=words
        )

    async def async_end_edits(self) -> None:
        """Let the edits that have begun finish, and refuse any more."""
        async with self._editing:
            self._takes_edits = False

    async def _async_final_write(self, event: Event) -> None:
        # The stores listen for this event too. Saving now would remove a listener as it is called.
        await asyncio.sleep(0)
        await self._async_stop()

    async def _async_stop(self) -> None:
        await self.async_end_edits()
        self.flasher.async_stop()
        await self.lights.async_stop()
        await self.engine.async_stop()

    async def async_edit_layout(self, edit: Callable[[Layout], object]) -> None:
        """Store and apply the document that `edit` makes of the running layout, if it is valid."""
        task = self.hass.async_create_task(self._async_edit(edit))
        # Unlike the task itself, this wait can be cancelled without stopping the edit half-way.
        await asyncio.wait([task])
        task.result()

    async def _async_edit(self, edit: Callable[[Layout], object]) -> None:
        async with self._editing:
            if not self._takes_edits:
                raise invalid("not_loaded")
            layout = await async_validate_layout(self.hass, edit(self.layout), self.layout)
            geometry = await self.hass.async_add_executor_job(Geometry, layout)
            await self._store.async_save_layout(layout.document)
            # Entities go while their lights still exist.
            await async_remove_devices(self.hass, self.entry, layout)
            new = [key for key in layout.lights if key not in self.layout.lights]
            self.pointer.async_release()
            self.flasher.async_stop()
            self.engine.send(SetLayout(layout.document))
            self.lights.async_set_layout(layout, geometry)
            self.sound.async_set_source(layout.sound)
            async_sync_devices(self.hass, self.entry, layout)
            self.lights.async_write_states(layout.lights)
            async for keys in in_turns(new):
                async_dispatcher_send(self.hass, SIGNAL_NEW_LIGHTS, keys)
            async_dispatcher_send(self.hass, SIGNAL_LAYOUT)
            await self._board.async_check()

    async def _async_follow_switch(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        assert event.data["action"] == "update"
        old, new = event.data["old_entity_id"], event.data["entity_id"]
        self.lights.supplies.async_rename(old, new)
        if any(supply.switch == old for supply in self.layout.supplies.values()):
            try:
                await self.async_edit_layout(lambda now: with_switch_renamed(now, old, new))
            except (HomeAssistantError, LayoutError) as err:
                LOGGER.warning("Cannot follow %s to its new name %s: %s", old, new, err)

    def available(self, key: str) -> bool:
        """Tell whether any part of a light can be driven."""
        strips = self.layout.strips_of(key)
        return not self.engine.backing_off and not all(self._error(strip.id) for strip in strips)

    def _error(self, strip_id: str) -> str | None:
        return self.status[strip_id]["error"] if strip_id in self.status else None

    @callback
    def _async_on_health(self) -> None:
        words = {"errors": "\n".join(list(self.engine.last_errors)[-6:])}
        async_set_issue(self.hass, ENGINE_CRASHES, words if self.engine.keeps_crashing else None)
        self.lights.async_write_states(self.layout.lights)
        async_dispatcher_send(self.hass, SIGNAL_STATUS)

    @callback
    def _async_on_report(self, report: Report) -> None:
        self.sound.async_take(report)
        if "live" in report:
            self.lights.async_set_live(report["live"])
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
            self.lights.async_write_states(self.lights.states.members_of(strip.key))
            self._board.async_check_soon()
        async_dispatcher_send(self.hass, SIGNAL_STATUS)
        async_dispatcher_send(self.hass, SIGNAL_METERED)
