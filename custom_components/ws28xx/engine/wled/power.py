"""Turns WLED's brightness limiter into budgets."""

from itertools import groupby
import math

from ..layout.model import Document, Strip
from .fields import Fields
from .notes import Notes
from .outputs import WS2815_MODEL, Output

_MAX_MILLIAMPS = 1_000_000
_DEFAULT_LED_MILLIAMPS = 55
_WS2815_MILLIAMPS = 12


def set_budgets(led: Fields, outputs: list[Output], notes: Notes) -> list[Document]:
    """Give the strips their currents and budgets. Return the supplies that some of them share."""
    shared = led.whole("maxpwr", 0, _MAX_MILLIAMPS, 0)
    usual = led.whole("ledma", 0, 255, _DEFAULT_LED_MILLIAMPS)
    fed, supplies = [], []
    for given, parts in groupby((o for o in outputs if o.local), lambda output: output.given):
        strips = [output.strip for output in parts]
        first = strips[0]
        # 0 mA for each LED turns the limiter off.
        if per_led := given.whole("ledma", 0, 255, usual):
            for strip in strips:
                _set_current(strip, per_led, notes)
        # Beside a global budget, an output's own is only the share that WLED worked out for it.
        if per_led and shared:
            fed += strips
        elif not (per_led and (own := given.whole("maxpwr", 0, _MAX_MILLIAMPS, 0))):
            notes.add("No power budget, since WLED had none.", first["name"])
        elif len(strips) > 1:
            supplies.append(_supply(first["id"], f"{first['name']} supply", own, strips, notes))
        else:
            first["max_milliamps"] = _above_idle(own, strips, first["name"], notes)
    return [_supply("wled", "WLED supply", shared, fed, notes)] if fed else supplies


def _supply(supply_id: str, name: str, budget: int, fed: list[Document], notes: Notes) -> Document:
    for strip in fed:
        strip["supply"] = supply_id
    return {"id": supply_id, "name": name, "max_milliamps": _above_idle(budget, fed, name, notes)}


def _set_current(strip: Document, per_led: int, notes: Notes) -> None:
    if per_led == WS2815_MODEL:
        strip |= {"channel_milliamps": _WS2815_MILLIAMPS, "volts": 12}
        notes.add(
            f"WLED's WS2815 model became {_WS2815_MILLIAMPS} mA for each channel, "
            "so the budget dims mixed colours more than it did.",
            strip["name"],
        )
    else:
        # WLED's figure is for an LED at full white, and it counts two whites as one channel.
        strip["channel_milliamps"] = round(per_led / min(len(strip["order"]), 4), 2)


def _above_idle(budget: int, strips: list[Document], owner: str, notes: Notes) -> int:
    """Keep a budget that is too small as low as it may be. Dropping it could overload a supply."""
    idle = sum(strip["pixels"] * Strip.from_document(strip).idle_milliamps for strip in strips)
    if budget > idle:
        return budget
    notes.add(
        "WLED's budget is less than the pixels draw when dark. It was raised to just above that, "
        "so they stay almost dark until you enter what the supply can give.",
        owner,
    )
    return math.ceil(idle) + 1
