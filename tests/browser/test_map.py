"""Mapping segments, and the draft that holds the edits."""

import json

from playwright.sync_api import expect
import pytest

from devtools.browser import PHONE, board_of, centre_of, drag, press
from devtools.hass import wait_for
from tests.browser.steps import (
    MARKUP,
    choose,
    enter,
    finish,
    pick,
    save,
    serious_findings,
    spans,
    touch,
    wait_for_state,
    wait_until_lit,
)
from tests.layouts import SPI0, layout, segment, strip
from tests.wire import shown

FIRST_TEXEL = "canvas => [...canvas.getContext('2d').getImageData(0, 0, 1, 1).data]"


def test_a_dragged_segment_becomes_a_light_of_exactly_those_pixels(visit, house, pi):
    page = visit()
    drag(page, "Kitchen", 11, 18)
    enter(page, "Name", "Hob")
    save(page)
    press(page, "Red")
    red = [[0] * 3] * 10 + [[255, 0, 0]] * 8 + [[0] * 3] * 12
    wait_for(lambda: shown(pi, "ws2811", 30) == red, "the red pixels")
    assert house.state("light.hob")["state"] == "on"

    house.call("light.turn_on", entity_id="light.sink", rgb_color=[0, 0, 255], brightness=255)
    canvas = board_of(page, "Kitchen").locator("canvas")
    wait_for(lambda: canvas.evaluate(FIRST_TEXEL) == [0, 0, 255, 255], "the live view")
    pick(page, "Effect", "Rainbow")
    wait_for(lambda: house.state("light.hob")["attributes"]["effect"] == "Rainbow", "the effect")
    expect(page.get_by_text(" fps")).to_be_visible()


def test_the_strip_follows_an_edge_until_the_page_closes(visit, house, pi):
    page = visit()
    before = house.state("light.sink")
    choose(page, "Sink")
    press(page, "Adjust edges")
    wait_until_lit(pi, range(1, 6))
    edge = page.get_by_role("slider", name="Last pixel of Sink")
    edge.hover()
    page.mouse.down()
    page.mouse.move(*centre_of(page, "Kitchen", 12), steps=3)
    expect(edge).to_have_attribute("aria-valuenow", "12")
    wait_until_lit(pi, range(1, 13))
    frame = shown(pi, "ws2811", 30)
    assert frame[11] != frame[10]
    assert house.state("light.sink") == before
    page.close()
    wait_until_lit(pi, [])


def test_keyboard_edits_undo_and_redo_and_names_stay_text(visit, house):
    page, dialogs = visit(), []
    page.on("dialog", lambda dialog: (dialogs.append(dialog.message), dialog.dismiss()))
    for key in ("PageDown", "Shift+PageDown", "Shift+ArrowRight", "Enter"):
        board_of(page, "Kitchen").press(key)
    name = MARKUP
    enter(page, "Name", name)
    enter(page, "Pixels on Kitchen", "10-99")
    expect(page.get_by_text("Kitchen has pixels 1 to 30")).to_be_visible()
    enter(page, "Pixels on Kitchen", "4-15")
    expect(page.get_by_text("2 overlapping")).to_be_visible()
    page.get_by_text("Split, merge or delete").click()
    press(page, "Divide")
    expect(page.locator(".entry")).to_have_count(3)
    for step in ("Undo", "Undo", "Undo", "Redo"):
        press(page, step)

    page.locator("ha-sidebar").get_by_text("Overview").click()
    assert ["not saved" in message for message in dialogs] == [True]
    save(page)
    assert spans(house) == {"Sink": [(1, 5)], name: [(10, 21)]}
    expect(page.locator(".entry b").last).to_have_text(name)
    expect(page.locator("ws28xx-panel img")).to_have_count(0)
    assert len(dialogs) == 1


def test_a_segment_is_split_extended_made_a_matrix_and_given_an_area(visit, house):
    page = visit()
    panel = page.locator("ws28xx-panel")
    panel.evaluate("p => p.hass.callWS({type: 'config/area_registry/create', name: 'Pantry'})")
    press(page, "Zoom in on Kitchen")
    page.mouse.click(*centre_of(page, "Kitchen", 3))
    press(page, "Split here")
    press(page, "Add a range")
    drag(page, "Kitchen", 24, 21)
    page.get_by_label("Area").select_option(label="Pantry")
    page.get_by_text("Pattern and matrix").click()
    page.get_by_role("switch", name="Matrix").click()
    page.get_by_role("switch", name="Serpentine").click()
    enter(page, "Width", "4")
    expect(page.get_by_text("This cannot be saved yet. Sink, Matrix: 4 x 2")).to_be_visible()
    enter(page, "Gaps", "8, 1")
    press(page, "Move later")
    save(page)
    assert list(spans(house).items()) == [("Sink 2", [(3, 5)]), ("Sink", [(1, 2), (24, 21)])]
    matrix = {"width": 4, "height": 2, "serpentine": True, "gaps": [1, 8]}
    assert house.layout()["segments"][1]["matrix"] == matrix
    expect(page.locator(".entry").last).to_contain_text("Pantry")


