"""Placed lights: the action, what the effects make of it, and what edits leave of it."""

import base64

from homeassistant.exceptions import ServiceValidationError
import numpy as np
import pytest

from tests.integration.page import ask
from tests.layouts import segment, strip

# The wire runs from the top down, and the other strip from the bottom up beside it.
DOWN = [[0, 9 - n] for n in range(10)]
UP = [[3, n] for n in range(10)]


async def place(home, name, positions):
    await home.call("ws28xx.set_positions", f"light.{name}", positions=positions)


async def test_a_placed_light_offers_more_until_it_is_unplaced(home):
    await home.setup(strip(pixels=10))
    before = home.attributes("kitchen")["effect_list"]
    await place(home, "kitchen", DOWN)
    assert {"Helix", "Rings", "Hearth"} <= {*home.attributes("kitchen")["effect_list"]} - {*before}
    await home.on("kitchen", effect="Helix")
    await home.restart()
    assert (home.attributes("kitchen")["effect"], bool(home.lit())) == ("Helix", True)
    await place(home, "kitchen", [None] * 10)
    assert home.attributes("kitchen")["effect_list"] == before
    assert "positions" not in (await home.get_layout())["strips"][0]


@pytest.mark.parametrize(
    ("more", "kitchen", "hall"),
    [
        ({}, [8, 9, 10], [1, 2, 3]),
        ({"angle": 270}, [1, 2, 3], [8, 9, 10]),
        ({"angle": "wire"}, [1, 2, 3, 4, 5, 6], []),
    ],
)
async def test_two_strips_are_one_picture_whichever_way_their_wires_run(home, more, kitchen, hall):
    both = segment("Both", (1, 10), ("hall", 1, 10), **more)
    await home.setup(strip(pixels=10), strip("Hall", pixels=10), both)
    await place(home, "both", [DOWN[0], *[None] * 8, DOWN[-1], *UP])
    await home.call("ws28xx.show_progress", "light.both", value=30, glide=0)
    await home.run(1)
    assert (home.lit(), home.lit("hall")) == (kitchen, hall)


async def test_fire_rises_on_a_wire_that_runs_down(home):
    await home.setup(strip(pixels=40))
    await place(home, "kitchen", [[0, -n] for n in range(40)])
    await home.on("kitchen", effect="Fire")
    await home.run(2)
    light = np.sum(home.wire(), axis=1)
    assert light[30:].sum() > 3 * light[:10].sum()


async def test_a_bar_spreads_from_the_centre(home):
    await home.setup(strip(pixels=9, angle="outwards", center=[2, 0]))
    await place(home, "kitchen", [[n, 0] for n in range(9)])
    await home.call("ws28xx.show_progress", "light.kitchen", value=28, glide=0)
    await home.run(1)
    assert home.lit() == [2, 3, 4]


async def test_positions_outlast_other_edits_and_travel_in_the_layout(home):
    await home.setup(strip(pixels=10))
    await place(home, "kitchen", DOWN)
    exported = await home.get_layout()
    await home.set_layout(strip(pixels=12), segment("Top", (1, 3)))
    assert (await home.get_layout())["strips"][0]["positions"] == exported["strips"][0]["positions"]
    assert "Helix" in home.attributes("top")["effect_list"]
    await home.set_layout(strip(pixels=10, positions=None))
    assert "Helix" not in home.attributes("kitchen")["effect_list"]
    await home.set_layout(strip(pixels=10, positions=DOWN))
    assert await home.get_layout() == exported


@pytest.mark.parametrize(
    ("target", "positions", "cause"),
    [
        ("light.kitchen", DOWN[:9], "has 10 pixels, but there are 9 positions"),
        ("light.kitchen", [*DOWN[:9], [1, float("nan")]], "Pixel 10 must be numbers"),
        ("light.kitchen", [[1], *DOWN[1:]], r"Pixel 1 must be \[x, y\]"),
        ("light.kitchen", "unavailable", "They must be a list"),
        (["light.kitchen", "light.top"], DOWN, "Choose one light"),
        ("light.other", DOWN, "light.other is not a running light"),
    ],
)
async def test_bad_positions_name_the_cause_and_change_nothing(home, target, positions, cause):
    await home.setup(strip(pixels=10, positions=UP), segment("Top", (1, 3)))
    before = await home.get_layout()
    with pytest.raises(ServiceValidationError, match=cause):
        await home.call("ws28xx.set_positions", target, positions=positions)
    assert await home.get_layout() == before


