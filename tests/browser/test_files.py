"""Export and import of the layout."""

import json

from playwright.sync_api import expect

from devtools.browser import press
from tests.browser.steps import (
    save,
    spans,
    upload,
)
from tests.layouts import SPI0, layout, segment, strip


def test_files_go_out_and_in_and_a_used_light_is_not_lost_unasked(visit, house):
    page = visit()
    press(page, "Files")
    with page.expect_download() as download:
        press(page, "Export layout")
    assert json.loads(download.value.path().read_text()) == house.layout()

    def choose_file(data):
        upload(page.locator("ws28xx-panel"), [("mine.json", data)])

    choose_file(b"[1]")
    expect(page.get_by_text("The file is not a layout")).to_be_visible()
    choose_file(b" " * 5_000_000)
    expect(page.get_by_text("4 MB")).to_be_visible()
    other = json.dumps(layout(strip(output=SPI0), segment("Tür", (3, 9))), indent=1)
    choose_file(other.replace("\n", "\r\n").replace('"t\\u00fcr"', '"door"').encode("utf-16"))
    expect(page.get_by_text("Sink is used by the scene “Dinner”")).to_be_visible()
    press(page, "Delete anyway")
    expect(page.get_by_role("button", name="Save", exact=True)).to_be_enabled()
    assert list(spans(house)) == ["Sink"]
    save(page)
    assert spans(house) == {"Tür": [(3, 9)]}
