"""What the actions that target lights share."""

import asyncio
from collections.abc import Callable, Mapping
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_TRANSITION
from homeassistant.core import ServiceCall
import probatio

from ..engine.layout import values
from ..engine.show import frozen
from ..light import Ws28xxLight
from ..lights.command import Command

type Data = Mapping[str, Any]
type Build = Callable[[Ws28xxLight, Data], Command]

COLOR = probatio.All(values.color, frozen)
PERCENT = probatio.All(probatio.Coerce(float), values.number(0, 100))


def lit(command: Command, data: Data) -> Command:
    """Add the fields that most actions have. As everywhere, a brightness of 0 means off."""
    percent = data.get(ATTR_BRIGHTNESS_PCT)
    return command.naming(
        on=percent != 0,
        brightness=max(round(255 * percent / 100), 1) if percent else None,
        fade_s=data.get(ATTR_TRANSITION),
        **{name: data.get(name) for name in ("color", "color_2", "color_3", "speed", "intensity")},
    )


async def async_command(build: Build, lights: list[Ws28xxLight], call: ServiceCall) -> None:
    """Word a command for each light, which may refuse the call, and then give them all at once."""
    commands = [build(light, call.data) for light in lights]
    for light in lights:
        light.async_set_context(call.context)
    await asyncio.gather(*map(Ws28xxLight.async_command, lights, commands, strict=True))
