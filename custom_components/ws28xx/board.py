"""The board as Home Assistant knows it: with the ports that others use, and SPI's real timing."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.hassio import is_hassio
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .engine.board.bit_time import BitTime
from .engine.board.detect import Board, detect_board
from .engine.layout.model import Layout
from .engine.validation.fit import check_fit
from .engine.validation.schema import parse_layout

# By device. They outlive a reload, since only a reboot changes the clock.
BIT_TIMES: HassKey[dict[str, BitTime]] = HassKey(f"{DOMAIN}_bit_times")


def _devices_in(value: Any) -> Iterator[str]:
    if isinstance(value, str) and value.startswith("/dev/") and "\0" not in value:
        yield value
    elif isinstance(value, Mapping | list):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _devices_in(item)


@callback
def _async_apps(hass: HomeAssistant) -> list[tuple[str, Any]]:
    """Give the name and options of each app, such as Zigbee2MQTT."""
    if not is_hassio(hass):
        return []
    from homeassistant.components import hassio  # noqa: PLC0415 - loaded only with a Supervisor

    try:
        apps = hassio.get_addons_info(hass)
    except hassio.HassioNotReadyError:
        return []
    return [(app["name"], app["options"]) for app in apps.values() if app]


async def async_board(hass: HomeAssistant) -> Board:
    """Look at the machine."""
    users = [
        (f"{entry.title} ({entry.domain})", [entry.data, entry.options])
        for entry in hass.config_entries.async_entries(include_ignore=False)
        if entry.domain != DOMAIN
    ]
    in_use = {
        port: name for name, given in users + _async_apps(hass) for port in _devices_in(given)
    }
    board = await hass.async_add_executor_job(detect_board, in_use)
    return replace(board, bit_times=dict(hass.data.get(BIT_TIMES, {})))


async def async_validate_layout(
    hass: HomeAssistant, document: object, running: Layout | None
) -> Layout:
    """Check a document and its fit to this board, or raise a `LayoutError`."""
    board = await async_board(hass)

    def validate() -> Layout:
        layout = parse_layout(document)
        check_fit(layout, board, running)
        return layout

    return await hass.async_add_executor_job(validate)
