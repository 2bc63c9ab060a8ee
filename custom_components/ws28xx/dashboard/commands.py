"""The page's websocket commands."""

import asyncio
import base64
from collections.abc import Awaitable, Callable
from functools import wraps
from typing import Any

from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.components.websocket_api.const import WebSocketCommandHandler
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.typing import VolDictType
import probatio

from ..board import async_board
from ..const import DOMAIN, LOGGER
from ..engine.inputs.sound.source import TUNING_FIELDS
from ..engine.layout import values
from ..engine.layout.edits import alone
from ..engine.layout.errors import LayoutError
from ..engine.layout.model import MAX_PIXELS, MAX_RANGES, PROBE_ID
from ..engine.validation.schema import parse_layout
from ..hub import Hub, loaded_hub
from ..signals import SIGNAL_LAYOUT, SIGNAL_STATUS
from . import describe, editing, gallery, registries, wled_devices

type Message = dict[str, Any]
type Handler = Callable[[Hub, ActiveConnection, Message], Awaitable[Any]]

COMMANDS: list[WebSocketCommandHandler] = []

_FRAME_TIMEOUT_S = 5
_PIXEL = probatio.All(int, probatio.Range(1, MAX_PIXELS))
_CLIP_SIDE = values.whole(1, 64)
_MARK = probatio.All(
    {
        probatio.Required("strip"): str,
        probatio.Required("first"): _PIXEL,
        probatio.Required("last"): _PIXEL,
        probatio.Exclusive("color", "light"): probatio.All([cv.byte], probatio.Length(3, 3)),
        probatio.Exclusive("wire", "light"): probatio.All([cv.byte], probatio.Length(1, 8)),
    },
    cv.has_at_least_one_key("color", "wire"),
)


