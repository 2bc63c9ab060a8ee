"""The packets of E1.31, which is also called sACN."""

import struct

from .dmx import UNIVERSE_CHANNELS, Kind, Packet

PORT = 5568
UNIVERSES = range(1, 64_000)

_START = b"\x00\x10\x00\x00ASC-E1.17\0\0\0"
_ROOT = struct.Struct(">16sHI16sHI")
_DATA = struct.Struct(">64sBHBBHH6sHB")
_LEVELS_START = b"\x02\xa1\x00\x00\x00\x01"
HEADER_BYTES = _ROOT.size + _DATA.size
_SYNC_BYTES = 49
# Each kind of packet is told by two vectors.
_DATA_VECTORS, _SYNC_VECTORS = (4, 2), (8, 1)
_PREVIEW, _ENDED = 0x80, 0x40
_MAX_PRIORITY = 200


def parse(datagram: bytes) -> Packet | None:
    """Read a packet, or return None if it is malformed."""
    if len(datagram) < _SYNC_BYTES or not datagram.startswith(_START):
        return None
    _, _, outer, source, _, inner = _ROOT.unpack_from(datagram)
    if (outer, inner) != _DATA_VECTORS:
        return Packet(Kind.SYNC if (outer, inner) == _SYNC_VECTORS else Kind.OTHER, source=source)
    if len(datagram) < HEADER_BYTES:
        return None
    _, priority, _, sequence, options, universe, _, _, slots, start_code = _DATA.unpack_from(
        datagram, _ROOT.size
    )
    data = datagram[HEADER_BYTES : HEADER_BYTES + slots - 1]
    if len(data) != slots - 1 or len(data) > UNIVERSE_CHANNELS:
        return None
    kind = Kind.END if options & _ENDED else Kind.LEVELS
    if options & _PREVIEW or start_code:
        kind = Kind.OTHER
    return Packet(kind, universe, data, sequence, source, min(priority, _MAX_PRIORITY))


def pack(packet: Packet) -> bytes:
    """Write a packet of levels, or one that ends a universe's stream."""
    size, slots = HEADER_BYTES + len(packet.data), len(packet.data) + 1
    # Each layer begins with flags, and its length to the end of the packet.
    root, framing, levels = (0x7000 | size - start for start in (16, 38, 115))
    options = _ENDED if packet.kind is Kind.END else 0
    about = b"ws28xx", packet.priority, 0, packet.sequence, options, packet.universe
    return (
        _ROOT.pack(_START, root, _DATA_VECTORS[0], packet.source, framing, _DATA_VECTORS[1])
        + _DATA.pack(*about, levels, _LEVELS_START, slots, 0)
        + packet.data
    )


def multicast_group(universe: int) -> str:
    """Give the address to which a universe is multicast."""
    return f"239.255.{universe >> 8}.{universe & 0xFF}"
