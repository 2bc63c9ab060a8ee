"""Scenes that hold a strip's light, its segments, or both."""

import contextlib
from itertools import permutations
import logging
import random

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockUser, async_capture_events

from tests.layouts import segment, strip

RED, GREEN, BLUE, DARK = [255, 0, 0], [0, 255, 0], [0, 0, 255], [0, 0, 0]
LIGHTS = "light.kitchen", "light.a", "light.b"


@pytest.fixture(autouse=True)
async def _three_parts(hass, home):
    """Set up segments A and B, and a third pixel that is unclaimed."""
    assert await async_setup_component(hass, "scene", {})
    await home.setup(strip(pixels=3), segment("A", (1, 1)), segment("B", (2, 2)))


async def snapshot(home, *entity_ids):
    await home.call("scene.create", scene_id="before", snapshot_entities=list(entity_ids or LIGHTS))


async def restore(home):
    await home.call("scene.turn_on", "scene.before")


@pytest.mark.parametrize("order", permutations(LIGHTS))
async def test_every_pixel_comes_back_in_any_entity_order(home, order):
    rng = random.Random(str(order))

    async def change():
        for _ in range(rng.randint(1, 3)):
            name = rng.choice(["kitchen", "a", "b"])
            if rng.random() < 0.35:
                await home.off(name)
            else:
                await home.on(
                    name, rgb_color=rng.choice([RED, BLUE]), brightness=rng.choice([9, 255])
                )

    for _ in range(40):
        await change()
        before = home.wire(), [dict(home.attributes(light)) for light in LIGHTS]
        await snapshot(home, *order)
        await change()
        home.rig.sent["kitchen"][:-1] = []
        await restore(home)
        assert (home.wire(), [dict(home.attributes(light)) for light in LIGHTS]) == before
        assert all(decoded.tolist() == before[0] for decoded in home.rig.frames()[1:])
        await home.run(2)


async def test_dark_unclaimed_pixels_come_back_when_every_entity_looks_unchanged(home):
    await home.on("a", rgb_color=RED)
    await home.on("b", rgb_color=RED)
    await snapshot(home)
    await home.on("kitchen", rgb_color=RED)
    await restore(home)
    assert home.wire() == [RED, RED, DARK]


@pytest.mark.parametrize("order", permutations(LIGHTS))
@pytest.mark.parametrize("shared", [True, False])
async def test_effects_come_back_as_one_picture_or_as_their_own(home, order, shared):
    async def start(*, shared):
        for name in ["kitchen"] if shared else ["kitchen", "a", "b"]:
            await home.on(name, effect="Rainbow")

    await start(shared=shared)
    await snapshot(home, *order)
    await start(shared=not shared)
    await restore(home)
    a, b, _ = home.rig.last()
    # Alone, each one-pixel segment shows the middle of its own rainbow.
    assert (abs(a - b).max() > 100) == shared


async def test_a_scene_of_the_strip_alone_reaches_a_segment_that_has_changed(home):
    await home.on("kitchen", rgb_color=RED)
    await snapshot(home, "light.kitchen")
    await home.on("a", rgb_color=BLUE)
    await restore(home)
    assert home.wire() == [RED] * 3
    assert home.attributes("kitchen")["effect"] == "off"


async def test_a_solid_scene_stops_an_effect(home):
    await home.on("a", rgb_color=RED)
    await snapshot(home, "light.a")
    await home.on("a", effect="Chase")
    await restore(home)
    await home.run(0.8)
    assert (home.attributes("a")["effect"], home.wire()[0]) == ("off", RED)


@pytest.mark.parametrize("order", permutations(LIGHTS))
async def test_a_written_scene_lets_segments_win_however_often_it_runs(home, order):
    wanted = {
        "light.kitchen": {"state": "on", "rgb_color": RED},
        "light.a": {"state": True, "rgb_color": BLUE},
        "light.b": "off",
    }
    for _ in range(2):
        await home.call("scene.apply", entities={light: wanted[light] for light in order})
        assert home.wire() == [BLUE, DARK, RED]


