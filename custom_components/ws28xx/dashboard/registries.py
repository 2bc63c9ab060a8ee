"""A light's area and entity IDs, which are in Home Assistant's registries and not in the layout."""

from collections.abc import Iterable

from homeassistant.const import Platform
from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..devices import device_of, in_turns
from ..hub import Hub


def _entity_of(hub: Hub, key: str) -> er.RegistryEntry | None:
    entities = er.async_get(hub.hass)
    return entities.async_get(entities.async_get_entity_id(Platform.LIGHT, DOMAIN, key) or "")


def area_of(hub: Hub, key: str) -> str | None:
    """Find a light's area. One given to its entity comes before its device's."""
    entity, device = _entity_of(hub, key), device_of(hub.hass, hub.entry, key)
    return (entity.area_id if entity else None) or (device.area_id if device else None)


@callback
def async_set_area(hub: Hub, key: str, area_id: str | None) -> None:
    """Move a light's device, and have its entity follow that."""
    if device := device_of(hub.hass, hub.entry, key):
        dr.async_get(hub.hass).async_update_device(device.id, area_id=area_id)
    if entity := _entity_of(hub, key):
        er.async_get(hub.hass).async_update_entity(entity.entity_id, area_id=None)


def _id_from_name(hub: Hub, key: str, entity: er.RegistryEntry) -> str:
    words = f"{hub.layout.lights[key].name} {entity.object_id_base or ''}"
    return er.async_get(hub.hass).async_get_available_entity_id(
        entity.domain, words, current_entity_id=entity.entity_id
    )


def id_from_name(hub: Hub, key: str) -> str | None:
    """Give the entity ID that a new light of this one's name would get."""
    entity = _entity_of(hub, key)
    return _id_from_name(hub, key, entity) if entity else None


async def async_match_ids(hub: Hub, keys: Iterable[str]) -> None:
    """Give all entities of some lights the IDs that go with their names."""
    entities = er.async_get(hub.hass)
    async for some in in_turns(keys):
        for key in some:
            if key in hub.layout.lights and (device := device_of(hub.hass, hub.entry, key)):
                for entity in er.async_entries_for_device(
                    entities, device.id, include_disabled_entities=True
                ):
                    # Helpers of other integrations can be on the device too.
                    if entity.platform == DOMAIN:
                        new_id = _id_from_name(hub, key, entity)
                        entities.async_update_entity(entity.entity_id, new_entity_id=new_id)
