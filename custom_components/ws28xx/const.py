"""Constants of the WS28xx LED strips integration."""

import logging
from typing import Final

DOMAIN: Final = "ws28xx"
TITLE: Final = "WS28xx LED strips"
LOGGER = logging.getLogger(__package__)

ATTR_CAPTION: Final = "caption"
ATTR_LAYOUT: Final = "layout"
INTENT_SET_EFFECT: Final = "Ws28xxSetEffect"

# What a scene needs to know of a strip's light, beyond its colour, to restore every pixel.
ATTR_UNCLAIMED_LIT: Final = "unclaimed_lit"
ATTR_EFFECT_SEGMENTS: Final = "effect_segments"


def unique_id(key: str, suffix: str | None = None) -> str:
    """Give the unique id of a light, or of one of the entities that go with it."""
    return f"{key}:{suffix}" if suffix else key
