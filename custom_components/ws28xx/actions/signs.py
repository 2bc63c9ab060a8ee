"""The actions that show text and images on a matrix or a placed light."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, VALID_BRIGHTNESS_PCT
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
import probatio

from ..const import DOMAIN
from ..engine.effects import EFFECTS
from ..engine.layout import values
from ..engine.show import NORMAL_SPEED, Flow, rate_at
from ..engine.signs.fonts import LEAST_ROWS
from ..engine.signs.lettering import Lettering
from ..errors import invalid
from ..light import Ws28xxLight
from ..lights.caption import Caption
from ..lights.command import Command
from .commands import COLOR, PERCENT, Data, async_command, lit
from .targets import async_call_lights

_TEXT, _IMAGE = EFFECTS["Text"], EFFECTS["Image"]
# How long a text that fits is shown once.
_STANDS_S = 5


def _grid(light: Ws28xxLight, least_rows: int = 1) -> tuple[int, int, bool]:
    """Give a light's columns and rows and whether it is placed, or refuse it."""
    states, name = light.hub.lights.states, light.hub.layout.lights[light.key].name
    if not states.abilities[light.key].can_show(_TEXT):
        raise invalid("no_matrix", light=name)
    canvas, cloud = states.geometry.laid_out(light.key, Flow.AS_SEEN)
    grid = cloud or canvas
    if grid.height < least_rows:
        raise invalid("too_few_rows", light=name, rows=grid.height, least=least_rows)
    return grid.width, grid.height, bool(cloud)


def _remains(light: Ws28xxLight) -> bool:
    """Tell whether a light is still there after a wait, or refuse the call if none is."""
    if light.hub.lights.stopped:
        raise invalid("not_loaded")
    return light.key in light.hub.layout.lights


def _text(light: Ws28xxLight, data: Data) -> Command:
    _grid(light, LEAST_ROWS)
    if not data["text"].strip():
        # Taking a text away is no reason to come on. No text at all would be the effect's greeting.
        showing = light.hub.lights.states.reported(light.key).content == "text"
        return Command(caption=Caption(text=""), text=" " if showing and not data["over"] else None)
    if not data["over"]:
        return lit(Command(show=_TEXT, text=data["text"]), data)
    caption = Caption(**{name: data[name] for name in ("text", "color", "speed") if name in data})
    return lit(Command(caption=caption), {ATTR_BRIGHTNESS_PCT: data.get(ATTR_BRIGHTNESS_PCT)})


async def _async_show_text(lights: list[Ws28xxLight], call: ServiceCall) -> None:
    if not call.data["once"]:
        await async_command(_text, lights, call)
        return
    text, rate = call.data["text"], rate_at(call.data.get("speed", NORMAL_SPEED))
    command = lit(Command(show=_TEXT, text=text), call.data)
    if over := call.data["over"]:
        command = replace(command, color=command.color or Caption.color, color_2=None)
    for light, (width, height, placed) in [(light, _grid(light, LEAST_ROWS)) for light in lights]:
        fit = partial(Lettering, text, width, height, coarse=placed)
        pass_s = (await call.hass.async_add_executor_job(fit)).pass_s
        # No text ends the one that is passing.
        if _remains(light):
            duration_s = (pass_s / rate if pass_s else _STANDS_S) * bool(text.strip())
            own = light.hub.lights.states.reported(light.key).brightness
            shown = replace(command, brightness=command.brightness or own)
            light.hub.lights.async_alert(light.key, shown, duration_s, see_through=over)


async def _async_show_image(lights: list[Ws28xxLight], call: ServiceCall) -> None:
    for light in lights:
        _grid(light)
    if lights:
        await lights[0].hub.lights.images.async_load(call.data["image"])
    lights = list(filter(_remains, lights))
    await async_command(
        lambda _, data: lit(Command(show=_IMAGE, image=data["image"]), data), lights, call
    )


def _media_id(value: Any) -> Any:
    """Take the id out of what Home Assistant's media picker gives."""
    return value.get("media_content_id") if isinstance(value, Mapping) else value


_SHARED: VolDictType = {
    probatio.Optional("speed"): PERCENT,
    probatio.Optional(ATTR_BRIGHTNESS_PCT): VALID_BRIGHTNESS_PCT,
}
_TEXT_FIELDS: VolDictType = {
    probatio.Optional("text", default=""): probatio.All(cv.string, values.text),
    probatio.Optional("color"): COLOR,
    probatio.Optional("color_2"): COLOR,
    probatio.Optional("over", default=False): cv.boolean,
    probatio.Optional("once", default=False): cv.boolean,
}
_IMAGE_FIELDS: VolDictType = {probatio.Required("image"): probatio.All(_media_id, values.image)}


@callback
def async_setup_sign_actions(hass: HomeAssistant) -> None:
    """Register the actions."""
    for name, handler, fields in (
        ("show_text", _async_show_text, _TEXT_FIELDS),
        ("show_image", _async_show_image, _IMAGE_FIELDS),
    ):
        schema = cv.make_entity_service_schema({**fields, **_SHARED})
        hass.services.async_register(DOMAIN, name, partial(async_call_lights, handler), schema)
