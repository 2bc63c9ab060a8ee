"""The speed and intensity of each light's effect."""

from typing import override

from homeassistant.components.number import NumberEntity, NumberEntityDescription, NumberMode
from homeassistant.const import PERCENTAGE, EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import Ws28xxEntity, async_follow_layout
from .hub import Hub, Ws28xxConfigEntry
from .lights.command import Command

PARALLEL_UPDATES = 0

# The category keeps them from voice assistants and generated dashboards.
NUMBERS = tuple(
    NumberEntityDescription(
        key=control,
        translation_key=control,
        entity_category=EntityCategory.CONFIG,
        native_min_value=0,
        native_max_value=100,
        native_step=1,
        native_unit_of_measurement=PERCENTAGE,
        mode=NumberMode.SLIDER,
    )
    for control in ("speed", "intensity")
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the numbers."""
    hub = entry.runtime_data
    async_follow_layout(
        hub, async_add_entities, lambda key: [Ws28xxNumber(hub, key, kind) for kind in NUMBERS]
    )


class Ws28xxNumber(Ws28xxEntity, NumberEntity):
    """One control."""

    def __init__(self, hub: Hub, key: str, description: NumberEntityDescription) -> None:
        super().__init__(hub, key, description.key)
        self.entity_description = description

    @override
    def _read_state(self) -> None:
        super()._read_state()
        state = self.hub.lights.states[self.key]
        self._attr_native_value = float(getattr(state, self.entity_description.key))

    @override
    async def async_set_native_value(self, value: float) -> None:
        """Change the control, without turning the light on."""
        command = Command().naming(**{self.entity_description.key: value})
        await self.async_command(command, self.async_calling_scene(value))
