"""Each script of docs/recipes.md, as it is written there."""

from pathlib import Path
import re

from homeassistant.setup import async_setup_component
import numpy as np
import pytest
import yaml

from tests.layouts import strip

PAGE = Path(__file__).parents[2] / "docs" / "recipes.md"
RECIPES = dict(
    re.findall(r"^### (.*?)\n.*?```yaml\n(.*?)```", PAGE.read_text(), re.MULTILINE | re.DOTALL)
)
WHITE = [255, 255, 255]


def has(pixels, color):
    return (pixels == color).all(axis=1).any()


# For each recipe, a time, and what holds then of a strip that was white.
CHECKS = {
    "Wipe": (1, lambda p: p[[0, 30, 59]].tolist() == [WHITE, [255, 60, 0], WHITE]),
    "Dim": (1800, lambda p: abs(p - 127.5).max() < 1),
    "An effect": (1, lambda p: has(p, [0, 0, 255]) and has(p, [255, 0, 0]) and not p[:, 1].any()),
    "Twinkle": (1, lambda p: {0, 1} <= set(p[p.any(axis=1)].argmax(axis=1)) and has(p, 0)),
    "A kitchen": (150, lambda p: has(p, [0, 255, 0]) and np.count_nonzero(p) in (30, 31)),
    "Step": (1, lambda p: not has(p, WHITE) and p[0, 0] > p[0, 2]),
}


@pytest.mark.parametrize("title", RECIPES)
async def test_a_recipe_does_what_its_title_says(hass, home, title):
    await home.setup(strip("Shelf", pixels=60), favorites=["Fire"])
    scripts = {"recipe": yaml.safe_load(RECIPES[title])}
    assert await async_setup_component(hass, "script", {"script": scripts})
    await home.on("shelf", rgb_color=WHITE)
    await home.call("script.recipe")
    ((seconds, holds),) = [check for start, check in CHECKS.items() if title.startswith(start)]
    home.rig.skip(seconds)
    assert holds(home.rig.last("shelf"))
