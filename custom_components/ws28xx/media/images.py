"""Finds the images that lights are set to, and keeps the engine supplied with them."""

import asyncio
from collections.abc import Callable, Collection, Mapping
import hashlib
from pathlib import Path

from homeassistant.components import media_source
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.setup import async_setup_component

from ..const import LOGGER
from ..engine.messages import SetImage
from ..errors import invalid
from ..process import EngineProcess
from .decoding import MAX_BYTES, ImageError, read_image

# Other sources would have us fetch from the network or a camera.
_UPLOADS, _MEDIA_FOLDER = "media-source://image_upload/", "media-source://media_source/"
_MISSING = "is not in the media folder, nor among the uploads"


async def _async_path(hass: HomeAssistant, name: str) -> Path:
    if "://" not in name:
        folders = hass.config.media_dirs
        inside = (
            f"{key}/{Path(name).relative_to(folder)}"
            for key, folder in folders.items()
            if Path(name).is_relative_to(folder)
        )
        name = _MEDIA_FOLDER + next(inside, f"{next(iter(folders), 'local')}/{name}")
    if not name.startswith((_UPLOADS, _MEDIA_FOLDER)):
        raise ImageError("is neither in the media folder nor an upload")
    # While Home Assistant starts, either may not be loaded yet.
    for domain in (media_source.DOMAIN, *["image_upload"] * name.startswith(_UPLOADS)):
        await async_setup_component(hass, domain, {})
    try:
        path = (await media_source.async_resolve_media(hass, name, None)).path
    except HomeAssistantError:
        path = None
    except AssertionError:
        # That is how the media folder meets a name whose ending it does not know.
        raise ImageError("needs a name that ends in .png, .jpg, .gif, .webp or .bmp") from None
    if path is None:
        raise ImageError(_MISSING)
    return path


def _read(path: Path, known: Mapping[str, SetImage]) -> SetImage:
    if not path.is_file():
        raise ImageError(_MISSING)
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as err:
        raise ImageError(f"cannot be opened: {err.strerror}") from None
    key = hashlib.sha256(data).hexdigest()[:16]
    return known.get(key) or SetImage(key, read_image(data))


class Images:
    """Sends each image once, under a key that follows from its content."""

    def __init__(
        self, hass: HomeAssistant, engine: EngineProcess, on_change: Callable[[], None]
    ) -> None:
        self._hass, self._engine, self._on_change = hass, engine, on_change
        # By name. One that cannot be read has an empty key.
        self.keys: dict[str, str] = {}
        self._needed: Collection[str] = ()
        self._sent: dict[str, SetImage] = {}
        self._one_at_a_time = asyncio.Lock()
        self._loading: asyncio.Task[None] | None = None

    async def async_read(self, name: str) -> SetImage:
        """Read an image as its file is now, or raise the error for an action."""
        try:
            path = await _async_path(self._hass, name)
            async with self._one_at_a_time:
                return await self._hass.async_add_executor_job(_read, path, self._sent)
        except ImageError as err:
            raise invalid("bad_image", image=name[:200], cause=err) from None

    async def async_load(self, name: str) -> None:
        """Likewise, and send it to the engine."""
        message = await self.async_read(name)
        if message.key not in self._sent:
            self._sent[message.key] = message
            self._engine.send(message)
        self.keys[name] = message.key
        self._on_change()

    async def async_preload(self, names: Collection[str]) -> None:
        """Read those that have not been tried. One that fails costs only itself."""
        self._needed = names
        await self._async_load_missing()

    async def _async_load_missing(self) -> None:
        while name := next((name for name in self._needed if name not in self.keys), None):
            try:
                await self.async_load(name)
            except ServiceValidationError as err:
                LOGGER.warning("%s", err)
                self.keys[name] = ""

    @callback
    def async_need(self, names: Collection[str]) -> None:
        """Drop all but these, and read in the background those that are missing."""
        self._needed = names
        self.keys = {name: key for name, key in self.keys.items() if name in names}
        for key in self._sent.keys() - self.keys.values():
            del self._sent[key]
            self._engine.send_once(SetImage(key, None))
        if len(self.keys) < len(names) and (not self._loading or self._loading.done()):
            self._loading = self._hass.async_create_task(
                self._async_load_missing(), "ws28xx images", eager_start=False
            )

    @callback
    def async_stop(self) -> None:
        """Read no more."""
        if self._loading:
            self._loading.cancel()
