"""An edit of the layout happens wholly or not at all, and a lost layout removes nothing."""

import asyncio
import json
from pathlib import Path
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryState
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError
import pytest

from custom_components.ws28xx.engine.layout.edits import with_item
from custom_components.ws28xx.repairs import async_create_fix_flow
from tests.integration.plug import PLUG, Plug
from tests.integration.test_config_flow import options_flow
from tests.layouts import layout, segment, strip

SUPPLIES = [{"id": "psu", "name": "Supply", "switch": PLUG, "on_delay_s": 0, "off_delay_s": 5}]
BEFORE = layout(strip(supply="psu"), supplies=SUPPLIES)
AFTER = layout(strip(supply="psu"), segment("Sink", (1, 2)), supplies=SUPPLIES)


@pytest.fixture
async def plug(hass):
    return Plug(hass)


@pytest.fixture
async def saving(home, hass, plug):
    """Start an edit, and give its task and the event that lets its save go on."""
    await home.setup(**BEFORE)
    begun, go_on, save = asyncio.Event(), asyncio.Event(), Store.async_save

    async def slow_save(store, data):
        await save(store, data)
        if store.key == "ws28xx.layout":
            begun.set()
            await go_on.wait()

    with patch.object(Store, "async_save", slow_save):
        call = hass.services.async_call("ws28xx", "set_layout", {"layout": AFTER}, blocking=True)
        edit = asyncio.create_task(call)
        await begun.wait()
        yield edit, go_on


async def test_an_edit_that_is_cancelled_while_it_saves_is_finished(home, hass_storage, saving):
    edit, go_on = saving
    edit.cancel()
    await asyncio.wait([edit])
    go_on.set()
    await home.run()
    assert await home.get_layout() == hass_storage["ws28xx.layout"]["data"] == AFTER
    assert home.state("sink") == "off"


async def test_a_reload_waits_for_an_edit_and_leaves_no_relay_behind(
    home, hass, saving, plug, freezer
):
    edit, go_on = saving
    reload = asyncio.create_task(hass.config_entries.async_reload(home.entry.entry_id))
    for _ in range(100):
        await asyncio.sleep(0)
    assert home.state("kitchen") == "off"
    go_on.set()
    await asyncio.gather(edit, reload)
    await home.on("sink")
    for _ in range(3):
        await home.wait(freezer, 10)
    assert (await home.get_layout(), plug.closed, home.lit()) == (AFTER, True, [1, 2])


async def test_a_hub_that_has_stopped_takes_no_edit(home, hass_storage):
    await home.setup(strip())
    old = home.hub
    await home.restart()
    with pytest.raises(ServiceValidationError, match="is not running"):
        await old.async_edit_layout(lambda _: layout())
    assert hass_storage["ws28xx.layout"]["data"] == layout(strip())


async def test_edits_at_the_same_time_build_on_each_other(home):
    await home.setup(strip())

    def add(name):
        item = segment(name, (1, 2))
        return home.hub.async_edit_layout(lambda now: with_item(now.document, "segments", item))

    await asyncio.gather(*map(add, "ABC"))
    assert [item["name"] for item in (await home.get_layout())["segments"]] == list("ABC")


@pytest.mark.parametrize("probe", [None, strip("New")])
async def test_an_edit_ends_pointing_also_for_the_next_engine(home, plug, freezer, probe):
    await home.setup(**BEFORE)
    marks = [{"strip": "kitchen", "first": 1, "last": 3, "color": [9, 9, 9]}]
    await home.hub.pointer.async_point(
        "page", home.hub.layout, marks, probe and probe | {"supply": "psu"}
    )
    await home.wait(freezer, 1)
    assert (plug.closed, home.lit("+probe" if probe else "kitchen")) == (True, [1, 2, 3])
    await home.call("ws28xx.set_layout", layout=AFTER)
    await home.kill_engine()
    assert (home.lit(), list(home.hub.status)) == ([], ["kitchen"])
    await home.wait(freezer, 6)
    assert not plug.closed


async def test_a_full_disk_keeps_the_options_form_open_and_says_so(home):
    await home.setup(strip())
    flow = await options_flow(home, "add_segment")
    with patch.object(Store, "_async_write_data", side_effect=WriteError("No space left")):
        await flow.submit(name="Sink", ranges="1-2")
    assert flow.error[0] == "base"
    assert flow.error[1].endswith("cannot be saved: No space left")
    await flow.submit(name="Sink", ranges="1-2")
    assert home.state("sink") == "off"


@pytest.fixture
async def lost(home, hass, hass_storage):
    """Start with the layout's file gone, and give what it held."""
    await home.setup(strip(), segment("Sink", (1, 2)))
    await home.on("sink")
    await home.stop()
    stored = hass_storage.pop("ws28xx.layout")
    assert not await hass.config_entries.async_setup(home.entry.entry_id)
    return stored


async def test_a_missing_layout_removes_nothing_and_can_be_put_back(home, hass, hass_storage, lost):
    assert (home.entry.state, "ws28xx.layout" in hass_storage) == (
        ConfigEntryState.SETUP_ERROR,
        False,
    )
    assert er.async_get(hass).async_get("light.sink")
    assert ir.async_get(hass).async_get_issue("ws28xx", "missing_layout").is_fixable
    file = Path(hass.config.path(".storage", "ws28xx.layout"))
    await hass.async_add_executor_job(file.parent.mkdir)
    await hass.async_add_executor_job(file.write_text, json.dumps(lost))
    assert await hass.config_entries.async_reload(home.entry.entry_id)
    await home.run()
    assert (home.lit(), ir.async_get(hass).issues) == ([1, 2], {})


@pytest.mark.usefixtures("lost")
async def test_the_repair_for_a_missing_layout_starts_afresh(home, hass):
    flow = await async_create_fix_flow(hass, "missing_layout", None)
    flow.hass, flow.issue_id = hass, "missing_layout"
    question = await flow.async_step_init()
    assert question["description_placeholders"]["path"].endswith("ws28xx.layout")
    assert er.async_get(hass).async_get("light.sink")
    await flow.async_step_confirm({})
    assert (await home.get_layout(), ir.async_get(hass).issues) == (layout(), {})
    assert not er.async_get(hass).async_get("light.sink")
