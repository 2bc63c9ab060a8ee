"""The sidebar panel and what it talks to."""

import hashlib
from pathlib import Path

from homeassistant.components import frontend, panel_custom, websocket_api
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from . import card, commands, scans, views

_BUNDLES = Path(__file__).with_name("bundle")
_BUNDLES_URL = f"/{DOMAIN}_static"
_LOADER_URL: HassKey[str] = HassKey(f"{DOMAIN}_loader_url")


async def async_setup_dashboard(hass: HomeAssistant) -> None:
    """Register the commands and routes, which cannot be taken back."""
    for command in (*commands.COMMANDS, *card.COMMANDS):
        websocket_api.async_register_command(hass, command)
    for view in (*views.VIEWS, *scans.VIEWS):
        hass.http.register_view(view())
    await hass.http.async_register_static_paths([StaticPathConfig(_BUNDLES_URL, str(_BUNDLES))])


def _version() -> str:
    """Give a mark that changes with the bundles, since browsers keep them for a month."""
    content = b"".join(file.read_bytes() for file in sorted(_BUNDLES.glob("*.js")))
    return hashlib.sha256(content).hexdigest()[:12]


async def async_add_panel(hass: HomeAssistant) -> None:
    """Show the panel to admins, and the card to all. An open page keeps both through a reload."""
    if frontend.async_panel_exists(hass, DOMAIN):
        return
    version = await hass.async_add_executor_job(_version)
    hass.data[_LOADER_URL] = f"{_BUNDLES_URL}/loader.js?{version}"
    frontend.add_extra_js_url(hass, hass.data[_LOADER_URL])
    await panel_custom.async_register_panel(
        hass,
        frontend_url_path=DOMAIN,
        webcomponent_name="ws28xx-panel",
        sidebar_title="LED strips",
        sidebar_icon="mdi:led-strip-variant",
        module_url=f"{_BUNDLES_URL}/panel.js?{version}",
        require_admin=True,
    )


@callback
def async_remove_panel(hass: HomeAssistant) -> None:
    """Take the panel out of the sidebar, and the card out of new pages."""
    frontend.async_remove_panel(hass, DOMAIN, warn_if_unknown=False)
    if url := hass.data.pop(_LOADER_URL, None):
        frontend.remove_extra_js_url(hass, url)