async def test_the_card_is_told_where_the_pixels_are(home, hass, hass_ws_client):
    await home.setup(strip(pixels=3, positions=[[0, 0], [4, 0], [4, 2]]))
    await home.on("kitchen", rgb_color=[255, 0, 0])
    page = await hass_ws_client(hass)
    places = (await ask(page, "card/describe", entity_id="light.kitchen"))["places"]
    assert places == [[0, 0, 0], [4, 0, 0], [4, 2, 0]]
    frame = await ask(page, "card/frame", entity_id="light.kitchen", placed=True)
    assert frame == {"width": 3, "height": 1, "rgb": "/wAA" * 3}


async def test_the_page_has_a_file_read(home, hass_client):
    await home.setup(strip())
    post, url = (await hass_client()).post, "/api/ws28xx/import_positions"
    answer = await (await post(f"{url}?up=-y", data=b"1,2\n3,4")).json()
    assert answer == {
        "positions": [[1, -2], [3, -4]],
        "kind": "a list of points",
        "up": "-y",
        "outliers": [],
    }
    assert await (await post(url, data=b"")).json() == {"message": "The file is empty"}


async def test_a_strip_goes_by_its_own_pixels_and_effects_still_move_on_the_rest(home):
    await home.setup(
        strip(pixels=14, positions=UP), strip("Hall"), segment("Both", (1, 2), ("hall", 1, 30))
    )
    offered = ["Helix" in home.attributes(n)["effect_list"] for n in ("kitchen", "hall", "both")]
    assert offered == [True, False, False]
    await home.on("kitchen", effect="Rainbow")
    assert len(set(map(tuple, home.wire()[10:]))) == 4
    assert len(set(map(tuple, home.wire("hall")))) >= 10


RING = np.round([[np.cos(turn), np.sin(turn)] for turn in np.arange(16) * np.pi / 8], 2).tolist()


@pytest.mark.parametrize(
    ("more", "positions"),
    [
        ({"angle": "outwards"}, RING),
        ({"matrix": {"width": 4, "height": 4}}, [[n, n] for n in range(16)]),
        ({"matrix": {"width": 4, "height": 4}, "angle": "wire"}, RING),
    ],
)
async def test_positions_that_say_nothing_leave_a_picture_as_it_was(home, more, positions):
    await home.setup(strip(pixels=16), segment("Wreath", (1, 16), **more))
    await home.call("ws28xx.set_effect", "light.wreath", effect="Ombre", color_2=[0, 0, 255])
    shown = home.wire()
    await place(home, "kitchen", positions)
    assert (home.wire(), len(set(map(tuple, shown))) > 3) == (shown, True)


async def test_the_gallery_has_a_moving_preview_of_an_effect_in_space(home, hass, hass_ws_client):
    await home.setup(strip())
    page = await hass_ws_client(hass)
    for effect in ("Helix", "Lighthouse", "Orbits", "Rings", "Tide", "Turning plane"):
        clip = await ask(page, "clip", look={"effect": effect}, width=24, height=10)
        frames = np.frombuffer(base64.b64decode(clip["frames"]), np.uint8).reshape(-1, 720)
        assert frames.std(axis=0).mean() > 5


async def test_a_wipe_rises_on_a_wire_that_runs_down(home):
    await home.setup(strip(pixels=10, positions=DOWN))
    await home.call(
        "ws28xx.fade", "light.kitchen", style="from_start", duration=2, brightness_pct=100
    )
    await home.run(0.7)
    assert (10 in home.lit(), 1 in home.lit()) == (True, False)
