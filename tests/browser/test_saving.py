"""Saving, to Home Assistant and to files, and what that does to names, areas and entity IDs."""

import json

from playwright.sync_api import expect

from devtools.browser import drag, press
from devtools.hass import wait_for
from tests.browser.steps import choose, enter, pick, save, spans, upload
from tests.layouts import SPI0, layout, segment, strip

DROP_AFTER_SAVE = """({hass: {connection: {socket}}}) => {
    const send = socket.send.bind(socket);
    socket.send = (text) => {
        send(text);
        if (text.includes("ws28xx/save")) socket.close();
    };
}"""
RENAME_DEVICE = """async ({hass}, [entity_id, name_by_user]) => {
    const {device_id} = await hass.callWS({type: "config/entity_registry/get", entity_id});
    await hass.callWS({type: "config/device_registry/update", device_id, name_by_user});
}"""


def test_a_segment_is_named_late_renamed_elsewhere_and_divided_in_its_area(visit, house):
    page = visit()
    panel = page.locator("ws28xx-panel")
    panel.evaluate("p => p.hass.callWS({type: 'config/area_registry/create', name: 'Hall'})")
    drag(page, "Kitchen", 11, 26)
    pick(page, "Area", "Hall")
    save(page)
    enter(page, "Name", "Stairs")
    save(page)
    expect(page.get_by_text("Should light.segment_1 become light.stairs?")).to_be_visible()
    press(page, "Change entity ID")
    wait_for(lambda: house.state("light.stairs"), "the new entity ID")
    assert house.state("light.segment_1") is None

    panel.evaluate(RENAME_DEVICE, ["light.stairs", "Step"])
    expect(page.get_by_role("textbox", name="Name")).to_have_value("Step")
    page.get_by_text("Split, merge or delete").click()
    enter(page, "Equal parts", "16")
    press(page, "Divide")
    save(page)
    assert spans(house) == {"Sink": [(1, 5)]} | {
        f"Step {n}": [(10 + n, 10 + n)] for n in range(1, 17)
    }
    expect(page.locator(".entry", has_text="Hall")).to_have_count(16)
    press(page, "Keep it")
    expect(page.get_by_text("Should light")).to_have_count(0)
    assert house.state("light.stairs")["attributes"]["friendly_name"] == "Step 1"


def test_a_save_whose_answer_is_lost_says_that_it_saved(visit, house):
    page = visit()
    choose(page, "Sink")
    enter(page, "Pixels on Kitchen", "1-9")
    page.locator("ws28xx-panel").evaluate(DROP_AFTER_SAVE)
    press(page, "Save")
    expect(page.get_by_text("Saved and applied.")).to_be_visible()
    expect(page.locator(".notice")).to_have_count(1)
    assert spans(house) == {"Sink": [(1, 9)]}


def test_files_go_out_and_in_and_a_used_light_is_not_lost_unasked(visit, house, tmp_path):
    page = visit()
    press(page, "Files")
    with page.expect_download() as download:
        press(page, "Export layout")
    assert json.loads(download.value.path().read_text()) == house.layout()

    def choose_file(data):
        upload(page.locator("ws28xx-panel"), [("mine.json", data)])

    choose_file(b"[1]")
    expect(page.get_by_text("The file is not a layout")).to_be_visible()
    (tmp_path / "huge.json").write_bytes(b" " * 21_000_000)
    page.locator("ws28xx-panel input[type=file]").set_input_files(tmp_path / "huge.json")
    expect(page.get_by_text("20 MB")).to_be_visible()
    other = json.dumps(layout(strip(output=SPI0), segment("Tür", (3, 9))), indent=1)
    choose_file(other.replace("\n", "\r\n").replace('"t\\u00fcr"', '"door"').encode("utf-16"))
    expect(page.get_by_text("Sink is used by the scene “Dinner”")).to_be_visible()
    press(page, "Delete anyway")
    expect(page.get_by_role("button", name="Save", exact=True)).to_be_enabled()
    assert list(spans(house)) == ["Sink"]
    save(page)
    assert spans(house) == {"Tür": [(3, 9)]}
