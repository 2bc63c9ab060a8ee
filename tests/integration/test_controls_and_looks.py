from itertools import permutations

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import numpy as np
import pytest

from tests.layouts import segment, strip

CONTROLS = "number.kitchen_speed", "number.kitchen_intensity", "select.kitchen_palette"
FLAG = {
    "id": "flag",
    "name": "My flag",
    "stops": [{"position": 0, "color": "#00ff00"}, {"position": 100, "color": "#00ff00"}],
}
PARTY = {"id": "party", "name": "Saturday", "effect": "Rainbow", "speed": 80, "palette": "My flag"}
ALARM = {"id": "alarm", "name": "Red alarm", "effect": "Chase", "colors": [[255, 0, 0], [0, 0, 9]]}
LOOKS = {"palettes": [FLAG], "looks": [PARTY, ALARM]}


async def set_control(home, entity_id, value):
    if isinstance(value, str):
        await home.call("select.select_option", entity_id, option=value)
    else:
        await home.call("number.set_value", entity_id, value=value)


async def test_controls_stay_away_from_voice_and_leave_the_light_off(home, hass):
    assert await async_setup_component(hass, "homeassistant", {})
    await home.setup(strip())
    for entity_id in CONTROLS:
        assert er.async_get(hass).async_get(entity_id).entity_category == "config"
        assert not async_should_expose(hass, "conversation", entity_id)
    await set_control(home, "number.kitchen_speed", 10)
    assert (home.state("number.kitchen_speed"), home.state("kitchen")) == ("10.0", "off")


async def test_speed_changes_the_pace_from_where_the_effect_is(home):
    await home.setup(strip(), strip("Plain"))
    await home.call("light.turn_on", "all", effect="Color loop")
    await home.run(3.3)
    await set_control(home, "number.kitchen_speed", 100)
    assert np.abs(home.rig.last() - home.rig.last("plain")).max() < 40
    home.rig.skip(0.18)
    fast = home.rig.last()
    home.rig.skip(1.8)
    assert np.abs(fast - home.rig.last("plain")).max() <= 6


async def test_a_control_does_not_cut_a_long_fade_short(home):
    await home.setup(strip(), **LOOKS)
    await home.on("kitchen", effect="Color loop", brightness=200, transition=100)
    home.rig.skip(25)
    await set_control(home, "select.kitchen_palette", "My flag")
    home.rig.skip(25)
    assert home.wire()[0] == pytest.approx([0, 100, 0], abs=1)


@pytest.mark.parametrize("order", list(permutations(("light.kitchen", *CONTROLS)))[::5])
async def test_a_scene_restores_effect_palette_and_speed(home, hass, order):
    assert await async_setup_component(hass, "scene", {})
    await home.setup(strip(), **LOOKS)
    await home.call(
        "ws28xx.set_effect", "light.kitchen", effect="Rainbow", palette="my FLAG", speed=7
    )
    await home.call("scene.create", scene_id="before", snapshot_entities=list(order))
    await home.call(
        "ws28xx.set_effect", "light.kitchen", effect="Fire", palette="Default", speed=99
    )
    await home.call("scene.turn_on", "scene.before")
    assert [home.state(control) for control in CONTROLS] == ["7.0", "50.0", "My flag"]
    assert (home.attributes("kitchen")["effect"], home.pixel()) == ("Rainbow", [0, 255, 0])


@pytest.mark.parametrize("step", [1, -1])
async def test_a_scene_keeps_a_segments_controls_from_its_strips(home, hass, step):
    assert await async_setup_component(hass, "scene", {})
    await home.setup(strip(), segment("A", (1, 5)))
    await set_control(home, "number.kitchen_speed", 70)
    await set_control(home, "number.a_speed", 20)
    entities = ["number.a_speed", "number.kitchen_speed"][::step]
    await home.call("scene.create", scene_id="before", snapshot_entities=entities)
    await set_control(home, "number.kitchen_speed", 20)
    await home.call("scene.turn_on", "scene.before")
    assert (home.state("number.kitchen_speed"), home.state("number.a_speed")) == ("70.0", "20.0")


async def test_a_look_is_an_effect_until_something_of_it_is_changed(home):
    await home.setup(strip(chip="ws2805"), **LOOKS)
    assert home.attributes("kitchen")["effect_list"][:3] == ["off", "Saturday", "Red alarm"]
    await home.on("kitchen", effect="RED ALARM")
    await home.on("kitchen", brightness=255)
    assert home.attributes("kitchen")["effect"] == "Red alarm"
    assert {(255, 0, 0, 0, 0), (0, 0, 9, 0, 0)} <= set(map(tuple, home.wire()))
    await set_control(home, "number.kitchen_speed", 1)
    assert home.attributes("kitchen")["effect"] == "Chase"


async def test_a_scene_brings_a_look_back_whole(home, hass):
    assert await async_setup_component(hass, "scene", {})
    await home.setup(strip(), segment("A", (1, 5)), **LOOKS)
    await home.on("kitchen", effect="Saturday")
    await home.call(
        "scene.create", scene_id="before", snapshot_entities=["light.kitchen", "light.a"]
    )
    await home.on("kitchen", effect="Red alarm")
    await home.call("scene.turn_on", "scene.before")
    assert [home.attributes(name)["effect"] for name in ("kitchen", "a")] == ["Saturday"] * 2
    assert (home.state("number.a_speed"), home.pixel()) == ("80.0", [0, 255, 0])


