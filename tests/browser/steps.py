"""What the browser tests do again and again."""

from pathlib import Path

from playwright.sync_api import expect

from devtools.browser import press
from devtools.hass import wait_for
from tests.wire import shown

AXE = Path(__file__).parents[2] / "web/node_modules/axe-core/axe.min.js"
MARKUP = "<img src=x onerror=alert(1)>"


def enter(page, label, text):
    field = page.get_by_role("textbox", name=label, exact=True)
    field.fill(text)
    field.press("Enter")


def pick(page, label, option):
    page.get_by_role("combobox", name=label, exact=True).select_option(label=option)


def slide(page, label, value):
    page.get_by_role("slider", name=label, exact=True).fill(str(value))


def finish(page, button="Apply"):
    """Press a dialog's button, and wait for the dialog to go."""
    press(page.locator("ws28xx-panel dialog").last, button)
    expect(page.locator("ws28xx-panel dialog")).to_have_count(0)


def save(page):
    press(page, "Save")
    expect_saved(page)


def expect_saved(page):
    expect(page.get_by_role("button", name="Save", exact=True)).to_be_disabled()


def choose(page, name):
    page.locator(".entry", has_text=name).click()


def upload(within, files):
    """Choose files, given as names and contents."""
    chosen = [
        {"name": name, "mimeType": "application/json", "buffer": data} for name, data in files
    ]
    within.locator("input[type=file]").set_input_files(chosen)


def touch(page, *points):
    """Put a finger down on the first point, draw it through the others and lift it."""
    session = page.context.new_cdp_session(page)
    for index, (x, y) in enumerate(points):
        kind = "touchMove" if index else "touchStart"
        finger = {"x": x, "y": y, "radiusX": 12, "radiusY": 12}
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def spans(house):
    segments = house.layout()["segments"]
    return {s["name"]: [(r["first"], r["last"]) for r in s["ranges"]] for s in segments}


def wait_until_lit(pi, pixels):
    def lit():
        return [n for n, pixel in enumerate(shown(pi, "ws2811", 30) or [], 1) if any(pixel)]

    wait_for(lambda: lit() == list(pixels), f"pixels {pixels} to be lit")


def wait_for_state(house, entity_id, state, **attributes):
    def reached():
        now = house.state(entity_id)
        return now and now["state"] == state and attributes.items() <= now["attributes"].items()

    wait_for(reached, f"{entity_id} to be {state} with {attributes}")


def serious_findings(page):
    """List what axe holds against the panel as it is now."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text())
    found = page.locator("ws28xx-panel").evaluate("panel => axe.run(panel)")
    assert found["passes"]
    bad = (v for v in found["violations"] if v["impact"] in ("serious", "critical"))
    return [(v["id"], node["html"], node["failureSummary"]) for v in bad for node in v["nodes"]]
