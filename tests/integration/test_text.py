import datetime as dt

from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component
import numpy as np
import probatio
import pytest

from devtools.tree import tree
from tests.integration.matrix import grid, ink, says, sign
from tests.layouts import segment, strip

RED, GREEN, BLUE, WHITE = [255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 255]


async def write(home, text, name="sign", **data):
    await home.call("ws28xx.show_text", f"light.{name}", text=text, **data)


async def test_text_that_fits_stands_in_its_colour_and_is_steady(home):
    await home.setup(*sign())
    await write(home, "21 °C", color=RED)
    assert says(home, "21 °C", RED)
    assert says(home, "21 °C")
    assert home.attributes("sign").items() >= {"effect": "Text", "text": "21 °C"}.items()
    home.rig.frames()
    await home.run(3)
    assert len(home.rig.frames()) <= 3


async def test_a_long_text_scrolls_and_a_changed_value_takes_its_place(home):
    await home.setup(*sign(16))
    await write(home, "Outside 10 °C")
    await home.run(2)
    assert np.array_equal(grid(home).any(axis=2), ink("Outside 10 °C", 16, time_s=2.02))
    await write(home, "Outside 11 °C")
    assert np.array_equal(grid(home).any(axis=2), ink("Outside 11 °C", 16, time_s=2.03))
    await write(home, "Something else again")
    assert not grid(home)[:, :-1].any()


@pytest.mark.parametrize("text", ["007", "{{ 1 }}", "<b>%s", "1.50"])
async def test_text_stays_text(home, text):
    await home.setup(*sign(64))
    await write(home, text)
    assert home.attributes("sign")["text"] == text
    assert says(home, text)


async def test_text_is_readable_at_one_percent(home):
    await home.setup(*sign(gamma=2.2))
    await write(home, "Hi", color=RED, brightness_pct=1)
    assert says(home, "Hi")
    await write(home, "Ho", over=True)
    assert (grid(home)[..., 2] > 0).tolist() == ink("Ho").tolist()


async def test_text_over_an_effect_leaves_it_running_dimmed_until_it_is_taken_away(home):
    await home.setup(*sign())
    await home.on("sign", effect="Rainbow")
    origin_s = home.hub.lights.states["segment:sign"].playing.origin_s
    await write(home, "Hi", over=True)
    before = grid(home)
    await home.run(1)
    assert says(home, "Hi", WHITE)
    assert set(grid(home)[~ink("Hi")].max(axis=1)) <= {114, 115}
    assert (grid(home) != before).any()
    assert home.attributes("sign")["effect"] == "Rainbow"
    await write(home, "", over=True)
    assert grid(home).max(axis=2).min() == 255
    assert home.hub.lights.states["segment:sign"].playing.origin_s == origin_s


async def test_a_caption_dims_and_goes_off_with_its_light_and_ends_with_another_effect(home):
    await home.setup(*sign())
    await home.on("sign", rgb_color=BLUE)
    await write(home, "Hi", over=True, color=RED)
    await home.on("kitchen", brightness=51)
    assert says(home, "Hi", [51, 0, 0])
    await home.off("sign", transition=2)
    await home.run(1)
    assert grid(home)[..., 0].max() == pytest.approx(25, abs=2)
    await home.run(1)
    await write(home, "", name="sign", over=True, once=True)
    assert not home.lit()
    await home.on("sign")
    assert says(home, "Hi", [51, 0, 0])
    await home.on("sign", effect="off")
    assert home.pixel() == [0, 0, 51]
    assert "caption" not in home.attributes("sign")


async def test_a_caption_that_comes_half_way_through_a_fade_is_there_at_once(home):
    await home.setup(*sign())
    await home.on("sign", rgb_color=BLUE, transition=100)
    await home.run(50)
    await write(home, "Hi", over=True, color=RED)
    assert grid(home)[..., 0].max() == pytest.approx(128, abs=2)
    await home.run(50)
    assert says(home, "Hi", RED)


async def test_a_caption_stays_through_a_playlist(home, freezer):
    entries = [{"effect": effect, "duration_s": 5} for effect in ("Fire", "Ocean")]
    await home.setup(*sign(), playlists=[{"id": "p", "name": "Mix", "entries": entries}])
    await home.on("sign", effect="Mix")
    await write(home, "Hi", over=True)
    await home.wait(freezer, 6)
    await home.call("ws28xx.next", "light.sign")
    assert says(home, "Hi", WHITE)


@pytest.mark.parametrize("over", [False, True])
async def test_text_passes_once_and_leaves_the_state_alone(home, over):
    await home.setup(*sign(16))
    await home.on("sign", rgb_color=BLUE)
    before = home.hass.states.get("light.sign")
    await write(home, "Post is here", once=True, over=over, color=RED)
    await home.run(2)
    assert np.array_equal((grid(home) == RED).all(axis=2), ink("Post is here", 16, time_s=2.02))
    assert bool(grid(home)[..., 2].any()) == over
    await home.run(1.9)
    assert grid(home)[..., 0].any()
    await home.run(1.2)
    assert home.pixel() == BLUE
    assert home.hass.states.get("light.sign") == before


async def test_a_short_text_shown_once_stands_on_a_dark_light_and_a_second_replaces_it(home):
    await home.setup(*sign())
    await write(home, "One", once=True)
    await home.run(3)
    await write(home, "Two", once=True)
    await home.run(4)
    assert says(home, "Two")
    await home.run(1.1)
    assert (home.lit(), home.state("sign")) == ([], "off")


