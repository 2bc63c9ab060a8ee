"""Steps through the code before a camera, and waits for each picture to arrive in it."""

import asyncio
from collections.abc import Callable
import time

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..engine.arrays import Bytes
from ..engine.mapping import MappingError
from ..engine.mapping.spots import Scan, find_pixels
from ..engine.mapping.stills import change, grey
from ..engine.scan_code import PICTURE_S, PICTURES
from ..errors import invalid
from .flasher import Flasher, Subject

# The longest that a picture may take to arrive, which includes a supply's start.
LONGEST_LAG_S = 20.0
# A picture that stays the same for this long is no longer that of a running effect.
_STILL_S = 1.0
_LOOK_EVERY_S = 0.1
_TRIES = 3
# Fewer points than this are noise.
_FEWEST = 4
# The first pictures tell how late and how seldom the camera takes one. They are shown again.
_WARM_UP = 2


class _Watcher:
    """Looks through one camera."""

    def __init__(self, hass: HomeAssistant, entity_id: str) -> None:
        self._hass, self._entity_id = hass, entity_id
        self._run = hass.async_add_executor_job

    async def async_look(self) -> Bytes:
        """Take a still."""
        # It has requirements of its own, and is loaded wherever there is a camera.
        from homeassistant.components.camera import async_get_image  # noqa: PLC0415

        for _ in range(_TRIES):
            await asyncio.sleep(_LOOK_EVERY_S)
            try:
                image = await async_get_image(self._hass, self._entity_id)
            except (HomeAssistantError, OSError) as err:
                # Home Assistant reports a cancelled wait for a picture as the camera's failure.
                if (task := asyncio.current_task()) and task.cancelling():
                    raise asyncio.CancelledError from err
                cause = str(err)
            else:
                return await self._run(grey, image.content)
        raise invalid("no_picture", camera=self._entity_id, cause=cause)

    async def async_still(self) -> Bytes:
        """Wait until the picture rests. In a room that never does, take it as it is."""
        picture, since_s = await self.async_look(), time.monotonic()
        last_s = since_s + LONGEST_LAG_S / 2
        while time.monotonic() < min(since_s + _STILL_S, last_s):
            now = await self.async_look()
            if sum(await self._run(change, picture, now)) >= _FEWEST:
                picture, since_s = now, time.monotonic()
        return picture

    async def async_next(
        self, before: Bytes, least: int, within_s: float, *, brighter: bool = False
    ) -> tuple[Bytes, int]:
        """Wait until so many points have changed, and have done so. Tell how many did, or 0."""
        last_s = time.monotonic() + within_s
        while True:
            picture = await self.async_look()
            lit, darkened = await self._run(change, before, picture)
            if (changed := lit if brighter else lit + darkened) >= least:
                break
            if time.monotonic() > last_s:
                return picture, 0
            if brighter and darkened >= least:
                # Only now does the camera show that the light went dark.
                before = picture
        for _ in range(_TRIES):
            before, picture = picture, await self.async_look()
            if sum(await self._run(change, before, picture)) <= changed // 8:
                break
        return picture, changed


async def _async_pictures(
    watcher: _Watcher, show: Callable[[int], None], progress: Callable[[float], None]
) -> dict[int, Bytes]:
    picture, pictures = await watcher.async_still(), {}
    lag_s, least, seen = 0.0, _FEWEST, False
    for turn in range(_WARM_UP + PICTURES):
        show(turn % PICTURES)
        shown_s = time.monotonic()
        # With few pixels in view, one picture can be like the one before.
        within_s = 2 * lag_s + PICTURE_S if seen and turn >= _WARM_UP else LONGEST_LAG_S
        picture, changed = await watcher.async_next(picture, least, within_s, brighter=not seen)
        if changed:
            lag_s, seen = max(lag_s, time.monotonic() - shown_s), True
            least = max(changed // 8, _FEWEST)
        elif not seen and turn + 1 >= _WARM_UP:
            raise MappingError(
                "The camera does not see the pixels flash. Check that they have power and are in "
                "view, and that its picture is less than 20 seconds old"
            )
        pictures[turn % PICTURES] = picture
        progress((turn + 1) / (_WARM_UP + PICTURES))
        await asyncio.sleep(shown_s + PICTURE_S - time.monotonic())
    return pictures


async def async_scan(
    hass: HomeAssistant,
    flasher: Flasher,
    subject: Subject,
    camera: str,
    percent: float,
    progress: Callable[[float], None] = lambda _: None,
) -> Scan:
    """Find a light's pixels. However this ends, the light is given back."""
    if hass.states.get(camera) is None or "camera" not in hass.config.components:
        raise invalid("unknown_camera", camera=camera)
    watcher = _Watcher(hass, camera)
    try:
        # A camera that has no picture costs no light its state.
        await watcher.async_look()
        with flasher.held(subject.code(percent)) as ticket:
            pictures = await _async_pictures(
                watcher, lambda picture: flasher.async_show(ticket, picture), progress
            )
        return await hass.async_add_executor_job(
            find_pixels, pictures, subject.pixels, subject.starts
        )
    except MappingError as err:
        raise invalid("scan_failed", cause=err) from err
