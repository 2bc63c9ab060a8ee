"""What the page needs to find pixels: the code, a camera's scan, a film, and others' files."""

import base64
from http import HTTPStatus

from aiohttp import web
from homeassistant.components import websocket_api
from homeassistant.components.http import KEY_HASS, HomeAssistantView, require_admin
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
import probatio

from ..const import DOMAIN
from ..engine.layout import values
from ..engine.layout.files import FileError
from ..engine.layout.positions import as_list
from ..engine.mapping import files
from ..hub import Hub, loaded_hub
from ..scanning.camera import async_scan
from ..scanning.film import async_read_film
from ..scanning.flasher import USUAL_PERCENT, Subject
from .commands import COMMANDS, Message, command
from .views import read_limited

_FIELDS: VolDictType = {
    probatio.Required("light"): str,
    probatio.Optional("brightness_pct", default=USUAL_PERCENT): values.number(1, 100),
}


@command("loop_code", _FIELDS)
async def _loop_code(hub: Hub, connection: ActiveConnection, msg: Message) -> None:
    """Loop the code for a while. A page that is still open asks again."""
    hub.flasher.async_loop(Subject.of(hub.layout, msg["light"]).code(msg["brightness_pct"]))


@command("end_code")
async def _end_code(hub: Hub, connection: ActiveConnection, msg: Message) -> None:
    hub.flasher.async_end_loop()


@websocket_api.require_admin
@websocket_api.websocket_command(
    {
        "type": f"{DOMAIN}/scan",
        probatio.Required("camera"): cv.entity_domain(Platform.CAMERA),
        **_FIELDS,
    }
)
@callback
def _scan(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Send the `progress`, and then the result or an `error`. It ends with the subscription."""
    hub = loaded_hub(hass)
    subject = Subject.of(hub.layout, msg["light"])

    def send(**event: object) -> None:
        connection.send_event(msg["id"], event)

    async def run() -> None:
        try:
            scan = await async_scan(
                hass,
                hub.flasher,
                subject,
                msg["camera"],
                msg["brightness_pct"],
                lambda share: send(progress=share),
            )
        except HomeAssistantError as err:
            send(error=str(err))
        else:
            picture = base64.b64encode(scan.jpeg).decode()
            send(positions=as_list(scan.points, flat=True), picture=picture)

    connection.send_result(msg["id"])
    task = hass.async_create_background_task(run(), "ws28xx scan")
    connection.subscriptions[msg["id"]] = task.cancel


COMMANDS.append(_scan)


class FilmView(HomeAssistantView):
    """Finds a light's pixels in a film of the code. It saves nothing."""

    url = f"/api/{DOMAIN}/scan_film"
    name = f"api:{DOMAIN}:scan_film"

    @require_admin
    async def post(self, request: web.Request) -> web.Response:
        """Take the film as the body, and the `light` in the query."""
        hass = request.app[KEY_HASS]
        try:
            hub = loaded_hub(hass)
            hub.flasher.async_end_loop()
            subject = Subject.of(hub.layout, request.query.get("light", ""))
            return self.json(await async_read_film(hass, request.content.iter_any(), subject))
        except HomeAssistantError as err:
            return self.json_message(str(err), HTTPStatus.BAD_REQUEST, err.translation_key)


def _imported(data: bytes, up: str | None) -> Message:
    imported = files.read_positions(data, next((axis for axis in files.UPS if axis == up), None))
    return {
        "positions": as_list(imported.points, flat=imported.flat),
        **{name: getattr(imported, name) for name in ("kind", "up", "outliers")},
    }


class PositionsView(HomeAssistantView):
    """Reads another program's file of positions. It saves nothing."""

    url = f"/api/{DOMAIN}/import_positions"
    name = f"api:{DOMAIN}:import_positions"

    @require_admin
    async def post(self, request: web.Request) -> web.Response:
        """Take the file as the body, and perhaps the axis that is `up` in the query."""
        data = await read_limited(request.content.readany, files.MAX_BYTES)
        run = request.app[KEY_HASS].async_add_executor_job
        try:
            return self.json(await run(_imported, data, request.query.get("up")))
        except FileError as err:
            return self.json_message(f"The file {err}", HTTPStatus.BAD_REQUEST)


VIEWS: tuple[type[HomeAssistantView], ...] = (FilmView, PositionsView)
