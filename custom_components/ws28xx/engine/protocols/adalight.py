"""Frames for a serial port: Adalight, and HyperSerial's AWA, which adds checksums to it."""

import numpy as np

from ..arrays import Bytes


def _header(letters: bytes, pixels: int) -> bytes:
    high, low = divmod(pixels - 1, 256)
    return letters + bytes([high, low, high ^ low ^ 0x55])


def adalight(frame: Bytes) -> bytes:
    """Write a frame of three channels."""
    return _header(b"Ada", len(frame)) + frame.tobytes()


def awa(frame: Bytes) -> bytes:
    """Write a frame of three or four channels."""
    data = frame.reshape(-1).astype(np.int64)
    places = np.arange(len(data))
    plain, weighted = data.sum() % 255, data @ (len(data) - places) % 255
    mixed = (data ^ places % 256).sum() % 255
    # The last must not look like the start of a header.
    sums = bytes([plain, weighted, 0xAA if mixed == ord("A") else mixed])
    return _header(b"AWa" if frame.shape[1] == 4 else b"Awa", len(frame)) + frame.tobytes() + sums
