"""Has Home Assistant install spidev once a strip needs it.

As a requirement in the manifest, a failed download would keep every light from loading.
"""

import asyncio
from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.requirements import (
    RequirementsNotFound,
    async_clear_install_history,
    async_process_requirements,
)

from .const import DOMAIN
from .engine.layout.model import Layout
from .engine.outputs.registry import output_of
from .engine.outputs.spi import SpiOutput
from .issues import SPIDEV_MISSING, async_set_issue
from .signals import SIGNAL_LAYOUT

REQUIREMENT = "spidev>=3.5"
_FIRST_PAUSE_S, _LONGEST_PAUSE_S = 60, 3600


@callback
def async_provide_spidev(
    hass: HomeAssistant, entry: ConfigEntry, layout: Callable[[], Layout]
) -> None:
    """Install in the background, whenever the layout signal finds a first strip on SPI."""
    if hass.config.skip_pip:
        return
    install: asyncio.Task[None] | None = None

    @callback
    def follow_layout() -> None:
        nonlocal install
        if any(isinstance(output_of(strip), SpiOutput) for strip in layout().strips.values()):
            install = install or entry.async_create_background_task(
                hass, _async_install(hass), "ws28xx spidev"
            )
            return
        if install:
            install.cancel()
            install = None
        async_set_issue(hass, SPIDEV_MISSING, None)

    entry.async_on_unload(async_dispatcher_connect(hass, SIGNAL_LAYOUT, follow_layout))


async def _async_install(hass: HomeAssistant) -> None:
    """Try until it works. The engine needs no word, as it keeps opening an output that fails."""
    pause_s = _FIRST_PAUSE_S
    while True:
        try:
            await async_process_requirements(hass, DOMAIN, [REQUIREMENT], is_built_in=False)
        except RequirementsNotFound:
            # Home Assistant would refuse every further try until it restarts.
            async_clear_install_history(hass)
            async_set_issue(hass, SPIDEV_MISSING, {"requirement": REQUIREMENT})
            await asyncio.sleep(pause_s)
            pause_s = min(2 * pause_s, _LONGEST_PAUSE_S)
        else:
            async_set_issue(hass, SPIDEV_MISSING, None)
            return
