"""What the integration tells its entities and the dashboard."""

from collections.abc import Iterable

from homeassistant.core import Context
from homeassistant.util.signal_type import SignalType, SignalTypeFormat

from .const import DOMAIN

SIGNAL_LAYOUT: SignalType[()] = SignalType(f"{DOMAIN}_layout")
SIGNAL_NEW_LIGHTS: SignalType[Iterable[str]] = SignalType(f"{DOMAIN}_new_lights")
SIGNAL_STATUS: SignalType[()] = SignalType(f"{DOMAIN}_status")
# Once for each report of the engine, so that no energy is counted twice.
SIGNAL_METERED: SignalType[()] = SignalType(f"{DOMAIN}_metered")
# For each light, by its key.
SIGNAL_LIGHT: SignalTypeFormat[Context | None] = SignalTypeFormat(f"{DOMAIN}_light_{{}}")
