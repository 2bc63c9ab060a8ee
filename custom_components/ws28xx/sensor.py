"""Estimates of each strip's power and energy, from the bytes that are sent."""

from abc import abstractmethod
import math
from typing import override

from homeassistant.components.sensor import (
    RestoreSensor,
    SensorDeviceClass,
    SensorEntity,
    SensorExtraStoredData,
    SensorStateClass,
)
from homeassistant.const import UnitOfEnergy, UnitOfPower
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .engine.layout.model import Strip
from .engine.messages import StripStatus
from .entity import Ws28xxEntity, async_follow_layout
from .hub import Ws28xxConfigEntry
from .signals import SIGNAL_METERED

PARALLEL_UPDATES = 0

# An effect changes the power with every frame, which the recorder must not have to keep.
_INTERVAL_S = 60
# After a command, the power is read again once the default fade is over.
_AFTER_COMMAND_S = 1
_JOULES_PER_KWH = 3.6e6


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the sensors of each strip."""
    hub = entry.runtime_data

    def create(key: str) -> list[SensorEntity]:
        if not isinstance(hub.layout.lights[key], Strip):
            return []
        return [Ws28xxPowerSensor(hub, key, "power"), Ws28xxEnergySensor(hub, key, "energy")]

    async_follow_layout(hub, async_add_entities, create)


class _Meter(Ws28xxEntity, SensorEntity):
    """Takes every report of the engine, and writes its state now and then."""

    _due_s = -math.inf

    @override
    async def async_added_to_hass(self) -> None:
        """Follow the engine's reports."""
        await super().async_added_to_hass()
        self.async_on_remove(
            async_dispatcher_connect(self.hass, SIGNAL_METERED, self._async_metered)
        )

    @abstractmethod
    def _add(self, strip: Strip, status: StripStatus, now_s: float, *, due: bool) -> None:
        """Take a report, and set the value if it is due."""

    @callback
    def _async_metered(self) -> None:
        strip = self.hub.layout.lights.get(self.key)
        if isinstance(strip, Strip) and (status := self.hub.status.get(strip.id)):
            now_s = self.hub.engine.now()
            due = now_s >= self._due_s
            self._add(strip, status, now_s, due=due)
            if due:
                self._due_s = now_s + _INTERVAL_S
                self.async_write_ha_state()


class Ws28xxPowerSensor(_Meter):
    """The mean power since the last state, or after a command the present one."""

    _attr_translation_key = "power"
    _attr_device_class = SensorDeviceClass.POWER
    _attr_state_class = SensorStateClass.MEASUREMENT
    _attr_native_unit_of_measurement = UnitOfPower.WATT
    _attr_suggested_display_precision = 1

    _joules = 0.0
    _since_s: float | None = None

    @override
    def _read_state(self) -> None:
        super()._read_state()
        self._since_s = None
        self._due_s = min(self._due_s, self.hub.engine.now() + _AFTER_COMMAND_S)

    @override
    def _add(self, strip: Strip, status: StripStatus, now_s: float, *, due: bool) -> None:
        self._joules += status["joules"]
        if due:
            watts = status["milliamps"] / 1000 * strip.volts
            if self._since_s is not None:
                watts = self._joules / (now_s - self._since_s)
            self._attr_native_value = round(watts, 1)
            self._joules, self._since_s = 0, now_s


class Ws28xxEnergySensor(_Meter, RestoreSensor):
    """The energy of every frame, added up."""

    _attr_translation_key = "energy"
    _attr_device_class = SensorDeviceClass.ENERGY
    _attr_state_class = SensorStateClass.TOTAL_INCREASING
    _attr_native_unit_of_measurement = UnitOfEnergy.KILO_WATT_HOUR
    _attr_suggested_display_precision = 3

    _kwh = 0.0

    @property
    @override
    def extra_restore_state_data(self) -> SensorExtraStoredData:
        """The whole total, of which the state can be a minute behind."""
        return SensorExtraStoredData(self._kwh, self.native_unit_of_measurement)

    @override
    async def async_added_to_hass(self) -> None:
        """Go on from the last total."""
        last = await self.async_get_last_sensor_data()
        if last and isinstance(last.native_value, int | float):
            self._kwh = last.native_value
        self._attr_native_value = round(self._kwh, 5)
        await super().async_added_to_hass()

    @override
    def _add(self, strip: Strip, status: StripStatus, now_s: float, *, due: bool) -> None:
        self._kwh += status["joules"] / _JOULES_PER_KWH
        if due:
            self._attr_native_value = round(self._kwh, 5)
