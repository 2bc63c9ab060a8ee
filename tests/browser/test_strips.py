"""Adding, editing and removing strips, and what the board has to say of them."""

import errno
import re

from playwright.sync_api import expect
import psutil

from devtools.browser import board_of, press
from devtools.hass import wait_for
from tests.browser.steps import (
    MARKUP,
    enter,
    expect_saved,
    finish,
    pick,
    save,
    serious_findings,
)
from tests.layouts import SPI0, SPI1, layout, segment, strip
from tests.wire import shown


def test_the_assistant_finds_the_order_and_length_of_an_odd_strip(visit, house, pi):
    wired, pixels = ["Blue", "Cold white", "Red", "Warm white", "Green"], 137
    house.call("ws28xx.set_layout", layout=layout())
    page = visit()
    press(page, "Add a strip")
    page.get_by_label("Chip").select_option("ws2805")
    expect(page.get_by_text("pin 19")).to_be_visible()
    seen = [None]

    def look():
        """Wait for the wire to change, and give what a chain of that length shows."""

        def changed():
            last = pi.transfers("/dev/spidev0.0")[-1:]
            whole = last and len(last[0].data) > 20_000 and shown(pi, "ws2805", 3000)
            return whole and whole != seen[-1] and (any(map(any, whole)) or len(seen) > 5) and whole

        seen.append(wait_for(changed, "the next test pattern"))
        return seen[-1][:pixels]

    press(page, "Find the order and length for me")
    expect(page.get_by_text("What colour")).to_be_visible()
    for _ in wired:
        (color,) = (name for name, byte in zip(wired, look()[0], strict=True) if byte)
        press(page, color)
    answers = 0
    while "Is anything lit" in page.locator("dialog h3").inner_text():
        press(page, "Yes, it is lit" if any(map(any, look())) else "No, all dark")
        answers += 1
    assert answers <= 12
    press(page, "Use these")
    press(page, "Add strip")
    expect(board_of(page, "Strip 1")).to_be_visible()
    save(page)
    (found,) = house.layout()["strips"]
    assert (found["order"], found["pixels"], found["output"]) == ("BCRWG", pixels, SPI0)


def test_a_shortened_strip_cuts_its_segments_back_and_a_bad_value_is_refused(visit, house):
    page = visit()
    press(page, "Edit Kitchen")
    enter(page, "Name", "Galley")
    enter(page, "Pixels", "3")
    enter(page, "Wire order", "RRB")
    press(page, "Apply")
    expect(page.get_by_role("dialog").get_by_role("alert")).to_contain_text("a letter twice")
    enter(page, "Wire order", "grb")
    finish(page)
    expect(page.get_by_text("Segments were cut back")).to_be_visible()
    save(page)
    edited = strip(output=SPI0, pixels=3, order="GRB") | {"name": "Galley"}
    assert house.layout() == layout(edited, segment("Sink", (1, 3)))


def test_a_removed_strip_takes_its_segments_along_until_that_is_undone(visit, house):
    page = visit()
    press(page, "Strips")
    press(page, "Remove")
    expect(page.get_by_text("Sink is used by the scene “Dinner”")).to_be_visible()
    finish(page, "Delete anyway")
    expect(page.get_by_text("No strips yet")).to_be_visible()
    press(page, "Undo")
    expect_saved(page)
    press(page, "Redo")
    save(page)
    assert house.layout() == layout()


def test_a_failing_output_shows_until_it_recovers(visit, pi):
    page = visit()
    expect(page.get_by_text("Steady")).to_be_visible()
    fault = pi.put("/dev/spidev0.0.errno", str(errno.EIO))
    try:
        expect(page.get_by_text("Output failed")).to_contain_text("Input/output error")
    finally:
        fault.unlink()
    expect(page.get_by_text("Steady")).to_be_visible()


def test_the_board_says_what_to_type_for_saved_and_for_new_strips(visit, house, pi):
    pi.put("/proc/device-tree/model", "Raspberry Pi 4 Model B")
    porch = strip("Porch", "ws2801", output=SPI1) | {"name": f"`{MARKUP}`"}
    house.call("ws28xx.set_layout", layout=layout(porch))
    page = visit()
    press(page, "Strips")
    board = page.get_by_role("region", name="Board")
    expect(board).to_contain_text("Running on Raspberry Pi 4 Model B, in ")
    expect(board.get_by_role("listitem")).to_contain_text(f"`{MARKUP}` cannot work yet. SPI bus 1")
    expect(board.locator("code").first).to_contain_text("dtoverlay=spi1")
    assert serious_findings(page) == []
    node = pi.put("/dev/spidev1.0")
    try:
        press(board, "Check again")
        expect(board).to_contain_text("No problems")
    finally:
        node.unlink()

    press(page, "Add a strip")
    enter(page, "Pixels", "9000")
    problems = page.get_by_role("dialog").get_by_role("list", name="Problems")
    expect(problems).to_contain_text("This strip cannot work yet")
    expect(problems).not_to_contain_text("`")


def test_a_starved_engine_says_why_its_strips_are_slow(visit, house):
    page = visit()
    house.call("light.turn_on", entity_id="light.kitchen", effect="Rainbow")
    (engine,) = psutil.Process(house.process.pid).children()
    warning = page.get_by_text(re.compile(r"\d+ fps: the processor cannot keep up"))

    def starve():
        engine.suspend()
        page.wait_for_timeout(400)
        engine.resume()
        return warning.count()

    wait_for(starve, "the warning")
    house.call("light.turn_off", entity_id="light.kitchen")
    expect(page.get_by_text("Steady")).to_be_visible()


def test_a_second_strip_on_the_bus_follows_the_first(visit, house, pi):
    page = visit()
    press(page, "Strips")
    press(page, "Add a strip")
    dialog = page.get_by_role("dialog")
    enter(dialog, "Name", "Plinth")
    enter(dialog, "Pixels", "1")
    pick(dialog, "Output", "SPI on /dev/spidev0.0, with Kitchen")
    expect(dialog).to_contain_text("Wire its data in to the end of Kitchen")
    enter(dialog, "First pixel", "30")
    expect(dialog).to_contain_text("To follow that strip, set First pixel to 31")
    enter(dialog, "First pixel", "32")
    enter(dialog, "Wire order", "grbwc-")
    finish(page, "Add strip")
    save(page)
    house.call("light.turn_on", entity_id="light.plinth", rgb_color=[255, 0, 0], transition=0)
    wanted = [[0, 0, 0], [0, 255, 0], [0, 0, 0]]
    wait_for(lambda: shown(pi, "ws2811", 34)[31:] == wanted, "the second strip")
