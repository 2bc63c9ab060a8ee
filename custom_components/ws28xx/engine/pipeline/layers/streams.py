"""Shows a stream. Its sender has corrected the colours, so its bytes get no gamma."""

from functools import lru_cache

import numpy as np

from ...arrays import Bytes, Colors, Floats, Indices
from ...color.mixer import LETTERS, mixer_for
from ...layout.model import Stream, Strip
from ..fade import as_slice


@lru_cache(maxsize=64)
def _routing(order: str, channels: int) -> Floats:
    """Send each of a stream's channels to the outputs that come closest to it."""
    routes = np.zeros((len(order), channels), np.float32)
    for column, letter in enumerate(LETTERS[:channels]):
        stand_ins = (letter, "W" if letter == "C" else "", "RGB", "WC")
        chosen = next(group for group in stand_ins if any(output in group for output in order))
        share = 1 / 3 if letter in "RGB" and letter not in order else 1
        routes[:, column] = [share * (output in chosen) for output in order]
    return routes


class StreamLayer:
    """One streamed light's share of one strip."""

    def __init__(self, strip: Strip, stream: Stream, pixels: Indices, cells: Indices) -> None:
        self._balance = np.array(strip.balance)[:, None] if stream.apply_balance else None
        self._order, self._mixer = strip.order, mixer_for(strip.calibration)
        self._where, self._cells = as_slice(pixels), as_slice(cells)
        self.frame: Bytes | None = None
        self.brightness = 1.0

    def paint(self, strip: Colors) -> None:
        """Draw over the strip."""
        if self.frame is not None and self.brightness:
            levels = _routing(self._order, len(self.frame)) @ self.frame[:, self._cells]
            if self._balance is not None:
                levels = np.minimum(levels, 255) * self._balance
            colors = self._mixer.from_bytes(np.minimum(levels + 0.5, 255).astype(np.uint8))
            strip[:, self._where] = (
                colors if self.brightness == 1 else self._mixer.steady(colors * self.brightness)
            )
