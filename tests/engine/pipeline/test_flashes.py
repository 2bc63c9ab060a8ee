from functools import cache

import numpy as np
import pytest

from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.pipeline.draw import Drawing, Surroundings
from custom_components.ws28xx.engine.pipeline.flashes import FlashGuard
from custom_components.ws28xx.engine.show import Picture
from custom_components.ws28xx.engine.signs.images import Image
from devtools.music import noise, song, tone
from tests.engine.effects.canvas import flashes_too_fast, mixer
from tests.sounds import heard

WHITE = ((0, "#ffffff"), (1, "#ffffff"))


def light(stills):
    return np.array([(still**2.2).max(axis=0).mean() for still in stills])


def guarded(stills):
    guard = FlashGuard(2.2)
    return [guard.passed(still, number / 60) for number, still in enumerate(stills)]


@cache
def wild_music():
    stutter = noise(3, 1) * (tone(5, 3) > 0.6) * 0.3
    return heard(np.concatenate([stutter, song(220, 3)[0]]))


def test_light_that_flashes_slowly_enough_passes_untouched():
    stills = [np.full((3, 4), n % 21 < 5, np.float32) for n in range(300)]
    assert np.array_equal(guarded(stills), stills)


@pytest.mark.parametrize("pixels", [1, 3, 50])
def test_random_pictures_are_evened_but_still_move(pixels):
    random = np.random.default_rng(pixels)
    stills = random.random((900, 3, pixels), np.float32) * random.random((900, 1, 1), np.float32)
    shown = guarded(stills)
    assert flashes_too_fast(light(stills))
    assert not flashes_too_fast(light(shown))
    assert np.ptp(light(shown)[-120:]) > 0.1
    assert 0 <= np.min(shown) <= np.max(shown) <= 1.00001


@pytest.mark.parametrize("name", [name for name, effect in EFFECTS.items() if effect.listens])
def test_no_music_makes_a_whole_light_flash_more_than_three_times_a_second(name):
    picture = Picture(colors=(2700,), effect=name, stops=WHITE, intensity=1)
    for shape in ((1, 1), (10, 1), (8, 8)):
        drawing = Drawing(picture, mixer(), *shape, surroundings=Surroundings(wild_music().at))
        shown = light(drawing.at(number / 60) for number in range(370))
        assert drawing.guard
        assert np.ptp(shown) > 0
        assert not flashes_too_fast(shown)


def test_nor_does_a_strobing_animation():
    strobe = Image(np.uint8([0, 255]).repeat(3).reshape(2, 1, 1, 3), (0.05, 0.05))
    picture = Picture(colors=(2700,), effect="Image", image="a")
    drawing = Drawing(picture, mixer(), 8, 8, surroundings=Surroundings(images={"a": strobe}))
    shown = light(drawing.at(number / 60) for number in range(300))
    assert np.ptp(shown) > 0.9
    assert not flashes_too_fast(shown)
