"""Budgets, sensors and relays."""

from collections import Counter

from homeassistant.components.energy import validate
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.layouts import segment, strip

POWER, ENERGY = "sensor.kitchen_estimated_power", "sensor.kitchen_estimated_energy"
RELAY = "input_boolean.relay"
SUPPLY = {"id": "psu", "name": "Supply", "switch": RELAY, "on_delay_s": 1, "off_delay_s": 20}
FED = strip(supply="psu"), segment("A", (1, 5)), strip("Hall", supply="psu"), strip("Mains")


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


@pytest.fixture
async def relay(hass):
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"relay": {}}})


@pytest.mark.usefixtures("relay")
async def test_a_relay_is_on_before_the_first_data_and_off_after_the_last_fade(home, freezer):
    await home.setup(*FED, supplies=[SUPPLY])
    await home.on("mains")
    await home.wait(freezer, 2)
    assert (home.state(RELAY), home.state(POWER)) == ("off", "0.0")
    await home.on("a")
    await home.wait(freezer, 0.4)
    assert (home.state(RELAY), home.rig.frames(), home.rig.frames("hall")) == ("on", [], [])
    await home.wait(freezer, 0.7)
    assert home.lit() == [1, 2, 3, 4, 5]

    await home.on("hall")
    await home.off("a")
    await home.wait(freezer, 60)
    await home.off("hall", transition=30)
    await home.wait(freezer, 49)
    assert (home.state(RELAY), home.lit("hall")) == ("on", [])
    await home.wait(freezer, 2)
    home.rig.frames()
    await home.wait(freezer, 5)
    assert (home.state(RELAY), home.rig.frames()) == ("off", [])


@pytest.mark.usefixtures("relay")
async def test_an_alert_gets_power_too(home, freezer):
    await home.setup(*FED, supplies=[SUPPLY])
    await home.call("ws28xx.alert", "light.a", effect="off", duration=10)
    await home.wait(freezer, 2)
    assert home.lit() == [1, 2, 3, 4, 5]
    await home.wait(freezer, 29)
    assert home.state(RELAY) == "on"
    await home.wait(freezer, 2)
    assert home.state(RELAY) == "off"


@pytest.mark.usefixtures("relay")
async def test_a_relay_switched_off_by_hand_stays_off_until_a_light_changes(home, freezer):
    await home.setup(*FED, supplies=[SUPPLY])
    await home.on("a")
    await home.call("input_boolean.turn_off", RELAY)
    await home.wait(freezer, 5)
    await home.set_layout(*FED, strip("Porch"), supplies=[SUPPLY])
    assert home.state(RELAY) == "off"
    await home.on("a")
    assert home.state(RELAY) == "on"


async def test_a_missing_relay_does_not_keep_the_light_dark_and_is_used_once_it_appears(
    home, hass, caplog
):
    await home.setup(*FED, supplies=[SUPPLY])
    await home.on("a")
    assert home.lit() == [1, 2, 3, 4, 5]
    assert "input_boolean.relay is unavailable" in caplog.text
    hass.states.async_set(RELAY, "off")
    await home.run()
    assert "Cannot switch the supply Supply" in caplog.text


async def test_a_light_that_comes_on_while_a_slow_relay_is_opening_gets_its_power(
    home, hass, freezer
):
    ons = async_mock_service(hass, "input_boolean", "turn_on")
    offs = async_mock_service(hass, "input_boolean", "turn_off")
    hass.states.async_set(RELAY, "on")
    await home.setup(*FED, supplies=[SUPPLY])
    await home.wait(freezer, 21)
    await home.on("a")
    assert (len(offs), len(ons)) == (1, 0)
    hass.states.async_set(RELAY, "off")
    await home.run()
    assert len(ons) == 1


async def test_a_relay_that_becomes_unavailable_does_not_keep_the_light_dark(home, hass, caplog):
    hass.states.async_set(RELAY, "off")
    await home.setup(*FED, supplies=[SUPPLY])
    hass.states.async_set(RELAY, "unavailable")
    await home.run(2)
    assert home.rig.frames() == []
    await home.on("a")
    assert home.lit() == [1, 2, 3, 4, 5]
    assert caplog.text.count("input_boolean.relay is unavailable") == 1
