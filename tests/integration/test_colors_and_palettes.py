"""Palettes in place of a colour, and colours in place of a palette."""

import numpy as np
import pytest

from custom_components.ws28xx.engine.effects import EFFECTS
from devtools.tree import tree
from tests.layouts import segment, strip

RED, GREEN, BLUE = [255, 0, 0], [0, 255, 0], [0, 0, 255]
BLUES = {
    "id": "blues",
    "name": "Blues",
    "stops": [{"position": at, "color": "#0000ff"} for at in (0, 100)],
}
GRID = {"width": 8, "height": 8}


@pytest.fixture(autouse=True)
async def _lights(home):
    parts = strip(pixels=64, max_fps=10), segment("A", (1, 64), matrix=GRID)
    await home.setup(*parts, palettes=[BLUES])


async def lit_channels(home):
    home.rig.frames()
    await home.run(6)
    peaks = np.array(home.rig.frames()).max(axis=(0, 1))
    return "".join(letter for letter, peak in zip("RGB", peaks, strict=True) if peak)


@pytest.mark.parametrize("effect", [name for name, effect in EFFECTS.items() if effect.tint])
async def test_an_effect_of_one_colour_takes_a_palette_until_it_gets_a_colour(home, effect):
    if EFFECTS[effect].kind == "space":
        await home.call("ws28xx.set_positions", "light.a", positions=tree(64).tolist())
    await home.call("ws28xx.set_effect", "light.a", effect=effect, color=RED, palette="Blues")
    assert await lit_channels(home) == "B"
    await home.on("a", effect=effect, brightness=200)
    assert await lit_channels(home) == "B"
    await home.on("a", rgb_color=GREEN)
    assert (await lit_channels(home), home.state("select.a_palette")) == ("G", "Default")


async def test_a_palette_that_is_left_from_an_earlier_effect_waits_for_the_next(home):
    await home.call("ws28xx.set_effect", "light.a", effect="Gradient", palette="Blues")
    await home.on("a", effect="Twinkle", rgb_color=RED)
    await home.restart()
    assert await lit_channels(home) == "R"
    await home.on("a", effect="Gradient")
    assert await lit_channels(home) == "B"
    await home.on("a", effect="Twinkle")
    await home.call("select.select_option", "select.a_palette", option="Blues")
    assert await lit_channels(home) == "B"


async def test_a_state_from_release_1_0_keeps_its_colour(home, hass_storage):
    await home.stop()
    state = {
        "on": True,
        "color": RED,
        "effect": "Twinkle",
        "palette": "Blues",
        "canvas": "segment:a",
    }
    hass_storage["ws28xx.state"]["data"]["states"]["segment:a"] = state
    await home.start()
    assert await lit_channels(home) == "R"
    await home.on("a", effect="Gradient")
    assert await lit_channels(home) == "B"


@pytest.mark.parametrize("effect", ["Gradient", "Fire", "Rainbow", "Plasma", "Confetti"])
async def test_an_effect_of_a_palette_takes_the_lights_own_colours_and_follows_them(home, effect):
    await home.call("ws28xx.set_effect", "light.a", effect=effect, color=RED, palette="own colors")
    assert await lit_channels(home) == "R"
    await home.on("a", rgb_color=BLUE)
    assert (await lit_channels(home), home.attributes("a")["effect"]) == ("B", effect)


async def test_own_colours_are_all_three_in_their_order(home):
    colors = {"color": RED, "color_2": GREEN, "color_3": BLUE}
    await home.call(
        "ws28xx.set_effect", "light.a", effect="Gradient", palette="Own colors", **colors
    )
    await home.run(0.2)
    assert [int(np.argmax(home.wire()[at])) for at in (2, 5, 7)] == [0, 1, 2]
    assert home.attributes("a")["color_3"] == tuple(BLUE)
