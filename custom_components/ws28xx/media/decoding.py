"""Reads image files with Pillow, within limits that a Pi can afford. All of this blocks."""

from collections.abc import Iterator
import contextlib
import io

import numpy as np
from PIL import Image as Pillow
from PIL import ImageOps, UnidentifiedImageError

from ..engine.arrays import Bytes
from ..engine.signs.images import MAX_FRAMES, MAX_SIDE, Image

MAX_BYTES = 20 << 20
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
_MAX_PIXELS, _MAX_ANIMATED_PIXELS = 9_000_000, 60_000_000
# An animation is made smaller until its frames fit into this.
_MAX_KEPT_BYTES = 3 << 20
# As in browsers, a frame with next to no time of its own gets a tenth of a second.
_LEAST_MS, _USUAL_MS, _MOST_MS = 20, 100, 3_600_000


class ImageError(Exception):
    """Completes the sentence "The image ..."."""


@contextlib.contextmanager
def _opened(data: bytes) -> Iterator[Pillow.Image]:
    if len(data) > MAX_BYTES:
        raise ImageError(f"is larger than {MAX_BYTES >> 20} MB")
    too_large = f"has more than {_MAX_PIXELS // 10**6} million pixels. Save it smaller"
    try:
        with Pillow.open(io.BytesIO(data), formats=_FORMATS) as opened:
            # A JPEG can be decoded at an eighth of its size, so a camera's photo is no burden.
            # A progressive one still takes the memory of its full size.
            if not opened.info.get("progressive"):
                opened.draft("RGB", (2 * MAX_SIDE, 2 * MAX_SIDE))
            if opened.width * opened.height > _MAX_PIXELS:
                raise ImageError(too_large)
            yield opened
    except ImageError:
        raise
    except Pillow.DecompressionBombError:
        raise ImageError(too_large) from None
    except UnidentifiedImageError:
        raise ImageError("is not a PNG, JPEG, GIF, WebP or BMP file") from None
    except Exception as err:  # noqa: BLE001 (Pillow meets damage with errors of any kind)
        raise ImageError(f"is damaged: {err}") from None


def _small(opened: Pillow.Image, side: int) -> Bytes:
    """Give the present frame upright and on black, with no side longer than this."""
    frame = opened
    if frame.mode.startswith("I"):
        # Converting 16 bits of grey would cut them off at 255.
        frame = Pillow.fromarray((np.asarray(frame) >> 8).astype(np.uint8))
    frame = frame.convert("RGBA")
    frame.thumbnail((side, side), Pillow.Resampling.BOX, reducing_gap=None)
    rgba = np.asarray(ImageOps.exif_transpose(frame), np.uint16)
    return ((rgba[..., :3] * rgba[..., 3:] + 127) // 255).astype(np.uint8)


def read_image(data: bytes) -> Image:
    """Decode a picture or an animation, or raise an `ImageError`."""
    with _opened(data) as opened:
        # The further pictures in a phone's JPEG are previews and depth maps.
        count = 1 if opened.format == "MPO" else getattr(opened, "n_frames", 1)
        if count > MAX_FRAMES:
            raise ImageError(f"has {count:,} frames, and the limit is {MAX_FRAMES}")
        side, pixels, frames, durations_s = MAX_SIDE, 0, [], []
        while count * side * side * 3 > _MAX_KEPT_BYTES:
            side //= 2
        for number in range(count):
            opened.seek(number)
            # A GIF can grow from frame to frame.
            area = opened.width * opened.height
            if area > _MAX_PIXELS or pixels + area * (count - number) > _MAX_ANIMATED_PIXELS:
                size = f"{count} frames of {opened.width} by {opened.height}"
                raise ImageError(f"has {size}, which is too much to read. Save it smaller")
            pixels += area
            frames.append(_small(opened, side))
            own_ms = opened.info.get("duration") or 0
            durations_s.append((min(own_ms, _MOST_MS) if own_ms >= _LEAST_MS else _USUAL_MS) / 1000)
        return Image(np.stack(frames), tuple(durations_s))


def read_thumbnail(data: bytes) -> Bytes:
    """Give (pixels, 3) of a small copy, or raise an `ImageError`."""
    with _opened(data) as opened:
        return _small(opened, 48).reshape(-1, 3)
