"""Draws effects directly, since the engine would hide one that fails behind a plain colour."""

import datetime as dt

import numpy as np

from custom_components.ws28xx.engine.color.mixer import Calibration, mixer_for
from custom_components.ws28xx.engine.color.palettes import PALETTES
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.effects._effect import Kind
from custom_components.ws28xx.engine.effects._frame import Frame
from custom_components.ws28xx.engine.sound.sample import sample_at
from devtools.tree import space_of, tree

BLACK, WHITE, RED, BLUE = (0, 0, 0), (255, 255, 255), (255, 0, 0), (0, 0, 255)


def mixer(order="RGB", gamma=2.2):
    return mixer_for(Calibration(order, gamma, (1,) * len(order), 2700, 6500))


def film(name, times, shape=None, *, order=None, sound_at=sample_at, **controls):
    """Draw on one frame at each time in turn, giving (time, channel, cell)."""
    effect = EFFECTS[name]
    width, height = shape or ((16, 16) if effect.needs_matrix else (128, 1))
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
        if effect.listens:
            frame.sound = sound_at(frame.t)
        frame.time_of_day = dt.time(*divmod(int(t + 780) % 1440, 60))
        light = effect.draw(frame)
        assert light.dtype == np.float32
        assert light.shape in {(strip.channels, 1), still.shape}
        still[:] = light
    return stills


def moments(name, count=40):
    """Spread times over an effect's run, off any beat."""
    return (np.arange(count) + np.arange(count) * 0.618 % 1) / count * (EFFECTS[name].runs_s or 40)


def turning_points(levels, swing):
    """Find where light turns round after rising or falling by at least `swing`."""
    turns, low, high, rising = [], levels[0], levels[0], None
    for number, level in enumerate(levels):
        low, high = min(low, level), max(high, level)
        rose, fell = level - low >= swing, high - level >= swing
        if (rose and rising is not True) or (fell and rising is not False):
            rising, low, high = not rising if turns else rose, level, level
            turns.append(number)
    return np.array(turns)


def flashes_too_fast(levels, fps=60):
    # A flash is a rise and a fall of a tenth of full light, so a seventh turn starts a fourth.
    turns = turning_points(levels.tolist(), 0.1)
    return bool((turns[6:] - turns[:-6] < fps).any())
