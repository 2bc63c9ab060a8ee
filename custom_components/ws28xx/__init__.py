"""Drive addressable LED strips straight from a Raspberry Pi's pins."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.typing import ConfigType

from .actions import async_setup_actions
from .blueprint_copies import install_blueprints
from .const import DOMAIN
from .dashboard import async_add_panel, async_remove_panel, async_setup_dashboard
from .devices import async_follow_renames
from .hub import Hub, Ws28xxConfigEntry, async_darken
from .issues import async_clear_issues
from .lights.store import StateStore
from .sentences import async_keep_sentences, async_remove_sentences
from .signals import SIGNAL_LAYOUT
from .sound.manager import IdentityStore
from .spi_package import async_provide_spidev
from .storage import LayoutStore

PLATFORMS = (Platform.LIGHT, Platform.NUMBER, Platform.SELECT, Platform.SENSOR)

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register what exists with or without an entry."""
    async_setup_actions(hass)
    await async_setup_dashboard(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: Ws28xxConfigEntry) -> bool:
    """Load the layout, start the engine and add the entities."""
    entry.runtime_data = Hub(hass, entry)
    await entry.runtime_data.async_start()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    await async_add_panel(hass)
    await hass.async_add_executor_job(install_blueprints, hass)
    async_follow_renames(hass, entry, entry.runtime_data.async_edit_layout)
    async_provide_spidev(hass, entry, lambda: entry.runtime_data.layout)
    async_keep_sentences(hass, entry, lambda: entry.runtime_data.layout)
    # For those two, and for a page that was open before this start.
    async_dispatcher_send(hass, SIGNAL_LAYOUT)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: Ws28xxConfigEntry) -> bool:
    """Remove the entities. The hub stops itself through the entry's unload callbacks."""
    await entry.runtime_data.async_end_edits()
    if entry.disabled_by:
        async_remove_panel(hass)
        async_clear_issues(hass)
        await async_remove_sentences(hass)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: Ws28xxConfigEntry) -> None:
    """Put the strips out, which nothing could do later, and delete what was stored."""
    await async_darken(hass)
    async_remove_panel(hass)
    async_clear_issues(hass)
    await async_remove_sentences(hass)
    await LayoutStore(hass).async_remove()
    await StateStore(hass).async_remove()
    await IdentityStore(hass).async_remove()
