"""The commands and views that the dashboard uses."""

import base64
import codecs
import json

from aiohttp import FormData
from homeassistant.components.frontend import DATA_PANELS
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import area_registry as ar
from homeassistant.setup import async_setup_component
import pytest

from tests.integration.page import ask, event, revision
from tests.layouts import SPI0, layout, segment, strip

PARTS = strip(pixels=6), segment("Sink", (1, 2))
NAMED = layout(strip() | {"name": "Küche 💡"})
TEXT = json.dumps(NAMED, indent=1, ensure_ascii=False)


@pytest.fixture
async def page(hass, home, hass_ws_client):
    await home.setup(*PARTS)
    return await hass_ws_client(hass)


# aiohttp leaves a heartbeat behind when Home Assistant turns a socket away.
@pytest.mark.parametrize("expected_lingering_timers", [True])
async def test_every_command_refuses_a_non_admin_and_an_anonymous_caller(
    hass, page, hass_ws_client, hass_read_only_access_token, hass_client_no_auth
):
    samples = {"layout": layout(), "revision": "", "strip": strip(), "marks": [], "look": {}}
    samples["stops"] = samples["lights"] = []
    samples["address"] = samples["light"] = samples["camera"] = "camera.hall"
    commands = {k: v for k, v in hass.data["websocket_api"].items() if k.startswith("ws28xx")}
    # The card's commands go by a user's right to a light, which test_card.py checks.
    commands = {k: v for k, v in commands.items() if not k.startswith("ws28xx/card/")}
    assert len(commands) >= 8
    user = await hass_ws_client(hass, hass_read_only_access_token)
    anonymous = await hass_client_no_auth()
    for name, (_, schema) in commands.items():
        fields = {key: samples[key] for key in samples if schema and key in schema.schema}
        assert (await ask(user, name.removeprefix("ws28xx/"), **fields))["code"] == "unauthorized"
        async with anonymous.ws_connect("/api/websocket") as socket:
            assert (await socket.receive_json())["type"] == "auth_required"
            await socket.send_json({"id": 1, "type": name, **fields})
            assert (await socket.receive_json())["type"] == "auth_invalid"


async def test_every_view_refuses_a_non_admin_and_an_anonymous_caller(
    hass, page, hass_client, hass_read_only_access_token, hass_client_no_auth
):
    routes = {
        (route.method, route.resource.canonical)
        for route in hass.http.app.router.routes()
        if "ws28xx" in route.resource.canonical and route.method != "OPTIONS"
    }
    # The page's code, which holds no data, loads before the login as all of the frontend does.
    routes -= {("GET", "/ws28xx_static"), ("HEAD", "/ws28xx_static")}
    assert len(routes) >= 2
    for client in (await hass_client(hass_read_only_access_token), await hass_client_no_auth()):
        for method, path in routes:
            assert (await client.request(method, path)).status == 401


async def test_the_panel_is_for_admins_and_goes_with_the_entry(hass, home, page):
    await home.restart()
    assert hass.data[DATA_PANELS]["ws28xx"].require_admin
    await hass.config_entries.async_set_disabled_by(home.entry.entry_id, ConfigEntryDisabler.USER)
    assert "ws28xx" not in hass.data[DATA_PANELS]


async def test_a_subscriber_hears_of_the_layout_and_the_outputs(home, page):
    await revision(page)
    await home.set_layout(*PARTS, segment("Hob", (3, 4)))
    hob = (await event(page, "layout"))["lights"]["segment:hob"]
    assert (hob["entity_id"], hob["controls"]["palette"]) == ("light.hob", "select.hob_palette")
    await home.on("hob", effect="Rainbow")
    await home.run(1)
    await home.run(1)
    rates = [(await event(page, "status"))["strips"]["kitchen"]["fps"] for _ in range(2)]
    assert rates[-1] == pytest.approx(60, abs=1)


async def test_frames_are_the_bytes_that_are_sent(home, page):
    await home.on("sink", rgb_color=(1, 2, 3))
    assert base64.b64decode((await ask(page, "frames"))["kitchen"]) == bytes(
        [1, 2, 3] * 2 + [0] * 12
    )


async def test_a_save_applies_the_layout_and_the_areas(hass, home, page):
    area = ar.async_get(hass).async_create("Pantry")
    new = layout(*PARTS, segment("Hob", (3, 4)))
    saved = await ask(
        page, "save", layout=new, revision=await revision(page), areas={"segment:hob": area.id}
    )
    assert saved["lights"]["segment:hob"]["area_id"] == area.id
    assert await home.get_layout() == new


async def test_a_stale_or_bad_save_changes_nothing(home, page):
    old = await revision(page)
    bad = layout(strip(pixels=0))
    assert (await ask(page, "save", layout=bad, revision=old))["code"] == "invalid_layout"
    assert (await ask(page, "check", layout=bad))["error"]["path"] == ["strips", 0, "pixels"]
    assert await ask(page, "check", layout=layout()) == {"error": None}
    gone = await ask(page, "save", layout=layout(), revision=old, areas={"segment:sink": "attic"})
    assert gone["translation_key"] == "unknown_area"
    await home.set_layout(strip())
    stale = await ask(page, "save", layout=layout(), revision=old)
    assert stale["translation_key"] == "stale_layout"
    assert await home.get_layout() == layout(strip())


