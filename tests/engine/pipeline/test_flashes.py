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
from tests.layouts import layout, segment, strip
from tests.sounds import heard


def light(stills):
    return np.array([(still**2.2).max(axis=0).mean() for still in stills])


def too_fast(stills):
    """Look at the strongest channel, at luminance and at red."""
    linear = np.array([np.broadcast_to(still, stills[-1].shape) for still in stills]) ** 2.2
    means = linear.mean(axis=2)
    return any(
        map(
            flashes_too_fast,
            (linear.max(axis=1).mean(axis=1), means @ [0.21, 0.72, 0.07], means[:, 0]),
        )
    )


def guarded(stills):
    guard = FlashGuard(mixer())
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
    assert too_fast(stills)
    assert not too_fast(shown)
    assert np.ptp(light(shown)[-120:]) > 0.1
    assert 0 <= np.min(shown) <= np.max(shown) <= 1.00001


@pytest.mark.parametrize("name", [name for name, effect in EFFECTS.items() if effect.listens])
def test_no_music_makes_a_whole_light_flash_more_than_three_times_a_second(name):
    picture = Picture(colors=(2700,), effect=name, intensity=1)
    for shape in ((1, 1), (10, 1), (8, 8)):
        drawing = Drawing(picture, mixer(), *shape, surroundings=Surroundings(wild_music().at))
        shown = [drawing.at(number / 60) for number in range(370)]
        assert np.ptp(light(shown)) > 0
        assert not too_fast(shown)


@pytest.mark.parametrize("name", ["Spectrum", "Music meter"])
def test_nor_a_segment_in_its_strips_picture(rig, name):
    rig.engine.surroundings.sound_at = lambda now_s: wild_music().at(now_s - 1000)
    rig.tell({"layout": layout(strip(gamma=2.2), segment("Sink", (11, 20)))})
    for key in ("strip:kitchen", "segment:sink"):
        rig.show(key, effect=name, canvas="strip:kitchen")
    rig.run(4)
    shown = [(frame[10:20].T / 255) ** (1 / 2.2) for frame in rig.frames()]
    assert np.ptp(light(shown)) > 0.2
    assert not too_fast(shown)


@pytest.mark.parametrize(
    "colors",
    [
        ("000000", "ffffff"),
        ("0000ff", "ffffff"),
        ("ff0000", "0000ff"),
        ("ff0000", "000000", "00ff00", "000000", "0000ff", "000000"),
    ],
)
def test_nor_a_strobing_animation_of_any_colours(colors):
    frames = np.frombuffer(bytes.fromhex("".join(colors)), np.uint8).reshape(-1, 1, 1, 3)
    surroundings = Surroundings(images={"a": Image(frames, (0.05,) * len(colors))})
    picture = Picture(colors=(2700,), effect="Image", image="a")
    drawing = Drawing(picture, mixer(), 8, 8, surroundings=surroundings)
    shown = [drawing.at(number / 60) for number in range(300)]
    assert np.ptp(shown[-100:], axis=0).max() > 0.9
    assert not too_fast(shown)
