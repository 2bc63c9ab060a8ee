"""Finds the WLEDs that Home Assistant knows of, and reads one. Nothing is ever sent but GET."""

import asyncio
from http import HTTPStatus
import json
import re
from typing import Any

import aiohttp
from homeassistant.const import CONF_HOST
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.aiohttp_client import async_get_clientsession

from ..engine.layout.files import MAX_FILE_BYTES
from ..errors import invalid

_WLED = "wled"
_ADDRESS = re.compile(
    r"(?:http://)?(?P<host>[\w-]{1,63}(?:\.[\w-]{1,63}){0,8}\.?)(?::(?P<port>\d{1,5}))?(?:/\S*)?",
    re.ASCII | re.IGNORECASE,
)
# For all of a device's files together.
_TIMEOUT_S = 20
_MAX_PALETTES = 10


@callback
def async_known(hass: HomeAssistant) -> list[dict[str, str]]:
    """List those that Home Assistant's own integration has, and those that it has discovered."""
    names = {
        entry.data[CONF_HOST]: entry.title
        for entry in hass.config_entries.async_entries(_WLED)
        if CONF_HOST in entry.data
    }
    for flow in hass.config_entries.flow.async_progress_by_handler(_WLED):
        if url := flow["context"].get("configuration_url"):
            host = url.removeprefix("http://")
            names.setdefault(host, flow["context"].get("title_placeholders", {}).get("name", host))
    found = [{"address": host, "name": name} for host, name in names.items()]
    return sorted(found, key=lambda device: device["name"].casefold())


class _Reader:
    """Gets files one at a time, since an ESP8266 has memory for no more."""

    def __init__(self, hass: HomeAssistant, address: str) -> None:
        self._session, self._address = async_get_clientsession(hass), address
        self._room = MAX_FILE_BYTES
        self.files: dict[str, bytes] = {}

    async def _async_get(self, path: str) -> tuple[int, bytes]:
        url, body = f"http://{self._address}/{path}", bytearray()
        async with self._session.get(url, allow_redirects=False) as response:
            while response.status == HTTPStatus.OK and (chunk := await response.content.readany()):
                body += chunk
                if len(body) > self._room:
                    raise invalid("wled_too_large", address=self._address, path=path)
        self._room -= len(body)
        return response.status, bytes(body)

    async def async_need(self, path: str, key: str) -> dict[str, Any]:
        """Get one of the answers that every WLED has, which holds this key."""
        status, body = await self._async_get(path)
        try:
            found = json.loads(body)
        except ValueError, RecursionError:
            found = None
        if not isinstance(found, dict) or key not in found:
            raise invalid("not_a_wled", address=self._address, path=path, status=str(status))
        self.files[f"{path.removeprefix('json/')}.json"] = body
        return found

    async def async_want(self, name: str) -> None:
        """Get a file, if the device has it."""
        if (body := (await self._async_get(name))[1]).strip():
            self.files[name] = body


def _number(value: Any) -> int:
    return value if type(value) is int and 0 < value < 256 else 0


async def async_read(hass: HomeAssistant, given: str) -> tuple[str, dict[str, bytes]]:
    """Give a device's host, and its files by name."""
    match = _ADDRESS.fullmatch(given.strip())
    if not match or not 0 < int(match["port"] or 80) < 65_536:
        raise invalid("bad_address")
    address = ":".join(filter(None, match.groups()))
    reader = _Reader(hass, address)
    try:
        async with asyncio.timeout(_TIMEOUT_S):
            info = await reader.async_need("json/info", "leds")
            # Falcon Player announces itself as a WLED.
            if info.get("brand") == "FPP":
                raise invalid("falcon_player", address=address)
            await reader.async_need("json/cfg", "hw")
            state = await reader.async_need("json/state", "seg")
            palettes = range(min(_number(info.get("cpalcount")), _MAX_PALETTES))
            ledmaps = {"ledmap.json", f"ledmap{_number(state.get('ledmap')) or ''}.json"}
            for name in ("presets.json", "2d-gaps.json", *sorted(ledmaps)):
                await reader.async_want(name)
            for number in palettes:
                await reader.async_want(f"palette{number}.json")
    except TimeoutError as err:
        raise invalid("wled_too_slow", address=address, seconds=str(_TIMEOUT_S)) from err
    except (aiohttp.ClientError, UnicodeError) as err:
        raise invalid("wled_unreachable", address=address) from err
    return match["host"], reader.files
