"""Export and import of layout files, and drafts that are too large for the websocket."""

import asyncio
from collections.abc import Awaitable, Callable
from http import HTTPStatus
import json
from typing import Any

from aiohttp import BodyPartReader, hdrs, web
from homeassistant.components.http import KEY_HASS, HomeAssistantView, require_admin
from homeassistant.components.http.data_validator import RequestDataValidator
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import probatio

from ..const import DOMAIN
from ..engine.layout.errors import LayoutError
from ..engine.layout.files import MAX_FILE_BYTES, MAX_LAYOUT_BYTES, FileError
from ..engine.validation.schema import parse_layout_file
from ..engine.wled import WledError, import_wled, merge_into
from ..hub import Hub, loaded_hub
from . import editing

_MAX_FILES = 22
_MAX_PARTS = _MAX_FILES + 5


async def read_limited(read: Callable[[], Awaitable[bytes]], max_bytes: int) -> bytes:
    """Read a file, or just enough of it to know that it is too large."""
    body = bytearray()
    while len(body) <= max_bytes and (chunk := await read()):
        body += chunk
    return bytes(body)


async def _read_form(request: web.Request) -> tuple[list[tuple[str, bytes]], dict[str, bytes]]:
    if request.content_type != "multipart/form-data":
        raise ValueError("it is not a form")
    parts: list[tuple[str, str, bytes]] = []
    async for part in await request.multipart():
        if not isinstance(part, BodyPartReader) or len(parts) == _MAX_PARTS:
            raise ValueError(f"it may have {_MAX_FILES} files")
        max_bytes = MAX_LAYOUT_BYTES if part.name == "layout" else MAX_FILE_BYTES
        parts.append(
            (
                part.name or "",
                part.filename or "A file",
                await read_limited(part.read_chunk, max_bytes),
            )
        )
    files = [(name, data) for field, name, data in parts if field == "file"]
    return files, {field: data for field, _, data in parts if field != "file"}


class ExportView(HomeAssistantView):
    """Downloads the saved layout."""

    url = f"/api/{DOMAIN}/export"
    name = f"api:{DOMAIN}:export"

    @require_admin
    async def get(self, request: web.Request) -> web.Response:
        """Answer with the document as a file."""
        try:
            document = loaded_hub(request.app[KEY_HASS]).layout.document
        except ServiceValidationError as err:
            return self.json_message(str(err), HTTPStatus.SERVICE_UNAVAILABLE)
        return web.json_response(
            text=json.dumps(document, indent=2, ensure_ascii=False) + "\n",
            headers={hdrs.CONTENT_DISPOSITION: 'attachment; filename="ws28xx-layout.json"'},
        )


class ImportView(HomeAssistantView):
    """Reads a file into a layout for the page to edit. It saves nothing."""

    url = f"/api/{DOMAIN}/import"
    name = f"api:{DOMAIN}:import"

    @require_admin
    async def post(self, request: web.Request) -> web.Response:
        """Take the file's bytes as the body."""
        data = await read_limited(request.content.readany, MAX_LAYOUT_BYTES)
        try:
            layout = await request.app[KEY_HASS].async_add_executor_job(parse_layout_file, data)
        except FileError as err:
            too_large = len(data) > MAX_LAYOUT_BYTES
            status = HTTPStatus.REQUEST_ENTITY_TOO_LARGE if too_large else HTTPStatus.BAD_REQUEST
            return self.json_message(f"The file {err}", status)
        except LayoutError as err:
            return self.json_message(str(err), HTTPStatus.BAD_REQUEST)
        return self.json({"layout": layout.document})


class _DraftView(HomeAssistantView):
    """Does what the websocket command of the same name does, for messages over that one's 4 MB."""

    async def _async_answer(
        self,
        request: web.Request,
        handle: Callable[[Hub, dict[str, Any]], Awaitable[dict[str, Any]]],
        fields: dict[str, Any],
    ) -> web.Response:
        try:
            # A request is cancelled when its connection drops, and a save must not stop half-way.
            return self.json(
                await asyncio.shield(handle(loaded_hub(request.app[KEY_HASS]), fields))
            )
        except LayoutError as err:
            return self.json_message(f"{err.labelled}: {err.cause}", HTTPStatus.BAD_REQUEST)
        except HomeAssistantError as err:
            return self.json_message(str(err), HTTPStatus.BAD_REQUEST, err.translation_key)


class CheckView(_DraftView):
    """Checks a large draft."""

    url = f"/api/{DOMAIN}/check"
    name = f"api:{DOMAIN}:check"

    @require_admin
    @RequestDataValidator(probatio.Schema(editing.CHECK_FIELDS))
    async def post(self, request: web.Request, fields: dict[str, Any]) -> web.Response:
        """Take the command's fields as the body."""
        return await self._async_answer(request, editing.async_check, fields)


class SaveView(_DraftView):
    """Saves a large draft."""

    url = f"/api/{DOMAIN}/save"
    name = f"api:{DOMAIN}:save"

    @require_admin
    @RequestDataValidator(probatio.Schema(editing.SAVE_FIELDS))
    async def post(self, request: web.Request, fields: dict[str, Any]) -> web.Response:
        """Take the command's fields as the body."""
        return await self._async_answer(request, editing.async_save, fields)


def _from_wled(
    files: list[tuple[str, bytes]], fields: dict[str, bytes], preset: int | None, without: set[int]
) -> dict[str, Any]:
    layout, looks = parse_layout_file(fields.get("layout", b"")), fields.get("looks") != b"false"
    host = fields.get("host", b"").decode(errors="replace") or None
    imported = import_wled(
        files, preset=preset, looks=looks, without=without, beside=layout, host=host
    )
    return {**vars(imported), "layout": merge_into(layout.document, imported.document)}


class WledView(HomeAssistantView):
    """Reads WLED's files, for the page to preview. It saves nothing."""

    url = f"/api/{DOMAIN}/import_wled"
    name = f"api:{DOMAIN}:import_wled"

    @require_admin
    async def post(self, request: web.Request) -> web.Response:
        """Take a form with each `file`, the page's `layout`, and perhaps `preset` and `looks`.

        `without` may list looks to leave out, each by a preset's number, with commas between.
        `host` names the device that the files were read from, to adopt that.
        """
        try:
            files, fields = await _read_form(request)
            preset = int(fields["preset"]) if fields.get("preset") else None
            without = {int(number) for number in fields.get("without", b"").split(b",") if number}
        except ValueError as err:
            return self.json_message(f"The upload cannot be read: {err}", HTTPStatus.BAD_REQUEST)
        run = request.app[KEY_HASS].async_add_executor_job
        try:
            return self.json(await run(_from_wled, files, fields, preset, without))
        except FileError as err:
            return self.json_message(f"The page's layout {err}", HTTPStatus.BAD_REQUEST)
        except (WledError, LayoutError) as err:
            return self.json_message(str(err), HTTPStatus.BAD_REQUEST)


VIEWS: tuple[type[HomeAssistantView], ...] = (ExportView, ImportView, CheckView, SaveView, WledView)
