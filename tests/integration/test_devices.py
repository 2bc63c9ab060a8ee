"""The devices of the lights: their names, and many coming and going at once."""

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.ws28xx.devices import device_of
from tests.layouts import segment, strip

SINK = segment("Sink", (1, 2))


@pytest.fixture
async def rename(hass, home):
    await home.setup(strip(), SINK)

    def rename(key, name):
        device = device_of(hass, home.entry, key)
        dr.async_get(hass).async_update_device(device.id, name_by_user=name)

    return rename


async def names(home):
    """Give the strip's and the segment's name, if the layout and the states agree on them."""
    await home.run()
    document = await home.get_layout()
    given = [item["name"] for item in document["strips"] + document["segments"]]
    assert [home.attributes(name)["friendly_name"][:100] for name in ("kitchen", "sink")] == given
    return given


async def test_the_last_name_given_holds_everywhere_wherever_it_was_given(home, rename):
    await home.on("sink")
    rename("segment:sink", "Basin")
    rename("strip:kitchen", "Galley")
    rename("segment:sink", "Tap")
    assert await names(home) == ["Galley", "Tap"]
    await home.set_layout(strip() | {"name": "Galley"}, SINK | {"name": "Drain"})
    assert await names(home) == ["Galley", "Drain"]
    await home.restart()
    assert (await names(home), home.lit()) == (["Galley", "Drain"], [1, 2])


async def test_a_name_given_while_the_entry_was_not_loaded_is_taken_at_the_start(
    hass, home, rename
):
    await hass.config_entries.async_unload(home.entry.entry_id)
    rename("segment:sink", "Basin")
    await hass.config_entries.async_setup(home.entry.entry_id)
    assert await names(home) == ["Kitchen", "Basin"]


async def test_a_deleted_segment_comes_back_under_the_name_in_the_layout(home, rename):
    rename("segment:sink", "Basin")
    await home.run()
    await home.set_layout(strip())
    await home.set_layout(strip(), SINK)
    assert await names(home) == ["Kitchen", "Sink"]


async def test_a_name_that_a_layout_cannot_hold_is_cut_to_one_short_line(home, rename):
    rename("segment:sink", "x" * 150)
    assert await names(home) == ["Kitchen", "x" * 100]
    rename("strip:kitchen", "Two\nlines")
    rename("segment:sink", "Basin")
    await home.run()
    document = await home.get_layout()
    assert (document["strips"][0]["name"], document["segments"][0]["name"]) == (
        "Two lines",
        "Basin",
    )


async def test_an_open_page_stays_connected_as_512_segments_come_and_go(hass, home, hass_ws_client):
    await home.setup(strip(pixels=512))
    page = await hass_ws_client(hass)
    await page.send_json_auto_id(
        {"type": "supported_features", "features": {"coalesce_messages": 1}}
    )
    await page.send_json_auto_id({"type": "subscribe_entities"})
    for kind in (dr.EVENT_DEVICE_REGISTRY_UPDATED, er.EVENT_ENTITY_REGISTRY_UPDATED):
        await page.send_json_auto_id({"type": "subscribe_events", "event_type": kind})

    async def answers():
        await page.send_json_auto_id({"type": "ping"})
        while '"pong"' not in await page.receive_str():
            pass

    await answers()
    for count in (512, 0):
        steps = (segment(f"S{n}", (n, n)) for n in range(1, count + 1))
        await home.set_layout(strip(pixels=512), *steps)
        await answers()
        assert len(hass.states.async_all("light")) == 1 + count
