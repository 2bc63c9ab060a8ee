"""Keeps a relay for each supply that has a switch, and tells the engine what has no power."""

from collections.abc import Callable, Collection, Mapping
import math
from typing import Literal

from homeassistant.core import HomeAssistant, callback

from ..engine.layout.model import Layout
from ..engine.messages import SetUnpowered
from ..process import EngineProcess
from .relay import Phase, Relay

type User = Literal["lights", "pointer", "scan"]


class Supplies:
    """Is told until when each strip needs power, and tells its owner when a phase changes."""

    def __init__(
        self, hass: HomeAssistant, engine: EngineProcess, changed: Callable[[], None]
    ) -> None:
        self._hass, self._engine, self._changed = hass, engine, changed
        # All by the switch's entity id, so that they outlast any edit of its supply.
        self._relays: dict[str, Relay] = {}
        self._strips: dict[str, list[str]] = {}
        self.phases: dict[str, Phase] = {}
        self._needs: dict[User, dict[str, float]] = {"lights": {}, "pointer": {}, "scan": {}}
        self.unpowered_strips: set[str] = set()

    @callback
    def async_restore(self, phases: Mapping[str, str], *, booting: bool) -> None:
        """Take the stored phases. After a power cut, a switch that was on is off by no hand."""
        for switch, phase in phases.items():
            if phase == Phase.OFF_BY_HAND:
                self.phases[switch] = Phase.OFF_BY_HAND
            elif phase in (Phase.SETTLING, Phase.ON) and not booting:
                self.phases[switch] = Phase.ON

    @callback
    def async_set_layout(self, layout: Layout) -> None:
        """Follow a layout. The needs of its strips must come next."""
        supplies = {supply.switch: supply for supply in layout.supplies.values() if supply.switch}
        for switch in self._relays.keys() - supplies.keys():
            self._relays.pop(switch).async_stop()
        for switch, supply in supplies.items():
            self._strips[switch] = [strip.id for strip in layout.strips_fed_by(supply)]
            if switch in self._relays:
                self._relays[switch].supply = supply
            else:
                phase = self.phases.get(switch, Phase.OFF)
                self._relays[switch] = Relay(
                    self._hass, supply, phase, self._engine.now, self._async_phase_changed
                )
        self._async_phase_changed()
        for switch in self._relays:
            if not self._strips[switch]:
                self._relays[switch].async_need(-math.inf, turned_on=False)

    @callback
    def async_rename(self, old: str, new: str) -> None:
        """Keep a switch's phase for its new entity id."""
        if self.phases.get(old) in (Phase.OFF_BY_HAND, Phase.ON):
            self.phases[new] = self.phases.pop(old)

    @callback
    def async_need(
        self, user: User, until_s: Mapping[str, float], turned_on: Collection[str] = ()
    ) -> None:
        """Take what some strips now need, and on which of them a light was turned on."""
        self._needs[user] |= until_s
        for switch, relay in self._relays.items():
            strips = self._strips[switch]
            if not until_s.keys().isdisjoint(strips):
                needs = (need.get(s, -math.inf) for need in self._needs.values() for s in strips)
                relay.async_need(max(needs), turned_on=any(s in turned_on for s in strips))

    @callback
    def async_stop(self) -> None:
        """Leave the switches as they are."""
        while self._relays:
            self._relays.popitem()[1].async_stop()

    @callback
    def _async_phase_changed(self) -> None:
        # Off by hand holds even while no supply names the switch.
        self.phases = {s: phase for s, phase in self.phases.items() if phase is Phase.OFF_BY_HAND}
        self.phases |= {switch: relay.phase for switch, relay in self._relays.items()}
        off = [switch for switch, relay in self._relays.items() if not relay.powered]
        self.unpowered_strips = {strip for switch in off for strip in self._strips[switch]}
        self._engine.send(SetUnpowered([self._relays[switch].supply.id for switch in off]))
        self._changed()
