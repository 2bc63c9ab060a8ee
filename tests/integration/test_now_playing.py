import io
from unittest.mock import patch

from homeassistant.components.media_player import MediaPlayerEntity
from homeassistant.setup import async_setup_component
import numpy as np
from PIL import Image
import pytest
from pytest_homeassistant_custom_component.common import setup_test_component_platform

from custom_components.ws28xx.media.cover_colors import colors_of
from tests.layouts import strip

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


class Speaker(MediaPlayerEntity):
    _attr_should_poll = False
    cover, fetches = None, 0

    def __init__(self, name):
        self._attr_name = name

    async def async_get_media_image(self):
        self.fetches += 1
        return self.cover, "image/png"

    async def play(self, home, *colors, state="playing"):
        file = io.BytesIO()
        if colors:
            Image.fromarray(np.uint8([colors])).save(file, "PNG")
        self.cover = file.getvalue() or b"no image"
        self._attr_state, self._attr_media_image_hash = state, str(colors)
        self.async_write_ha_state()
        await home.hass.async_block_till_done(wait_background_tasks=True)
        await home.run(2)


@pytest.fixture
async def speakers(hass):
    speakers = [Speaker("Den"), Speaker("Attic")]
    setup_test_component_platform(hass, "media_player", speakers)
    assert await async_setup_component(hass, "media_player", {"media_player": {"platform": "test"}})
    await hass.async_block_till_done()
    return speakers


async def gradient(home):
    await home.call("ws28xx.set_effect", "light.kitchen", effect="Gradient", palette="now playing")
    await home.hass.async_block_till_done(wait_background_tasks=True)
    await home.run(2)


def ends(home):
    return [int(np.argmax(home.wire()[at])) for at in (0, -1)]


async def test_the_palette_follows_the_cover_and_keeps_it_through_a_pause(home, speakers, caplog):
    den, attic = speakers
    await home.setup(strip())
    await den.play(home, RED, BLUE)
    assert den.fetches == 0
    await gradient(home)
    assert (ends(home), home.state("select.kitchen_palette")) == ([0, 2], "Now playing")
    await attic.play(home, GREEN, BLUE)
    assert ends(home) == [1, 2]
    await den.play(home, RED, BLUE, state="paused")
    await attic.play(home)
    assert ends(home) == [1, 2]
    assert "The cover of media_player.attic cannot be read" in caplog.text


async def test_a_chosen_player_is_the_only_one_that_counts_also_after_a_restart(home, speakers):
    den, attic = speakers
    await home.setup(strip(), now_playing="media_player.den")
    await home.on("kitchen", effect="Gradient")
    usual = home.wire()
    await gradient(home)
    await attic.play(home, GREEN, BLUE)
    assert np.abs(np.subtract(home.wire(), usual)).max() == 0
    await den.play(home, RED, GREEN)
    await home.boot()
    await home.hass.async_block_till_done(wait_background_tasks=True)
    await home.run(2)
    assert ends(home) == [0, 1]


async def test_a_new_cover_does_not_cut_a_long_fade_short(home, speakers):
    await home.setup(strip())
    await gradient(home)
    await home.on("kitchen", brightness=1, transition=100)
    await speakers[0].play(home, RED, BLUE)
    await home.run(48)
    assert ends(home) == [0, 2]
    assert home.wire()[0][0] == pytest.approx(128, abs=8)


def test_dull_and_dark_covers_give_vivid_colours_and_grey_ones_warm_white():
    navy_and_rust = np.uint8([[20, 30, 90]] * 50 + [[140, 70, 40]] * 20 + [[0, 0, 0]] * 200)
    rust, navy = colors_of(navy_and_rust)
    assert (rust[0], navy[2]) == (255, 255)
    assert max(rust[2], navy[0]) < 50
    assert colors_of(np.uint8([[90, 92, 95], [0, 0, 0], [255, 255, 255]])) == ((255, 200, 140),)


async def test_a_players_error_is_logged_without_its_words(home, speakers, caplog):
    await home.setup(strip())
    await gradient(home)
    with patch.object(Speaker, "async_get_media_image", side_effect=OSError("?token=secret")):
        await speakers[0].play(home, RED)
    assert "cannot be read: OSError" in caplog.text
    assert "secret" not in caplog.text
