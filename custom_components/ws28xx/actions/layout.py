"""The admin actions that read and replace the layout."""

from collections.abc import Callable
from copy import deepcopy

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers.service import async_register_admin_service
import probatio

from ..const import ATTR_LAYOUT, DOMAIN
from ..engine.layout.edits import keeping_positions
from ..engine.layout.errors import LayoutError
from ..engine.layout.model import Layout
from ..errors import invalid
from ..hub import loaded_hub


async def _async_get_layout(call: ServiceCall) -> ServiceResponse:
    return {ATTR_LAYOUT: deepcopy(loaded_hub(call.hass).layout.document)}


async def async_edit(hass: HomeAssistant, edit: Callable[[Layout], object]) -> None:
    """Edit the layout, and word a refusal as an action's error."""
    try:
        await loaded_hub(hass).async_edit_layout(edit)
    except LayoutError as err:
        raise invalid("invalid_layout", place=err.place, cause=err.cause) from err


async def _async_set_layout(call: ServiceCall) -> None:
    await async_edit(call.hass, lambda running: keeping_positions(running, call.data[ATTR_LAYOUT]))


@callback
def async_setup_layout_actions(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_register_admin_service(
        hass, DOMAIN, "get_layout", _async_get_layout, supports_response=SupportsResponse.ONLY
    )
    async_register_admin_service(
        hass,
        DOMAIN,
        "set_layout",
        _async_set_layout,
        probatio.Schema({probatio.Required(ATTR_LAYOUT): object}),
    )