async def test_users_of_a_light_are_listed(hass, page):
    scene = {"name": "Dinner", "entities": {"light.sink": "on"}}
    automation = {
        "alias": "Dusk",
        "triggers": [{"trigger": "event", "event_type": "dusk"}],
        "actions": [{"action": "light.turn_on", "target": {"entity_id": "light.sink"}}],
    }
    assert await async_setup_component(hass, "scene", {"scene": [scene]})
    assert await async_setup_component(hass, "automation", {"automation": [automation]})
    await hass.async_block_till_done()
    users = await ask(page, "users")
    assert [user["name"] for user in users["segment:sink"]] == ["Dusk", "Dinner"]
    assert users["strip:kitchen"] == []


async def test_the_wiring_of_an_unsaved_strip_is_described(page, kernel):
    assert (await ask(page, "choices"))["spi_devices"] == ["/dev/spidev0.0", "/dev/spidev1.0"]
    wiring = await ask(page, "wiring", strip=strip(chip="ws2801", pixels=1000, output=SPI0))
    assert [(pin["gpio"], pin["pin"]) for pin in wiring["pins"]] == [(10, 19), (11, 23)]
    assert (wiring["wire_fps"], wiring["most_pixels"]) == (pytest.approx(40), 21_844)
    wiring = await ask(page, "wiring", strip=strip(output={"type": "pwm", "gpio": 18}))
    assert (wiring["pins"][0]["pin"], wiring["most_pixels"]) == (12, 3600)


@pytest.mark.parametrize("ending", ["no marks", "closed page", "new layout"])
async def test_a_marked_pixel_lights_and_the_strip_returns_to_its_state(hass, home, page, ending):
    await home.on("sink")
    before, states = home.wire(), hass.states.async_all()
    await ask(
        page, "point", marks=[{"strip": "kitchen", "first": 9, "last": 5, "color": [0, 9, 0]}]
    )
    await home.run()
    assert home.wire() == [[0, 0, 0]] * 4 + [[0, 9, 0]] * 2
    if ending == "no marks":
        await ask(page, "point", marks=[])
    elif ending == "closed page":
        await page.close()
    else:
        await home.set_layout(*PARTS)
    await home.run()
    assert (home.wire(), hass.states.async_all()) == (before, states)


async def test_a_probe_borrows_the_bus_of_a_saved_strip(home, page):
    await home.set_layout(strip(pixels=6, output=SPI0))
    probe = strip("New", "ws2805", 3, output=SPI0, order="W----", gamma=2.2)
    marks = [{"strip": "", "first": 2, "last": 2, "wire": [0, 77]}]
    await ask(page, "point", marks=marks, strip=probe)
    await home.run()
    assert home.wire("+probe") == [[0] * 5, [0, 77, 0, 0, 0], [0] * 5]
    assert home.rig.engine.strips["kitchen"].strip.output["type"] == "virtual"
    await ask(page, "point", marks=[])
    await ask(page, "point", marks=marks, strip=probe)
    await home.run()
    assert "+probe" in home.rig.engine.strips
    refused = await ask(page, "point", marks=marks, strip=probe | {"pixels": 999})
    assert "spidev allows" in refused["message"]
    await page.close()
    await home.run()
    assert {key: r.strip.output["type"] for key, r in home.rig.engine.strips.items()} == {
        "kitchen": "spi"
    }


async def test_an_exported_layout_imports(home, page, hass_client):
    client = await hass_client()
    exported = await (await client.get("/api/ws28xx/export")).read()
    imported = await client.post("/api/ws28xx/import", data=exported)
    assert await imported.json() == {"layout": layout(*PARTS)}
    await home.hass.config_entries.async_unload(home.entry.entry_id)
    assert (await client.get("/api/ws28xx/export")).status == 503


@pytest.mark.parametrize(
    "data",
    [
        codecs.BOM_UTF8 + TEXT.encode(),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r\n").encode(),
        json.dumps({"layout": NAMED}).encode(),
    ],
    ids=["byte-order mark", "UTF-16", "UTF-16 without a mark", "CRLF", "from get_layout"],
)
async def test_a_file_reads_however_it_was_saved(home, page, hass_client, data):
    imported = await (await hass_client()).post("/api/ws28xx/import", data=data)
    assert await imported.json() == {"layout": NAMED}
    assert await home.get_layout() == layout(*PARTS)


