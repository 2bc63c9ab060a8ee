"""One light's part of a stream, whatever the protocol."""

from abc import ABC, abstractmethod
from ipaddress import IPv4Address, IPv4Network
import math
from typing import Any

import numpy as np

from ..arrays import Bytes
from ..layout.model import Stream

Address = tuple[str, int]


class StreamBuffer(ABC):
    """Collects packets into frames. Its bytes stay, as a sender may leave unchanged ones out."""

    def __init__(self, stream: Stream, size: int) -> None:
        self.stream, self.size = stream, size
        self.networks = [IPv4Network(sender, strict=False) for sender in stream.senders]
        self.end()

    def end(self) -> None:
        """Forget the stream, so that the next starts afresh."""
        # The last whole frame as (channels, cells), or None while no stream is running.
        self.frame: Bytes | None = None
        self.ends_s = math.inf
        # When to show what has arrived, if the rest of its frame does not come.
        self.shows_s = math.inf
        self._bytes = bytearray()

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

    @abstractmethod
    def take(self, packet: Any, sender: Address, now_s: float) -> bool:
        """Keep what falls in the buffer. Return whether `frame` has changed."""

    def _keep(self, data: bytes, offset: int, channels: int) -> bool:
        """Keep what is ours of the stream's bytes from an offset on. Return whether any was."""
        length, start = self.size * channels, offset - self.stream.offset(channels)
        low, high = max(start, 0), min(start + len(data), length)
        if low < high:
            if len(self._bytes) != length:
                self._bytes = bytearray(length)
            self._bytes[low:high] = data[low - start : high - start]
        return low < high

    def show(self) -> None:
        """Make a frame of what has arrived."""
        self.frame = np.array(self._bytes, np.uint8).reshape(self.size, -1).T
        self.shows_s = math.inf
