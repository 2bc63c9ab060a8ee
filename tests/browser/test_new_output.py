"""One file, dropped into a copy of the integration, is a kind of output everywhere."""

from playwright.sync_api import expect
import pytest

from devtools.browser import chromium, open_dashboard, press
from devtools.hass import Hass, wait_for
from tests.browser.steps import enter, finish, pick, save

HAT = """
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from ..board.problems import Fault
from ..layout.values import one_of
from .base import Driver, Output, refuse
from .settings import Flag, Picked, Whole


class HatDriver(Driver):
    def __init__(self, strip):
        self._hat = Hat.of(strip)

    def write(self, frame):
        data = bytes([self._hat.drive, self._hat.boost]) + frame.tobytes()
        (Path(__file__).parent / f"socket {self._hat.socket}").write_bytes(data)

    def close(self):
        pass


@dataclass(frozen=True, kw_only=True)
class Hat(Output):
    type, label, title, rank, driver = "hat", "A hat", "Hat socket {socket}", 25, HatDriver

    socket: Annotated[str, Picked(one_of("AB"))]
    drive: Annotated[int, Whole("Drive strength", "In steps.", 1, 8)]
    boost: Annotated[bool, Flag("Boost", "For long leads.")] = False

    @classmethod
    def offers(cls, board):
        return [{"socket": "A"}, {"socket": "B"}]

    @property
    def wire(self):
        return f"Socket {self.socket}"

    def check(self):
        if self.boost and self.drive > 4:
            refuse("output.drive", "must be at most 4 with boost")

    def gpios(self, board):
        return {"data": {"A": 12, "B": 13}[self.socket]}

    def findings(self, board):
        yield Fault.NO_DMA, "The hat may flicker"
"""
# The REST API does not say why it refuses an action.
REFUSAL = """(layout) => document.querySelector("home-assistant").hass.callWS({
    type: "call_service", domain: "ws28xx", service: "set_layout", service_data: {layout},
}).catch((error) => error.message)"""
FLOW = "/api/config/config_entries/flow"


def add_by_home_assistants_forms(hass):
    def submit(**answers):
        step = hass.request(f"{FLOW}/{first['flow_id']}", answers)
        return step, step.get("description_placeholders")

    first = hass.request(FLOW, {"handler": "ws28xx"})
    offered = first["data_schema"][3]["selector"]["select"]["options"]
    assert offered[:2] == [{"value": side, "label": f"Hat socket {side}"} for side in "AB"]
    step, _ = submit(name="Desk", pixels=1, output="A")
    drive, boost = step["data_schema"][:2]
    assert (drive["name"], drive["selector"]["number"]["max"]) == ("drive", 8)
    assert (boost["name"], boost["default"]) == ("boost", False)
    step, words = submit(drive=5, boost=True)
    assert (step["errors"], words["cause"]) == (
        {"drive": "invalid"},
        "must be at most 4 with boost",
    )
    assert submit(drive=5)[0]["type"] == "create_entry"


def add_in_the_dashboard(page):
    press(page, "Edit Desk")
    expect(page.get_by_role("textbox", name="Drive strength")).to_have_value("5")
    press(page, "Cancel")
    press(page, "Strips")
    expect(page.get_by_role("region", name="Board")).to_contain_text("The hat may flicker")
    press(page, "Add a strip")
    dialog = page.locator("ws28xx-panel dialog")
    enter(page, "Pixels", "2")
    pick(page, "Output", "Hat socket A, with Desk")
    expect(page.get_by_role("textbox", name="Drive strength")).to_have_value("5")
    pick(page, "Output", "Hat socket B")
    press(page, "Add strip")
    expect(dialog).to_contain_text("Fill in “Drive strength”")
    enter(page, "Drive strength", "9")
    expect(dialog).to_contain_text("Must be a whole number from 1 to 8")
    enter(page, "Drive strength", "3")
    page.get_by_role("switch", name="Boost").check()
    expect(dialog).to_contain_text("Data in to pin 33 (GPIO 13)")
    finish(page, "Add strip")
    save(page)


@pytest.mark.usefixtures("socket_enabled")
def test_a_made_up_output_is_in_the_schema_the_rules_the_checks_and_both_forms(tmp_path):
    hass = Hass(tmp_path)
    outputs = tmp_path / "custom_components/ws28xx/engine/outputs"
    (outputs / "hat.py").write_text(HAT)
    with hass, chromium() as browser:
        add_by_home_assistants_forms(hass)
        page = open_dashboard(browser, hass)
        add_in_the_dashboard(page)
        document = hass.layout()
        assert [strip["output"] for strip in document["strips"]] == [
            {"type": "hat", "socket": "A", "drive": 5, "boost": False},
            {"type": "hat", "socket": "B", "drive": 3, "boost": True},
        ]
        hass.call("light.turn_on", entity_id="light.desk", color_name="red")
        for name, sent in (("A", [5, 0, 255, 0, 0]), ("B", [3, 1, *[0] * 6])):
            file = outputs / f"socket {name}"
            wait_for(lambda f=file, s=sent: f.exists() and list(f.read_bytes()) == s, "the frame")
        document["strips"][0]["output"]["socket"] = "C"
        assert "output.socket (Desk): must be one of A, B" in page.evaluate(REFUSAL, document)
