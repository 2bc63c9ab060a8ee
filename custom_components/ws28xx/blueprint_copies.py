"""Hands the bundled blueprints to Home Assistant, which looks for none in custom integrations."""

from pathlib import Path
import shutil

from homeassistant.core import HomeAssistant

from .const import DOMAIN, LOGGER

BLUEPRINTS = Path(__file__).with_name("blueprints")


def install_blueprints(hass: HomeAssistant) -> None:
    """Copy them once. From then on they are the user's, to change or delete. This blocks."""
    folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
    try:
        if not folder.exists():
            shutil.copytree(BLUEPRINTS, folder)
    except OSError as err:
        LOGGER.warning("Cannot copy the blueprints to %s: %s", folder, err)