def test_a_segment_is_deleted_but_not_unasked_if_an_automation_uses_it(visit, house):
    parts = strip(output=SPI0), segment("Hob", (6, 9)), segment("Shelf", (10, 12))
    house.call("ws28xx.set_layout", layout=layout(*parts))
    automation = {
        "alias": MARKUP,
        "triggers": [{"trigger": "event", "event_type": "dusk"}],
        "actions": [{"action": "light.turn_on", "target": {"entity_id": "light.shelf"}}],
    }
    (house.folder / "automations.yaml").write_text(json.dumps([automation]))
    house.call("automation.reload")
    page = visit()
    for name in ("Hob", "Shelf"):
        choose(page, name)
        expect(page.get_by_role("textbox", name="Name")).to_have_value(name)
        page.get_by_text("Split, merge or delete").click()
        press(page, "Delete segment")
        expect(page.locator(".entry")).to_have_count(1)
    expect(page.get_by_text(f"Shelf is used by the automation “{MARKUP}”")).to_be_visible()
    assert serious_findings(page) == []
    finish(page, "Cancel")
    expect(page.locator(".entry")).to_have_count(1)
    press(page, "Delete segment")
    finish(page, "Delete anyway")
    save(page)
    assert spans(house) == {}
    wait_for(lambda: house.state("light.shelf") is None, "the light to go")


def test_a_merged_segment_keeps_its_light_and_gains_the_pixels(visit, house, pi):
    parts = strip(output=SPI0), segment("Sink", (1, 5)), segment("Hob", (6, 9))
    house.call("ws28xx.set_layout", layout=layout(*parts))
    page = visit()
    choose(page, "Sink")
    page.get_by_text("Split, merge or delete").click()
    pick(page, "Merge with", "Hob")
    expect(page.locator(".entry")).to_have_count(1)
    save(page)
    assert spans(house) == {"Sink": [(1, 9)]}
    press(page, "Red")
    wait_for_state(house, "light.sink", "on", rgb_color=[255, 0, 0])
    wait_until_lit(pi, range(1, 10))


def test_a_stale_save_is_refused_and_the_edits_are_kept(visit, house):
    first, second = visit(), visit()
    drag(second, "Kitchen", 20, 25)
    enter(second, "Name", "Shelf")
    drag(first, "Kitchen", 10, 15)
    save(first)
    press(second, "Save")
    expect(second.get_by_text("Not saved, and your edits are kept")).to_be_visible()
    assert list(spans(house)) == ["Sink", "Segment 1"]
    press(second, "Keep both sets of changes")
    save(second)
    assert spans(house) == {"Sink": [(1, 5)], "Segment 1": [(10, 15)], "Shelf": [(20, 25)]}
    expect(first.locator(".entry")).to_have_count(3)


def test_a_finger_maps_on_a_phone_and_its_edits_outlast_a_restart(visit, house, pi):
    page = visit(**PHONE)
    touch(page, *(centre_of(page, "Kitchen", pixel) for pixel in (6, 8, 9)))
    press(page, "+10")
    press(page, "\N{MINUS SIGN}1")
    wait_until_lit(pi, range(6, 19))
    assert page.locator("ws28xx-panel main").evaluate("e => e.scrollWidth <= e.clientWidth")
    press(page, "Done")
    wait_until_lit(pi, [])

    house.stop()
    expect(page.get_by_text("Reconnecting… Your edits are kept")).to_be_visible()
    house.token = ""
    house.start()
    expect(page.get_by_text("Steady")).to_be_visible(timeout=90_000)
    save(page)
    assert spans(house)["Segment 1"] == [(6, 18)]


def mouse(page, first, *others):
    page.mouse.move(*first)
    page.mouse.down()
    for point in others:
        page.mouse.move(*point)
    page.mouse.up()


def middle(locator):
    locator.scroll_into_view_if_needed()
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


@pytest.mark.parametrize(("hand", "options"), [(mouse, {}), (touch, PHONE)], ids=["mouse", "touch"])
def test_segments_are_made_side_by_side_and_selecting_one_leaves_the_strip_alone(
    visit, house, pi, hand, options
):
    def draw(first, last):
        board_of(page, "Porch").scroll_into_view_if_needed()
        hand(page, *(centre_of(page, "Porch", pixel) for pixel in (first, first + 5, last)))

    parts = strip(output=SPI0), strip("Porch", pixels=300), segment("Sink", (1, 10))
    house.call("ws28xx.set_layout", layout=layout(*parts))
    house.call("light.turn_on", entity_id="light.kitchen", rgb_color=[255, 0, 0], brightness=255)
    page = visit(**options)
    dock = page.get_by_role("region", name="On the strip")
    draw(1, 100)
    press(page, "Done")
    draw(101, 170)
    expect(dock).to_be_visible()
    draw(171, 200)

    hand(page, middle(page.locator(".bar", has_text="Sink")))
    expect(page.get_by_role("textbox", name="Name")).to_have_value("Sink")
    expect(dock).to_have_count(0)
    x, y = middle(page.get_by_role("slider", name="Last pixel of Sink"))
    hand(page, (x, y))
    expect(dock).to_have_count(0)
    assert shown(pi, "ws2811", 30) == [[255, 0, 0]] * 30

    cell = centre_of(page, "Kitchen", 2)[0] - centre_of(page, "Kitchen", 1)[0]
    hand(page, (x, y), (x - 2 * cell, y), (x - 3 * cell, y))
    wait_until_lit(pi, range(1, 8))
    save(page)
    wait_until_lit(pi, range(1, 31))
    assert list(spans(house).values()) == [[(1, 7)], [(1, 100)], [(101, 170)], [(171, 200)]]