@pytest.mark.parametrize("over", [False, True])
async def test_text_outlasts_a_restart_a_new_engine_and_comes_back_with_a_scene(home, over):
    assert await async_setup_component(home.hass, "scene", {})
    await home.setup(*sign())
    await home.on("sign", rgb_color=BLUE)
    await home.call("scene.create", scene_id="plain", snapshot_entities="light.sign")
    await write(home, "One", color=GREEN, over=over)
    await home.call("scene.create", scene_id="one", snapshot_entities="light.sign")
    await write(home, "Two", color=GREEN, over=over)
    await home.boot()
    await home.kill_engine()
    assert says(home, "Two", GREEN)
    await home.call("scene.turn_on", "scene.one")
    assert says(home, "One", GREEN)
    await home.call("scene.turn_on", "scene.plain")
    assert home.pixel() == BLUE


async def test_a_look_holds_a_text_and_gives_the_lights_own_back(home):
    await home.setup(*sign(), looks=[{"id": "o", "name": "Open", "effect": "Text", "text": "Open"}])
    await write(home, "Mine")
    await home.on("sign", effect="Open")
    assert says(home, "Open")
    await home.on("sign", effect="Text")
    assert says(home, "Mine")


@pytest.mark.parametrize("over", [False, True])
async def test_text_on_a_placed_strip_is_one_picture_across_its_segments(home, over):
    positions = [[x, -y] for y in range(8) for x in (range(32) if y % 2 else range(31, -1, -1))]
    await home.setup(strip(pixels=256, positions=positions), segment("Top", (1, 100)))
    await write(home, "Hi!", "kitchen", color=RED, over=over)
    red = {tuple(positions[at]) for at, pixel in enumerate(home.wire()) if pixel == RED}
    assert red == {(x, -y) for y, x in np.argwhere(ink("Hi!"))}


async def test_a_tree_takes_text_too(home):
    await home.setup(strip(pixels=400, positions=tree(400).tolist()))
    await write(home, "Hi", "kitchen")
    assert 40 < len(home.lit()) < 250


async def test_a_bad_call_names_its_cause_and_changes_no_light(home):
    low = segment("Low", (1, 12), matrix={"width": 4, "height": 3})
    await home.setup(*sign(), low)
    for light, cause in (("kitchen", "is a line of pixels"), ("low", "needs 5 rows.*has 3")):
        for once in (False, True):
            with pytest.raises(ServiceValidationError, match=cause):
                await home.call(
                    "ws28xx.show_text", ["light.sign", f"light.{light}"], text="a", once=once
                )
    with pytest.raises(probatio.Invalid, match="may have 255 characters, and has 1,000,000"):
        await write(home, "a" * 10**6)
    await home.run()
    assert not home.lit()


async def test_the_clock_follows_home_assistants_time_zone(home, freezer):
    await home.hass.config.async_update(time_zone="Asia/Kolkata")
    freezer.move_to(dt.datetime(2026, 3, 29, 0, 59, 30, tzinfo=dt.UTC))
    await home.setup(*sign())
    await home.on("sign", effect="Clock")
    assert says(home, "06:29")
    await home.hass.config.async_update(time_zone="Europe/Berlin")
    await home.run(1)
    assert says(home, "01:59")
    home.rig.frames()
    await home.wait(freezer, 31)
    assert says(home, "03:00")
    assert len(home.rig.frames()) < 100
    freezer.tick(10 * 3600)
    await home.on("sign", effect="Twelve-hour clock")
    assert says(home, "1:00")


@pytest.mark.parametrize("size", [(16, 16), (16, 8), (20, 5), (32, 8), (64, 32)])
async def test_the_clock_stands_on_usual_matrices(home, freezer, size):
    freezer.move_to("2026-01-01 20:48:00-08:00")
    await home.setup(*sign(*size))
    await home.on("sign", effect="Clock")
    await home.run(0.1)
    before = grid(home)
    await home.run(2)
    assert before.any()
    assert (grid(home) == before).all()


async def test_a_sign_takes_no_background_or_speed_from_an_earlier_effect(home):
    await home.setup(*sign())
    await home.call("ws28xx.set_effect", "light.sign", effect="Chase", color_2=BLUE, speed=95)
    for text in ("Hi", "Hello"):
        await write(home, text, color=BLUE)
        assert (says(home, text), home.attributes("sign")["speed"]) == (True, 50)
    await write(home, "Hi", color_2=RED)
    await write(home, "Ho")
    assert grid(home)[0, 0].tolist() == RED
    await home.on("sign", effect="Chase")
    assert home.attributes("sign")["speed"] == 95


async def test_no_text_takes_either_kind_away_and_turns_nothing_on(home):
    await home.setup(*sign())
    await home.call("ws28xx.show_text", "light.sign")
    assert home.state("sign") == "off"
    await home.on("sign", rgb_color=BLUE)
    await write(home, "Hi", over=True)
    await write(home, "")
    assert home.pixel() == BLUE
    await write(home, "Hi")
    await write(home, "")
    assert not home.lit()


async def test_text_on_a_dim_light_is_as_dim_and_has_an_even_ground(home):
    await home.setup(*sign(gamma=2.2))
    await home.on("sign", brightness_pct=10)
    await write(home, "Hi", over=True, once=True)
    assert grid(home).max() < 10
    assert len(np.unique(grid(home)[~ink("Hi")], axis=0)) == 1


async def test_a_narrow_clock_has_a_gap_for_its_colon(home, freezer):
    freezer.move_to("2026-01-01 20:08:00-08:00")
    await home.setup(*sign(16))
    await home.on("sign", effect="Clock")
    assert "".join(".#"[int(lit)] for lit in grid(home).any(axis=(0, 2))) == "###.###..###.###"
