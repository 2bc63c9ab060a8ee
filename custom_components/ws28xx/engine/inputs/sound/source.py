"""What a source of sound declares and does."""

from collections import deque
from collections.abc import Mapping
from typing import Any, ClassVar

from ...layout.values import Validator, number
from ...sound.bands import Reading

# Every source has these. Changing them leaves it open.
TUNING_FIELDS = {"sensitivity": number(0, 100), "delay_ms": number(-500, 5000)}


class SourceError(Exception):
    """Says why there is no sound, in words for the dashboard."""


class Source:
    """An open source. It is made when a light needs it, and may raise `SourceError` at any step."""

    # Its `type` in the layout, and its own fields there.
    name: ClassVar[str]
    required: ClassVar[Mapping[str, Validator]] = {}
    optional: ClassVar[Mapping[str, Validator]] = {}

    def __init__(self, fields: Mapping[str, Any], now_s: float) -> None:
        # What has not been analysed yet, in the order of its times.
        self.readings: deque[Reading] = deque()
        # To wait on. `read` is called when it has something.
        self.descriptor: int | None = None

    def read(self, now_s: float) -> None:
        """Add to the readings what has arrived."""

    def check(self, now_s: float) -> str | None:
        """Say what is amiss, if waiting may mend it."""

    def close(self) -> None:
        """Stop capturing."""
