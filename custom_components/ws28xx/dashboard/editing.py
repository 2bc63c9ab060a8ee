"""Checks and saves a page's draft, whether it comes by websocket or, being large, by HTTP."""

from collections.abc import Mapping
from typing import Any

from homeassistant.helpers import area_registry as ar
from homeassistant.helpers.typing import VolDictType
import probatio

from ..board import async_validate_layout
from ..engine.layout.errors import LayoutError
from ..engine.layout.model import Layout
from ..engine.validation.schema import parse_layout
from ..errors import invalid
from ..hub import Hub
from . import describe, registries

CHECK_FIELDS: VolDictType = {probatio.Required("layout"): dict}
SAVE_FIELDS: VolDictType = {
    **CHECK_FIELDS,
    probatio.Required("revision"): str,
    probatio.Optional("areas", default={}): {str: probatio.Any(str, None)},
}


async def async_check(hub: Hub, fields: Mapping[str, Any]) -> dict[str, Any]:
    """Say what a save would refuse."""
    try:
        await async_validate_layout(hub.hass, fields["layout"], hub.layout)
    except LayoutError as err:
        where = {"path": err.path, "place": err.place, "owner": err.owner, "label": err.label}
        return {"error": {**where, "cause": err.cause}}
    return {"error": None}


async def async_save(hub: Hub, fields: Mapping[str, Any]) -> dict[str, Any]:
    """Replace the layout that the page has seen, and move the named lights to their areas.

    A page that got no answer sends the same again, so a layout that is running is never stale.
    """
    document = (await hub.hass.async_add_executor_job(parse_layout, fields["layout"])).document

    def edit(running: Layout) -> object:
        if fields["revision"] != hub.revision and document != running.document:
            raise invalid("stale_layout")
        for area_id in filter(None, fields["areas"].values()):
            if ar.async_get(hub.hass).async_get_area(area_id) is None:
                raise invalid("unknown_area", area=area_id)
        return document

    await hub.async_edit_layout(edit)
    for key, area_id in fields["areas"].items():
        registries.async_set_area(hub, key, area_id)
    return describe.layout_event(hub)
