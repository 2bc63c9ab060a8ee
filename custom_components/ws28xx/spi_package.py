"""Has spidev installed once a strip needs it. The engine keeps opening an output that fails."""

import asyncio
from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from .engine.layout.model import Layout
from .engine.outputs.registry import output_of
from .engine.outputs.spi import SpiOutput
from .issues import SPIDEV_MISSING, async_set_issue
from .packages import async_install
from .signals import SIGNAL_LAYOUT

REQUIREMENT = "spidev>=3.5"


@callback
def async_provide_spidev(
    hass: HomeAssistant, entry: ConfigEntry, layout: Callable[[], Layout]
) -> None:
    """Install in the background, whenever the layout signal finds a first strip on SPI."""
    install: asyncio.Task[None] | None = None

    @callback
    def follow_layout() -> None:
        nonlocal install
        if any(isinstance(output_of(strip), SpiOutput) for strip in layout().strips.values()):
            install = install or entry.async_create_background_task(
                hass, async_install(hass, REQUIREMENT, SPIDEV_MISSING), "ws28xx spidev"
            )
            return
        if install:
            install.cancel()
            install = None
        async_set_issue(hass, SPIDEV_MISSING, None)

    entry.async_on_unload(async_dispatcher_connect(hass, SIGNAL_LAYOUT, follow_layout))