@pytest.mark.parametrize(
    ("data", "status", "message"),
    [
        (b" \n", 400, "The file is empty"),
        (b'{\n"version": 1,,', 400, "(line 2, column 14)"),
        (b'{\n"name": "K\xfcche"}', 400, "is not UTF-8 or UTF-16 text (line 2)"),
        (b'{"hw": {}}', 400, "is not a layout"),
        (b'{"version": 1, "version": 2}', 400, "gives 'version' two different values"),
        (b'{"version": 1, "strips": [{}]}', 400, "strips[0].id: is missing"),
        (b"[" * 1_000_000, 400, "is nested too deeply"),
        (b"9" * 9000, 400, "too many digits"),
        (b" " * 21_000_000, 413, "is larger than 20 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.filterwarnings("ignore:Sending a large body")
async def test_a_wrong_file_is_explained(page, hass_client, data, status, message):
    refused = await (await hass_client()).post("/api/ws28xx/import", data=data)
    assert (refused.status, message in (await refused.json())["message"]) == (status, True)


async def test_the_gallery_gets_films_of_unsaved_looks(page):
    catalogue = await ask(page, "catalogue")
    assert "Rainbow" in {effect["name"] for effect in catalogue["effects"]}
    assert {p["name"]: p["swatch"][0] for p in catalogue["palettes"]}["Rainbow"] == [255, 0, 0]
    stops = [{"position": at, "color": "#0000ff"} for at in (0, 100)]
    look = {"effect": "Rainbow", "palette": "Blue"}
    clip = await ask(
        page, "clip", look=look, palettes=[{"id": "b", "name": "Blue", "stops": stops}], width=2
    )
    assert base64.b64decode(clip["frames"]) == bytes([0, 0, 255]) * 2 * clip["count"]
    timer = base64.b64decode(
        (await ask(page, "clip", look={"effect": "Timer"}, width=10))["frames"]
    )
    assert sum(timer[:30]) > 2 * sum(timer[-30:]) > 0
    assert "no palette called 'Blue'" in (await ask(page, "clip", look=look))["message"]


async def test_a_still_effect_is_filmed_as_one_frame(page):
    clip = await ask(page, "clip", look={"effect": "Ombre", "colors": [[9, 0, 0]] * 2}, width=2)
    assert (clip["count"], base64.b64decode(clip["frames"])) == (1, bytes([9, 0, 0]) * 2)


async def test_unsaved_stops_are_blended_as_the_engine_would(page):
    stops = [{"position": 0, "color": "#ff0000"}, {"position": 100, "color": "#0000ff"}]
    swatch = await ask(page, "swatch", stops=stops)
    assert (swatch[0], swatch[-1]) == ([255, 0, 0], [0, 0, 255])
    assert {max(color) for color in swatch} == {255}
    assert "in the order" in (await ask(page, "swatch", stops=stops[::-1]))["message"]


def wled_form(*files, **fields):
    form = FormData(default_to_multipart=True)
    for number, data in enumerate(files):
        form.add_field("file", data, filename=f"backup{number}.json")
    for name, value in {"layout": json.dumps(layout(*PARTS)), **fields}.items():
        form.add_field(name, value)
    return form


async def test_a_wled_setup_is_previewed_beside_the_layout_and_not_saved(home, page, hass_client):
    config = {"hw": {"led": {"ins": [{"start": 0, "len": 20, "type": 30, "order": 0}]}}}
    presets = {"1": {"n": "Evening", "seg": [{"n": "Shelf", "start": 2, "stop": 5, "fx": 9}]}}
    form = wled_form(json.dumps(presets).encode("utf-16"), json.dumps(config).encode(), preset="1")
    answer = await (await (await hass_client()).post("/api/ws28xx/import_wled", data=form)).json()
    assert [item["chip"] for item in answer["layout"]["strips"]] == ["ws2811", "sk6812"]
    assert [item["name"] for item in answer["layout"]["segments"]] == ["Sink", "Shelf"]
    assert [look["name"] for look in answer["document"]["looks"]] == ["Evening"]
    assert await home.get_layout() == layout(*PARTS)


async def test_wled_looks_that_are_left_out_stay_on_offer(page, hass_client):
    presets = {n: {"n": f"Look {n}", "seg": {"fx": fx}} for n, fx in enumerate([9, 9, 8, 66], 1)}
    form = wled_form(json.dumps(presets).encode(), without="1,4")
    answer = await (await (await hass_client()).post("/api/ws28xx/import_wled", data=form)).json()
    assert [look["name"] for look in answer["layout"]["looks"]] == ["Look 3"]
    offers = [(list(dict(look["presets"])), look["taken"]) for look in answer["looks"]]
    assert offers == [([1, 2], False), ([3], True), ([4], False)]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (lambda: b"{}", "it is not a form"),
        (lambda: wled_form(b"<html>"), "backup0.json"),
        (lambda: wled_form(*[b"{}"] * 30), "it may have 22 files"),
        (lambda: wled_form(b'{"map": [1, 0]}', layout=""), "The page's layout is empty"),
    ],
)
async def test_a_wrong_wled_upload_is_explained(page, hass_client, body, message):
    refused = await (await hass_client()).post("/api/ws28xx/import_wled", data=body())
    assert (refused.status, message in (await refused.json())["message"]) == (400, True)
