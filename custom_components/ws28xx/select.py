"""The palette of each light's effect."""

from typing import override

from homeassistant.components.select import SelectEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import Ws28xxEntity, async_follow_layout
from .hub import Hub, Ws28xxConfigEntry
from .lights.command import Command

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the palette selects."""
    hub = entry.runtime_data
    async_follow_layout(hub, async_add_entities, lambda key: [Ws28xxPaletteSelect(hub, key)])


class Ws28xxPaletteSelect(Ws28xxEntity, SelectEntity):
    """Chooses among the built-in palettes and the user's own."""

    _attr_entity_category = EntityCategory.CONFIG
    _attr_translation_key = "palette"

    def __init__(self, hub: Hub, key: str) -> None:
        super().__init__(hub, key, "palette")
        self._read_state()

    @override
    def _read_state(self) -> None:
        super()._read_state()
        self._attr_options = self.hub.lights.states.catalogue.palettes
        self._attr_current_option = self.hub.lights.states[self.key].palette

    @override
    async def async_select_option(self, option: str) -> None:
        """Change the palette, without turning the light on."""
        await self.async_command(Command(palette=option), self.async_calling_scene(option))
