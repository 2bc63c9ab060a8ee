"""Has Home Assistant install a package once a feature needs it.

As a requirement in the manifest, a failed download would keep every light from loading.
"""

import asyncio

from homeassistant.core import HomeAssistant
from homeassistant.requirements import (
    RequirementsNotFound,
    async_clear_install_history,
    async_process_requirements,
)

from .const import DOMAIN
from .issues import async_set_issue

_FIRST_PAUSE_S, _LONGEST_PAUSE_S = 60, 3600


async def async_provide(hass: HomeAssistant, requirement: str) -> bool:
    """Try once, and tell whether the package is there."""
    try:
        if not hass.config.skip_pip:
            await async_process_requirements(hass, DOMAIN, [requirement], is_built_in=False)
    except RequirementsNotFound:
        # Home Assistant would refuse every further try until it restarts.
        async_clear_install_history(hass)
        return False
    return True


async def async_install(hass: HomeAssistant, requirement: str, issue: str) -> None:
    """Try until it works, with a repair meanwhile."""
    pause_s = _FIRST_PAUSE_S
    while not await async_provide(hass, requirement):
        async_set_issue(hass, issue, {"requirement": requirement})
        await asyncio.sleep(pause_s)
        pause_s = min(2 * pause_s, _LONGEST_PAUSE_S)
    async_set_issue(hass, issue, None)
