"""What makes an effect look right on a short, a middling and a long light."""

import numpy as np
import pytest

from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.effects._effect import Kind
from tests.engine.effects.canvas import BLACK, WHITE, film, moments

LINES = [(10, 1), (60, 1), (600, 1)]
# In space, the pixels are on a tree.
MATRICES, TREES = [(8, 8), (30, 20)], [(200, 1), (600, 1)]
# More than a quarter of an hour, so that chance evens out.
TIMES = moments("Fire", 500) * 25
LIT = 0.25

# Going dark is what these do.
PAUSING = {"Blink", "Spooky eyes"}
# Their pixels or columns are meant to differ from their neighbours.
GRAINY = {"Confetti", "Fairy lights", "Glitter", "Marquee", "Shimmer", "Spooky eyes", "Twinkle"}
GRAINY |= {"Music sparks", "Music waterfall", "Digital rain", "Equalizer", "Snowfall", "Starfield"}
# These have a floor or a far end, which gets more of the light.
ONE_SIDED = {"Bouncing balls", "Equalizer", "Fire", "Hearth", "Snowfall", "Stack", "Tide"}
ONE_SIDED |= {"Music fire", "Music halo", "Music waterfall"}


def every_size(but=()):
    return pytest.mark.parametrize(
        ("name", "shape"),
        [
            pytest.param(name, shape, id=f"{name}-{shape[0]}x{shape[1]}")
            for name, effect in EFFECTS.items()
            if effect.runs_s is None and name not in but and effect.kind is not Kind.SIGN
            for shape in (
                MATRICES if effect.needs_matrix else TREES if effect.kind is Kind.SPACE else LINES
            )
        ],
    )


def white_film(name, times, shape, intensity=0.5):
    return film(name, times, shape, intensity=intensity, colors=(WHITE, BLACK, BLACK))


@every_size(but=PAUSING)
def test_the_whole_light_is_seldom_dark(name, shape):
    assert (white_film(name, TIMES, shape).max(axis=(1, 2)) < LIT).mean() < 0.13


@pytest.mark.parametrize("shape", [(1, 1), (2, 1), (3, 1), (8, 8), *LINES])
@pytest.mark.parametrize("intensity", [0, 0.5, 1])
def test_disco_is_never_dark(shape, intensity):
    assert white_film("Disco", TIMES, shape, intensity).max(axis=(1, 2)).min() > LIT


@every_size(but=GRAINY)
def test_a_pattern_is_not_so_fine_that_its_pixels_flicker_each_by_itself(name, shape):
    for intensity in (0, 0.5, 1):
        stills = white_film(name, TIMES[:150], shape, intensity)
        change = (stills - stills.mean(axis=0)).reshape(-1, shape[0])
        correlation = (change[:, 1:] * change[:, :-1]).mean() / (change**2).mean()
        assert correlation > 0.25


# A meter leaps to each peak, and a waterfall has a row for each moment.
@every_size(but={"Music meter", "Music waterfall"})
def test_nothing_jumps_over_a_pixel_at_30_frames_a_second(name, shape):
    # Two frames in a row, and three moments between them.
    times = np.arange(60)[:, None] * 0.347 + np.linspace(0, 1 / 30, 5)
    for intensity in (0, 1):
        levels = white_film(name, times.ravel(), shape, intensity).max(axis=1).reshape(60, 5, -1)
        missed = levels.max(axis=1) - np.maximum(levels[:, 0], levels[:, -1])
        assert (missed.max(axis=1) > 0.4).mean() <= 0.05


@every_size(but=ONE_SIDED | {"Fairy lights", "Orbits"})
def test_an_effect_reaches_every_pixel_and_keeps_to_no_lanes(name, shape):
    levels = white_film(name, TIMES, shape).max(axis=1)
    assert levels.max(axis=0).min() > LIT
    quiet, busy = np.percentile(levels.mean(axis=0), [15, 85])
    assert quiet > busy / 5
