"""WLED's text and images, of which a segment's name says what they show."""

from dataclasses import replace
import re

from ..effects import EFFECTS
from .likeness import DARK, Likeness

# WLED puts the date or the time in place of these.
_TOKEN = re.compile("#(DATE|TIME|HH|MM|SS|DD|DAY|MO|YY)", re.IGNORECASE)
_CLOCKS = ("#TIME", "#HHMM", "#HHMM0", "#TIME0")


def as_text(found: Likeness, name: str) -> Likeness | str:
    """Give a look its text, or make it a clock. Text says why there is no look."""
    if found is DARK:
        return found
    if name and name.upper() not in _CLOCKS:
        if _TOKEN.search(name):
            return "A look's text cannot hold the date. The action show_text can, from a template."
        return replace(found, controls={**found.controls, "text": name})
    notes = [] if name else ["WLED showed the date too. The clock shows only the time."]
    return replace(found, effect=EFFECTS["Clock"], controls={}, notes=[*found.notes, *notes])


def as_image(name: str) -> Likeness:
    """Name the same file in the media folder."""
    note = "Its GIF is not among WLED's backups. Put it into Home Assistant's media folder."
    return Likeness(EFFECTS["Image"], controls={"image": name.lstrip("/")}, notes=[note])
