"""Disco."""

import numpy as np

from ..arrays import Colors, Indices
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._shapes import floats, zones

_MOVES = 250


def _tiles(frame: Frame) -> Indices:
    pixels = min(32 / 8**frame.intensity, frame.width / (2 + 3 * frame.intensity))
    zone, band = zones(frame, max(pixels, 1))[0], frame.row // 4
    pair = np.floor(frame.random_by(zone + band * frame.width) * (_MOVES // 2))
    return np.asarray(2 * pair + (zone + band) % 2, np.intp)


def _moves(frame: Frame) -> Colors:
    # Only odd moves are dark, and of two neighbours one is on an even move, so the floor stays lit.
    lit = frame.random(1, _MOVES) < 0.4
    lit[:: 2 if frame.width > 1 else 1] = True
    return floats(frame.wheel(frame.random(2, _MOVES)) * np.where(lit, 1, 0.15))


@effect("Disco", Kind.FESTIVE, intensity="Number of tiles", palette="Neon", flow=Flow.ACROSS)
def disco(frame: Frame) -> Colors:
    """Change tiles of colour on the beat, 120 times a minute."""
    beat, part = divmod(frame.t * 2, 1)
    at = frame.keep(_tiles) + int(beat) % _MOVES
    return frame.keep(_moves).take(at, axis=1, mode="wrap") * (1 - 0.5 * part)
