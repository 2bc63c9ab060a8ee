"""Makes a palette of a light's own colours."""

from collections.abc import Sequence

import numpy as np

from .gradient import Stops, evenly
from .mixer import SCREEN, Color, mixer_for

_DARK = 0x30
# A single colour is spread out to this share of itself, or an effect would have nothing to draw.
_SHADE = 0.2


def _hex(color: Color, share: float = 1) -> str:
    rgb = mixer_for(SCREEN).color(color)[:, 0] * (255 * share) + 0.5
    return f"#{rgb.astype(np.uint8).tobytes().hex()}"


def own_stops(colors: Sequence[Color], usual: Stops) -> Stops:
    """Spread the lit colours out. Like the effect's usual palette, they may rise from black."""
    lit = [color for color in colors if isinstance(color, int) or any(color)] or list(colors[:1])
    if usual and max(bytes.fromhex(usual[0][1][1:])) < _DARK:
        return evenly("#000000", *map(_hex, lit))
    return evenly(*map(_hex, lit)) if lit[1:] else evenly(_hex(lit[0], _SHADE), _hex(lit[0]))
