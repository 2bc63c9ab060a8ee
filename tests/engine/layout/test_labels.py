from dataclasses import fields
from pathlib import Path

import pytest

from custom_components.ws28xx.engine.layout import model
from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.layout.labels import LABELS
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.layouts import layout, segment, strip

FORMS = Path(__file__).parents[3] / "web/src/ui"
DDP = {"type": "ddp", "host": "shed"}
STREAM = {"senders": ["127.0.0.1"]}
SUPPLY = {"id": "loft", "name": "Loft", "max_milliamps": 1}


@pytest.mark.parametrize(
    ("document", "place"),
    [
        (layout(strip(supply="loft"), supplies=[SUPPLY]), "Loft, Budget (mA)"),
        (layout(strip(output=DDP | {"port": 0})), "Kitchen, Port"),
        (layout(strip(output={"type": "DDP"})), "Kitchen, Receiver's address"),
        (layout(strip(output=DDP | {"prot": 1})), "Kitchen, Output"),
        (layout(strip(stream=STREAM | {"port": 0})), "Kitchen, Listen on port"),
        (layout(strip(output={"type": "pwm", "gpio": 2})), "Kitchen, Output"),
        (layout(strip(output=DDP), strip("Shed", output=DDP)), "Shed, Output"),
        (layout(strip(output={"type": "pwm", "gpio": 18}, timing="long_one")), "Kitchen, Pulses"),
        (layout(strip(balance={"G": 2})), "Kitchen, Green balance"),
        (layout(strip(), segment("Sink", (1, 31))), "Sink, Pixels"),
        (layout(*[strip()] * 33), "Strips"),
        ([], "Layout"),
    ],
)
def test_a_fault_is_worded_without_the_documents_keys(document, place):
    with pytest.raises(LayoutError) as caught:
        parse_layout(document)
    assert (caught.value.labelled, "_" in caught.value.cause) == (place, False)


@pytest.mark.parametrize(
    "kind", ["Strip", "Stream", "Segment", "Matrix", "Supply", "Palette", "Look"]
)
def test_every_field_has_a_label(kind):
    # Nobody types an id.
    keys = {field.name for field in fields(getattr(model, kind))} - {"id"}
    assert {key for key in keys if not {key, f"{kind.lower()}.{key}"} & LABELS.keys()} == set()


def test_every_label_is_one_that_the_dashboard_shows():
    forms = "".join(path.read_text() for path in FORMS.rglob("*.ts"))
    # A balance's label is put together, and these lists have no heading of that word.
    unwritten = {*"RGBWC", "supplies", "stops"}
    assert {key for key, label in LABELS.items() if label not in forms} <= unwritten
