"""The card's websocket commands. Any user may call them, for a light that they have a right to."""

import asyncio
import base64
from collections.abc import Awaitable, Callable
from dataclasses import replace
from functools import wraps
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.components.websocket_api.const import WebSocketCommandHandler
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
import probatio

from ..actions.targets import our_lights
from ..const import DOMAIN
from ..engine.effects import Effect
from ..engine.layout import values
from ..engine.layout.model import Playlist
from ..errors import invalid
from ..light import Ws28xxLight
from ..lights.command import CONTROLS, Command, Plain
from . import gallery
from .clip import CLIP_S
from .light_picture import picture_of, places_of

type Message = dict[str, Any]
type Handler = Callable[[Ws28xxLight, Message], Awaitable[Any]]

COMMANDS: list[WebSocketCommandHandler] = []

_FRAME_TIMEOUT_S = 5
# Without favourites, the card offers this many from the top of the light's list.
_STAND_INS = 6
_PERCENT = values.number(0, 100)


def _command(name: str, policy: str, schema: VolDictType) -> Callable[[Handler], Handler]:
    def declare(handler: Handler) -> Handler:
        @wraps(handler)
        async def answer(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
            entity_id = msg[ATTR_ENTITY_ID]
            # First of all, so that the answer does not tell whether there is such a light.
            if not connection.user.permissions.check_entity(entity_id, policy):
                raise Unauthorized(entity_id=entity_id, permission=policy)
            if (light := our_lights(hass).get(entity_id)) is None:
                raise invalid("not_our_light", entity_id=entity_id)
            if policy == POLICY_CONTROL:
                light.async_set_context(connection.context(msg))
            connection.send_result(msg["id"], await handler(light, msg))

        fields: VolDictType = {
            "type": f"{DOMAIN}/card/{name}",
            probatio.Required(ATTR_ENTITY_ID): cv.entity_id,
        }
        typed = websocket_api.websocket_command({**fields, **schema})
        COMMANDS.append(typed(websocket_api.async_response(answer)))
        return handler

    return declare


@_command("describe", POLICY_READ, {})
async def _describe(light: Ws28xxLight, msg: Message) -> Message:
    """Give the effects to offer, and the running one's own controls with their values."""
    states = light.hub.lights.states
    abilities, state = states.abilities[light.key], states.reported(light.key)
    shows = states.catalogue.favorites(abilities)
    shows = shows or states.catalogue.offered(abilities)[:_STAND_INS]
    effect = state.playing.effect if state.on and state.playing else None
    controls: Message = {}
    if isinstance(effect, Effect):
        if effect.has_speed:
            controls["speed"] = {"value": state.speed, "label": "Speed"}
        if effect.intensity:
            controls["intensity"] = {"value": state.intensity, "label": effect.intensity}
        if effect.palette or effect.tint:
            controls["palette"] = {"value": state.palette, "options": states.catalogue.palettes}
    return {
        "favorites": [show.name for show in shows],
        "controls": controls,
        "playlist": isinstance(effect, Playlist),
        "places": places_of(states.geometry, light.key) if abilities.placed else None,
    }


@_command("frame", POLICY_READ, {probatio.Optional("placed", default=False): bool})
async def _frame(light: Ws28xxLight, msg: Message) -> Message:
    """Give one picture of the light. A card asks for the next when it has drawn this one."""
    states = light.hub.lights.states
    strips = states.layout.strips_of(light.key)
    async with asyncio.timeout(_FRAME_TIMEOUT_S):
        frames = await light.hub.engine.async_preview([strip.id for strip in strips])
    placed = msg["placed"] and light.key in states.geometry.placed
    picture = picture_of(states.layout, states.geometry, light.key, frames, placed=placed)
    height, width, _ = picture.shape
    return {"width": width, "height": height, "rgb": base64.b64encode(picture.tobytes()).decode()}


@_command(
    "clip",
    POLICY_READ,
    {
        probatio.Required("effect"): str,
        probatio.Optional("start_s", default=0): values.number(0, 1e9),
    },
)
async def _clip(light: Ws28xxLight, msg: Message) -> Message:
    """Film a few seconds of an effect, as this light would show it."""
    states, show = light.hub.lights.states, light.find_effect(msg["effect"])
    if isinstance(show, Plain):
        raise invalid("no_preview", effect=msg["effect"])
    start_s = msg["start_s"]
    if isinstance(show, Playlist):
        turn = int(start_s / CLIP_S) % len(show.entries)
        show = states.catalogue.entry(show.entries[turn])
    state = replace(states.reported(light.key), on=False).after(Command(on=True, show=show), "", 0)
    abilities = states.abilities[light.key]
    size = (16, 8) if abilities.matrix or abilities.placed else (16, 1)
    film = await gallery.async_film(light.hub, state, states.layout.stops, size, start_s)
    return {**film, "width": size[0], "height": size[1]}


@_command(
    "control",
    POLICY_CONTROL,
    {
        probatio.Exclusive("speed", "control"): _PERCENT,
        probatio.Exclusive("intensity", "control"): _PERCENT,
        probatio.Exclusive("palette", "control"): str,
    },
)
async def _control(light: Ws28xxLight, msg: Message) -> None:
    """Do what the light's number and select entities do, for whoever may control the light."""
    if "palette" in msg:
        msg = {"palette": light.hub.lights.states.catalogue.palette(msg["palette"])}
    if (command := Command().naming(**{name: msg.get(name) for name in CONTROLS})).only_control:
        await light.async_command(command)
