"""Blends colour stops into a table, keeping the colours between them vivid."""

from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..arrays import Colors
from .mixer import Mixer

# Positions from 0 to 1 in rising order, each with its colour as "#rrggbb".
Stops: TypeAlias = tuple[tuple[float, str], ...]

TABLE_SIZE = 1024

# Oklab, from Björn Ottosson's definition.
_TO_CONES = np.array(
    [
        [0.4122214708, 0.5363325363, 0.0514459929],
        [0.2119034982, 0.6806995451, 0.1073969566],
        [0.0883024619, 0.2817188376, 0.6299787005],
    ]
)
_TO_LAB = np.array(
    [
        [0.2104542553, 0.7936177850, -0.0040720468],
        [1.9779984951, -2.4285922050, 0.4505937099],
        [0.0259040371, 0.7827717662, -0.8086757660],
    ]
)
_GAMMA = 2.2


def evenly(*colors: str) -> Stops:
    """Spread two or more colours from 0 to 1."""
    return tuple((index / (len(colors) - 1), color) for index, color in enumerate(colors))


def bands(*colors: str) -> Stops:
    """Give each colour an equal stretch of its own, with only a short blend to the next."""
    edge = 0.1
    return tuple(
        ((index + part) / len(colors), color)
        for index, color in enumerate(colors)
        for part in (edge, 1 - edge)
    )


def _rgb(colors: list[str]) -> NDArray[np.float64]:
    return np.array([list(bytes.fromhex(color[1:])) for color in colors], np.float64).T / 255


def swatches(stops: Stops) -> NDArray[np.float64]:
    """Return the different colours of the stops as (3, n), without black if two others are left."""
    colors = list(dict.fromkeys(color.lower() for _, color in stops))
    lit = [color for color in colors if color != "#000000"]
    return _rgb(lit if len(lit) > 1 else colors)


def blend(stops: Stops) -> NDArray[np.float64]:
    """Return (3, TABLE_SIZE) colours from 0 to 1.

    A straight line between two hues passes near grey, so hue goes round the short way in Oklab.
    Strength and saturation are each blended by themselves: between two pure colours, one LED stays
    full and another stays off.
    """
    positions = np.array([position for position, _ in stops])
    rgb = _rgb([color for _, color in stops])
    strength = rgb.max(axis=0)
    at = np.linspace(0, 1, TABLE_SIZE)
    right = np.clip(np.searchsorted(positions, at, side="right"), 1, len(stops) - 1)
    left = right - 1
    part = np.clip(
        (at - positions[left]) / np.maximum(positions[right] - positions[left], 1e-9), 0, 1
    )
    level = strength[left] + (strength[right] - strength[left]) * part
    # Black has no hue, and borrows that of the stop on its other side.
    left, right = np.where(strength[left], left, right), np.where(strength[right], right, left)

    full = np.where(strength, rgb / np.maximum(strength, 1e-9), 1)
    lightness, a, b = _TO_LAB @ np.cbrt(_TO_CONES @ full**_GAMMA)
    chroma, hue = np.hypot(a, b), np.arctan2(b, a)
    left_chroma, right_chroma = chroma[left] * (1 - part), chroma[right] * part
    turn = (hue[right] - hue[left] + np.pi) % (2 * np.pi) - np.pi
    # Weighting by chroma keeps white, whose hue is noise, from steering the blend.
    mixed_chroma = left_chroma + right_chroma
    mixed_hue = hue[left] + turn * right_chroma / np.maximum(mixed_chroma, 1e-9)
    lab = (
        lightness[left] + (lightness[right] - lightness[left]) * part,
        mixed_chroma * np.cos(mixed_hue),
        mixed_chroma * np.sin(mixed_hue),
    )
    linear = np.linalg.inv(_TO_CONES) @ (np.linalg.inv(_TO_LAB) @ np.array(lab)) ** 3
    mixed = np.where(linear > 1e-9, linear, 0) ** (1 / _GAMMA)
    depth = 1 - mixed / mixed.max(axis=0)
    saturation = 1 - full.min(axis=0)
    wanted = saturation[left] + (saturation[right] - saturation[left]) * part
    return np.asarray((1 - depth / np.maximum(depth.max(axis=0), 1e-9) * wanted) * level)


@lru_cache(maxsize=256)
def gradient_table(stops: Stops, mixer: Mixer, *, closed: bool = False) -> Colors:
    """Blend stops for one kind of strip.

    A closed table ends where it starts, and goes round twice, which spares wrapping an index.
    """
    if closed and stops[0][1] != stops[-1][1]:
        squeeze = 1 - 1 / len(stops)
        stops = (*((position * squeeze, color) for position, color in stops), (1, stops[0][1]))
    table = np.ascontiguousarray(np.tile(mixer.rgb(blend(stops)), 2 if closed else 1))
    table.flags.writeable = False
    return table
