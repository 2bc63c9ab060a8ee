"""Follows the cover of what is playing, while a light or a look has the palette for that."""

import asyncio
from collections.abc import Callable
from typing import TYPE_CHECKING, cast

from homeassistant.const import ATTR_ENTITY_PICTURE, STATE_PLAYING, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.helpers.event import TrackStates, async_track_state_change_filtered

from ..const import LOGGER
from ..engine.color.mixer import Color
from .cover_colors import colors_of
from .decoding import ImageError, read_thumbnail

if TYPE_CHECKING:
    from homeassistant.components.media_player import MediaPlayerEntity

_FETCH_S = 15


class Cover:
    """Keeps the colours of the last cover, also through a pause or a track that has none."""

    def __init__(self, hass: HomeAssistant, on_change: Callable[[], None]) -> None:
        self._hass, self._on_change = hass, on_change
        self.colors: tuple[Color, ...] = ()
        self._player: str | None = None
        self._stop_tracking: Callable[[], None] | None = None
        # The player and the picture that were last asked for.
        self._asked: tuple[str, str] | None = None
        self._fetching: asyncio.Task[None] | None = None

    @callback
    def async_follow(self, player: str | None, needed: bool) -> None:
        """Follow one player, or with None, whichever has last begun to play."""
        if (player, needed) == (self._player, bool(self._stop_tracking)):
            return
        self.async_stop()
        self._player = player
        if needed:
            players = TrackStates(False, set(), {Platform.MEDIA_PLAYER})
            tracker = async_track_state_change_filtered(self._hass, players, self._async_look)
            self._stop_tracking = tracker.async_remove
            self._async_look()

    @callback
    def _async_look(self, _: object = None) -> None:
        with_cover = [
            state
            for state in self._hass.states.async_all(Platform.MEDIA_PLAYER)
            if state.attributes.get(ATTR_ENTITY_PICTURE)
            and (state.entity_id == self._player if self._player else state.state == STATE_PLAYING)
        ]
        if not (state := max(with_cover, key=lambda state: state.last_changed, default=None)):
            return
        if (asked := (state.entity_id, state.attributes[ATTR_ENTITY_PICTURE])) != self._asked:
            self._asked = asked
            if self._fetching:
                self._fetching.cancel()
            self._fetching = self._hass.async_create_background_task(
                self._async_fetch(state.entity_id), "ws28xx cover", eager_start=False
            )

    async def _async_fetch(self, entity_id: str) -> None:
        players = self._hass.data.get(DATA_INSTANCES, {}).get(Platform.MEDIA_PLAYER)
        if not (player := players and players.get_entity(entity_id)):
            return
        try:
            async with asyncio.timeout(_FETCH_S):
                data, _ = await cast("MediaPlayerEntity", player).async_get_media_image()
            if not data:
                return
            self.colors = await self._hass.async_add_executor_job(
                lambda: colors_of(read_thumbnail(data))
            )
        except Exception as err:  # noqa: BLE001 (another integration's code may raise anything)
            # Their words may hold the cover's address, with a token or a password in it.
            cause = f"it {err}" if isinstance(err, ImageError) else type(err).__name__
            LOGGER.warning("The cover of %s cannot be read: %s", entity_id, cause)
        else:
            self._on_change()

    @callback
    def async_stop(self) -> None:
        """Follow nothing."""
        if self._stop_tracking:
            self._stop_tracking()
        if self._fetching:
            self._fetching.cancel()
        self._stop_tracking = self._asked = None
