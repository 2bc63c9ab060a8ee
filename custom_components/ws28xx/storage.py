"""The layout's file."""

from collections.abc import Iterator
from contextlib import contextmanager
import logging
from logging.handlers import BufferingHandler
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.util.json import load_json

from .const import DOMAIN
from .engine.layout.errors import LayoutError
from .engine.layout.model import Document, Layout
from .engine.validation.schema import parse_layout


class UnreadableLayoutError(Exception):
    """The stored layout is damaged, or from a newer release."""


class LayoutStore(Store[Document]):
    """Holds the layout document."""

    def __init__(self, hass: HomeAssistant) -> None:
        super().__init__(hass, 1, f"{DOMAIN}.layout", atomic_writes=True)

    async def async_load_layout(self) -> Layout | None:
        """Read the layout. A file that cannot be used stays just as it is."""
        try:
            # The store itself would move a file aside that is not JSON, and start afresh.
            on_disk = await self.hass.async_add_executor_job(load_json, self.path, None)
            found = None if on_disk is None else self._unwrapped(on_disk)
            # Nor does it see a file that was put back after Home Assistant started.
            if (document := await self.async_load() or found) is None:
                return None
            return await self.hass.async_add_executor_job(parse_layout, document)
        except LayoutError as err:
            raise UnreadableLayoutError(str(err)) from err
        except (HomeAssistantError, KeyError, TypeError, NotImplementedError) as err:
            raise UnreadableLayoutError(str(err.__cause__ or err) or repr(err)) from err

    def _unwrapped(self, on_disk: Any) -> Document:
        if not isinstance(on_disk, dict) or not isinstance(document := on_disk.get("data"), dict):
            raise UnreadableLayoutError("the file holds no layout")
        version = on_disk["version"], on_disk.get("minor_version", 1)
        if version > (self.version, self.minor_version):
            raise UnreadableLayoutError("it was written by a newer release")
        return document

    async def async_save_layout(self, document: Document) -> None:
        """Save, and read back, since the store only logs a write that fails."""
        with _logged_by_the_store() as records:
            await self.async_save(document)
        if await self.async_load() != document:
            errors = (r.getMessage() for r in records if r.levelno >= logging.ERROR)
            cause = next((e.partition(": ")[2] for e in errors if self.key in e), "see the log")
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key="cannot_save",
                translation_placeholders={"cause": cause},
            )


@contextmanager
def _logged_by_the_store() -> Iterator[list[logging.LogRecord]]:
    logger, handler = logging.getLogger(Store.__module__), BufferingHandler(1000)
    logger.addHandler(handler)
    try:
        yield handler.buffer
    finally:
        logger.removeHandler(handler)
