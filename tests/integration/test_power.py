"""Budgets and sensors."""

from collections import Counter

from homeassistant.components.energy import validate
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
import pytest

from tests.layouts import segment, strip

POWER, ENERGY = "sensor.kitchen_estimated_power", "sensor.kitchen_estimated_energy"


async def test_all_five_channels_stay_within_the_budget(home):
    await home.setup(strip(chip="ws2805", pixels=100, max_milliamps=2000))
    await home.on("kitchen", rgbww_color=[255] * 5, transition=1)
    await home.run(2)
    drawn = [frame.sum() / 255 * 12 + 100 * 0.6 for frame in home.rig.frames()]
    assert 1900 <= drawn[-1] <= max(drawn) <= 2000
    assert home.hub.status["kitchen"]["limited"]


async def test_the_sensors_read_without_a_budget_and_energy_survives_a_restart(home):
    await home.setup(strip(pixels=100, volts=12))
    await home.on("kitchen", rgb_color=(255, 0, 0))
    await home.run(1.1)
    assert float(home.state(POWER)) == pytest.approx(12 * (1.65 + 0.03), abs=0.05)
    await home.run(3600)
    assert float(home.state(ENERGY)) == pytest.approx(0.02016, rel=0.01)
    await home.restart()
    await home.run(3600)
    assert float(home.state(ENERGY)) == pytest.approx(0.04032, rel=0.01)


async def test_the_sensors_have_what_the_energy_dashboard_asks_for(home):
    await home.setup(strip())
    energy, power = home.attributes(ENERGY), home.attributes(POWER)
    assert energy["unit_of_measurement"] in validate.ENERGY_USAGE_UNITS[energy["device_class"]]
    assert power["unit_of_measurement"] in validate.POWER_USAGE_UNITS[power["device_class"]]
    assert (energy["state_class"], power["state_class"]) == ("total_increasing", "measurement")


async def test_ten_minutes_of_an_effect_write_no_light_state_and_few_sensor_states(home, hass):
    await home.setup(strip(max_fps=5, pixels=100), segment("A", (1, 5)))
    await home.on("kitchen", effect="Breathe")
    writes = Counter()
    hass.bus.async_listen(
        EVENT_STATE_CHANGED, callback(lambda e: writes.update([e.data["entity_id"]]))
    )
    for _ in range(1000):
        await home.run(0.6)
    assert writes.keys() == {POWER, ENERGY}
    assert max(writes.values()) <= 11


async def test_a_reload_loses_no_energy(home):
    await home.setup(strip(pixels=100, volts=12))
    await home.on("kitchen", rgb_color=(255, 0, 0))
    for _ in range(5):
        await home.run(2)
        await home.run(48)
        await home.restart()
    assert float(home.state(ENERGY)) == pytest.approx(20.16 * 250 / 3.6e6, rel=0.02)
