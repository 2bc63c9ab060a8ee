"""Scenes that hold a strip's light, its segments, or both."""

from itertools import permutations
import random

from homeassistant.setup import async_setup_component
import pytest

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
