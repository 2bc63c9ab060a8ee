"""One supply's mains switch, as a state machine.

    OFF > CLOSING > SETTLING > ON > OPENING > OFF     as lights come on and go out
    SETTLING, ON > OFF_BY_HAND                        when it reads off unasked
    OFF_BY_HAND > OFF                                 only when one of its lights is turned on
    OFF, CLOSING > OUT_OF_REACH > ON or OFF           when it is needed and cannot be read

An unavailable switch says nothing of the mains, so that alone changes no phase.
"""

from collections.abc import Callable
from enum import StrEnum, auto
import math

from homeassistant.const import (
    ATTR_ENTITY_ID,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
)
from homeassistant.core import (
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
    split_entity_id,
)
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.start import async_at_started

from ..const import LOGGER
from ..engine.layout.model import Supply
from ..issues import SWITCH_FAILS, async_set_issue
from ..timers import Timers

# The pauses after each try at switching. The last repeats, and from there on a repair stands.
_RETRY_S = (5, 10, 15, 30, 60)


class Phase(StrEnum):
    """What is known of the mains, and what has been asked of the switch."""

    OFF = auto()
    CLOSING = auto()
    # Taken to be on, so that a switch that is out of reach does not keep the lights dark.
    OUT_OF_REACH = auto()
    SETTLING = auto()
    ON = auto()
    OPENING = auto()
    # Someone may be at the wiring.
    OFF_BY_HAND = auto()


_POWERED = (Phase.OUT_OF_REACH, Phase.ON, Phase.OPENING)
_WHEN_IT_READS = {
    STATE_ON: {
        Phase.OFF: Phase.SETTLING,
        Phase.OFF_BY_HAND: Phase.SETTLING,
        Phase.CLOSING: Phase.SETTLING,
        Phase.OUT_OF_REACH: Phase.ON,
    },
    STATE_OFF: {
        Phase.SETTLING: Phase.OFF_BY_HAND,
        Phase.ON: Phase.OFF_BY_HAND,
        Phase.OPENING: Phase.OFF,
        Phase.OUT_OF_REACH: Phase.OFF,
    },
}


