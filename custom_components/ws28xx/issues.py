"""Raises repairs, and clears each again once its cause is gone."""

from collections.abc import Callable, Mapping
from datetime import datetime, timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_track_time_interval

from .board import async_board
from .const import DOMAIN
from .engine.board.problems import Fault
from .engine.layout.model import Layout
from .engine.validation.fit import check_layout

ENGINE_CRASHES, UNREADABLE_LAYOUT = "engine_crashes", "unreadable_layout"
MISSING_LAYOUT, STREAM_PORT, SWITCH_FAILS = "missing_layout", "stream_port", "switch_fails"
SPIDEV_MISSING, SENDSPIN_MISSING = "spidev_missing", "sendspin_missing"
_INTERVAL = timedelta(minutes=1)


@callback
def async_set_issue(
    hass: HomeAssistant,
    kind: str,
    placeholders: Mapping[str, str] | None,
    *,
    issue_id: str | None = None,
    fatal: bool = True,
) -> None:
    """Raise a repair, or with no placeholders, clear it."""
    if placeholders is None:
        ir.async_delete_issue(hass, DOMAIN, issue_id or kind)
        return
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id or kind,
        is_fixable=kind == MISSING_LAYOUT,
        severity=ir.IssueSeverity.ERROR if fatal else ir.IssueSeverity.WARNING,
        translation_key=kind,
        translation_placeholders=dict(placeholders),
    )


def _issue_ids(hass: HomeAssistant) -> list[str]:
    return [issue_id for domain, issue_id in ir.async_get(hass).issues if domain == DOMAIN]


@callback
def async_clear_issues(hass: HomeAssistant) -> None:
    """Clear all of our repairs."""
    for issue_id in _issue_ids(hass):
        ir.async_delete_issue(hass, DOMAIN, issue_id)


class BoardWatcher:
    """Keeps a repair for each thing that the board lacks for a strip."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, layout: Callable[[], Layout]
    ) -> None:
        self._hass, self._entry, self._layout = hass, entry, layout

    async def async_start(self) -> None:
        """Check now, and from time to time."""
        await self.async_check()
        self._entry.async_on_unload(
            async_track_time_interval(
                self._hass, self.async_check, _INTERVAL, cancel_on_shutdown=True
            )
        )

    @callback
    def async_check_soon(self) -> None:
        """Check, because an output has failed or recovered."""
        self._entry.async_create_task(self._hass, self.async_check())

    async def async_check(self, _: datetime | None = None) -> None:
        """Look at the board again."""
        board = await async_board(self._hass)
        layout = self._layout()
        found = {f"{p.fault}:{p.strip_id}": p for p in check_layout(layout, board)}
        for issue_id in _issue_ids(self._hass):
            if issue_id.partition(":")[0] in Fault and issue_id not in found:
                ir.async_delete_issue(self._hass, DOMAIN, issue_id)
        for issue_id, problem in found.items():
            words = {"name": layout.strips[problem.strip_id or ""].name, "advice": problem.advice}
            async_set_issue(
                self._hass, problem.fault, words, issue_id=issue_id, fatal=problem.fatal
            )
