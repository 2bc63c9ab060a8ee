"""No value from a call or from the stored state costs more than itself."""

from copy import deepcopy
import logging
import math

from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component
import probatio
import pytest

from tests.layouts import segment, strip

RED, BLUE = [255, 0, 0], [0, 0, 255]
ODD = None, "nan", -1, 1e300, 10**30, "text", [], [[]], {}, True
LOOK = {"id": "mine", "name": "Mine", "effect": "Chase", "speed": 80}


@pytest.fixture(autouse=True)
async def _lights(home):
    parts = strip(pixels=3), segment("A", (1, 1)), segment("B", (2, 2)), segment("C", (3, 3))
    await home.setup(*parts, looks=[LOOK])
    await home.on("b", rgb_color=BLUE)


@pytest.mark.parametrize("nan", ["nan", math.nan])
@pytest.mark.parametrize(
    ("action", "entity_id", "field", "data"),
    [
        ("light.turn_on", "light.a", "transition", {}),
        ("light.turn_off", "light.kitchen", "transition", {}),
        ("light.toggle", "light.b", "transition", {}),
        ("ws28xx.set_effect", "light.a", "transition", {"effect": "Fire"}),
        ("ws28xx.set_pixels", "light.a", "transition", {"pixels": "1", "color": RED}),
        ("scene.apply", None, "transition", {"entities": {"light.a": "on"}}),
        ("number.set_value", "number.b_speed", "value", {}),
        ("number.set_value", "number.kitchen_intensity", "value", {}),
    ],
)
async def test_nan_is_refused_and_changes_nothing(home, hass, action, entity_id, field, data, nan):
    assert await async_setup_component(hass, "scene", {})
    await hass.async_block_till_done()
    states = hass.states.async_all()
    with pytest.raises((ServiceValidationError, probatio.Invalid), match="nan, which is not a num"):
        await home.call(action, entity_id, **data, **{field: nan})
    assert hass.states.async_all() == states
    await home.restart()
    assert home.lit() == [2]


@pytest.mark.parametrize("action", ["fade", "alert"])
@pytest.mark.parametrize("duration", ["nan", "inf", math.inf, 1e300, {"hours": "inf"}])
async def test_a_duration_that_is_no_time_is_refused(home, action, duration):
    with pytest.raises(probatio.Invalid, match="duration"):
        await home.call(f"ws28xx.{action}", "light.a", duration=duration)


def places(value, path=()):
    """List the path to every part of a JSON value."""
    parts = value.items() if isinstance(value, dict) else ()
    parts = enumerate(value) if isinstance(value, list) else parts
    return [path, *(place for key, part in parts for place in places(part, (*path, key)))]


@pytest.mark.parametrize("part", ["states", "steps"])
async def test_any_damage_to_one_lights_stored_state_costs_no_other_light(
    home, hass_storage, caplog, part
):
    await home.call("ws28xx.set_pixels", "light.a", pixels="1", color=RED)
    await home.on("a", effect="Mine", transition=600)
    await home.stop()
    whole = deepcopy(hass_storage["ws28xx.state"])
    paths = places(whole["data"][part]["segment:a"], (part, "segment:a"))
    for number, (*way, last) in enumerate(paths):
        hass_storage["ws28xx.state"] = deepcopy(whole)
        damaged = hass_storage["ws28xx.state"]["data"]
        for key in way:
            damaged = damaged[key]
        damaged[last] = ODD[number % len(ODD)]
        await home.start()
        assert home.state("a") == "on" or part == "states"
        await home.on("a", effect="off", rgb_color=RED, brightness=255, transition=0.01)
        await home.run(0.1)
        assert home.wire()[:2] == [RED, BLUE], (*way, last)
        await home.stop()
    assert f"Left out the stored {part} of segment:a" in caplog.text
    assert not [record for record in caplog.records if record.levelno >= logging.ERROR]


@pytest.mark.parametrize("clock", ["wall_s", "monotonic_s"])
@pytest.mark.parametrize("value", [None, -1e12, 1e12])
async def test_a_damaged_clock_costs_no_state_and_stops_no_effect(home, hass_storage, clock, value):
    await home.on("a", rgb_color=RED, transition=600)
    await home.on("c", effect="Color loop")
    await home.stop()
    hass_storage["ws28xx.state"]["data"][clock] = value
    await home.start()
    await home.run(601)
    before = home.wire()
    await home.run(1)
    assert (before[:2], home.wire()[2] != before[2]) == ([RED, BLUE], True)


@pytest.mark.parametrize(("away_s", "red"), [(25, 150), (-3600, 100)])
async def test_a_fade_and_an_effect_go_on_after_a_reboot_has_reset_the_clock(
    home, freezer, away_s, red
):
    await home.on("a", rgb_color=[200, 0, 0], transition=100)
    await home.call("ws28xx.set_effect", "light.c", effect="Timer", color=[200, 0, 0], duration=100)
    home.rig.skip(50)
    await home.stop()
    freezer.tick(away_s)
    home.rig.now_s = 7
    await home.start(booting=True)
    assert (home.wire()[0][0], home.wire()[2][0]) == pytest.approx((red, 200 - red), abs=2)
