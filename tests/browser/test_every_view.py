"""What must hold on every view and in every dialog."""

from playwright.sync_api import expect
import pytest

from devtools.browser import PHONE, press
from tests.browser.steps import MARKUP, choose, enter, pick, serious_findings, upload
from tests.engine.wled import files as wled
from tests.layouts import SPI0, layout, segment, strip

NAMED = {"name": MARKUP}
STOPS = [{"position": at, "color": "#ff8000"} for at in (0, 100)]
LAYOUT = layout(
    strip(output=SPI0, supply="loft", max_milliamps=900) | NAMED,
    segment("Sink", (1, 5)) | NAMED,
    supplies=[{"id": "loft", "max_milliamps": 900, "switch": "switch.gone", **NAMED}],
    palettes=[{"id": "sea", "stops": STOPS, **NAMED}],
    looks=[{"id": "swell", "effect": "Ocean", "palette": MARKUP, **NAMED}],
)
OVERFLOWING = "parts => parts.filter(e => e.scrollWidth > e.clientWidth).map(e => e.className)"


@pytest.mark.parametrize("options", [{"color_scheme": "light"}, {**PHONE, "color_scheme": "dark"}])
def test_axe_finds_nothing_serious_all_fits_and_names_stay_text(visit, house, options):
    house.call("ws28xx.set_layout", layout=LAYOUT)
    house.call("light.turn_on", entity_id="light.sink", effect=MARKUP)
    page = visit(reduced_motion="reduce", **options)
    panel, dialog = page.locator("ws28xx-panel"), page.get_by_role("dialog")
    requests = []
    page.on("request", lambda request: requests.append(request.url))

    def inspect(*buttons):
        for name in buttons:
            page.get_by_role("button", name=name, exact=True).first.click()
        for summary in panel.locator("details:not([open]) > summary").element_handles():
            summary.evaluate("summary => summary.click()")
        assert serious_findings(page) == []
        assert panel.locator("main, nav, dialog, dialog .body").evaluate_all(OVERFLOWING) == []
        expect(panel.locator("img")).to_have_count(0)

    choose(page, MARKUP)
    expect(page.get_by_role("slider", name="Speed")).to_be_visible()
    inspect()
    page.get_by_role("switch", name="Matrix").click()
    enter(page, "Allowed senders", "127.0.0.1")
    expect(page.get_by_role("img", name=f"{MARKUP} as a grid of 5 by 1")).to_have_count(2)
    inspect()
    inspect("Space", "Line", "Done", "Select its pixels")
    inspect("Music")
    inspect("Looks")
    inspect(f"Open {MARKUP}")
    inspect("Cancel", "Open Chase")
    inspect("Cancel", f"Edit the palette {MARKUP}")
    inspect("Cancel", "Power")
    inspect(f"Edit {MARKUP}")
    inspect("Cancel", "Files")
    inspect("Import from WLED")
    upload(dialog, wled.encoded(**wled.whole_setup()))
    expect(dialog.get_by_role("list", name="Notes")).to_be_visible()
    inspect()
    inspect("Cancel", "Strips")
    inspect("Edit")
    pick(page, "Output", "DDP (another Pi, WLED or an ESP)")
    inspect()
    press(page, "Cancel")
    press(page, "Edit")
    press(page, "Find the order and length for me")
    expect(page.get_by_text("What colour")).to_be_visible()
    inspect()
    assert {url.split("/")[2] for url in requests} == {f"127.0.0.1:{house.port}"}
