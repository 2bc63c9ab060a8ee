"""Stack."""

import math

import numpy as np

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame

_DROP_S = 1.7


@effect("Stack", Kind.MOVING, intensity="Number of blocks", palette="Citrus", flow=Flow.DOWN)
def stack(frame: Frame) -> Colors:
    """Slide blocks to the far end until the light is full, then let them all drop out."""
    count, pile, columns = frame.keep(_pile)
    # Blocks all move at one speed, so the time until the nth lands is a parabola in n.
    filling = count * (count + 1) / 2
    travelled = frame.phase(_DROP_S * (count + 2)) * (filling + count * 1.5)
    light = np.zeros_like(pile)
    if travelled >= filling:
        gone = int(max((travelled - filling) / count - 0.5, 0) * frame.width)
        light[:, gone:] = pile[:, : frame.width - gone]
        return light.take(columns, axis=1)
    free = max(math.ceil((math.sqrt(1 + 8 * (filling - travelled)) - 1) / 2), 1)
    start, end = (free - 1) * frame.width // count, free * frame.width // count
    front = int((1 - (filling - travelled - free * (free - 1) / 2) / free) * end)
    back = max(front - (end - start), 0)
    light[:, end:] = pile[:, end:]
    light[:, back:front] = pile[:, start : start + 1]
    return light.take(columns, axis=1)


def _pile(frame: Frame) -> tuple[int, Colors, Indices]:
    count = min(round(5 + 14 * frame.intensity), frame.width)
    block = np.ceil(np.arange(1, frame.width + 1, dtype=np.float32) * count / frame.width).astype(
        np.intp
    )
    pile = frame.swatches.take(block % frame.swatches.shape[1], axis=1)
    return count, pile, np.rint(frame.column).astype(np.intp)
