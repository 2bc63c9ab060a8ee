"""Saves that are repeated or very large, and the areas and entity IDs that go with a save."""

import json

from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.ws28xx.engine.layout.model import MAX_PIXELS, MAX_RANGES
from tests.integration.page import ask, event, revision
from tests.layouts import layout, segment, strip

SINK = segment("Sink", (1, 2))


@pytest.fixture
async def page(hass, home, hass_ws_client):
    await home.setup(strip(), SINK)
    return await hass_ws_client(hass)


async def test_a_save_that_is_sent_twice_succeeds_twice(home, page):
    fields = {"layout": layout(strip(order="grb")), "revision": await revision(page)}
    first, second = await ask(page, "save", **fields), await ask(page, "save", **fields)
    assert first == second
    assert first["layout"] == await home.get_layout() == layout(strip(order="GRB"))


async def test_a_refusal_names_the_light_and_the_label(page):
    bad = layout(strip(pixels=100, max_milliamps=10))
    error = (await ask(page, "check", layout=bad))["error"]
    assert (error["owner"], error["label"]) == ("Kitchen", "Budget (mA)")
    refused = await ask(page, "save", layout=bad, revision=await revision(page))
    assert refused["message"].startswith("Kitchen, Budget (mA): must be above the 30 mA")


async def test_an_area_given_to_the_entity_is_shown_and_can_be_changed(hass, page):
    hall, loft = (ar.async_get(hass).async_create(name).id for name in ("Hall", "Loft"))
    er.async_get(hass).async_update_entity("light.sink", name="Tap", area_id=hall)
    await ask(page, "subscribe")
    seen = await event(page, "layout")
    assert seen["lights"]["segment:sink"]["area_id"] == hall
    fields = {key: seen[key] for key in ("layout", "revision")}
    saved = await ask(page, "save", areas={"segment:sink": loft}, **fields)
    assert saved["lights"]["segment:sink"]["area_id"] == loft


async def test_entity_ids_follow_a_new_name_when_asked_and_the_light_works_on(hass, home, page):
    await home.on("sink")
    hass.states.async_set("light.hob", "off")
    renamed = layout(strip(), SINK | {"name": "Hob"})
    saved = await ask(page, "save", layout=renamed, revision=await revision(page))
    light = saved["lights"]["segment:sink"]
    assert (light["entity_id"], light["id_from_name"]) == ("light.sink", "light.hob_2")
    await ask(page, "match_ids", lights=["segment:sink", "segment:gone"])
    await home.run()
    assert [entity_id for entity_id in hass.states.async_entity_ids() if "sink" in entity_id] == []
    assert (home.state("hob_2"), home.state("select.hob_palette")) == ("on", "Default")
    await home.off("hob_2")
    assert (home.state("hob_2"), home.lit()) == ("off", [])


async def test_a_draft_that_comes_by_http_is_checked_and_refused_alike(home, page, hass_client):
    async def post(name, **fields):
        return await (await (await hass_client()).post(f"/api/ws28xx/{name}", json=fields)).json()

    bad = layout(strip(pixels=0))
    assert await post("check", layout=bad) == await ask(page, "check", layout=bad)
    assert (await post("save", layout=bad, revision=""))["message"].startswith("Kitchen, Pixels: ")
    assert (await post("save", layout=layout(), revision=""))["code"] == "stale_layout"
    assert await home.get_layout() == layout(strip(), SINK)


@pytest.mark.filterwarnings("ignore:Sending a large body")
async def test_the_most_ranges_and_gaps_are_saved_exported_and_imported(page, hass_client):
    longest_id = "k" * 64
    each = MAX_RANGES // 4
    matrix = {"width": 256, "height": 256, "gaps": list(range(each + 1, MAX_PIXELS + 1))}
    ranges = [(longest_id, pixel, pixel) for pixel in range(10_001, 10_001 + each)]
    largest = layout(
        strip(pixels=30_000) | {"id": longest_id},
        *(segment(name, *ranges, matrix=matrix) for name in "ABCD"),
    )
    client = await hass_client()
    draft = json.dumps({"layout": largest, "revision": await revision(page)})
    await page.close()
    assert (await client.post("/api/ws28xx/save", data=draft)).status == 200
    exported = await (await client.get("/api/ws28xx/export")).read()
    assert len(exported) > 13_000_000
    imported = await (await client.post("/api/ws28xx/import", data=exported)).json()
    assert imported["layout"] == largest
