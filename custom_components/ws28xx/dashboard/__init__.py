"""The sidebar panel and what it talks to."""

import hashlib
from pathlib import Path

from homeassistant.components import frontend, panel_custom, websocket_api
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback

from ..const import DOMAIN
from .commands import COMMANDS
from .views import VIEWS

_BUNDLE = Path(__file__).with_name("bundle") / "panel.js"
_BUNDLE_URL = f"/{DOMAIN}_static/panel.js"


async def async_setup_dashboard(hass: HomeAssistant) -> None:
    """Register the commands and routes, which cannot be taken back."""
    for command in COMMANDS:
        websocket_api.async_register_command(hass, command)
    for view in VIEWS:
        hass.http.register_view(view())
    await hass.http.async_register_static_paths([StaticPathConfig(_BUNDLE_URL, str(_BUNDLE))])


async def async_add_panel(hass: HomeAssistant) -> None:
    """Show the panel to admins. It stays through a reload, so that an open page keeps its edits."""
    if frontend.async_panel_exists(hass, DOMAIN):
        return
    digest = hashlib.sha256(await hass.async_add_executor_job(_BUNDLE.read_bytes)).hexdigest()
    await panel_custom.async_register_panel(
        hass,
        frontend_url_path=DOMAIN,
        webcomponent_name="ws28xx-panel",
        sidebar_title="LED strips",
        sidebar_icon="mdi:led-strip-variant",
        module_url=f"{_BUNDLE_URL}?{digest[:12]}",
        require_admin=True,
    )


@callback
def async_remove_panel(hass: HomeAssistant) -> None:
    """Take the panel out of the sidebar."""
    frontend.async_remove_panel(hass, DOMAIN, warn_if_unknown=False)
