"""Draws effects directly, since the engine would hide one that fails behind a plain colour."""

import numpy as np

from custom_components.ws28xx.engine.color.mixer import Calibration, mixer_for
from custom_components.ws28xx.engine.color.palettes import PALETTES
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.effects._effect import Kind
from custom_components.ws28xx.engine.effects._frame import Frame
from devtools.tree import space_of, tree

BLACK, WHITE, RED, BLUE = (0, 0, 0), (255, 255, 255), (255, 0, 0), (0, 0, 255)


def mixer(order="RGB", gamma=2.2):
    return mixer_for(Calibration(order, gamma, (1,) * len(order), 2700, 6500))


def film(name, times, shape=None, *, order=None, **controls):
    """Draw on one frame at each time in turn, giving (time, channel, cell)."""
    effect = EFFECTS[name]
    width, height = shape or ((16, 16) if effect.kind is Kind.MATRIX else (128, 1))
    defaults = {
        "colors": (2700, BLACK, BLACK),
        "stops": PALETTES[effect.palette] if effect.palette else (),
        "intensity": 0.5,
        "progress": 0.5,
        "seed": 1,
    }
    strip = mixer(order or ("RGBWC" if effect.kind is Kind.WHITE else "RGB"))
    if effect.kind is Kind.SPACE:
        defaults["cloud"] = space_of(tree(max(width * height, 2))).cloud(effect.flow)
    frame = Frame(strip, width=width, height=height, **defaults | controls)
    if effect.tint and "stops" in controls:
        frame.tint(scattered=effect.tint == "scattered")
    stills = np.empty((len(times), strip.channels, frame.size), np.float32)
    for still, t in zip(stills, times, strict=True):
        frame.t = float(t)
        light = effect.draw(frame)
        assert light.dtype == np.float32
        assert light.shape in {(strip.channels, 1), still.shape}
        still[:] = light
    return stills


def moments(name, count=40):
    """Spread times over an effect's run, off any beat."""
    return (np.arange(count) + np.arange(count) * 0.618 % 1) / count * (EFFECTS[name].runs_s or 40)
