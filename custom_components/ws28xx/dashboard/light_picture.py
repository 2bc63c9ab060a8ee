"""Cuts one light's own pixels out of its strips' frames, for a screen."""

import base64
from collections.abc import Mapping

import numpy as np

from ..engine.arrays import Bytes, Floats
from ..engine.color.kelvin import linear_rgb
from ..engine.layout.geometry import Geometry
from ..engine.layout.model import Layout, Strip
from ..engine.layout.positions import as_list

_MOST_IN_A_LINE, _MOST_ACROSS_A_MATRIX, _MOST_PLACED = 240, 64, 1024


def _emitters(strip: Strip) -> Floats:
    """Give the linear red, green and blue of each of a chip's outputs."""
    colors = dict(zip("RGB", np.eye(3), strict=True))
    colors |= {"W": linear_rgb(strip.warm_kelvin), "C": linear_rgb(strip.cold_kelvin)}
    return np.array([colors.get(letter, np.zeros(3)) for letter in strip.order], np.float32)


def _thinned(rows: Floats, most: int) -> Floats:
    """Let the brightest of each few neighbours stand for them, so that a lone spark is seen."""
    if (each := -(-rows.shape[1] // most)) == 1:
        return rows
    groups = np.pad(rows, ((0, 0), (0, -rows.shape[1] % each), (0, 0)))
    groups = groups.reshape(len(rows), -1, each, 3)
    return np.take_along_axis(groups, groups.sum(axis=3).argmax(axis=2)[..., None, None], 2)[
        :, :, 0
    ]


def places_of(geometry: Geometry, key: str) -> list[list[float] | None]:
    """Say where each dot of a placed light's picture is."""
    points = geometry.space(key)[1].points.astype(np.float32)
    return as_list(points[:: -(-len(points) // _MOST_PLACED)], flat=False)


def picture_of(
    layout: Layout, geometry: Geometry, key: str, frames: Mapping[str, str], *, placed: bool
) -> Bytes:
    """Give (height, width, 3) bytes of linear light, from base64 of the bytes on each wire."""
    canvas = geometry.space(key)[0] if placed else geometry.canvases[key]
    length = canvas.width if placed else geometry.length(layout.lights[key])
    cells = np.zeros((length, 3), np.float32)
    for strip in layout.strips_of(key):
        wire = np.frombuffer(base64.b64decode(frames[strip.id]), np.uint8)
        # The frame can be from just before an edit.
        if len(wire) == strip.pixels * len(strip.order):
            own = wire.reshape(strip.pixels, -1)[canvas.pixels[strip.id]]
            cells[canvas.cells[strip.id]] = own @ _emitters(strip)
    most = _MOST_ACROSS_A_MATRIX if canvas.height > 1 else _MOST_IN_A_LINE
    rows = _thinned(cells.reshape(canvas.height, -1, 3), _MOST_PLACED if placed else most)
    rows = _thinned(rows.swapaxes(0, 1), most).swapaxes(0, 1)
    # Light beyond what a screen can show keeps its hue.
    rows = rows * (255 / np.maximum(rows.max(axis=2, keepdims=True), 255))
    return np.asarray(rows + 0.5, np.uint8)
