"""Trying a light from the map."""

from playwright.sync_api import expect

from devtools.browser import press
from devtools.hass import wait_for
from tests.browser.steps import choose, finish, pick, save, slide, wait_for_state, wait_until_lit
from tests.wire import shown


def open_sink(visit, **options):
    page = visit(**options)
    choose(page, "Sink")
    return page


def test_the_sliders_and_the_power_switch_reach_the_strip(visit, house, pi):
    def wait_for_first(pixel):
        wait_for(lambda: shown(pi, "ws2811", 30)[0] == pixel, f"the first pixel to be {pixel}")

    page = open_sink(visit)
    press(page, "Red")
    wait_for_first([255, 0, 0])
    expect(page.get_by_role("slider", name="Hue")).to_have_value("0")
    slide(page, "Hue", 240)
    wait_for_first([0, 0, 255])
    slide(page, "Brightness", 20)
    wait_for_first([0, 0, 51])
    slide(page, "Saturation", 0)
    wait_for_first([51, 51, 51])
    slide(page, "White temperature", 3000)
    wait_for_state(house, "light.sink", "on", color_temp_kelvin=3000)
    power = page.get_by_role("region", name="Selected light").get_by_role("switch", name="power")
    power.click()
    wait_until_lit(pi, [])
    expect(power).not_to_be_checked()
    power.click()
    wait_until_lit(pi, range(1, 6))


def test_an_effect_is_tuned_on_the_light_and_kept_as_a_look(visit, house):
    page = open_sink(visit)
    pick(page, "Effect", "Fire")
    slide(page, "Speed", 80)
    wait_for_state(house, "number.sink_speed", "80.0")
    slide(page, "Intensity: height", 10)
    wait_for_state(house, "number.sink_intensity", "10.0")
    pick(page, "Palette", "Ocean")
    wait_for_state(house, "select.sink_palette", "Ocean")
    house.call("number.set_value", entity_id="number.sink_speed", value=70)
    expect(page.get_by_role("slider", name="Speed")).to_have_value("70")

    press(page, "Keep as a look")
    finish(page, "Add look")
    save(page)
    (look,) = house.layout()["looks"]
    settings = {"effect": "Fire", "speed": 70, "intensity": 10, "palette": "Ocean"}
    assert look == {"id": look["id"], "name": "My fire", **settings}
    pick(page, "Effect", "Ruler")
    expect(page.get_by_role("slider", name="Speed")).to_have_count(0)

    house.call("ws28xx.set_effect", entity_id="light.sink", effect="Fire", speed=50)
    expect(page.get_by_role("slider", name="Speed")).to_have_value("50")
    pick(page, "Effect", "Timer")
    expect(page.get_by_text("Timer takes 60 seconds at this speed")).to_be_visible()


def test_sunrise_is_tried_in_seconds_and_the_page_says_so(visit, house, pi):
    house.call("light.turn_on", entity_id="light.sink", rgb_color=[0, 0, 255], brightness=255)
    wait_for(lambda: shown(pi, "ws2811", 30)[2] == [0, 0, 255], "blue")
    page = open_sink(visit, reduced_motion="reduce")
    press(page, "Looks")
    press(page, "Try Sunrise on Sink")
    expect(page.get_by_text("Sunrise takes 10 minutes at this speed")).to_be_visible()
    # At its own pace, it would take a minute to get this far.
    wait_for(lambda: shown(pi, "ws2811", 30)[2][0] > 38, "the first red of dawn")
