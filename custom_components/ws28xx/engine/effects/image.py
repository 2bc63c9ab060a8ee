"""Image."""

from collections.abc import Callable
from functools import lru_cache
import math

import numpy as np

from ..arrays import Colors
from ..signs.images import Fitted, Image
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import nearest


def _landscape() -> Image:
    """Make what stands in until a file is chosen: a sun over a hill."""
    down, right = np.mgrid[:64, :64]
    rgb = np.full((1, 64, 64, 3), (0, 60, 170), np.uint8)
    rgb[0, np.hypot(right - 45, down - 19) < 11] = 255, 190, 0
    rgb[0, down > 32 + np.abs(right - 20) * 0.6] = 0, 170, 30
    return Image(rgb, (1,))


def _film(frame: Frame) -> tuple[Fitted, Callable[[int], Colors]]:
    fitted = Fitted(frame.image or _landscape(), frame.width, frame.height)
    mixer, places = frame.mixer, nearest(frame)
    return fitted, lru_cache(1)(lambda n: mixer.rgb(fitted.frame(n).reshape(3, -1)[:, places]))


def _holds_s(frame: Frame) -> float:
    return math.inf if frame.keep(_film)[0].stands else 0


@effect("Image", Kind.SIGN, holds_s=_holds_s)
def image(frame: Frame) -> Colors:
    """Show the light's picture or animated GIF, whole and in the middle."""
    fitted, colors_of = frame.keep(_film)
    return colors_of(fitted.number_at(frame.t))
