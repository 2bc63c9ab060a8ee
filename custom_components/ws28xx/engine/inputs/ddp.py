"""One light's part of a DDP stream."""

from ..protocols.ddp import Packet
from .buffer import Address, StreamBuffer


class DdpBuffer(StreamBuffer):
    """Shows a frame when its sender pushes it."""

    def end(self) -> None:
        """Forget the stream, and its sender's habits."""
        super().end()
        self._unshown_from: Address | None = None
        self._pushes = False

    def take(self, packet: Packet, sender: Address, now_s: float) -> bool:
        """Keep what falls in the buffer. Return whether there is a new frame."""
        if not packet.has_pixels:
            return False
        if self._keep(packet.data, packet.offset, packet.channels or self.stream.untyped_channels):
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
        self.show()
        return True
