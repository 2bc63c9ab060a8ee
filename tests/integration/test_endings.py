"""Effects that run once."""

from homeassistant.setup import async_setup_component
import pytest

from tests.layouts import segment, strip

RED, BLUE = [255, 0, 0], [0, 0, 255]


@pytest.fixture(autouse=True)
async def _strip(freezer, home):
    await home.setup(strip(chip="ws2805", pixels=4), segment("A", (1, 2)))


async def start(home, effect, **data):
    await home.call("ws28xx.set_effect", "light.kitchen", effect=effect, duration=10, **data)


@pytest.mark.parametrize("effect", ["Sunset", "Timer"])
async def test_a_light_reads_off_once_its_effect_has_gone_dark(home, freezer, effect):
    await start(home, effect, color=RED)
    await home.wait(freezer, 9)
    assert (home.state("kitchen"), home.state("a")) == ("on", "on")
    await home.wait(freezer, 2)
    assert (home.state("kitchen"), home.state("a"), home.lit()) == ("off", "off", [])
    await home.on("kitchen")
    assert home.pixel() == [*RED, 0, 0]


async def test_a_timer_with_a_background_stays_on_it(home, freezer):
    await start(home, "Timer", color=RED, color_2=BLUE)
    await home.wait(freezer, 11)
    assert (home.attributes("kitchen")["effect"], home.pixel()) == ("Timer", [*BLUE, 0, 0])


@pytest.mark.parametrize(
    ("effect", "pixel"), [("Sunrise", [0, 0, 0, 255, 0]), ("Stair wipe", [*RED, 0, 0])]
)
async def test_a_snapshot_after_the_end_does_not_start_the_effect_again(
    home, hass, freezer, effect, pixel
):
    assert await async_setup_component(hass, "scene", {})
    await start(home, effect, color=RED)
    await home.run(11)
    assert home.pixel() == pixel
    await home.wait(freezer, 11)
    assert (home.attributes("kitchen")["effect"], home.pixel()) == ("off", pixel)
    await home.call("scene.create", scene_id="s", snapshot_entities=["light.kitchen", "light.a"])
    await home.on("kitchen", rgb_color=BLUE)
    await home.call("scene.turn_on", "scene.s")
    assert home.pixel() == pixel


async def test_the_end_of_an_effect_that_was_replaced_changes_nothing(home, freezer):
    await start(home, "Sunset")
    await home.on("a", rgb_color=BLUE, effect="off")
    await home.wait(freezer, 11)
    assert home.lit() == [1, 2]


async def test_the_end_comes_after_a_restart_too(home, freezer):
    await start(home, "Sunset")
    await home.restart()
    assert home.state("kitchen") == "on"
    await home.wait(freezer, 11)
    assert home.state("kitchen") == "off"


async def test_what_lies_under_an_effect_that_has_gone_dark_shows_again(home, freezer):
    await home.set_layout(strip(pixels=2), segment("Under", (1, 2)), segment("A", (1, 2)))
    await home.on("under", rgb_color=BLUE)
    await home.call("ws28xx.set_effect", "light.a", effect="Timer", duration=10, color=RED)
    await home.wait(freezer, 11)
    assert home.pixel() == BLUE


async def test_an_effect_that_ends_on_its_background_is_then_left_in_peace(
    home, freezer, hass_storage
):
    await start(home, "Timer", color=RED, color_2=BLUE)
    for seconds in (11, 5, 5):
        await home.wait(freezer, seconds)
    stored = hass_storage["ws28xx.state"]
    await home.wait(freezer, 5)
    assert hass_storage["ws28xx.state"] is stored
