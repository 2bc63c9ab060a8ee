"""The blueprints, loaded from where the integration puts them."""

import asyncio
import os
from pathlib import Path
from statistics import fmean

from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from tests.integration.matrix import says, sign
from tests.layouts import segment, strip


@pytest.fixture
async def automate(hass, home):
    await hass.config.async_set_time_zone("UTC")
    await home.setup(strip(pixels=10))

    async def create(name, **inputs):
        use = {"path": f"ws28xx/{name}.yaml", "input": {"light": ["light.kitchen"], **inputs}}
        assert await async_setup_component(
            hass, "automation", {"automation": {"use_blueprint": use}}
        )
        assert [state.state for state in hass.states.async_all("automation")] == ["on"]

    yield create
    await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, blocking=True)


@pytest.mark.parametrize(("days", "wakes"), [(["tue"], True), (["mon"], False)])
@pytest.mark.freeze_time("2026-12-21 23:48:30")
async def test_the_sunrise_ends_at_the_wake_up_time_even_across_midnight(
    home, automate, freezer, days, wakes
):
    await automate("wake_up_sunrise", wake_up="00:10:00", minutes=20, days=days)
    await home.wait(freezer, 30)
    assert home.state("kitchen") == "off"
    await home.wait(freezer, 60)
    assert (home.state("kitchen") == "on") == wakes
    levels = [home.rig.last().sum()]
    for _ in range(3):
        home.rig.skip(570)
        levels.append(home.rig.last().sum())
    assert not wakes or levels[0] < levels[1] < 0.9 * levels[2] <= levels[3]


async def test_the_doorbell_blinks_the_light_but_not_when_it_comes_back_online(
    hass, home, automate
):
    hass.states.async_set("binary_sensor.bell", "unavailable")
    await automate("doorbell_alert", doorbell="binary_sensor.bell", color=[255, 0, 0])
    for state in ("on", "off"):
        hass.states.async_set("binary_sensor.bell", state)
        await home.run()
        assert home.lit() == []
    hass.states.async_set("binary_sensor.bell", "on")
    await home.run()
    assert home.pixel() == [255, 0, 0]
    await home.run(6)
    assert (home.lit(), home.state("kitchen")) == ([], "off")


async def test_the_progress_bar_follows_its_sensor_and_sits_out_a_gap(hass, home, automate, caplog):
    await automate("progress_bar", sensor="sensor.print")
    for state, lit in (("20", 2), ("unavailable", 2), ("70", 7)):
        hass.states.async_set("sensor.print", state)
        await home.run()
        assert len(home.lit()) == lit
    assert "ERROR" not in caplog.text


async def test_a_changed_blueprint_is_left_alone(hass, home):
    await home.setup(strip())
    file = Path(hass.config.path("blueprints/automation/ws28xx/progress_bar.yaml"))
    await hass.async_add_executor_job(file.write_text, "mine")
    await home.restart()
    assert await hass.async_add_executor_job(file.read_text) == "mine"


async def test_an_update_brings_new_blueprints_but_none_that_were_deleted(hass, home):
    folder = Path(hass.config.path("blueprints/automation/ws28xx"))
    await hass.async_add_executor_job(os.makedirs, folder)
    await home.setup(strip())
    (folder / "holidays.yaml").unlink()
    await home.restart()
    names = await hass.async_add_executor_job(lambda: {file.stem for file in folder.glob("*.yaml")})
    assert names == {"stairs", "status_pixel", "following_spot", "sensor_text"}


@pytest.fixture
def later(home, freezer):
    async def let_pass(seconds):
        """Go on, without waiting for an automation that is itself waiting."""
        for _ in range(round(seconds * 4)):
            freezer.tick(0.25)
            async_fire_time_changed(home.hass)
            for _ in range(30):
                await asyncio.sleep(0)
            home.hub.engine.deliver()
            home.rig.run(0.25)
        return home.lit()

    return let_pass


@pytest.fixture
async def stairs(hass, home, automate):
    await home.set_layout(
        strip(pixels=10), *(segment(f"S{n}", (n, n + 1)) for n in range(1, 10, 2))
    )
    await home.on("kitchen", rgb_color=[255, 0, 0])
    await home.off("kitchen")
    sensors = {"start_sensor": "binary_sensor.foot", "end_sensor": "binary_sensor.head"}
    for sensor in sensors.values():
        hass.states.async_set(sensor, "off")
    await automate("stairs", light="light.kitchen", wipe_seconds=5, stay_seconds=10, **sensors)
    return lambda name, state: hass.states.async_set(f"binary_sensor.{name}", state)


