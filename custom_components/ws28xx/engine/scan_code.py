"""The code by which a camera tells pixels apart: each is lit in its own half of 32 pictures.

The words are those of an extended BCH code, so that any two differ in at least 12 pictures, or in 8
beyond 512 pixels. With half of the pixels always lit, a camera's exposure stays as it is.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

PICTURES = 32
# Under three changes a second, which is the usual limit for people whom flashing harms.
PICTURE_S = 0.35
MAX_SCANNED = 4096
# x^5 + x^2 + 1, which makes the numbers below 32 a field.
_MODULUS = 0b100101
# Without this shuffle, half a loop later every word would be another one.
_ORDER = sorted(range(PICTURES), key=lambda picture: pow(picture + 2, 7, 53))


def _times(a: int, b: int) -> int:
    product = 0
    for _ in range(5):
        product ^= a * (b & 1)
        a, b = a << 1 ^ _MODULUS * (a >> 4), b >> 1
    return product


@cache
def words() -> NDArray[np.bool_]:
    """Tell for each pixel whether it is lit in each picture."""
    cubes = [_times(_times(x, x), x) for x in _ORDER]
    fifths = [_times(_times(x, x), cube) for x, cube in zip(_ORDER, cubes, strict=True)]
    rows = [[1] * PICTURES]
    rows += [[x >> bit & 1 for x in power] for power in (_ORDER, cubes, fifths) for bit in range(5)]
    # Two pixels in one overexposed spot look like the sum of their words. All have row 1 in them,
    # so no such sum is a third pixel's.
    numbers = np.flatnonzero(np.arange(1 << 16) & 2)
    # Pixels that are neighbours get words that are not.
    numbers = numbers[np.lexsort((numbers * 40_503 % 65_521, numbers >> 11))]
    every = (numbers[:, None] >> np.arange(16) & 1) @ np.array(rows) % 2
    return np.asarray(every[every.sum(axis=1) == PICTURES // 2][:MAX_SCANNED], bool)
