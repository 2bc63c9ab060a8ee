"""Filming, drawing and importing positions, and making a segment with the lasso."""

import numpy as np
from playwright.sync_api import expect
import pytest

from custom_components.ws28xx.engine.layout.positions import unpack
from custom_components.ws28xx.engine.scan_code import words
from devtools.browser import lasso, press, trace
from devtools.hass import wait_for
from devtools.tree import Room, looping, write_film
from tests.browser.steps import (
    enter,
    pick,
    save,
    serious_findings,
    upload,
    wait_for_state,
    wait_until_lit,
)
from tests.wire import shown


def stored(house):
    return unpack(house.layout()["strips"][0].get("positions"), 30)


def test_a_film_places_the_pixels_and_a_lasso_makes_a_segment(house, visit, pi, tmp_path):
    def flashes():
        lit = np.any(shown(pi, "ws2811", 30) or [[0]] * 30, axis=1)
        return lit.any() and (lit == words()[:30].T).all(axis=1).any()

    # The wire goes up and down three times, so its top is no single range.
    heights = abs((np.arange(30) + 5) % 10 - 5) * 0.4
    room = Room(np.stack([np.linspace(-0.7, 0.7, 30), heights, np.ones(30)], axis=1), (180, 320))
    write_film(tmp_path / "film.mp4", room.frames(looping(30), 7, 12), "libx264")
    page = visit()
    press(page, "Space")
    press(page, "Film it")
    dialog = page.locator("ws28xx-panel dialog")
    upload(dialog, [("notes.mp4", b"no film")])
    expect(dialog).to_contain_text("cannot be read as a film")
    press(dialog, "Start flashing")
    wait_for(flashes, "the code")
    assert serious_findings(page) == []
    upload(dialog, [("film.mp4", (tmp_path / "film.mp4").read_bytes())])
    expect(page.get_by_text(f"Saw {room.visible.sum()} of 30 pixels")).to_be_visible()
    wait_until_lit(pi, [])
    assert np.isnan(stored(house)).all()
    save(page)
    points = stored(house)[:, :2]
    assert points[room.visible] == pytest.approx(room.truth[room.visible], abs=0.01)

    lasso(page, (0.01, 0.01), (0.99, 0.01), (0.99, 0.32), (0.01, 0.32))
    press(page, "Make a segment")
    enter(page, "Name", "Peaks")
    save(page)
    wait_for_state(house, "light.peaks", "off")
    house.call("light.turn_on", entity_id="light.peaks")
    top = np.flatnonzero(points[:, 1] > points[:, 1].min() + 0.7 * np.ptp(points[:, 1])) + 1
    assert {5, 6, 7, 15, 16, 17, 25, 26, 27} >= set(top) >= {6, 16, 26}
    wait_until_lit(pi, top)


def test_a_file_and_a_shape_place_pixels_that_can_be_dragged_and_undone(house, visit):
    page = visit()
    press(page, "Space")
    points = np.arange(30)[:, None] * [1, 2, 0]
    points[10] = 500
    text = "\n".join(map(str, points.tolist()))
    upload(page.locator("ws28xx-bring"), [("wrong.txt", b"Dear diary")])
    expect(page.get_by_text("wrong.txt was not imported. The file is no list")).to_be_visible()
    upload(page.locator("ws28xx-bring"), [("tree.txt", text.encode())])
    page.get_by_role("switch", name="Mend 1 pixel").check()
    pick(page, "Effects and wipes run", "Down")
    expect(page.get_by_text("Guessed, in amber rings: 1.")).to_be_visible()
    save(page)
    assert stored(house)[9:12].tolist() == [[9, 18, 0], [10, 20, 0], [11, 22, 0]]
    assert house.layout()["strips"][0]["angle"] == 270

    before = stored(house)
    enter(page, "From pixel", "20")
    press(page, "Line")
    trace(page, (0.5, 0.5), (0.5, 0.2))
    trace(page, (0.5, 0.2), (0.5, 0.9))
    press(page, "Undo")
    press(page, "Done")
    save(page)
    after = stored(house)
    assert (after[:19] == before[:19]).all()
    assert np.diff(after[19:], axis=0) == pytest.approx(
        np.tile([after[21, 0] - after[20, 0], 0, 0], (10, 1)), abs=1e-4
    )
    assert 45 < after[20, 1] < 52