async def test_switching_looks_leaves_the_entity_registry_alone(home, hass):
    await home.setup(strip(), segment("A", (1, 5)), **LOOKS)
    changes = []
    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changes.append)
    for number in range(20):
        await home.on("kitchen", effect=("Red alarm", "Saturday")[number % 2])
    assert (changes, home.pixel()) == ([], [0, 255, 0])


async def test_lights_follow_edits_of_their_look_and_palette(home):
    await home.setup(strip(), strip("Hall"), **LOOKS)
    await home.on("kitchen", effect="Red alarm")
    await home.call("ws28xx.set_effect", "light.hall", effect="Rainbow", palette="My flag")
    blue = FLAG | {"name": "Sea", "stops": [stop | {"color": "#0000ff"} for stop in FLAG["stops"]]}
    green = ALARM | {"name": "Go", "colors": [[0, 9, 0]] * 2}
    await home.set_layout(strip(), strip("Hall"), palettes=[blue], looks=[green])
    assert (home.attributes("kitchen")["effect"], home.pixel()) == ("Go", [0, 9, 0])
    assert (home.state("select.hall_palette"), home.pixel("hall")) == ("Sea", [0, 0, 255])
    await home.set_layout(strip(), strip("Hall"))
    assert (home.attributes("kitchen")["effect"], home.state("select.hall_palette")) == (
        "Chase",
        "Default",
    )


async def test_a_light_lists_and_takes_only_what_suits_it(home):
    await home.setup(strip(order="W--"), **LOOKS)
    assert "Saturday" not in home.attributes("kitchen")["effect_list"]
    with pytest.raises(ServiceValidationError, match="Kitchen cannot show Saturday"):
        await home.on("kitchen", effect="Saturday")


async def test_speed_takes_a_segment_out_of_its_strips_dimmed_picture(home):
    await home.setup(strip(transition_s=0.4), segment("Sink", (11, 20)))
    await home.on("kitchen", effect="Rainbow", transition=0)
    await home.on("kitchen", brightness=128)
    await home.run(1)
    await home.call("number.set_value", "number.sink_speed", value=70)
    assert {tuple(pixel).index(max(pixel)) for pixel in home.wire()[10:20]} == {0, 1, 2}


def controls(home):
    return [home.state(control) for control in CONTROLS]


@pytest.mark.parametrize("restart", [False, True])
async def test_what_came_with_a_look_goes_with_it_and_what_the_user_set_stays(home, restart):
    await home.setup(strip(), **LOOKS)
    await home.on("kitchen", rgb_color=[0, 0, 255])
    await set_control(home, "number.kitchen_speed", 10)
    for look in ("Red alarm", "Saturday"):
        await home.on("kitchen", effect=look)
    await set_control(home, "number.kitchen_intensity", 90)
    if restart:
        await home.restart()
    assert controls(home) == ["80.0", "90.0", "My flag"]
    await home.on("kitchen", effect="Fire")
    assert controls(home) == ["10.0", "90.0", "Default"]
    await home.run(1)
    red, green, blue = home.rig.last().sum(axis=0)
    assert red > green > blue
    await home.on("kitchen", effect="off")
    assert home.pixel() == [0, 0, 255]


async def test_a_scene_of_a_look_leaves_the_lights_own_colour_under_it(home, hass):
    assert await async_setup_component(hass, "scene", {})
    await home.setup(strip(chip="ws2805"), **LOOKS)
    await home.on("kitchen", effect="Red alarm")
    await home.call("scene.create", scene_id="alarm", snapshot_entities=["light.kitchen"])
    await home.on("kitchen", effect="off", rgb_color=[0, 0, 255])
    await home.call("scene.turn_on", "scene.alarm")
    await home.on("kitchen", effect="off")
    assert home.pixel() == [0, 0, 255, 0, 0]


async def test_a_palette_that_a_look_has_set_aside_follows_its_new_name(home):
    await home.setup(strip(), **LOOKS)
    await set_control(home, "select.kitchen_palette", "My flag")
    await home.on("kitchen", effect="Red alarm")
    await home.set_layout(strip(), palettes=[FLAG | {"name": "Lime"}], looks=[ALARM])
    await home.on("kitchen", effect="Rainbow")
    assert (home.state("select.kitchen_palette"), home.pixel()) == ("Lime", [0, 255, 0])


async def test_a_look_is_listed_in_place_of_the_effect_that_it_hides(home):
    await home.setup(
        strip(), looks=[ALARM | {"name": "fire"}, ALARM | {"id": "b", "name": "Solid"}]
    )
    listed = home.attributes("kitchen")["effect_list"]
    assert [name for name in listed if name.lower() == "fire"] == ["fire"]
    await home.on("kitchen", effect="Solid")
    assert home.attributes("kitchen")["effect"] == "Solid"
