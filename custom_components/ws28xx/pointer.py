"""Lights the pixels that someone is pointing at in the dashboard. No entity knows of it."""

from collections.abc import Sequence
import math

from homeassistant.core import HomeAssistant, callback

from .board import async_validate_layout
from .engine.layout.edits import alone
from .engine.layout.model import PROBE_ID, Document, Layout
from .engine.messages import SetMarks, SetProbe
from .engine.show import Mark
from .lights.supplies import Supplies
from .process import EngineProcess


async def _async_checked(hass: HomeAssistant, layout: Layout, strip: Document) -> Document:
    checked = await async_validate_layout(hass, alone(layout, strip), None)
    document: Document = checked.document["strips"][0]
    return document


class Pointer:
    """Belongs to the page that pointed last."""

    def __init__(self, hass: HomeAssistant, engine: EngineProcess, supplies: Supplies) -> None:
        self._hass, self._engine, self._supplies = hass, engine, supplies
        self._owner: object = None
        self._turn = 0
        self._strip_ids: set[str] = set()
        # The strip under test, which need not be in the layout.
        self._probe: Document | None = None

    async def async_point(
        self, owner: object, layout: Layout, marks: Sequence[Mark], probe: Document | None
    ) -> None:
        """Show only the marks on the strips that they name. With a probe, they are all on it."""
        if not marks:
            self.async_release(owner)
            return
        self._owner = owner
        turn = self._turn = self._turn + 1
        if probe != self._probe:
            checked = probe and await _async_checked(self._hass, layout, probe)
            if turn != self._turn:
                return
            self._engine.send(SetProbe(checked or None))
            self._probe = probe
        if probe:
            # A strip under test needs the supply that its fellows have.
            fed = (s.id for s in layout.strips.values() if s.supply == probe.get("supply"))
            self._async_mark([{**mark, "strip": PROBE_ID} for mark in marks], set(fed))
        else:
            self._async_mark(marks, {mark["strip"] for mark in marks})

    @callback
    def async_release(self, owner: object = None) -> None:
        """Give the strips back, unless another page has taken the pointer since."""
        if owner not in (None, self._owner):
            return
        self._turn += 1
        if self._probe:
            self._engine.send(SetProbe(None))
        self._owner = self._probe = None
        self._async_mark([], set())

    @callback
    def _async_mark(self, marks: Sequence[Mark], strip_ids: set[str]) -> None:
        self._engine.send(SetMarks(marks))
        changed, self._strip_ids = self._strip_ids ^ strip_ids, strip_ids
        needs = {strip: math.inf if strip in strip_ids else -math.inf for strip in changed}
        self._supplies.async_need("pointer", needs)
