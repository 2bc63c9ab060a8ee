"""Keeps a device in the registry for each strip and each segment, under the same name."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from itertools import batched
import re

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr

from .const import DOMAIN, LOGGER
from .engine.layout.errors import LayoutError
from .engine.layout.model import Document, Layout, Strip

_LIGHTS_PER_TURN = 16
_LONGEST_NAME = 100
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f]+")


async def in_turns[T](lights: Iterable[T]) -> AsyncIterator[tuple[T, ...]]:
    """Hand out a few lights at a time, and let the event loop run in between.

    A light that comes or goes sends nine messages to every open page of Home Assistant, which
    closes a connection that has 4,096 waiting.
    """
    for turn, some in enumerate(batched(lights, _LIGHTS_PER_TURN, strict=False)):
        if turn:
            await asyncio.sleep(0)
        yield some


async def async_remove_devices(hass: HomeAssistant, entry: ConfigEntry, layout: Layout) -> None:
    """Remove the devices that a layout does not have, and with them their entities."""
    registry = dr.async_get(hass)
    wanted = {(DOMAIN, key) for key in layout.lights}
    devices = dr.async_entries_for_config_entry(registry, entry.entry_id)
    async for some in in_turns(device for device in devices if not device.identifiers & wanted):
        for device in some:
            registry.async_remove_device(device.id)


@callback
def async_sync_devices(hass: HomeAssistant, entry: ConfigEntry, layout: Layout) -> None:
    """Add and rename devices."""
    registry = dr.async_get(hass)
    device_ids: dict[str, str] = {}
    for key, light in layout.lights.items():
        is_strip = isinstance(light, Strip)
        strip = layout.strips_of(key)[0]
        before = device_of(hass, entry, key)
        device = registry.async_get_or_create(
            config_entry_id=entry.entry_id,
            identifiers={(DOMAIN, key)},
            name=light.name,
            model=f"{strip.chip.name} {'strip' if is_strip else 'segment'}",
            configuration_url=f"homeassistant://{DOMAIN}?light={key}",
            via_device_id=None if is_strip else device_ids[strip.key],
        )
        device_ids[key] = device.id
        # An older name from Home Assistant would hide the layout's. A newer one is to replace it.
        if _new_name(device) and not (before and _new_name(before)):
            registry.async_update_device(device.id, name_by_user=None)


def device_of(hass: HomeAssistant, entry: ConfigEntry, key: str) -> dr.DeviceEntry | None:
    """Find a light's device."""
    return dr.async_get(hass).async_get_device_by_identifier((DOMAIN, key), entry.entry_id)


def _new_name(device: dr.DeviceEntry | None) -> str | None:
    """Give the name that a device got in Home Assistant, unless the layout has it already."""
    if device is None or device.name_by_user is None:
        return None
    # A layout takes one line of text.
    name = _CONTROL_CHARACTERS.sub(" ", device.name_by_user).strip()[:_LONGEST_NAME].strip()
    return name if name and name != device.name else None


@callback
def async_follow_renames(
    hass: HomeAssistant,
    entry: ConfigEntry,
    edit_layout: Callable[[Callable[[Layout], object]], Awaitable[None]],
) -> None:
    """Put the names that devices get in Home Assistant into the layout, now and from now on."""

    def renamed(layout: Layout) -> Document:
        def named(kind: str, item: Document) -> Document:
            name = _new_name(device_of(hass, entry, f"{kind}:{item['id']}"))
            return {**item, "name": name or item["name"]}

        return {
            **layout.document,
            "strips": [named("strip", item) for item in layout.document["strips"]],
            "segments": [named("segment", item) for item in layout.document["segments"]],
        }

    async def take_names() -> None:
        try:
            await edit_layout(renamed)
        except (HomeAssistantError, LayoutError) as err:
            LOGGER.warning("The layout cannot take a device's new name: %s", err)

    @callback
    def look(event: Event[dr.EventDeviceRegistryUpdatedData] | None = None) -> None:
        devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
        if any(map(_new_name, devices)):
            entry.async_create_task(hass, take_names(), eager_start=False)

    @callback
    def is_rename(data: dr.EventDeviceRegistryUpdatedData) -> bool:
        return data["action"] == "update" and "name_by_user" in data["changes"]

    entry.async_on_unload(hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, look, is_rename))
    look()
