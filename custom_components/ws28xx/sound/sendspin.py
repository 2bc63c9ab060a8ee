"""Joins Music Assistant as a Sendspin visualizer. No other file imports that package."""

import asyncio
from bisect import bisect_right
from collections import deque
from collections.abc import AsyncIterator, Callable
import contextlib
from itertools import takewhile

from aiosendspin.client import SendspinClient
from aiosendspin.clock import LoopClock
from aiosendspin.models.types import GoodbyeReason, Roles
from aiosendspin.models.visualizer import (
    ClientHelloVisualizerSpectrum,
    ClientHelloVisualizerSupport,
    VisualizerFrame,
    VisualizerStatePayload,
)
from aiosendspin.noise.keys import Identity
from aiosendspin.noise.trust_store import InMemoryClientPairingStore
from homeassistant.core import HomeAssistant
from homeassistant.helpers.aiohttp_client import async_get_clientsession
import numpy as np

from ..engine.messages import SetComing
from ..engine.sound import bands
from ..engine.sound.bands import Reading
from ..process import EngineProcess

_NAME = "LED strips"
_CONNECT_S = 15
_BUFFER_BYTES = 1 << 17
_MOST_WAITING = 6000
_RATE = round(1 / bands.STEP_S)
_SPECTRUM = ClientHelloVisualizerSpectrum(bands.BANDS, "log", bands.LOWEST_HZ, bands.HIGHEST_HZ)
_EVERYTHING = VisualizerStatePayload(["spectrum", "beat"], _RATE, _SPECTRUM)
_NOTHING = VisualizerStatePayload([], _RATE)
# The server's bands go from -60 to 0 dB, weighted as the ear is. This gives the bass back.
_FLOOR_DB = -60 + np.interp(np.log(bands.MIDDLES_HZ), np.log((50, 200, 500, 1000)), (24, 11, 3, 0))
# They are of the 43 ms before their time, and smoothed.
_LATE_US = 30_000
_LOOK_S, _RESEND_LOOKS, _AHEAD_US = 0.1, 5, 2_000_000
# Further than this from any of the server's beats, the engine finds its own.
_BEATS_NEAR_US = 1_500_000


class Visualizer:
    """Holds the frames that come ahead of time, and passes those of the next seconds on."""

    def __init__(self, client: SendspinClient) -> None:
        self._client = client
        # With times on the server's clock.
        self._spectra: deque[tuple[int, list[int]]] = deque()
        self._beats: list[int] = []
        # Whether what the engine was last sent lacks something.
        self._outdated = False
        client.add_visualizer_listener(self._take)
        client.add_stream_clear_listener(self._clear)
        client.add_stream_end_listener(self._clear)

    def _now_us(self) -> int:
        return self._client.compute_server_time(self._client.now_us())

    def _take(self, frames: list[VisualizerFrame]) -> None:
        for frame in frames:
            time_us = frame.timestamp_us
            if frame.is_downbeat is not None:
                self._beats = sorted({*self._beats[-_MOST_WAITING:], time_us})
            elif frame.spectrum and len(frame.spectrum) == bands.BANDS:
                while self._spectra and self._spectra[-1][0] >= time_us:
                    self._spectra.pop()
                if len(self._spectra) < _MOST_WAITING:
                    self._spectra.append((time_us, frame.spectrum))
            self._outdated |= time_us < self._now_us() + _AHEAD_US

    def _clear(self, roles: list[str] | None = None) -> None:
        if roles is None or "visualizer" in roles:
            self._spectra.clear()
            self._beats, self._outdated = [], True

    def _beat(self, after_us: int, until_us: int) -> bool | None:
        def count(low_us: int, high_us: int) -> int:
            return bisect_right(self._beats, high_us) - bisect_right(self._beats, low_us)

        known = count(until_us - _BEATS_NEAR_US, until_us + _BEATS_NEAR_US)
        return bool(count(after_us, until_us)) if known else None

    def _coming(self) -> list[Reading]:
        now_us, readings = self._now_us(), []
        while self._spectra and self._spectra[0][0] < now_us - 2 * _LOOK_S * 1e6:
            self._spectra.popleft()
        del self._beats[: bisect_right(self._beats, now_us - 2 * _BEATS_NEAR_US)]
        soon = list(takewhile(lambda frame: frame[0] < now_us + _AHEAD_US, self._spectra))
        values = np.array([spectrum for _, spectrum in soon]).reshape(-1, bands.BANDS)
        powers = bands.from_decibels(_FLOOR_DB + values * (60 / 65_535)) * (values > 0)
        for (time_us, _), power in zip(soon, powers, strict=True):
            shown_us = time_us - _LATE_US
            beat = self._beat(shown_us - 500_000 // _RATE, shown_us + 500_000 // _RATE)
            readings.append(Reading(self._client.compute_play_time(shown_us) / 1e6, power, beat))
        return readings

    async def async_relay(self, engine: EngineProcess, is_wanted: Callable[[], bool]) -> bool:
        """Pass frames on while the engine wants them. Return whether to connect anew at once.

        A server takes up a new wish only after all that it has sent ahead, which can be half a
        minute. For a client that has just connected, it starts at once.
        """
        asking, looks = self._client.visualizer_state == _EVERYTHING, 0
        try:
            while self._client.connected:
                if is_wanted() and not asking:
                    return True
                if asking and not is_wanted():
                    asking = False
                    await self._client.set_visualizer_state(_NOTHING)
                if not asking:
                    self._spectra.clear()
                elif self._outdated or (self._spectra and looks >= _RESEND_LOOKS):
                    engine.send_once(SetComing(self._coming()))
                    self._outdated, looks = False, 0
                looks += 1
                await asyncio.sleep(_LOOK_S)
        finally:
            engine.send_once(SetComing([]))
        return False


@contextlib.asynccontextmanager
async def connected(
    hass: HomeAssistant, address: str, key: bytes, *, asking: bool
) -> AsyncIterator[Visualizer]:
    """Connect without pairing, which gives a server nothing but the right to send us frames."""
    client = SendspinClient(
        Identity.from_private_bytes(key),
        _NAME,
        [Roles.VISUALIZER],
        pairing_store=InMemoryClientPairingStore(),
        visualizer_support=ClientHelloVisualizerSupport(_BUFFER_BYTES),
        visualizer_state=_EVERYTHING if asking else _NOTHING,
        session=async_get_clientsession(hass),
        # The engine's clock. The package's own would drift from it.
        clock=LoopClock(hass.loop),
    )
    visualizer = Visualizer(client)
    await client.set_unpaired_access(enabled=True)
    try:
        async with asyncio.timeout(_CONNECT_S):
            await client.connect(f"ws://{address}/sendspin")
        yield visualizer
    finally:
        # For this reason, the server keeps our place in its group.
        await client.disconnect(GoodbyeReason.RESTART)