class Relay:
    """Closes a switch while its strips need power, and tells its owner of each new phase."""

    def __init__(
        self,
        hass: HomeAssistant,
        supply: Supply,
        last_phase: Phase,
        now: Callable[[], float],
        changed: Callable[[], None],
    ) -> None:
        assert supply.switch
        self._hass, self.supply, self._switch = hass, supply, supply.switch
        self._now, self._changed = now, changed
        self._timers = Timers(hass)
        self._needed_until_s = -math.inf
        self._tries = 0
        self.phase = Phase.ON if self._reading == STATE_ON else last_phase
        if self._reading == STATE_OFF:
            self.phase = _WHEN_IT_READS[STATE_OFF].get(self.phase, self.phase)
        self._stops = [
            self._timers.async_stop,
            async_track_state_change_event(hass, self._switch, self._async_switched),
            async_at_started(hass, self._async_advance),
        ]

    @property
    def powered(self) -> bool:
        """Whether the strips may be sent data."""
        return self.phase in _POWERED

    @property
    def _reading(self) -> str | None:
        state = self._hass.states.get(self._switch)
        return state.state if state and state.state in _WHEN_IT_READS else None

    @property
    def _needed(self) -> bool:
        return self._needed_until_s > self._now()

    @callback
    def async_stop(self) -> None:
        """Leave the switch as it is."""
        self._async_count_tries(0)
        while self._stops:
            self._stops.pop()()

    @callback
    def async_need(self, until_s: float, *, turned_on: bool) -> None:
        """Follow what the strips show. Only a light that is turned on overrules a hand."""
        self._needed_until_s = until_s
        if turned_on and self.phase is Phase.OFF_BY_HAND:
            self._async_enter(Phase.OFF)
        elif turned_on and self.phase in (Phase.SETTLING, Phase.ON) and self._reading is None:
            self._async_enter(Phase.OUT_OF_REACH)
        elif self.phase is Phase.OPENING and self._needed:
            # A slow switch may yet open. Once that time is up, it reads off only by hand.
            self._timers.async_set("phase", _RETRY_S[0], self._async_no_answer)
        self._async_open_when_idle()
        self._async_advance()

    @callback
    def _async_switched(self, event: Event[EventStateChangedData]) -> None:
        old, new = event.data["old_state"], event.data["new_state"]
        before, reading = old.state if old else None, new.state if new else None
        if reading == before:
            return
        if phase := _WHEN_IT_READS.get(reading or "", {}).get(self.phase):
            self._async_enter(phase)
        if reading == STATE_ON and before != STATE_OFF:
            # It may have been out of reach when it was due to open.
            self._async_open_when_idle()
        self._async_advance()

    @callback
    def _async_advance(self, _: HomeAssistant | None = None) -> None:
        """Close an open switch that is needed, or stop trying if it no longer is."""
        if self.phase not in (Phase.OFF, Phase.CLOSING):
            return
        if not self._needed:
            self._async_enter(Phase.OFF)
        elif self._reading is not None:
            self._async_enter(Phase.CLOSING)
        elif self._hass.state is CoreState.running:
            self._async_enter(Phase.OUT_OF_REACH)

    @callback
    def _async_enter(self, phase: Phase) -> None:
        if phase is self.phase:
            return
        self.phase = phase
        self._timers.async_cancel("phase")
        self._async_count_tries(0)
        if phase is Phase.OUT_OF_REACH:
            LOGGER.warning(
                "%s is unavailable, so %s is taken to be on", self._switch, self.supply.name
            )
        if phase is Phase.SETTLING:
            self._timers.async_set("phase", self.supply.on_delay_s, self._async_settled)
        elif phase in (Phase.CLOSING, Phase.OUT_OF_REACH, Phase.OPENING):
            self._async_try()
        self._changed()

    @callback
    def _async_settled(self) -> None:
        self._async_enter(Phase.ON)

    @callback
    def _async_open_when_idle(self) -> None:
        delay_s = max(self._needed_until_s - self._now(), 0) + self.supply.off_delay_s
        self._timers.async_set("idle", delay_s, self._async_open)

    @callback
    def _async_open(self) -> None:
        if self._reading == STATE_ON:
            self._async_enter(Phase.OPENING)

    @callback
    def _async_try(self) -> None:
        self._async_count_tries(self._tries + 1)
        pause_s = _RETRY_S[min(self._tries, len(_RETRY_S)) - 1]
        self._timers.async_set("phase", pause_s, self._async_no_answer)
        if self._reading is not None:
            service = SERVICE_TURN_OFF if self.phase is Phase.OPENING else SERVICE_TURN_ON
            self._hass.async_create_task(self._async_call(service, quiet=self._tries > 1))

    @callback
    def _async_no_answer(self) -> None:
        if self.phase is Phase.OPENING and self._needed:
            self._async_enter(Phase.ON)
        elif self.phase is Phase.OPENING or self._needed:
            self._async_try()
        else:
            self._async_count_tries(0)
            self._async_advance()

    @callback
    def _async_count_tries(self, tries: int) -> None:
        self._tries = tries
        words = {"switch": self._switch, "supply": self.supply.name}
        async_set_issue(
            self._hass,
            SWITCH_FAILS,
            words if tries >= len(_RETRY_S) else None,
            issue_id=f"{SWITCH_FAILS}:{self._switch}",
        )

    async def _async_call(self, service: str, *, quiet: bool) -> None:
        domain, _ = split_entity_id(self._switch)
        try:
            await self._hass.services.async_call(
                domain, service, {ATTR_ENTITY_ID: self._switch}, blocking=True
            )
        except Exception as err:  # noqa: BLE001 (another integration's code, which may raise anything)
            log = LOGGER.debug if quiet else LOGGER.warning
            log("Cannot switch the supply %s: %r", self.supply.name, err)