def command(name: str, schema: VolDictType | None = None) -> Callable[[Handler], Handler]:
    """Declare a command for admins, which answers with what the handler returns."""

    def declare(handler: Handler) -> Handler:
        @wraps(handler)
        async def answer(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
            try:
                connection.send_result(msg["id"], await handler(loaded_hub(hass), connection, msg))
            except LayoutError as err:
                connection.send_error(msg["id"], "invalid_layout", f"{err.labelled}: {err.cause}")

        typed = websocket_api.websocket_command({"type": f"{DOMAIN}/{name}", **(schema or {})})
        COMMANDS.append(websocket_api.require_admin(typed(websocket_api.async_response(answer))))
        return handler

    return declare


@websocket_api.require_admin
@websocket_api.websocket_command({"type": f"{DOMAIN}/subscribe"})
@callback
def _subscribe(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Send the layout now and when it changes, and the status every second."""

    def sender(event: Callable[[Hub], Message]) -> Callable[[], None]:
        @callback
        def send() -> None:
            for entry in hass.config_entries.async_loaded_entries(DOMAIN):
                connection.send_event(msg["id"], event(entry.runtime_data))

        return send

    # One save changes the registries many times.
    soon = Debouncer(
        hass, LOGGER, cooldown=0.05, immediate=False, function=sender(describe.layout_event)
    )

    @callback
    def changed(*_: object) -> None:
        soon.async_schedule_call()

    stops = [
        soon.async_shutdown,
        async_dispatcher_connect(hass, SIGNAL_LAYOUT, changed),
        async_dispatcher_connect(hass, SIGNAL_STATUS, sender(describe.status_event)),
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed),
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed),
    ]
    connection.subscriptions[msg["id"]] = lambda: [stop() for stop in stops]
    connection.send_result(msg["id"])
    sender(describe.layout_event)()


COMMANDS.append(_subscribe)


@command("choices")
async def _choices(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    return describe.choices(await async_board(hub.hass))


@command("checks", {probatio.Optional("measure", default=False): bool})
async def _checks(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    if msg["measure"]:
        await hub.bit_timer.async_measure(again=True)
    return describe.checks(hub.layout, await async_board(hub.hass))


@command("frames")
async def _frames(hub: Hub, connection: ActiveConnection, msg: Message) -> dict[str, str]:
    """Give one picture of every strip. A page asks for the next when it has drawn this one."""
    async with asyncio.timeout(_FRAME_TIMEOUT_S):
        frames = await hub.engine.async_preview([*hub.layout.strips, PROBE_ID])
    return {strip_id: frame for strip_id, frame in frames.items() if frame}


@command("meter", {probatio.Optional(key): check for key, check in TUNING_FIELDS.items()})
async def _meter(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    """Give the sound of the moment. While a page asks, the lights use its unsaved tuning."""
    meter = hub.sound.async_meter({key: msg[key] for key in TUNING_FIELDS if key in msg})
    return {**hub.sound.status, "meter": meter}


@command("wiring", {probatio.Required("strip"): dict, probatio.Optional("beside"): [dict]})
async def _wiring(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    """Describe a strip that need not be saved, nor fit its output, beside some others."""
    document = alone(hub.layout, msg["strip"])
    layout = parse_layout({**document, "strips": [*msg.get("beside", ()), *document["strips"]]})
    return describe.wiring(list(layout.strips.values()), await async_board(hub.hass))


@command("check", editing.CHECK_FIELDS)
async def _check(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    return await editing.async_check(hub, msg)


@command("users")
async def _users(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    return describe.users(hub)


@command("save", editing.SAVE_FIELDS)
async def _save(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    return await editing.async_save(hub, msg)


@command("match_ids", {probatio.Required("lights"): [str]})
async def _match_ids(hub: Hub, connection: ActiveConnection, msg: Message) -> None:
    await registries.async_match_ids(hub, msg["lights"])


@command(
    "point",
    {
        probatio.Required("marks"): probatio.All(list, probatio.Length(max=MAX_RANGES), [_MARK]),
        probatio.Optional("strip"): dict,
    },
)
async def _point(hub: Hub, connection: ActiveConnection, msg: Message) -> None:
    """Light marks on the real strips, until the page sends none or its connection ends."""
    pointer = hub.pointer
    connection.subscriptions[f"{DOMAIN}/point"] = lambda: pointer.async_release(connection)
    await pointer.async_point(connection, hub.layout, msg["marks"], msg.get("strip"))


@command("known_wleds")
async def _known_wleds(
    hub: Hub, connection: ActiveConnection, msg: Message
) -> list[dict[str, str]]:
    return wled_devices.async_known(hub.hass)


@command("read_wled", {probatio.Required("address"): str})
async def _read_wled(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    """Give a device's files, which the page then imports as it does a backup's."""
    host, files = await wled_devices.async_read(hub.hass, msg["address"])
    return {
        "host": host,
        "files": {k: base64.b64encode(data).decode() for k, data in files.items()},
    }


@command("catalogue")
async def _catalogue(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    return await hub.hass.async_add_executor_job(gallery.catalogue)


@command("swatch", {probatio.Required("stops"): list})
async def _swatch(hub: Hub, connection: ActiveConnection, msg: Message) -> list[list[int]]:
    return await hub.hass.async_add_executor_job(gallery.swatch, msg["stops"])


@command(
    "clip",
    {
        probatio.Required("look"): dict,
        probatio.Optional("palettes", default=[]): list,
        probatio.Optional("width", default=48): _CLIP_SIDE,
        probatio.Optional("height", default=1): _CLIP_SIDE,
        probatio.Optional("start_s", default=0): values.number(0, 1e9),
    },
)
async def _clip(hub: Hub, connection: ActiveConnection, msg: Message) -> Message:
    """Film a few seconds of a look, with the page's own palettes to choose from."""
    size = msg["width"], msg["height"]
    return await gallery.async_clip(hub, msg["look"], msg["palettes"], size, msg["start_s"])
