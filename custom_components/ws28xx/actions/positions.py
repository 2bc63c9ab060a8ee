"""The admin actions that place a light's pixels, and that find them with a camera."""

from homeassistant.const import Platform
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_admin_service
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids
import probatio

from ..const import DOMAIN
from ..engine.layout import positions, values
from ..engine.layout.edits import with_positions
from ..engine.layout.model import Document, Layout
from ..errors import invalid
from ..hub import loaded_hub
from ..scanning.camera import async_scan
from ..scanning.flasher import USUAL_PERCENT, Subject
from .layout import async_edit
from .targets import our_lights


def _the_light(call: ServiceCall) -> tuple[str, str]:
    """Give the entity id and the key of the one light that a call is for."""
    ours = our_lights(call.hass)
    targets = async_extract_referenced_entity_ids(call.hass, TargetSelection(call.data))
    if strangers := targets.referenced - ours.keys():
        raise invalid("not_our_light", entity_id=min(strangers))
    if len(named := (targets.referenced | targets.indirectly_referenced) & ours.keys()) != 1:
        raise invalid("not_one_light", count=len(named))
    return (entity_id := named.pop()), ours[entity_id].key


async def _async_set_positions(call: ServiceCall) -> None:
    # Before all else, since no light is ours while the integration is not running.
    loaded_hub(call.hass)
    entity_id, key = _the_light(call)
    try:
        points = await call.hass.async_add_executor_job(positions.from_list, call.data["positions"])
    except probatio.Invalid as err:
        place = f"Pixel {int(str(err.path[0])) + 1}" if err.path else "They"
        raise invalid("invalid_positions", place=place, cause=err.msg) from err

    def edit(layout: Layout) -> Document:
        if key not in layout.lights:
            raise invalid("not_our_light", entity_id=entity_id)
        if (pixels := sum(map(len, layout.ranges_of(key)))) != len(points):
            name = layout.lights[key].name
            raise invalid("positions_do_not_fit", light=name, pixels=pixels, count=len(points))
        return with_positions(layout, key, points)

    await async_edit(call.hass, edit)


async def _async_scan_positions(call: ServiceCall) -> ServiceResponse:
    hub = loaded_hub(call.hass)
    entity_id, key = _the_light(call)
    subject, percent = Subject.of(hub.layout, key), call.data["brightness_pct"]
    scan = await async_scan(call.hass, hub.flasher, subject, call.data["camera"], percent)
    found: Document = {"positions": positions.as_list(scan.points, flat=True)}
    return {entity_id: found}


@callback
def async_setup_position_actions(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_register_admin_service(
        hass,
        DOMAIN,
        "set_positions",
        _async_set_positions,
        cv.make_entity_service_schema({probatio.Required("positions"): object}),
    )
    async_register_admin_service(
        hass,
        DOMAIN,
        "scan_positions",
        _async_scan_positions,
        cv.make_entity_service_schema(
            {
                probatio.Required("camera"): cv.entity_domain(Platform.CAMERA),
                probatio.Optional("brightness_pct", default=USUAL_PERCENT): probatio.All(
                    probatio.Coerce(float), values.number(1, 100)
                ),
            }
        ),
        SupportsResponse.ONLY,
    )
