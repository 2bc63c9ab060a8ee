"""Text."""

import math

from ..arrays import Colors
from ..signs.lettering import Lettering
from ._effect import Kind, Tint, effect
from ._frame import Frame
from ._signs import lettered, on_cells


def _lettering(frame: Frame) -> Lettering:
    return lettered(frame, frame.text or "Hello")


def _holds_s(frame: Frame) -> float:
    return 0 if frame.keep(_lettering).pass_s else math.inf


@effect("Text", Kind.SIGN, colors=("Letters", "Background"), tint=Tint.ALONG, holds_s=_holds_s)
def text(frame: Frame) -> Colors:
    """Show the light's text, which stands if it fits and scrolls if not."""
    return frame.paint(on_cells(frame, frame.keep(_lettering).at(frame.t)))
