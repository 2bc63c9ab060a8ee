"""What the page's gallery shows: the effects, the palettes, and films of them."""

import base64
from typing import Any

from ..engine.color.gradient import Stops, blend
from ..engine.color.palettes import PALETTES
from ..engine.effects import EFFECTS
from ..engine.layout.model import EMPTY, Document
from ..engine.show import Picture
from ..engine.validation.schema import parse_layout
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


def clip(
    look: Document, palettes: list[Document], size: tuple[int, int], start_s: float
) -> dict[str, Any]:
    """Film a look that need not be saved, or raise a `LayoutError`. This blocks."""
    named = {**look, "id": "clip", "name": "Clip"}
    layout = parse_layout({**EMPTY, "looks": [named], "palettes": palettes})
    state = LightState(color=3000).after(Command(on=True, show=layout.looks["clip"]), "clip", 0)
    picture = state.picture(Materials(layout.stops))
    assert picture
    return film(picture, size, start_s)


def film(picture: Picture, size: tuple[int, int], start_s: float) -> dict[str, Any]:
    """Word a few seconds of a picture for a page. This blocks."""
    frames = render_clip(picture, *size, start_s)
    encoded = base64.b64encode(frames.tobytes()).decode()
    return {"fps": CLIP_FPS, "count": len(frames), "frames": encoded}
