"""Actions that target lights. Each checks every target before it changes any."""

from collections.abc import Callable
import contextlib
from functools import partial
import math
from typing import Any

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.light import (
    ATTR_BRIGHTNESS_PCT,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_TRANSITION,
    VALID_BRIGHTNESS_PCT,
    VALID_TRANSITION,
)
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
import probatio

from ..const import DOMAIN
from ..engine.effects import EFFECTS
from ..engine.layout import values
from ..engine.layout.model import Playlist
from ..engine.layout.ranges import RangeError, parse_ranges
from ..engine.show import MAX_FADE_S, STYLES
from ..errors import invalid
from ..light import Ws28xxLight
from ..lights.command import Command, Plain, Strokes
from .commands import COLOR, PERCENT, Data, async_command, lit
from .targets import async_call_lights

_NUMBER = probatio.All(probatio.Coerce(float), values.number(-1e15, 1e15))
_EFFECT_FIELDS: VolDictType = {
    probatio.Optional("color"): COLOR,
    probatio.Optional("color_2"): COLOR,
    probatio.Optional("color_3"): COLOR,
    probatio.Optional("speed"): PERCENT,
    probatio.Optional("intensity"): PERCENT,
    probatio.Optional("palette"): cv.string,
    probatio.Optional(ATTR_BRIGHTNESS_PCT): VALID_BRIGHTNESS_PCT,
}
_SHAPES = {"bar": "Progress bar", "spot": "Spot"}


def _seconds(value: Any) -> float:
    with contextlib.suppress(OverflowError):
        if 0 <= (seconds := float(cv.time_period(value).total_seconds())) <= MAX_FADE_S:
            return seconds
    raise probatio.Invalid("must be from 0 seconds to 24 hours")


def _effect(light: Ws28xxLight, data: Data) -> Command:
    catalogue = light.hub.lights.states.catalogue
    palette = catalogue.palette(data["palette"]) if "palette" in data else None
    command = Command(show=light.find_effect(data[ATTR_EFFECT]))
    return lit(command, data).naming(palette=palette, run_s=data.get("duration"))


def _fade(light: Ws28xxLight, data: Data) -> Command:
    command = Command(
        show=light.find_effect(data[ATTR_EFFECT]) if ATTR_EFFECT in data else None,
        color=data.get(ATTR_COLOR_TEMP_KELVIN),
        fade_s=data["duration"],
        style=data["style"],
        by_segment=data["by_segment"],
    )
    return lit(command, data)


def _next(light: Ws28xxLight, data: Data) -> Command:
    states, now_s = light.hub.lights.states, light.hub.engine.now()
    state = states.reported(light.key)
    playing, turn = state.playing, state.turn(now_s)
    if playing and turn and isinstance(playlist := playing.effect, Playlist):
        origin_s = playing.origin_s - (turn.end_s - now_s)
        return Command(on=True, show=playlist, origin_s=origin_s, fade_s=data.get(ATTR_TRANSITION))
    # There would be no way on from a playlist.
    favorites = states.catalogue.favorites(states.abilities[light.key])
    names = [show.name for show in favorites if not isinstance(show, Playlist)]
    if not names:
        raise invalid("no_favorites", light=light.hub.layout.lights[light.key].name)
    look = states.layout.looks.get(playing.look or "") if playing else None
    name = (look or playing.effect).name if playing else None
    after = names.index(name) + 1 if name in names else 0
    show = light.find_effect(names[after % len(names)])
    return Command(on=True, show=show, fade_s=data.get(ATTR_TRANSITION))


def _pixels(light: Ws28xxLight, data: Data) -> Command:
    try:
        ranges = parse_ranges(data["pixels"])
    except RangeError as err:
        raise invalid("invalid_pixels", cause=err) from err
    place = light.hub.layout.lights[light.key]
    length = light.hub.lights.states.geometry.length(place)
    for strip, first, last in ranges:
        if strip or max(first, last) > length:
            pixel = f"{strip}: {first}" if strip else max(first, last)
            raise invalid("pixel_outside", pixel=pixel, light=place.name, length=length)
    strokes = Strokes(tuple((min(ends), max(ends)) for _, *ends in ranges), data["color"])
    return Command(on=True, show=Plain.PIXELS, strokes=strokes, fade_s=data.get(ATTR_TRANSITION, 0))


def _reading(hass: HomeAssistant, entity_id: str) -> float:
    state = hass.states.get(entity_id)
    try:
        value = float(state.state) if state else math.nan
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise invalid("not_a_number", sensor=entity_id, state=state.state if state else "missing")
    return value


