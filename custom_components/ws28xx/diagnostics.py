"""What to attach to a bug report."""

from dataclasses import asdict
import re
from typing import Any

from homeassistant.components.diagnostics import REDACTED, async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant

from .board import async_board
from .engine.validation.fit import check_layout
from .hub import Ws28xxConfigEntry

_ADDRESSES = {"host", "input", "senders"}
# Errors name a receiver as host:port, also one that has left the layout since.
_ADDRESS = re.compile(r"[\w.-]+(?=:\d+[: ])|\b\d{1,3}(\.\d{1,3}){3}\b")
# A refused layout's error names the field, and ends by quoting its value.
_REFUSED_ADDRESS = re.compile(r"(\.(host|senders)\b.*?, not ).*")


def _redact_text(text: str | None) -> str | None:
    return text and _ADDRESS.sub(REDACTED, _REFUSED_ADDRESS.sub(rf"\1{REDACTED}", text))


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: Ws28xxConfigEntry
) -> dict[str, Any]:
    """Describe the board, the layout and how the engine is doing."""
    board = await async_board(hass)
    if entry.state is not ConfigEntryState.LOADED:
        return {"board": asdict(board), "not_loaded": _redact_text(entry.reason)}
    hub = entry.runtime_data
    return {
        "board": asdict(board),
        "problems": [asdict(problem) for problem in check_layout(hub.layout, board)],
        "layout": async_redact_data(hub.layout.document, _ADDRESSES),
        "strips": {
            strip_id: {**status, "error": _redact_text(status["error"])}
            for strip_id, status in hub.status.items()
        },
        "sound": {**hub.sound.status, "error": _redact_text(hub.sound.status["error"])},
        "engine": {
            "crashes": hub.engine.crashes,
            "last_errors": [_redact_text(line) for line in hub.engine.last_errors],
        },
    }
