"""Supplies with a switch in their mains lead."""

from homeassistant.core import CoreState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.integration.plug import PLUG, Plug
from tests.layouts import segment, strip

POWER = "sensor.kitchen_estimated_power"
RELAY = "input_boolean.relay"
SUPPLY = {"id": "psu", "name": "Supply", "switch": RELAY, "on_delay_s": 1, "off_delay_s": 20}
FED = strip(supply="psu"), segment("A", (1, 5)), strip("Hall", supply="psu"), strip("Mains")
PLUGGED = SUPPLY | {"switch": PLUG}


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


@pytest.fixture
async def plug(home, hass):
    plug = Plug(hass)
    await home.setup(*FED, supplies=[PLUGGED])
    return plug


async def light_up(home, freezer):
    await home.on("a")
    await home.wait(freezer, 1.1)
    assert home.lit() == [1, 2, 3, 4, 5]


async def pass_time(home, freezer, seconds):
    for _ in range(seconds // 5):
        await home.wait(freezer, 5)


def repairs(hass):
    return [issue.translation_key for issue in ir.async_get(hass).issues.values()]


async def drop_out(home, plug):
    await plug.set(reachable=False)
    await plug.set(reachable=True)


async def edit_the_supply(home, plug):
    moved = [item | {"supply": "new"} if "supply" in item else item for item in FED]
    await home.set_layout(*moved, supplies=[PLUGGED | {"id": "new", "off_delay_s": 3}])


async def remove_the_switch_and_undo(home, plug):
    await home.set_layout(*FED, supplies=[PLUGGED | {"switch": None}])
    await home.set_layout(*FED, supplies=[PLUGGED])


@pytest.mark.parametrize(
    "meanwhile",
    [
        drop_out,
        edit_the_supply,
        remove_the_switch_and_undo,
        lambda home, _: home.restart(),
        lambda home, _: home.boot(),
        lambda home, _: home.off("hall"),
        lambda home, _: home.on("mains"),
        lambda home, _: home.call("number.set_value", "number.a_speed", value=9),
        lambda home, _: home.call("ws28xx.alert", "light.a", duration=0),
    ],
)
@pytest.mark.parametrize("seen", [True, False], ids=["seen", "while out of reach"])
async def test_off_by_hand_holds_until_one_of_its_lights_is_turned_on(
    home, plug, freezer, meanwhile, seen
):
    await light_up(home, freezer)
    await plug.set(reachable=seen)
    await plug.set(closed=False)
    await plug.set(reachable=True)
    await meanwhile(home, plug)
    home.rig.frames()
    await pass_time(home, freezer, 70)
    assert (plug.closings, home.rig.frames(), home.state("a")) == (1, [], "on")
    await light_up(home, freezer)


async def test_off_by_hand_is_stored_at_once(home, plug, freezer, hass_storage):
    await light_up(home, freezer)
    await plug.set(closed=False)
    await home.wait(freezer, 0.1)
    assert hass_storage["ws28xx.state"]["data"]["relays"] == {PLUG: "off_by_hand"}


@pytest.mark.parametrize(("booting", "closed"), [(True, True), (False, False)])
async def test_a_switch_found_off_is_closed_after_a_power_cut_but_not_after_a_reload(
    home, plug, freezer, booting, closed
):
    await light_up(home, freezer)
    await home.stop()
    await plug.set(closed=False)
    await home.start(booting=booting)
    assert plug.closed == closed


async def test_a_command_to_a_switch_out_of_reach_is_carried_out_when_it_is_back(
    home, plug, freezer
):
    await light_up(home, freezer)
    await plug.set(reachable=False, closed=False)
    await home.on("a")
    await plug.set(reachable=True)
    assert plug.closed


async def test_a_strip_that_is_taken_to_have_power_is_also_sent_its_darkness(home, plug):
    await plug.set(reachable=False)
    await home.on("a")
    await home.off("a")
    assert home.lit() == []


async def test_no_data_goes_to_an_unknown_switch_until_home_assistant_has_started(home, hass, plug):
    await home.on("a")
    await home.stop()
    await plug.set(reachable=False)
    hass.set_state(CoreState.starting)
    await home.start(booting=True)
    assert home.rig.frames() == []
    hass.set_state(CoreState.running)
    hass.bus.async_fire("homeassistant_started")
    await home.run()
    assert home.lit() == [1, 2, 3, 4, 5]


@pytest.mark.parametrize("fault", ["raises", "ignores"])
async def test_a_failed_switching_is_tried_again_and_is_a_repair_while_it_lasts(
    home, hass, plug, freezer, fault
):
    plug.fault = fault
    await home.on("a")
    await pass_time(home, freezer, 55)
    assert (plug.calls, repairs(hass)) == (4, [])
    await pass_time(home, freezer, 10)
    assert repairs(hass) == ["switch_fails"]
    plug.fault = None
    await pass_time(home, freezer, 65)
    assert (home.lit(), repairs(hass)) == ([1, 2, 3, 4, 5], [])

    plug.fault = fault
    await home.off("a")
    await pass_time(home, freezer, 90)
    assert repairs(hass) == ["switch_fails"]
    plug.fault = None
    await pass_time(home, freezer, 60)
    assert (plug.closed, repairs(hass)) == (False, [])


async def test_a_light_that_is_turned_off_again_ends_the_tries(home, plug, freezer):
    plug.fault = "raises"
    await home.on("a")
    await home.off("a")
    plug.fault = None
    await pass_time(home, freezer, 60)
    assert plug.closings == 0


async def test_a_hand_is_not_mistaken_for_an_opening_that_failed(home, plug, freezer):
    await light_up(home, freezer)
    plug.fault = "ignores"
    await home.off("a")
    await pass_time(home, freezer, 90)
    plug.fault = None
    await home.on("a")
    await pass_time(home, freezer, 10)
    await plug.set(closed=False)
    assert (plug.closed, plug.closings) == (False, 1)


async def test_a_switch_that_was_out_of_reach_when_due_is_opened_later(home, plug, freezer):
    await light_up(home, freezer)
    await home.off("a")
    await plug.set(reachable=False)
    await pass_time(home, freezer, 30)
    await plug.set(reachable=True)
    await pass_time(home, freezer, 25)
    assert not plug.closed


async def test_a_switch_that_opens_while_it_settles_gets_no_data(home, plug, freezer):
    await home.on("a")
    await home.wait(freezer, 0.3)
    await plug.set(closed=False)
    await pass_time(home, freezer, 5)
    assert home.rig.frames() == []


@pytest.mark.usefixtures("relay")
@pytest.mark.parametrize("by_hand", [False, True])
async def test_a_renamed_switch_is_followed(home, hass, freezer, by_hand):
    await home.setup(*FED, supplies=[SUPPLY])
    if by_hand:
        await light_up(home, freezer)
        await home.call("input_boolean.turn_off", RELAY)
    er.async_get(hass).async_update_entity(RELAY, new_entity_id="input_boolean.mains")
    await home.wait(freezer, 1)
    assert (await home.get_layout())["supplies"][0]["switch"] == "input_boolean.mains"
    assert home.state("input_boolean.mains") == "off"
    await light_up(home, freezer)
    assert home.state("input_boolean.mains") == "on"


async def test_a_fade_starts_when_the_data_does(home, plug, freezer):
    await home.on("a", rgb_color=[240, 0, 0], transition=0.4)
    await home.run(1)
    await home.wait(freezer, 1.1)
    reds = [frame[0, 0] for frame in home.rig.frames()]
    assert (reds[0], reds[12], reds[-1]) == (0, pytest.approx(120, abs=12), 240)


async def test_an_effect_and_an_alert_are_not_over_before_the_data_starts(home, plug, freezer):
    await home.call("ws28xx.set_effect", "light.a", effect="Timer", duration=1.5)
    await home.call("ws28xx.alert", "light.hall", effect="off", duration=0.5)
    await home.run(1)
    await home.wait(freezer, 1.1)
    assert home.rig.frames()[0].any(axis=1).sum() == 5
    assert home.rig.frames("hall")[0].any(axis=1).all()


async def test_a_long_fade_does_not_start_over_when_the_mains_come_back(home, plug, freezer):
    await home.on("a", rgb_color=[200, 0, 0], transition=100)
    await home.wait(freezer, 1.1)
    await plug.set(closed=False)
    home.rig.skip(48)
    await home.on("a")
    await home.wait(freezer, 1.1)
    assert home.wire()[0] == [100, 0, 0]


async def test_a_switch_that_failed_is_tried_afresh_for_the_next_light(home, plug, freezer, caplog):
    await plug.set(fault="raises")
    await home.on("a")
    for seconds in (6, 11):
        await home.wait(freezer, seconds)
    warnings = [
        r for r in caplog.records if r.levelname == "WARNING" and "Cannot switch" in r.message
    ]
    assert (plug.calls, len(warnings)) == (3, 1)
    await home.off("a")
    await home.wait(freezer, 100)
    await plug.set(fault=None)
    await home.on("a")
    assert plug.closed


async def test_an_edit_does_not_ask_a_slow_switch_again(home, plug):
    await plug.set(fault="ignores")
    await home.on("a")
    await home.set_layout(*FED, strip("New"), supplies=[PLUGGED])
    assert plug.calls == 1


async def test_a_switch_that_went_off_while_no_supply_had_it_was_not_ours(home, plug, freezer):
    await light_up(home, freezer)
    await home.set_layout(*FED, supplies=[{"id": "psu", "name": "Supply"}])
    await plug.set(closed=False)
    await home.set_layout(*FED, supplies=[PLUGGED])
    assert plug.closed


@pytest.mark.usefixtures("relay")
async def test_a_rename_that_cannot_be_followed_is_logged(home, hass, caplog):
    await home.setup(*FED, supplies=[SUPPLY, {"id": "b", "name": "B", "switch": "input_boolean.b"}])
    er.async_get(hass).async_update_entity(RELAY, new_entity_id="input_boolean.b")
    await home.run()
    assert f"Cannot follow {RELAY} to its new name" in caplog.text
