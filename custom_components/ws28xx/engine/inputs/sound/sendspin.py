"""Sound from Music Assistant. The integration is its client, and passes it on ahead of time."""

from collections.abc import Mapping
from typing import ClassVar

from ...layout import values
from .source import Source

HOST, PORT = "127.0.0.1", 8927


class Sendspin(Source):
    """Opens nothing, since its readings come as messages."""

    name = "sendspin"
    optional: ClassVar[Mapping[str, values.Validator]] = {
        "host": values.host,
        "port": values.whole(1, 65_535),
    }
