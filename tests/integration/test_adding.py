"""A segment that adds its light to what lies under it."""

from homeassistant.setup import async_setup_component
import pytest

from tests.layouts import segment, strip

GLINT = segment("Glint", (1, 10), blend="add")


@pytest.mark.parametrize("under", ["kitchen", "base"])
async def test_its_bytes_add_to_those_under_it_up_to_full(home, under):
    await home.setup(strip(gamma=2.2), *[segment("Base", (1, 30))] * (under == "base"), GLINT)
    await home.on("glint", rgb_color=[255, 128, 0])
    alone = home.wire()[0]
    await home.on(under, rgb_color=[128, 128, 255])
    base = home.wire()[-1]
    assert home.wire()[:10] == [[255, alone[1] + base[1], 255]] * 10
    await home.off("glint")
    assert home.pixel() == base


async def test_it_fades_out_without_darkening_what_is_under_it(home):
    await home.setup(strip(), GLINT)
    await home.on("kitchen", rgb_color=[0, 0, 255])
    await home.on("glint", rgb_color=[255, 0, 0])
    await home.off("glint", transition=2)
    await home.run(1)
    assert home.wire()[0] == [pytest.approx(126, abs=3), 0, 255]


async def test_it_dims_and_goes_off_with_its_strip_but_takes_nothing_else_from_it(home):
    await home.setup(strip(), GLINT)
    await home.on("kitchen", rgb_color=[0, 0, 255], brightness=100)
    assert (home.pixel(), home.state("glint")) == ([0, 0, 100], "off")
    await home.on("glint", rgb_color=[255, 0, 0])
    await home.on("kitchen", rgb_color=[0, 255, 0], brightness=50)
    await home.call("ws28xx.set_pixels", "light.kitchen", pixels="2", color=[0, 0, 255])
    assert home.wire()[:2] == [[50, 50, 0], [50, 0, 50]]
    await home.off("kitchen")
    assert (home.lit(), home.state("glint")) == ([], "off")


async def test_a_call_that_names_it_with_its_strip_reaches_both(home):
    await home.setup(strip(), GLINT)
    await home.call(
        "light.turn_on", ["light.kitchen", "light.glint"], rgb_color=[0, 0, 255], brightness=50
    )
    assert home.wire()[9:11] == [[0, 0, 100], [0, 0, 50]]


async def test_a_scene_a_restart_and_an_edit_keep_both_lights(home):
    assert await async_setup_component(home.hass, "scene", {})
    await home.setup(strip(), GLINT)
    await home.on("kitchen", rgb_color=[0, 0, 255])
    await home.on("glint", rgb_color=[255, 0, 0])
    await home.call(
        "scene.create", scene_id="both", snapshot_entities=["light.kitchen", "light.glint"]
    )
    await home.off("kitchen")
    await home.call("scene.turn_on", "scene.both")
    await home.boot()
    assert home.wire()[0] == [255, 0, 255]
    await home.set_layout(strip(), segment("Glint", (1, 10)))
    assert home.wire()[9:11] == [[255, 0, 0], [0, 0, 255]]


async def test_it_goes_off_at_the_end_of_its_strips_sunset(home, freezer):
    await home.setup(strip(), GLINT)
    await home.on("glint", rgb_color=[255, 0, 0])
    await home.call("ws28xx.set_effect", "light.kitchen", effect="Sunset", duration=3)
    await home.wait(freezer, 4)
    await home.run(2)
    assert (home.lit(), home.state("kitchen"), home.state("glint")) == ([], "off", "off")
