"""Steps of brightness on a strip, and our lights in Home Assistant's own groups."""

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockUser

from tests.layouts import segment, strip

RED, BLUE = [255, 0, 0], [0, 0, 255]


@pytest.fixture(autouse=True)
async def _lights(home, hass):
    groups = {"Pair": ["light.a", "light.b", "light.other"], "All": ["light.pair"]}
    config = [{"platform": "group", "name": name, "entities": e} for name, e in groups.items()]
    assert await async_setup_component(hass, "light", {"light": config})
    await home.setup(strip(pixels=3), segment("A", (1, 1)), segment("B", (2, 2)))


def reds(home):
    return [pixel[0] for pixel in home.wire()]


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        ({"brightness_step_pct": -10}, [229, 0, 0]),
        ({"brightness_step_pct": "10"}, [255, 46, 0]),
        ({"brightness_step": -5}, [250, 15, 0]),
        ({"brightness_step": -999}, [0, 0, 0]),
    ],
)
@pytest.mark.parametrize("targets", [["kitchen"], ["b", "kitchen", "a"]])
async def test_a_step_on_a_strip_steps_each_lit_part_once(home, step, expected, targets):
    await home.on("a", rgb_color=RED, brightness=255)
    await home.on("b", rgb_color=RED, brightness=20)
    await home.call("light.turn_on", [f"light.{name}" for name in targets], **step)
    assert reds(home) == pytest.approx(expected, abs=1)


async def test_a_step_turns_a_dark_strip_on_and_is_not_applied_to_the_next_call(home):
    script = Context()
    await home.on("kitchen", rgb_color=RED, brightness_step=40, context=script)
    assert reds(home) == [40] * 3
    await home.on("a", brightness=200)
    await home.on("kitchen", brightness=90, context=script)
    assert reds(home) == [90] * 3


@pytest.mark.parametrize("group", ["light.pair", "light.all"])
async def test_our_actions_reach_our_members_of_a_light_group(home, caplog, group):
    await home.call("ws28xx.set_effect", group, effect="Breathe", color=BLUE)
    assert (home.lit(), home.attributes("b")["effect"]) == ([1, 2], "Breathe")
    await home.call("ws28xx.alert", [group, "light.kitchen"], effect="off", color=RED)
    assert (reds(home), "are missing" in caplog.text) == ([255] * 3, False)


@pytest.mark.parametrize("word", ["Solid", "None", "no_effect", " OFF ", ""])
async def test_other_lights_words_for_no_effect_mean_off(home, word):
    await home.on("a", effect="Chase")
    await home.on("pair", effect=word, rgb_color=BLUE)
    assert (home.wire()[:2], home.attributes("a")["effect"]) == ([BLUE] * 2, "off")


@pytest.fixture
def guest(hass):
    user = MockUser().add_to_hass(hass)
    user.mock_policy({"entities": {"entity_ids": {"light.pair": True, "light.a": True}}})
    return Context(user_id=user.id)


async def test_a_group_gives_no_right_to_its_members(home, guest):
    with pytest.raises(Unauthorized):
        await home.call("ws28xx.set_effect", "light.pair", guest, effect="Fire")
    assert home.state("b") == "off"


async def test_show_progress_gives_away_no_sensor_that_the_caller_may_not_read(home, hass, guest):
    hass.states.async_set("sensor.secret", "1234")
    with pytest.raises(Unauthorized):
        await home.call("ws28xx.show_progress", "light.a", guest, sensor="sensor.secret")
    await home.call("ws28xx.show_progress", "light.a", guest, value=100)
    assert home.lit() == [1]


async def test_a_strips_colour_leaves_its_segments_their_own_controls(home):
    await home.call("number.set_value", "number.a_speed", value=80)
    await home.on("kitchen", rgb_color=RED)
    assert home.state("number.a_speed") == "80.0"
