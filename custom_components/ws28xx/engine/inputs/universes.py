"""One light's part of an E1.31 or Art-Net stream."""

import math

from ..protocols.dmx import Kind, Packet
from .buffer import Address, StreamBuffer

# For the rest of a frame, which a sender may leave out because it has not changed.
_REST_S = 0.02
# For a sync, and for how long a sender that has sent one is expected to go on with that.
_SYNC_S, _SYNCS_FOR_S = 0.1, 2.5
# A packet that is up to so many behind the last has been overtaken.
_OVERTAKEN = 19


class UniversesBuffer(StreamBuffer):
    """Listens to one sender at a time: that with the highest priority, or else the first.

    A packet's length does not tell a universe's size, since some senders pad theirs. Nor does it
    tell whether a sync will come, since that may go by multicast.
    """

    def end(self) -> None:
        """Forget the stream, and its sender."""
        super().end()
        self._source: tuple[str, bytes] | None = None
        self._priority, self._synced_s = 0, -math.inf
        self._sequences: dict[int, int] = {}
        self._universes = self.stream.universes(self.size)

    def take(self, packet: Packet, sender: Address, now_s: float) -> bool:
        """Keep what falls in the buffer. Return whether there is a new frame, or none any more."""
        source = sender[0], packet.source
        if packet.kind is Kind.SYNC and source == self._source:
            self._synced_s = now_s
            self.keep_running(now_s)
            return self._show_unshown()
        if packet.kind in (Kind.SYNC, Kind.OTHER) or packet.universe not in self._universes:
            return False
        if packet.kind is Kind.END:
            if ends := source == self._source:
                self.end()
            return ends
        if source != self._source:
            if self._source and packet.priority <= self._priority:
                return False
            self._source, self._sequences, self._synced_s = source, {}, -math.inf
        self._priority = packet.priority
        return self._in_order(packet) and self._take_levels(packet, now_s)

    def _in_order(self, packet: Packet) -> bool:
        if packet.sequence is not None:
            last = self._sequences.get(packet.universe, packet.sequence)
            if 0 < (last - packet.sequence) % 256 <= _OVERTAKEN:
                return False
            self._sequences[packet.universe] = packet.sequence
        return True

    def _take_levels(self, packet: Packet, now_s: float) -> bool:
        stream, size = self.stream, self.stream.universe_size
        self.keep_running(now_s)
        offset = (packet.universe - stream.universe) * size
        if not self._keep(packet.data[:size], offset, stream.untyped_channels):
            return False
        syncs = now_s < self._synced_s + _SYNCS_FOR_S
        self.shows_s = min(self.shows_s, now_s + (_SYNC_S if syncs else _REST_S))
        return not syncs and packet.universe == self._universes[-1] and self._show_unshown()

    def _show_unshown(self) -> bool:
        if unshown := self.shows_s < math.inf:
            self.show()
        return unshown
