"""Playlists, favourites, wipes and scenes in the dashboard, and the ways that lead to it."""

from playwright.sync_api import expect

from devtools.browser import PHONE, board_of, press
from devtools.hass import wait_for
from tests.browser.steps import (
    choose,
    enter,
    finish,
    pick,
    save,
    serious_findings,
    slide,
    wait_for_state,
)
from tests.layouts import SPI0, layout, segment, strip
from tests.wire import shown

RED, BLUE = [255, 0, 0], [0, 0, 255]
LOOK = {"id": "calm", "name": "Quiet", "effect": "Ombre", "colors": [BLUE, BLUE]}


def test_a_playlist_is_made_starred_played_and_follows_its_looks_new_name(visit, house, pi):
    house.call("ws28xx.set_layout", layout=house.layout() | {"looks": [LOOK]})
    page = visit()
    choose(page, "Sink")
    page.get_by_text("On and off").click()
    pick(page, "Style", "From the end")
    enter(page, "Time (s)", "0,2")
    press(page, "Looks")
    press(page, "New playlist")
    enter(page, "Name", "quiet")
    expect(page.get_by_text("is taken")).to_be_visible()
    enter(page, "Name", "Evening")
    press(page, "Add an entry")
    press(page.get_by_role("group", name="Entry 1"), "Remove")
    enter(page.get_by_role("group", name="Entry 2"), "Time (s)", "600")
    press(page.get_by_role("group", name="Entry 2"), "Move earlier")
    assert serious_findings(page) == []
    finish(page, "Add playlist")
    for name in ("Favourite: Evening", "Favourite: Quiet", "Hide Aurora", "Open Quiet"):
        press(page, name)
    enter(page, "Name", "Still")
    finish(page)
    save(page)
    saved = house.layout()
    entries = [{"effect": "Still", "duration_s": 600}, {"effect": "Ocean", "duration_s": 60}]
    assert (saved["playlists"][0]["entries"], saved["hidden"]) == (entries, ["Aurora"])
    assert saved["segments"][0]["on_off"] == {"style": "from_end", "duration_s": 0.2}
    listed = house.state("light.sink")["attributes"]["effect_list"]
    assert listed[:4] == ["off", "Evening", "Still", "Blink"]
    press(page, "Try Aurora on Sink")
    wait_for_state(house, "light.sink", "on", effect="Aurora")
    press(page, "Try Evening on Sink")
    wait_for_state(house, "light.sink", "on", effect="Evening")
    wait_for(
        lambda: shown(pi, "ws2811", 30)[4][:2] == [0, 0] != shown(pi, "ws2811", 30)[4][1:], "blue"
    )


def test_several_lights_are_tried_with_typed_colours_and_kept_as_a_scene(visit, house, pi):
    def wait_for_ends(first, last):
        wait_for(lambda: shown(pi, "ws2811", 30)[0:10:3] == [first, last] * 2, "the colours")

    parts = strip(output=SPI0), segment("Sink", (1, 4)), segment("Hob", (7, 10))
    house.call("ws28xx.set_layout", layout=layout(*parts))
    house.call("light.turn_on", entity_id="all", brightness=255)
    page = visit()
    choose(page, "Sink")
    pick(page, "Together with", "Hob")
    enter(page, "Colour (hex)", "F00")
    wait_for_ends(RED, RED)
    pick(page, "Effect", "Ombre")
    slide(page, "Intensity: softness", 0)
    enter(page, "End (hex)", "#0000ff")
    wait_for_ends(RED, BLUE)
    press(page, "Save as a scene")
    enter(page.get_by_role("dialog"), "Name", "Dinner")
    press(page, "Save scene")
    expect(page.get_by_text("There is a scene of that name already")).to_be_visible()
    enter(page.get_by_role("dialog"), "Name", "Supper")
    finish(page, "Save scene")
    house.call("ws28xx.set_effect", entity_id="all", effect="Ombre", color=RED, color_2=RED)
    wait_for_ends(RED, RED)
    house.call("scene.turn_on", entity_id="scene.supper")
    wait_for_ends(RED, BLUE)


def test_on_a_phone_eight_strips_fold_and_a_segment_is_found_and_dimmed(visit, house):
    names = [f"Room{n}" for n in range(8)]
    parts = [segment(f"Shelf{n}", (name.lower(), 1, 9)) for n, name in enumerate(names)]
    house.call("ws28xx.set_layout", layout=layout(*map(strip, names), *parts))
    page = visit(**PHONE)
    expect(page.locator(".board")).to_have_count(0)
    page.get_by_role("searchbox").fill("room6")
    expect(page.locator(".entry")).to_have_count(1)
    page.locator(".entry").tap()
    slider = page.get_by_role("slider", name="Shelf6 brightness")
    expect(slider).to_be_in_viewport()
    slider.fill("20")
    wait_for_state(house, "light.shelf6", "on", brightness=51)
    press(page, "All controls of Shelf6")
    expect(page.get_by_role("button", name="Red", exact=True)).to_be_in_viewport()
    press(page, "Fold Room6")
    expect(board_of(page, "Room6")).to_have_count(0)
    assert page.locator("ws28xx-panel main").evaluate("e => e.scrollWidth <= e.clientWidth")


def test_a_device_page_leads_to_the_assistant(visit, house):
    page = visit()
    panel = page.locator("ws28xx-panel")
    device = panel.evaluate("p => p.hass.entities['light.kitchen'].device_id")
    page.goto(f"{house.url}/config/devices/device/{device}")
    page.locator("[href*='ws28xx?light']").first.click()
    press(page, "Setup assistant")
    expect(page.get_by_role("dialog", name="Setup assistant")).to_be_visible()