@pytest.mark.parametrize(
    ("first", "last", "near"), [("foot", "head", [1, 2, 3, 4]), ("head", "foot", [7, 8, 9, 10])]
)
@pytest.mark.freeze_time("2026-12-21 12:00")
async def test_stairs_go_on_and_off_in_the_walkers_direction(
    home, stairs, later, first, last, near
):
    for _ in range(2):
        stairs(first, "on")
        assert await later(1.5) == near
        stairs(first, "off")
        await later(6)
        stairs(last, "on")
        await later(2)
        stairs(last, "off")
        await later(9)
        assert home.pixel() == [255, 0, 0]
        assert set(range(1, 11)) - set(await later(3.5)) == set(near)
        assert await later(3) == []


@pytest.mark.freeze_time("2026-12-21 23:30")
async def test_two_who_meet_at_night_each_get_dim_light_ahead_and_keep_it(home, stairs, later):
    stairs("foot", "on")
    await later(0.5)
    stairs("head", "on")
    assert await later(1.25) == [1, 2, 3, 4, 7, 8, 9, 10]
    stairs("foot", "off")
    await later(60)
    assert home.pixel() == [26, 0, 0]
    stairs("head", "unavailable")
    assert await later(12.5) == [5, 6, 7, 8, 9, 10]
    stairs("head", "off")
    await later(0.25)
    stairs("head", "on")
    assert {7, 8, 9, 10} <= set(await later(0.5))
    assert len(await later(5)) == 10


@pytest.mark.parametrize(
    ("day", "effect"),
    [
        ("2031-10-31", "Spooky eyes"),
        ("2031-12-31", "Fireworks"),
        ("2032-01-06", "Fairy lights"),
        ("2032-01-07", None),
    ],
)
async def test_holiday_lights_go_by_the_date_from_sunset_to_bedtime(
    hass, home, automate, freezer, day, effect
):
    await hass.config.async_update(latitude=51.5, longitude=0)
    freezer.move_to(f"{day} 14:00")
    await automate("holidays", off_at="00:30:00")
    seen = []
    for hours in (1, 3, 6.6):
        freezer.tick(hours * 3600)
        await home.wait(freezer, 1)
        seen.append(home.attributes("kitchen")["effect"])
    assert seen == [None, effect, None]


async def test_a_status_pixel_tells_a_state_from_the_others_and_from_none(hass, home, automate):
    await automate("status_pixel", entity="binary_sensor.door", pixels="3")
    for state, color in (("on", [255, 0, 0]), ("off", [0, 0, 0]), ("unavailable", [60, 30, 0])):
        hass.states.async_set("binary_sensor.door", state)
        await home.run()
        assert (home.wire()[2], set(home.lit()) - {3}) == (color, set())


async def test_the_spot_glides_between_readings_and_goes_out_with_nobody_there(
    hass, home, automate, later, caplog
):
    await home.set_layout(strip(pixels=101))
    hass.states.async_set("sensor.radar", "0")
    await automate("following_spot", sensor="sensor.radar", first=100, last=200)
    hass.states.async_set("sensor.radar", "120")
    assert fmean(await later(1)) == 21
    hass.states.async_set("sensor.radar", "180")
    assert [fmean(await later(0.25)) for _ in range(2)] == pytest.approx([36, 51], abs=2)
    hass.states.async_set("sensor.radar", "130")
    assert [fmean(await later(0.5)) for _ in range(3)] == pytest.approx([41, 31, 31], abs=2)
    for state in ("nan", "unavailable", "900", "901"):
        hass.states.async_set("sensor.radar", state)
        assert fmean(await later(1)) == 31
    assert (await later(2), "ERROR" in caplog.text) == ([], False)


@pytest.mark.parametrize("over", [False, True])
async def test_a_sensor_is_written_as_it_reads_and_never_turns_the_light_on(
    hass, home, automate, over
):
    await home.set_layout(*sign(64))
    await home.off("kitchen")
    await automate(
        "sensor_text", light="light.sign", sensor="sensor.yard", color=[1, 2, 3], over=over
    )
    hass.states.async_set("sensor.yard", "21.50")
    await home.run()
    assert home.state("sign") == "off"
    await home.on("sign")
    await home.run()
    assert says(home, "21.50", [1, 2, 3])
    for state, text in (("-3", "-3 °C"), ("nan", "--"), ("7", "7 °C"), ("unavailable", "--")):
        hass.states.async_set("sensor.yard", state, {"unit_of_measurement": "°C"})
        await home.run()
        assert says(home, text, [1, 2, 3])
    await home.on("sign", effect="Fire")
    await home.run()
    assert says(home, "--", [1, 2, 3]) == over
