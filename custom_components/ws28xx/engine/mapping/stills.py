"""Reads a camera's stills, and tells when one shows something new."""

import io

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps

from ..arrays import Bytes
from . import MappingError
from .spots import SIDE

# In grey levels, what is more than noise.
_CHANGED = 24


def grey(data: bytes) -> Bytes:
    """Decode a still, no larger than the scanner needs it. This blocks."""
    try:
        with Image.open(io.BytesIO(data), formats=("JPEG", "PNG", "WEBP", "BMP", "GIF")) as image:
            image.draft("L", (SIDE, SIDE * image.height // max(image.size)))
            upright = ImageOps.exif_transpose(image).convert("L")
    except (OSError, ValueError, Image.DecompressionBombError) as err:
        raise MappingError("The camera's picture cannot be read. Try another camera") from err
    upright.thumbnail((SIDE, SIDE), Image.Resampling.BOX)
    return np.asarray(upright, np.uint8)


def _in_patches(changed: NDArray[np.bool_]) -> int:
    """Leave out lone points, which compression makes along every sharp edge."""
    return int((changed[1:, 1:] & changed[:-1, 1:] & changed[1:, :-1]).sum())


def change(before: Bytes, after: Bytes) -> tuple[int, int]:
    """Count the points that have got clearly brighter and darker, whatever the exposure did."""
    if before.shape != after.shape:
        raise MappingError("The camera's picture changed its size. Scan again")
    old, new = before.astype(np.float32), after.astype(np.float32)
    gain = np.median((new[::8, ::8] + 8) / (old[::8, ::8] + 8))
    difference = new - np.minimum((old + 8) * gain - 8, 255)
    # What was overexposed may have been any amount brighter than it looked.
    difference[(before > 235) & (difference > 0)] = 0
    noise = max(_CHANGED, 9 * float(np.median(abs(difference[::8, ::8]))))
    # The exposure is known only roughly, which counts the more, the brighter a point is.
    least = noise + 0.15 * new
    return _in_patches(difference > least), _in_patches(difference < -least)
