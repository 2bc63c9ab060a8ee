"""Hands an uploaded film to a process that reads it, and keeps nothing of it."""

import asyncio
from collections.abc import AsyncIterable
import tempfile
from typing import IO, Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.json import json_loads_object

from ..const import DOMAIN, LOGGER
from ..errors import invalid
from ..packages import async_provide
from ..process import async_launch
from .flasher import Subject

MAX_BYTES = 400 * 1024 * 1024
READ_S = 300
# Home Assistant's own constraints choose the version, which is that of its `stream`.
_REQUIREMENT = "av>=14"


@singleton(f"{DOMAIN}_film_lock")
def _one_at_a_time(hass: HomeAssistant) -> asyncio.Lock:
    return asyncio.Lock()


def _nameless_file(folder: str) -> IO[bytes]:
    """Not even a crash leaves it behind. The usual folder for such files may be in memory."""
    return tempfile.TemporaryFile(dir=folder)


async def _async_decode(file: IO[bytes], subject: Subject) -> dict[str, Any]:
    process = await async_launch("film", *map(str, (subject.pixels, *subject.starts)), stdin=file)
    try:
        answer, log = await asyncio.wait_for(process.communicate(), READ_S)
    except TimeoutError:
        raise invalid("film_unread") from None
    finally:
        if process.returncode is None:
            process.kill()
            await process.wait()
    if process.returncode:
        LOGGER.warning("Reading a film ended with status %s: %s", process.returncode, log[-2000:])
        raise invalid("film_unread")
    if "error" in (result := json_loads_object(answer)):
        raise invalid("scan_failed", cause=result["error"])
    return result


async def async_read_film(
    hass: HomeAssistant, chunks: AsyncIterable[bytes], subject: Subject
) -> dict[str, Any]:
    """Give the `positions`, and the `picture` as base64 of a JPEG."""
    run, size = hass.async_add_executor_job, 0
    try:
        with await run(_nameless_file, hass.config.config_dir) as file:
            async for chunk in chunks:
                if (size := size + len(chunk)) > MAX_BYTES:
                    raise invalid("film_too_large", megabytes=MAX_BYTES >> 20)
                await run(file.write, chunk)
            await run(file.seek, 0)
            async with _one_at_a_time(hass):
                if not await async_provide(hass, _REQUIREMENT):
                    raise invalid("no_decoder")
                return await _async_decode(file, subject)
    except OSError as err:
        raise invalid("scan_failed", cause=f"The film cannot be taken in: {err}") from err