async def test_a_script_can_use_the_whole_strip_right_after_a_scene(home, hass):
    await home.on("a", rgb_color=RED)
    await snapshot(home)
    sequence = [
        {"action": "scene.turn_on", "target": {"entity_id": "scene.before"}},
        {"action": "light.turn_on", "entity_id": "light.kitchen", "data": {"rgb_color": GREEN}},
    ]
    assert await async_setup_component(hass, "script", {"script": {"both": {"sequence": sequence}}})
    await home.call("script.both")
    assert home.wire() == [GREEN] * 3


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("control", ["speed", "intensity"])
async def test_a_scene_with_a_control_keeps_its_transition(home, control, order):
    def entities(color, value):
        both = ("light.a", {"state": "on", "rgb_color": color}), (f"number.a_{control}", value)
        return dict(both[::order])

    await home.call("scene.apply", entities=entities(RED, "30"))
    await home.call("scene.apply", entities=entities(BLUE, "70"), transition=10)
    await home.run(5)
    assert home.wire()[0] == pytest.approx([128, 0, 128], abs=2)


async def run_script(home, *sequence):
    script = {"script": {"mine": {"sequence": list(sequence)}}}
    assert await async_setup_component(home.hass, "script", script)
    await home.call("script.mine")


def action(name, entity_id, **data):
    return {"action": name, "data": {"entity_id": entity_id, **data}}


@pytest.mark.parametrize("first", [[], [action("light.turn_on", "light.a")]])
async def test_a_script_can_turn_on_a_strip_that_its_scene_found_off(home, first):
    await home.call("number.set_value", "number.a_speed", value=20)
    await snapshot(home, *LIGHTS, "number.a_speed")
    turn_on = action("light.turn_on", "light.kitchen", rgb_color=GREEN)
    await run_script(home, action("scene.turn_on", "scene.before"), *first, turn_on)
    assert home.wire() == [GREEN] * 3


@pytest.mark.parametrize(
    "step",
    [
        {"parallel": [action("scene.turn_on", f"scene.{name}") for name in ("one", "two")]},
        action("scene.turn_on", "scene.one, scene.two"),
        action("homeassistant.turn_on", ["scene.two", "scene.one"]),
    ],
)
@pytest.mark.parametrize("color", [RED, GREEN], ids=["matching", "differing"])
async def test_scenes_that_run_together_act_as_if_each_ran_alone(home, hass, step, color):
    assert await async_setup_component(hass, "homeassistant", {})
    hall = strip("Hall", pixels=2), segment("H", ("hall", 1, 1))
    await home.set_layout(strip(pixels=3), segment("A", (1, 1)), segment("B", (2, 2)), *hall)
    await home.call("light.turn_on", ["light.a", "light.h"], rgb_color=RED)
    await home.call("scene.create", scene_id="one", snapshot_entities=list(LIGHTS))
    await home.call("scene.create", scene_id="two", snapshot_entities=["light.hall", "light.h"])
    await home.call("light.turn_on", "all", rgb_color=color)
    await run_script(home, step)
    assert (home.wire(), home.wire("hall")) == ([RED, DARK, DARK], [RED, DARK])


async def test_only_true_states_are_written(home, hass):
    await home.on("a", rgb_color=RED)
    await snapshot(home)
    changes = async_capture_events(hass, "state_changed")
    await restore(home)
    assert [event.data["entity_id"] for event in changes] == ["scene.before"]


@pytest.mark.parametrize("allowed", ["scene", "light"])
async def test_a_scene_does_nothing_that_its_caller_may_not(home, hass, allowed):
    await home.call("light.turn_on", ["light.a", "light.b"], rgb_color=RED)
    await snapshot(home)
    await home.on("kitchen", rgb_color=RED)
    user = MockUser().add_to_hass(hass)
    user.mock_policy({"entities": {"domains": {allowed: True}}})
    states = hass.states.async_all("light")
    with contextlib.suppress(Unauthorized):
        await home.call("scene.turn_on", "scene.before", Context(user_id=user.id))
    await home.run()
    assert (home.wire(), hass.states.async_all("light")) == ([RED] * 3, states)


