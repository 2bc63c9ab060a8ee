"""Hands the bundled blueprints to Home Assistant, which looks for none in custom integrations."""

from pathlib import Path
import shutil

from homeassistant.core import HomeAssistant

from .const import DOMAIN, LOGGER

BLUEPRINTS = Path(__file__).with_name("blueprints")
# Release 1.0 copied these, and kept no list.
_FIRST = "doorbell_alert.yaml\nprogress_bar.yaml\nwake_up_sunrise.yaml\n"


def install_blueprints(hass: HomeAssistant) -> None:
    """Copy each once. From then on it is the user's, to change or delete. This blocks."""
    folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
    listing = folder / ".copied"
    try:
        earlier = _FIRST if folder.exists() else ""
        copied = set((listing.read_text(errors="replace") if listing.exists() else earlier).split())
        if new := {file.name for file in BLUEPRINTS.glob("*.yaml")} - copied:
            folder.mkdir(parents=True, exist_ok=True)
            for name in new:
                if not (folder / name).exists():
                    shutil.copyfile(BLUEPRINTS / name, folder / name)
            listing.write_text("".join(f"{name}\n" for name in sorted(copied | new)))
    except OSError as err:
        LOGGER.warning("Cannot copy the blueprints to %s: %s", folder, err)
