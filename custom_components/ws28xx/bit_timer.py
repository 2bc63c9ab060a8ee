"""Has SPI's bits timed soon after the start, and again until the result is clear."""

import asyncio
from collections.abc import Callable, Mapping

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from .board import BIT_TIMES, async_board
from .engine.board.bit_time import measure
from .engine.layout.model import Layout
from .engine.messages import StripStatus
from .engine.outputs.encoding import Transfer
from .engine.outputs.wires import Wire
from .engine.validation.fit import buses_to_time
from .signals import SIGNAL_LAYOUT
from .timers import Timers

_FIRST_S, _LONGEST_S = 10, 6 * 3600
# A strip that is sent more often is moving, and would stutter.
_STEADY_FPS = 3


class BitTimer:
    """Keeps the results in `BIT_TIMES`."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        running: Callable[[], tuple[Layout, Mapping[str, StripStatus]]],
        on_result: Callable[[], None],
    ) -> None:
        self._hass, self._entry, self._running, self._on_result = hass, entry, running, on_result
        self._results = hass.data.setdefault(BIT_TIMES, {})
        self._measuring = asyncio.Lock()
        self._timers = Timers(hass)
        self._wait_s = _FIRST_S
        entry.async_on_unload(self._timers.async_stop)
        entry.async_on_unload(async_dispatcher_connect(hass, SIGNAL_LAYOUT, self._async_start))

    @callback
    def _async_start(self) -> None:
        self._wait_s = _FIRST_S
        self._async_wait()

    @callback
    def _async_wait(self) -> None:
        if self._due(again=False):
            self._timers.async_set("measure", self._wait_s, self._async_try)
            self._wait_s = min(2 * self._wait_s, _LONGEST_S)

    @callback
    def _async_try(self) -> None:
        self._entry.async_create_background_task(self._hass, self.async_measure(), "time SPI")
        self._async_wait()

    def _due(self, *, again: bool) -> dict[str, Wire]:
        return {
            device: wire
            for device, wire in buses_to_time(self._running()[0]).items()
            if again or not ((result := self._results.get(device)) and result.settled)
        }

    async def async_measure(self, *, again: bool = False) -> None:
        """Time the buses that are in doubt and at rest, or with `again`, all of them."""
        async with self._measuring:
            bufsiz, status = (await async_board(self._hass)).bufsiz, self._running()[1]
            for device, wire in self._due(again=again).items():
                first = status.get(wire.strips[0].id)
                if first and first["fps"] > _STEADY_FPS and not again:
                    continue
                clock_hz, before = Transfer.of(wire.whole).clock_hz, self._results.get(device)
                result = await self._hass.async_add_executor_job(measure, device, clock_hz, bufsiz)
                # Noise takes back nothing that was known.
                if result and (result.settled or not (before and before.settled)):
                    self._results[device] = result
                    self._on_result()
