"""DDP's packets, read as real senders write them."""

from collections.abc import Iterator
from dataclasses import dataclass
import json
import struct

PORT = 4048

_HEADER = struct.Struct(">BBBBIH")
_VERSION_MASK, _VERSION_1 = 0xC0, 0x40
_TIMECODE, _STORAGE, _REPLY, _QUERY, _PUSH = 0x10, 0x08, 0x04, 0x02, 0x01
_DISPLAY, _STATUS = 1, 251
# These carry JSON or DMX. Any other id is a display: LedFx lets its user choose one.
_NO_DISPLAY = (246, 250, _STATUS, 254)
_KIND_MASK, _KIND_UNDEFINED, _KIND_RGBW = 0x38, 0x00, 0x18
# Whole pixels of 3, 4 and 5 channels fit, and the packet fits an Ethernet frame.
_MAX_PAYLOAD = 1440
FULL_PACKET_BYTES = _HEADER.size + _MAX_PAYLOAD

# By channels: R, G, B, then the warm or only white, then the cold one. DDP has no type for five,
# so that is "custom, undefined kind, 8 bits", which no other sender is known to use.
_TYPES = {3: 0x0B, 4: 0x1B, 5: 0x83}

STATUS_QUERY = _HEADER.pack(_VERSION_1 | _QUERY, 0, 0, _STATUS, 0, 0)


@dataclass(frozen=True, slots=True)
class Packet:
    """One well-formed packet."""

    flags: int
    # Of one pixel, or None if the sender names no type, as xLights and Falcon Player do not.
    channels: int | None
    destination: int
    offset: int
    data: bytes

    @property
    def push(self) -> bool:
        """Whether to show now what has arrived."""
        return bool(self.flags & _PUSH)

    @property
    def has_pixels(self) -> bool:
        """Whether this is for the display, even if it is only an empty push."""
        return not self.flags & (_STORAGE | _REPLY | _QUERY) and self.destination not in _NO_DISPLAY

    @property
    def asks_status(self) -> bool:
        """Whether this wants a status reply."""
        return self.flags & (_QUERY | _REPLY) == _QUERY and self.destination == _STATUS

    @property
    def tells_status(self) -> bool:
        """Whether this is a status reply."""
        return bool(self.flags & _REPLY) and self.destination == _STATUS


def parse(datagram: bytes) -> Packet | None:
    """Read a packet, or return None if it is malformed.

    Senders disagree on the sequence, the depth and the custom bit, so those are not looked at.
    """
    if len(datagram) < _HEADER.size:
        return None
    flags, _, data_type, destination, offset, length = _HEADER.unpack_from(datagram)
    start = _HEADER.size + (4 if flags & _TIMECODE else 0)
    if flags & _VERSION_MASK != _VERSION_1 or len(datagram) < start + length:
        return None
    data = datagram[start : start + length]
    return Packet(flags, _channels(data_type), destination, offset, data)


def _channels(data_type: int) -> int | None:
    if data_type == _TYPES[5]:
        return 5
    kind = data_type & _KIND_MASK
    return None if kind == _KIND_UNDEFINED else 4 if kind == _KIND_RGBW else 3


def frame_packets(data: bytes, channels: int, offset: int, sequence: int) -> Iterator[bytes]:
    """Cut a frame into packets, of which the last pushes."""
    for at in range(0, len(data), _MAX_PAYLOAD):
        part = data[at : at + _MAX_PAYLOAD]
        flags = _VERSION_1 | (_PUSH if at + _MAX_PAYLOAD >= len(data) else 0)
        yield (
            _HEADER.pack(flags, sequence, _TYPES[channels], _DISPLAY, offset + at, len(part)) + part
        )


def status_reply(status: object) -> bytes:
    """Answer a status query."""
    data = json.dumps({"status": status}, separators=(",", ":")).encode()
    return _HEADER.pack(_VERSION_1 | _REPLY | _PUSH, 0, 0, _STATUS, 0, len(data)) + data
