"""Stored files: every released format opens, and what cannot be opened is left alone."""

import json
from pathlib import Path

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import issue_registry as ir
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.layouts import layout, segment, strip

FIXTURES = Path(__file__).parents[1] / "fixtures"
LAYOUT_V1, STATE_V1 = (
    json.loads((FIXTURES / f"{n}_v1.json").read_text()) for n in ("layout", "state")
)


@pytest.mark.usefixtures("socket_enabled")
async def test_version_1_opens_whole(home, hass_storage):
    """The fixtures stand for what users have on disk. They must never be edited."""
    hass_storage["ws28xx.layout"], hass_storage["ws28xx.state"] = LAYOUT_V1, STATE_V1
    await home.setup()
    assert await home.get_layout() == LAYOUT_V1["data"]
    assert (home.lit(), home.wire()[0]) == ([1, 2, 5, 6], [0, 0, 25, 0, 51])
    assert (home.attributes("grid")["effect"], home.pixel("panel")) == (
        "Quiet evening",
        [0, 255, 0],
    )


def wrapped(document, **more):
    return json.dumps({"version": 1, "key": "ws28xx.layout", "data": document, **more})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"version": 1, "data": {"str', "unexpected end of data"),
        ("", "zero-length"),
        ("[]", "holds no layout"),
        (wrapped(None), "holds no layout"),
        (wrapped(layout(), version=2), "newer release"),
        (wrapped(layout(), minor_version=2), "newer release"),
        (wrapped(layout(version=2)), "from a newer release"),
        (wrapped(layout(strip(sparkle=1))), "sparkle (Kitchen): is not a known key"),
    ],
)
async def test_an_unreadable_layout_is_untouched_and_a_repair_says_so(
    home, hass, hass_storage, text, cause
):
    file = Path(hass.config.path(".storage", "ws28xx.layout"))
    await hass.async_add_executor_job(file.parent.mkdir)
    await hass.async_add_executor_job(file.write_text, text)
    if text.endswith("}"):
        hass_storage["ws28xx.layout"] = json.loads(text)
    stored = json.dumps(hass_storage.get("ws28xx.layout"))
    entry = MockConfigEntry(domain="ws28xx")
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    assert entry.state is ConfigEntryState.SETUP_ERROR
    issue = ir.async_get(hass).async_get_issue("ws28xx", "unreadable_layout")
    assert cause in issue.translation_placeholders["cause"]
    assert await hass.async_add_executor_job(file.read_text) == text
    assert json.dumps(hass_storage.get("ws28xx.layout")) == stored

    await hass.async_add_executor_job(file.unlink)
    hass_storage["ws28xx.layout"] = json.loads(wrapped(layout(strip())))
    assert await hass.config_entries.async_reload(entry.entry_id)
    assert not ir.async_get(hass).async_get_issue("ws28xx", "unreadable_layout")


@pytest.mark.parametrize(("on_start", "lit"), [("restore", 2), ("off", 0), ("on", 30)])
async def test_each_strip_starts_as_it_is_told_but_a_reload_is_no_start(home, on_start, lit):
    await home.setup(strip(on_start=on_start), segment("A", (1, 2)))
    await home.off("kitchen")
    await home.on("a")
    await home.restart()
    assert len(home.lit()) == 2
    await home.boot()
    assert [frame.any(axis=1).sum() for frame in home.rig.frames()] == [lit]


async def test_a_jump_of_the_wall_clock_disturbs_no_fade(home, freezer):
    await home.setup(strip())
    await home.on("kitchen", rgb_color=(200, 0, 0), transition=100)
    for jump_s in (86_400, -2 * 86_400):
        freezer.tick(jump_s)
        await home.on("kitchen")
        home.rig.skip(25 - 0.02)
    assert home.wire()[0] == [100, 0, 0]
