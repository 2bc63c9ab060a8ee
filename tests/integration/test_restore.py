from datetime import timedelta

from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from tests.layouts import segment, strip

PARTS = strip(chip="ws2805", transition_s=1), segment("A", (1, 5)), segment("B", (6, 9))


async def test_the_very_first_frame_after_a_restart_is_the_right_one(home):
    await home.setup(*PARTS)
    await home.on("kitchen", color_temp_kelvin=4000, brightness=90)
    await home.on("a", rgbww_color=(1, 2, 3, 4, 5))
    await home.off("b")
    await home.run(2)
    wire, states = home.wire(), [dict(home.attributes(name)) for name in ("kitchen", "a", "b")]
    await home.restart()
    assert [frame.tolist() for frame in home.rig.frames()] == [wire]
    assert [dict(home.attributes(name)) for name in ("kitchen", "a", "b")] == states


async def test_an_effect_and_a_long_fade_go_on_after_a_restart(home):
    await home.setup(*PARTS)
    await home.on("a", rgb_color=(200, 0, 0), transition=6000)
    await home.on("b", effect="Rainbow")
    home.rig.skip(3000)
    await home.restart()
    assert home.wire()[0] == [100, 0, 0, 0, 0]
    assert home.attributes("b")["effect"] == "Rainbow"
    assert len(set(map(tuple, home.wire()[5:9]))) == 4


async def test_constant_changes_do_not_put_saving_off(home, hass, hass_storage, freezer):
    await home.setup(*PARTS)
    for brightness in range(1, 10):
        await home.on("a", brightness=brightness)
        freezer.tick(timedelta(seconds=1))
        async_fire_time_changed(hass, dt_util.utcnow())
    await hass.async_block_till_done()
    assert hass_storage["ws28xx.state"]["data"]["states"]["segment:a"]["brightness"] >= 6


@pytest.mark.parametrize("data", [{"states": 3}, ["text"]])
async def test_damaged_state_starts_the_lights_off(home, hass_storage, caplog, data):
    hass_storage["ws28xx.state"] = {"version": 1, "data": data}
    await home.setup(*PARTS)
    assert home.state("kitchen") == "off"
    assert "The lights start off" in caplog.text


async def test_removing_the_integration_removes_its_files(home, hass, hass_storage):
    await home.setup(*PARTS)
    await hass.config_entries.async_remove(home.entry.entry_id)
    assert not [key for key in hass_storage if key.startswith("ws28xx")]


@pytest.mark.parametrize("interruption", ["restart", "kill_engine"])
async def test_a_fade_that_has_interrupted_others_goes_on_from_where_it_was(home, interruption):
    await home.setup(*PARTS)
    for color in ((200, 0, 0), (0, 200, 0), (0, 0, 200)):
        home.rig.skip(300)
        await home.on("a", rgb_color=color, transition=600)
    await getattr(home, interruption)()
    assert home.wire()[0] == pytest.approx([50, 100, 0, 0, 0], abs=1)


async def test_a_stored_fade_from_the_future_holds_no_light_back(home, hass_storage):
    await home.setup(*PARTS)
    await home.on("a", rgb_color=(200, 0, 0), transition=600)
    await home.stop()
    hass_storage["ws28xx.state"]["data"]["steps"]["segment:a"][-1]["start_s"] += 9000
    await home.start()
    assert home.wire()[0] == [200, 0, 0, 0, 0]
