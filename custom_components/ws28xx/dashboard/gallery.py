"""What the page's gallery shows: the effects, the palettes, and films of them."""

import base64
from collections.abc import Mapping
import contextlib
from typing import Any

from homeassistant.exceptions import ServiceValidationError
from homeassistant.util import dt as dt_util

from ..engine.color.gradient import Stops, blend
from ..engine.color.palettes import PALETTES
from ..engine.effects import EFFECTS
from ..engine.layout.model import EMPTY, Document
from ..engine.pipeline.draw import Surroundings
from ..engine.validation.schema import parse_layout
from ..hub import Hub
from ..lights.command import Command
from ..lights.state import LightState, Materials
from .clip import CLIP_FPS, render_clip

# Both divide the table, so that a swatch ends on the last colour.
_COARSE_STEP, _FINE_STEP = 33, 11
_FUNCTIONS = ("draw", "holds_s")


def _sampled(stops: Stops, step: int) -> list[list[int]]:
    colors: list[list[int]] = (blend(stops)[:, ::step].T * 255).round().astype(int).tolist()
    return colors


def catalogue() -> dict[str, Any]:
    """Describe the built-in effects and palettes."""
    return {
        "effects": [
            {key: value for key, value in vars(effect).items() if key not in _FUNCTIONS}
            for effect in EFFECTS.values()
        ],
        "palettes": [
            {
                "name": name,
                "stops": [{"position": round(100 * at, 1), "color": color} for at, color in stops],
                "swatch": _sampled(stops, _COARSE_STEP),
            }
            for name, stops in PALETTES.items()
        ],
    }


def swatch(stops: list[Document]) -> list[list[int]]:
    """Blend stops that need not be saved, or raise a `LayoutError`."""
    layout = parse_layout({**EMPTY, "palettes": [{"id": "mine", "name": "Mine", "stops": stops}]})
    return _sampled(layout.palettes["mine"].stops, _FINE_STEP)


async def async_clip(
    hub: Hub, look: Document, palettes: list[Document], size: tuple[int, int], start_s: float
) -> dict[str, Any]:
    """Film a look that need not be saved, or raise a `LayoutError`."""
    document = {**EMPTY, "looks": [{**look, "id": "clip", "name": "Clip"}], "palettes": palettes}
    layout = await hub.hass.async_add_executor_job(parse_layout, document)
    state = LightState(color=3000).after(Command(on=True, show=layout.looks["clip"]), "clip", 0)
    return await async_film(hub, state, layout.stops, size, start_s)


async def async_film(
    hub: Hub, state: LightState, stops: Mapping[str, Stops], size: tuple[int, int], start_s: float
) -> dict[str, Any]:
    """Word a few seconds of a state's effect for a page."""
    surroundings = Surroundings(zone=dt_util.get_default_time_zone())
    if state.content == "image" and state.image:
        with contextlib.suppress(ServiceValidationError):
            surroundings.set_image(
                state.image, (await hub.lights.images.async_read(state.image)).image
            )
    cover = hub.lights.materials.cover
    picture = state.picture(Materials(stops, cover, {state.image: state.image}))
    assert picture
    frames = await hub.hass.async_add_executor_job(
        render_clip, picture, size, start_s, surroundings
    )
    encoded = base64.b64encode(frames.tobytes()).decode()
    return {"fps": CLIP_FPS, "count": len(frames), "frames": encoded}