@pytest.mark.parametrize("name", ["a", "kitchen"])
@pytest.mark.parametrize("effect", ["Chase", "Rainbow"])
async def test_a_scene_of_the_light_alone_brings_back_its_controls_and_colours(home, name, effect):
    light, controls = f"light.{name}", ("number.a_speed", "number.a_intensity", "select.a_palette")
    reds = [{"position": at, "color": "#ff0000"} for at in (0, 100)]
    palettes = [{"id": "reds", "name": "Reds", "stops": reds}]
    await home.call("ws28xx.set_layout", layout=await home.get_layout() | {"palettes": palettes})
    shown = {"speed": 80, "intensity": 9, "palette": "Reds", "color": GREEN, "color_2": [0, 0, 9]}
    await home.call("ws28xx.set_effect", light, effect="Chase", **shown)
    await snapshot(home, light)
    other = {"speed": 5, "intensity": 70, "palette": "Lava", "color_2": GREEN}
    await home.call("ws28xx.set_effect", light, effect=effect, **other)
    await restore(home)
    assert [home.state(control) for control in controls] == ["80.0", "9.0", "Reds"]
    home.rig.frames()
    await home.run(1)
    firsts = [frame[0].tolist() for frame in home.rig.frames()]
    assert [0, 0, 9] in firsts
    assert not any(green for _, green, _ in firsts)


async def test_a_written_scene_can_name_controls_and_what_is_no_value_is_left_out(home):
    wanted = {"state": "on", "effect": "Rainbow", "speed": 12, "intensity": "much", "palette": 3}
    await home.call("scene.apply", entities={"light.A": wanted})
    assert (home.state("number.a_speed"), home.state("number.a_intensity")) == ("12.0", "50.0")


async def test_a_call_that_is_made_for_a_scene_has_its_transition(home, freezer):
    await home.call("light.turn_on", ["light.a", "light.b"], rgb_color=[200, 0, 0])
    await snapshot(home)
    for _ in range(2):
        await home.on("kitchen", rgb_color=[200, 0, 0], transition=0)
        await home.call("scene.turn_on", "scene.before", transition=10)
        home.rig.skip(5)
        assert home.wire()[2] == [100, 0, 0]


async def test_where_scenes_cannot_be_read_a_strip_acts_as_any_group(home, hass, caplog):
    await home.on("kitchen", rgb_color=RED)
    await snapshot(home)
    await home.on("kitchen", rgb_color=BLUE)
    del hass.data["homeassistant_scene"]
    await restore(home)
    assert home.wire() == [RED] * 3
    assert not [record for record in caplog.records if record.levelno >= logging.WARNING]


async def test_a_scene_calls_no_light_that_shows_it_already(hass, home):
    await home.on("a", effect="Fire")
    await snapshot(home, "light.a", "light.b")
    calls = async_capture_events(hass, "call_service")
    await restore(home)
    assert [call.data["domain"] for call in calls] == ["scene"]


async def test_other_news_of_a_scene_is_not_taken_for_its_start(hass, home, caplog):
    await home.on("kitchen", rgb_color=RED)
    await snapshot(home)
    await restore(home)
    calls = async_capture_events(hass, "call_service")
    hass.states.async_set("scene.before", "2020-01-01")
    hass.states.async_remove("scene.before")
    await home.run()
    assert (calls, "ERROR" in caplog.text) == ([], False)


async def test_a_light_that_a_scene_may_not_restore_is_named_in_the_log(hass, home, caplog):
    await home.on("kitchen", rgb_color=RED)
    await snapshot(home, "light.kitchen")
    user = MockUser().add_to_hass(hass)
    user.mock_policy({"entities": {"domains": {"scene": True}}})
    await home.call("scene.turn_on", "scene.before", Context(user_id=user.id))
    assert "A scene could not restore light.kitchen" in caplog.text
