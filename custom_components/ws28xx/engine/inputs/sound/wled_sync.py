"""Sound that a WLED with a microphone, or a program like it, has split into bands."""

from collections.abc import Mapping
import contextlib
from ipaddress import IPv4Address, IPv4Network
import math
from typing import Any, ClassVar

import numpy as np

from ...layout import values
from ...protocols import wled_sync
from ...sound.bands import STEP_S, Reading
from ..sockets import bound
from .source import Source, SourceError

# The sender has a gain of its own, whose top is taken for -20 dB in each band.
_POWER = 0.01 * (np.arange(256) / 255) ** 4
_GONE_S = 2
_MAX_BURST = 64


class WledSync(Source):
    """Hears the allowed senders, one at a time, by multicast or unicast."""

    name = "wled_sync"
    required: ClassVar[Mapping[str, values.Validator]] = {"senders": values.senders}
    optional: ClassVar[Mapping[str, values.Validator]] = {"port": values.whole(1, 65_535)}

    def __init__(self, fields: Mapping[str, Any], now_s: float) -> None:
        super().__init__(fields, now_s)
        self._networks = [IPv4Network(sender, strict=False) for sender in fields["senders"]]
        self._port = fields.get("port", wled_sync.PORT)
        self._sender, self._opened_s, self._heard_s, self._next_s = "", now_s, -math.inf, 0.0
        self._dropped = ""
        local = all(network.is_loopback for network in self._networks)
        try:
            address = "127.0.0.1" if local else "", self._port
            self._socket = bound(address, [] if local else [(wled_sync.GROUP, False)])
        except OSError as err:
            raise SourceError(f"Cannot listen on port {self._port}: {err.strerror}.") from None
        self.descriptor = self._socket.fileno()

    def read(self, now_s: float) -> None:
        """Take the packets that are waiting."""
        with contextlib.suppress(OSError):
            for _ in range(_MAX_BURST):
                datagram, (sender, _port) = self._socket.recvfrom(2048)
                self._take(datagram, sender, now_s)

    def _take(self, datagram: bytes, sender: str, now_s: float) -> None:
        if sender != self._sender:
            if now_s < self._heard_s + _GONE_S:
                return
            if not any(IPv4Address(sender) in network for network in self._networks):
                self._dropped = f"Packets come from {sender}, which is not an allowed sender."
                return
        if (bands := wled_sync.parse(datagram)) is None:
            self._dropped = f"The packets from {sender} are not audio sync of version 2."
            return
        self._sender, self._heard_s, self._dropped = sender, now_s, ""
        # The analysis counts in steps, so what a faster sender sends between them is left out.
        if now_s >= self._next_s:
            self._next_s = max(self._next_s, now_s - 3 * STEP_S) + STEP_S * 0.9
            self.readings.append(Reading(now_s, _POWER.take(np.frombuffer(bands, np.uint8))))

    def check(self, now_s: float) -> str | None:
        """Say why nothing is heard."""
        if now_s < max(self._heard_s, self._opened_s) + _GONE_S:
            return None
        return self._dropped or (
            f"No packets arrive on port {self._port}. In WLED, set audio sync to Send."
        )

    def close(self) -> None:
        """Stop listening."""
        self._socket.close()
