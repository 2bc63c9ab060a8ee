"""WLED's audio sync packets, version 2."""

PORT = 11_988
GROUP = "239.0.0.1"

_HEADER, _LENGTH = b"00002\0", 44
_BANDS = slice(18, 34)


def parse(datagram: bytes) -> bytes | None:
    """Give a packet's 16 bands from bass to treble, each the root of a scaled amplitude."""
    return datagram[_BANDS] if len(datagram) == _LENGTH and datagram.startswith(_HEADER) else None