def _progress(light: Ws28xxLight, data: Data) -> Command:
    if ("value" in data) == ("sensor" in data):
        raise invalid("value_or_sensor")
    value = data["value"] if "value" in data else _reading(light.hass, data["sensor"])
    if not (span := data["maximum"] - data["minimum"]):
        raise invalid("empty_span")
    progress = min(max((value - data["minimum"]) / span, 0), 1)
    show = EFFECTS[_SHAPES[data["shape"]]]
    return lit(Command(show=show, progress=progress, glide_s=data.get("glide")), data)


async def _async_next(lights: list[Ws28xxLight], call: ServiceCall) -> None:
    # A segment goes along with its strip, or it would take two steps.
    along = {key for light in lights for key in light.hub.lights.states.segments_of(light.key)}
    await async_command(_next, [light for light in lights if light.key not in along], call)


async def _async_show_progress(lights: list[Ws28xxLight], call: ServiceCall) -> None:
    # The bar, and the error for a state that is no number, would give the sensor away.
    if (user_id := call.context.user_id) and (sensor := call.data.get("sensor")):
        user = await call.hass.auth.async_get_user(user_id)
        if not user or not user.permissions.check_entity(sensor, POLICY_READ):
            raise Unauthorized(call.context, entity_id=sensor, permission=POLICY_READ)
    await async_command(_progress, lights, call)


async def _async_alert(lights: list[Ws28xxLight], call: ServiceCall) -> None:
    commands = [_effect(light, call.data) for light in lights]
    if any(isinstance(command.show, Playlist) for command in commands):
        raise invalid("playlist_as_alert", effect=call.data[ATTR_EFFECT])
    for light, command in zip(lights, commands, strict=True):
        light.hub.lights.async_alert(light.key, command, call.data["duration"])


_ACTIONS: dict[str, tuple[Callable[..., Any], VolDictType]] = {
    "set_effect": (
        partial(async_command, _effect),
        {
            probatio.Required(ATTR_EFFECT): cv.string,
            **_EFFECT_FIELDS,
            probatio.Optional("duration"): _seconds,
            probatio.Optional(ATTR_TRANSITION): VALID_TRANSITION,
        },
    ),
    "fade": (
        partial(async_command, _fade),
        {
            probatio.Required("duration"): _seconds,
            probatio.Optional(ATTR_BRIGHTNESS_PCT): VALID_BRIGHTNESS_PCT,
            probatio.Exclusive("color", "color"): COLOR,
            probatio.Exclusive(ATTR_COLOR_TEMP_KELVIN, "color"): cv.positive_int,
            probatio.Optional(ATTR_EFFECT): cv.string,
            probatio.Optional("style", default="all"): values.one_of(STYLES),
            probatio.Optional("by_segment", default=False): cv.boolean,
        },
    ),
    "next": (_async_next, {probatio.Optional(ATTR_TRANSITION): VALID_TRANSITION}),
    "alert": (
        _async_alert,
        {
            probatio.Optional(ATTR_EFFECT, default="Blink"): cv.string,
            **_EFFECT_FIELDS,
            probatio.Optional("duration", default=5): _seconds,
        },
    ),
    "set_pixels": (
        partial(async_command, _pixels),
        {
            # A template turns "1, 2" into a tuple.
            probatio.Required("pixels"): probatio.All(cv.ensure_list, [cv.string], ",".join),
            probatio.Required("color"): COLOR,
            probatio.Optional(ATTR_TRANSITION): VALID_TRANSITION,
        },
    ),
    "show_progress": (
        _async_show_progress,
        {
            probatio.Optional("sensor"): cv.entity_id,
            probatio.Optional("value"): _NUMBER,
            probatio.Optional("minimum", default=0): _NUMBER,
            probatio.Optional("maximum", default=100): _NUMBER,
            probatio.Optional("shape", default="bar"): values.one_of(_SHAPES),
            probatio.Optional("glide"): _seconds,
            probatio.Optional("color"): COLOR,
            probatio.Optional("color_2"): COLOR,
            probatio.Optional(ATTR_BRIGHTNESS_PCT): VALID_BRIGHTNESS_PCT,
        },
    ),
}


@callback
def async_setup_light_actions(hass: HomeAssistant) -> None:
    """Register the actions."""
    for name, (handler, schema) in _ACTIONS.items():
        hass.services.async_register(
            DOMAIN, name, partial(async_call_lights, handler), cv.make_entity_service_schema(schema)
        )
