"""One light's part of a DDP stream."""

from ipaddress import IPv4Address, IPv4Network
import math

import numpy as np

from ..arrays import Bytes
from ..layout.model import Stream
from ..protocols.ddp import Packet

Address = tuple[str, int]


class StreamBuffer:
    """Collects packets into frames. Its bytes stay, as a sender may leave unchanged ones out."""

    def __init__(self, stream: Stream, size: int) -> None:
        self.stream, self.size = stream, size
        self.networks = [IPv4Network(sender, strict=False) for sender in stream.senders]
        # The last whole frame as (channels, cells), or None while no stream is running.
        self.frame: Bytes | None = None
        self.ends_s = math.inf
        self._bytes = bytearray()
        self._unshown_from: Address | None = None
        self._pushes = False

    def allows(self, host: IPv4Address) -> bool:
        """Tell whether a sender is on the list."""
        return any(host in network for network in self.networks)

    @property
    def running(self) -> bool:
        """Whether a stream has begun, and not yet timed out."""
        return self.ends_s < math.inf

    @property
    def first_pixel(self) -> int:
        """Where the light begins among the stream's pixels, even if that was given in channels."""
        channels = len(self._bytes) // self.size or self.stream.untyped_channels
        return self.stream.offset(channels) // channels + 1

    def keep_running(self, now_s: float) -> None:
        """Give the stream one more timeout to send its next frame."""
        self.ends_s = now_s + self.stream.timeout_s

    def take(self, packet: Packet, sender: Address, now_s: float) -> bool:
        """Keep what falls in the buffer. Return whether there is a new frame."""
        channels = packet.channels or self.stream.untyped_channels
        length = self.size * channels
        start = packet.offset - self.stream.offset(channels)
        low, high = max(start, 0), min(start + len(packet.data), length)
        if low < high:
            if len(self._bytes) != length:
                self._bytes = bytearray(length)
            self._bytes[low:high] = packet.data[low - start : high - start]
            self._unshown_from = sender
            self.keep_running(now_s)
        # Several strips of one sender can share a port. A push without data is for all of them.
        pushed = packet.push and (sender == self._unshown_from or not packet.data)
        if pushed and not packet.data and self.frame is not None:
            self.keep_running(now_s)
        self._pushes |= pushed
        # A sender that has never pushed may not know of it.
        if self._unshown_from is None or (self._pushes and not pushed):
            return False
        self._unshown_from = None
        self.frame = np.array(self._bytes, np.uint8).reshape(self.size, -1).T
        return True

    def end(self) -> None:
        """Forget the stream, so that the next starts afresh."""
        self.frame, self.ends_s, self._bytes = None, math.inf, bytearray()
        self._unshown_from, self._pushes = None, False
