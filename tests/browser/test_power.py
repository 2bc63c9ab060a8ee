"""Supplies, budgets and the estimated current."""

import re

from playwright.sync_api import expect

from devtools.browser import press
from tests.browser.steps import enter, finish, pick, save
from tests.layouts import SPI0, layout, segment, strip


def test_a_supply_limits_its_strips_and_switches_its_relay(visit, house):
    page = visit()
    press(page, "Power")
    press(page, "Add a supply")
    enter(page, "Name", "Loft")
    page.get_by_role("switch", name="Kitchen").click()
    enter(page, "Budget (mA)", "1")
    press(page, "Add supply")
    expect(page.get_by_role("dialog").get_by_role("alert")).to_have_text(
        "Budget (mA): must be above the 9 mA that these pixels draw when dark"
    )
    enter(page, "Budget (mA)", "500")
    pick(page, "Switch", "Relay (input_boolean.relay)")
    enter(page, "On delay (s)", "0")
    enter(page, "Off delay (s)", "0,1")
    finish(page, "Add supply")
    save(page)
    (supply,) = house.layout()["supplies"]
    assert supply == {
        "id": house.layout()["strips"][0]["supply"],
        "name": "Loft",
        "max_milliamps": 500,
        "switch": "input_boolean.relay",
        "on_delay_s": 0,
        "off_delay_s": 0.1,
    }

    card = page.get_by_role("region", name="Loft")
    expect(card).to_contain_text("Supply off")
    house.call("light.turn_on", entity_id="light.kitchen", rgb_color=[255] * 3, brightness=255)
    expect(card).to_contain_text("Relay is on")
    expect(card).to_contain_text(re.compile(r"0\.(4[7-9]|50) A\s+of 0\.50 A\s+Power limited"))
    press(page, "Map")
    expect(page.get_by_text("Power limited")).to_be_visible()

    press(page, "Power")
    press(page, "Edit Loft")
    finish(page, "Delete")
    save(page)
    assert house.layout() == layout(strip(output=SPI0), segment("Sink", (1, 5)))
    expect(page.get_by_text("Power limited")).to_have_count(0)


def test_a_strip_gets_its_supply_its_currents_and_what_to_do_at_start_and_stop(visit, house):
    supplies = [{"id": "loft", "name": "Loft"}]
    house.call("ws28xx.set_layout", layout=house.layout() | {"supplies": supplies})
    page = visit()
    press(page, "Power")
    press(page, "Edit Kitchen")
    pick(page, "Shared supply", "Loft")
    enter(page, "Per channel (mA)", "10")
    enter(page, "Per dark pixel (mA)", "2")
    enter(page, "Budget (mA)", "2,000")
    pick(page, "At start-up", "Off")
    pick(page, "At shutdown", "Go dark")
    finish(page)
    save(page)
    currents = {"channel_milliamps": 10, "idle_milliamps": 2, "max_milliamps": 2000}
    expected = strip(output=SPI0, supply="loft", on_start="off", on_stop="dark", **currents)
    assert house.layout()["strips"] == [expected]
    house.call("light.turn_on", entity_id="light.kitchen", rgb_color=[255, 0, 0], brightness=255)
    expect(page.get_by_role("listitem", name="Kitchen")).to_contain_text("0.36 A of 2.00 A 1.8 W")
