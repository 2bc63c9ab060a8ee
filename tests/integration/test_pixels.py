"""`set_pixels` changes the pixels that it names, and no others."""

import json
import random

from homeassistant.setup import async_setup_component
import pytest

from tests.layouts import segment, strip

RED, GREEN, BLUE, DARK = [255, 0, 0], [0, 255, 0], [0, 0, 255], [0, 0, 0]
TANGLE = (
    strip(pixels=12),
    strip("Hall", pixels=6),
    segment("Low", (1, 6)),
    segment("High", (8, 4)),
    segment("Mirrored", (7, 10), mirror=True),
    segment("Under", ("hall", 1, 4)),
    segment("Both", (10, 11), ("hall", 3, 1)),
)


async def paint(home, name, pixels, color=RED, **more):
    await home.call("ws28xx.set_pixels", f"light.{name}", pixels=pixels, color=color, **more)


@pytest.mark.parametrize("seed", range(4))
async def test_only_the_named_pixels_of_a_strip_change_however_its_segments_lie(home, seed):
    rng = random.Random(seed)
    await home.setup(*TANGLE)
    for _ in range(25):
        name = rng.choice(TANGLE)["id"]
        color = [rng.randint(1, 255) for _ in "rgb"]
        move = rng.choice(["on", "off", "paint"])
        if move == "paint":
            await paint(home, name, "1", color)
        else:
            await (home.on(name, rgb_color=color) if move == "on" else home.off(name))
        wires = {"kitchen": home.wire(), "hall": home.wire("hall")}
        name = rng.choice(list(wires))
        named = rng.sample(range(1, len(wires[name]) + 1), 2)
        await paint(home, name, named)
        for pixel in named:
            wires[name][pixel - 1] = RED
        assert wires == {"kitchen": home.wire(), "hall": home.wire("hall")}
    await home.restart()
    assert wires == {"kitchen": home.wire(), "hall": home.wire("hall")}


async def test_a_segments_own_effect_runs_on_unless_one_of_its_pixels_is_named(home):
    await home.setup(*TANGLE)
    for name in ("low", "both"):
        await home.on(name, effect="Color loop")
    await paint(home, "kitchen", "1")
    assert (home.attributes("both")["effect"], home.lit("hall")) == ("Color loop", [1, 2, 3])
    assert (home.attributes("low")["effect"], home.lit()) == ("Pixels", [1, 10, 11])


async def test_pixels_fade_in_over_what_shows_through_and_black_covers(home):
    await home.setup(*TANGLE)
    await home.on("low", rgb_color=[0, 0, 200])
    await paint(home, "high", "5", [200, 0, 0], transition=10)
    home.rig.skip(5)
    assert home.wire()[3:5] == [pytest.approx([100, 0, 100], abs=1), [0, 0, 200]]
    await paint(home, "high", "4", DARK)
    assert home.wire()[3:6] == [[200, 0, 0], DARK, [0, 0, 200]]


async def test_a_painted_strip_is_dimmed_and_comes_back_with_a_scene(home, hass):
    assert await async_setup_component(hass, "scene", {})
    await home.setup(*TANGLE[:5])
    await paint(home, "kitchen", "2, 7")
    await home.on("kitchen", brightness=51)
    await home.call("scene.create", scene_id="dots", snapshot_entities=["light.kitchen"])
    await home.on("kitchen", rgb_color=GREEN, brightness=255)
    await home.call("scene.turn_on", "scene.dots")
    assert (home.lit(), home.wire()[1]) == ([2, 7], [51, 0, 0])


async def test_pixels_stay_when_segments_come_and_go(home):
    await home.setup(strip(), segment("Old", (1, 9)))
    await paint(home, "kitchen", "2, 12")
    await home.set_layout(strip(), segment("New", (11, 20)))
    assert home.lit() == [2, 12]


async def test_what_is_stored_grows_with_the_pixels_named_and_not_with_the_segments(
    home, hass_storage
):
    segments = [segment(f"S{n}", (32 * n + 1, 32 * n + 32)) for n in range(128)]
    await home.setup(strip(pixels=4096), *segments)
    await paint(home, "kitchen", list(range(1, 4097, 2)), BLUE)
    await home.restart()
    assert home.lit() == list(range(1, 4097, 2))
    assert len(json.dumps(hass_storage["ws28xx.state"], indent=2)) < 2_000_000
