"""The packets of Art-Net."""

import struct

from .dmx import UNIVERSE_CHANNELS, Kind, Packet

PORT = 6454
UNIVERSES = range(32_768)

_START = b"Art-Net\0"
# The opcode and the universe are little-endian, and the version and the length are not.
_HEADER = struct.Struct("<8sH2sBxH2s")
HEADER_BYTES = _HEADER.size
_LEVELS, _SYNC = 0x5000, 0x5200
_VERSION = b"\x00\x0e"


def parse(datagram: bytes) -> Packet | None:
    """Read a packet, or return None if it is malformed."""
    if len(datagram) < len(_START) + 4 or not datagram.startswith(_START):
        return None
    if (opcode := int.from_bytes(datagram[8:10], "little")) != _LEVELS:
        return Packet(Kind.SYNC if opcode == _SYNC else Kind.OTHER)
    if len(datagram) < HEADER_BYTES:
        return None
    _, _, _, sequence, universe, length = _HEADER.unpack_from(datagram)
    size = int.from_bytes(length, "big")
    data = datagram[HEADER_BYTES : HEADER_BYTES + size]
    if len(data) != size or size > UNIVERSE_CHANNELS:
        return None
    return Packet(Kind.LEVELS, universe & 0x7FFF, data, sequence or None)


def pack(packet: Packet) -> bytes:
    """Write a packet of levels, of which there must be an even number."""
    data = packet.data + bytes(len(packet.data) % 2)
    length = len(data).to_bytes(2, "big")
    return _HEADER.pack(_START, _LEVELS, _VERSION, packet.sequence, packet.universe, length) + data
