"""The base of all entities, and how platforms follow the layout."""

from collections.abc import Callable, Iterable
from typing import override

from homeassistant.core import Context, callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import DOMAIN, unique_id
from .hub import Hub
from .lights.command import Command
from .lights.groups import Request
from .lights.scenes import Scene
from .signals import SIGNAL_LIGHT, SIGNAL_NEW_LIGHTS


class Ws28xxEntity(Entity):
    """An entity of one strip or segment."""

    _attr_has_entity_name = True
    _attr_should_poll = False

    def __init__(self, hub: Hub, key: str, suffix: str | None = None) -> None:
        self.hub, self.key = hub, key
        self._attr_unique_id = unique_id(key, suffix)
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, key)})

    @override
    async def async_added_to_hass(self) -> None:
        """Follow the light."""
        await super().async_added_to_hass()
        signal = SIGNAL_LIGHT.format(self.key)
        self.async_on_remove(async_dispatcher_connect(self.hass, signal, self._async_changed))
        self._read_state()

    def _read_state(self) -> None:
        """Copy the light's state into the entity's attributes."""
        self._attr_available = self.hub.available(self.key)

    @callback
    def _async_changed(self, context: Context | None) -> None:
        if context:
            self.async_set_context(context)
        self._read_state()
        self.async_write_ha_state()

    @callback
    def async_calling_scene(self, state: object) -> Scene | None:
        """Give the scene that the present call, which asks for this state, comes from."""
        return self.hub.scenes.async_claim(self._context, self.entity_id, state)

    async def async_command(self, command: Command, scene: Scene | None = None) -> None:
        """Change the light."""
        await self.hub.lights.async_request(Request(self.key, command, scene), self._context)


@callback
def async_follow_layout(
    hub: Hub,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[[str], Iterable[Entity]],
) -> None:
    """Add the entities of each light, now and whenever the layout gains one."""

    @callback
    def add(keys: Iterable[str]) -> None:
        async_add_entities([entity for key in keys for entity in create(key)])

    add(hub.layout.lights)
    hub.entry.async_on_unload(async_dispatcher_connect(hub.hass, SIGNAL_NEW_LIGHTS, add))
