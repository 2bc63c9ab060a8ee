"""What the card may ask, as a user who is no admin."""

import base64

import numpy as np
import pytest

from tests.integration.page import ask
from tests.layouts import segment, strip

RED, BLUE = [255, 0, 0], [0, 0, 255]
GRID = {"width": 2, "height": 2, "serpentine": True}
FIELDS = {"describe": {}, "frame": {}, "clip": {"effect": "Fire"}, "control": {"speed": 9}}
MIX = {"id": "mix", "name": "Mix", "entries": [{"effect": "Blink", "duration_s": 9}]}


@pytest.fixture
async def card(hass, home, hass_ws_client, hass_read_only_user, hass_read_only_access_token):
    await home.setup(
        strip(pixels=8, order="GRB"),
        strip("Long", "ws2805", 1000),
        segment("Mine", (3, 1)),
        segment("Grid", (4, 7), matrix=GRID),
        segment("Theirs", (8, 8)),
        favorites=["Fire", "Plasma", "Mix"],
        playlists=[MIX],
    )
    rights = {"light.mine": True, "light.long": True, "light.grid": {"read": True}, "light.x": True}
    hass_read_only_user.mock_policy({"entities": {"entity_ids": rights}})
    page = await hass_ws_client(hass, hass_read_only_access_token)
    return lambda name, light, **more: ask(page, f"card/{name}", entity_id=f"light.{light}", **more)


def pixels(frame):
    rgb = np.frombuffer(base64.b64decode(frame["rgb"]), np.uint8)
    return rgb.reshape(frame["height"], frame["width"], 3).tolist()


async def test_another_users_light_is_refused_just_as_one_that_does_not_exist(hass, home, card):
    ours = {name for name in hass.data["websocket_api"] if name.startswith("ws28xx/card/")}
    assert ours == {f"ws28xx/card/{name}" for name in FIELDS}
    for name, fields in FIELDS.items():
        theirs, none = await card(name, "theirs", **fields), await card(name, "none", **fields)
        assert (theirs["code"], theirs) == ("unauthorized", none)
        assert "not a running light" in (await card(name, "x", **fields))["message"]
    assert (await card("control", "grid", speed=9))["code"] == "unauthorized"
    assert home.state("number.grid_speed") == home.state("number.theirs_speed") == "50.0"


async def test_a_frame_has_the_lights_own_pixels_in_its_own_order(home, card):
    await home.on("theirs", rgb_color=BLUE)
    await home.call("ws28xx.set_pixels", "light.kitchen", pixels="3, 6", color=RED)
    dark = [0, 0, 0]
    assert pixels(await card("frame", "mine")) == [[RED, dark, dark]]
    assert pixels(await card("frame", "grid")) == [[dark, dark], [dark, RED]]


async def test_a_long_light_is_thinned_and_keeps_a_lone_white_pixel(home, card):
    await home.call("ws28xx.set_pixels", "light.long", pixels="503", color=2700)
    await home.run(0.1)
    (row,) = pixels(await card("frame", "long"))
    ((at, (red, green, blue)),) = [(at, pixel) for at, pixel in enumerate(row) if any(pixel)]
    assert (len(row), at, red > green > blue) == (200, 100, True)


async def test_the_running_effects_controls_are_offered_and_work(home, card, hass_read_only_user):
    described = await card("describe", "mine")
    assert described == {
        "favorites": ["Fire", "Mix"],
        "controls": {},
        "playlist": False,
        "places": None,
    }
    await home.on("mine", effect="Ombre")
    assert list((await card("describe", "mine"))["controls"]) == ["intensity"]
    await home.on("mine", effect="Fire")
    for control in ({"speed": 80}, {"intensity": 5}, {"palette": "ocean"}):
        assert await card("control", "mine", **control) is None
    controls = (await card("describe", "mine"))["controls"]
    assert [control["value"] for control in controls.values()] == [80, 5, "Ocean"]
    assert home.hass.states.get("select.mine_palette").context.user_id == hass_read_only_user.id
    assert (await card("control", "mine", speed="nan"))["code"] == "invalid_format"


async def test_a_preview_is_in_the_lights_own_colour_and_shape(home, card):
    await home.on("mine", rgb_color=BLUE)
    clip = await card("clip", "mine", effect="Mix")
    assert base64.b64decode(clip["frames"])[:3] == bytes(BLUE)
    assert (clip["height"], (await card("clip", "grid", effect="Plasma"))["height"]) == (1, 8)
    assert "nothing to preview" in (await card("clip", "mine", effect="off"))["message"]
