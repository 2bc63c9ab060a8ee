"""The integration's actions."""

from homeassistant.core import HomeAssistant, callback

from .layout import async_setup_layout_actions
from .lights import async_setup_light_actions
from .positions import async_setup_position_actions
from .signs import async_setup_sign_actions


@callback
def async_setup_actions(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_setup_layout_actions(hass)
    async_setup_light_actions(hass)
    async_setup_position_actions(hass)
    async_setup_sign_actions(hass)
