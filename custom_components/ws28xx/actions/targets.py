"""Finds our lights among an action's targets, also inside Home Assistant's light groups."""

from collections.abc import Callable, Coroutine, Iterable
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import async_get_platforms
from homeassistant.helpers.service import batched_entity_service_call
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from ..const import DOMAIN
from ..light import Ws28xxLight


def our_lights(hass: HomeAssistant) -> dict[str, Ws28xxLight]:
    """Give our lights by their entity ids."""
    return {
        entity_id: entity
        for platform in async_get_platforms(hass, DOMAIN)
        if platform.domain == Platform.LIGHT
        for entity_id, entity in platform.entities.items()
        if isinstance(entity, Ws28xxLight)
    }


def _members(hass: HomeAssistant, entity_id: str) -> list[str]:
    state = hass.states.get(entity_id)
    listed = state and state.domain == Platform.LIGHT and state.attributes.get(ATTR_ENTITY_ID)
    return list(listed) if isinstance(listed, list | tuple | set) else []


def inside_groups(hass: HomeAssistant, entity_ids: Iterable[str]) -> set[str]:
    """Give all that the groups among some entities hold, at any depth."""
    found: set[str] = set()
    waiting = list(entity_ids)
    while waiting:
        new = set(_members(hass, waiting.pop())) - found
        found |= new
        waiting += new
    return found


async def async_call_lights(
    handler: Callable[[list[Any], ServiceCall], Coroutine[Any, Any, None]], call: ServiceCall
) -> None:
    """Hand all available lights to the handler at once, once the caller's rights are checked."""
    hass = call.hass
    ours: dict[str, Entity] = {**our_lights(hass)}
    if call.data.get(ATTR_ENTITY_ID) != ENTITY_MATCH_ALL:
        targets = async_extract_referenced_entity_ids(hass, TargetSelection(call.data))
        inside = inside_groups(hass, targets.referenced | targets.indirectly_referenced)
        if members := inside & ours.keys():
            named = (entity_id for entity_id in targets.referenced if not _members(hass, entity_id))
            data = {**call.data, ATTR_ENTITY_ID: sorted({*named, *members})}
            call = ServiceCall(hass, call.domain, call.service, data, call.context)
    await batched_entity_service_call(hass, ours, handler, call)
