"""Finds each pixel in pictures of the code, by how each point of them goes on and off."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
import io

import numpy as np
from PIL import Image

from ..arrays import Bytes, Floats, Indices
from ..scan_code import PICTURES, words
from . import MappingError
from .outliers import Sighting, believable, without_detours

# Pictures are brought down to this on their longer side.
SIDE = 960
FEWEST_PICTURES = 26
_MOST_POINTS, _SAMPLE, _CHUNK = 80_000, 1500, 2000
# In grey levels, how much a point must swing to be looked at.
_FAINTEST = 5
# How well a point must follow one word, that and a second together, and the second by itself.
_FIRST_FIT, _JOINT_FIT, _SECOND_FIT = 0.55, 0.8, 0.65
# A spot's radius, as a share of the picture's longer side.
_SPOT = 0.007
_PLACES_EACH = 3
# Against the usual spot, what is fainter than this is light that fell on something else.
_REFLECTED = 0.25
_NO_CODE = (
    "The flashing pixels cannot be made out. Check that they are in view and that the camera "
    "stands still. If their spots run together, go closer or scan dimmer, and if they are faint, "
    "darken the room or scan brighter"
)


@dataclass(frozen=True)
class Scan:
    """(pixels, 3) points, with NaN where none was seen, and what the camera saw, as a JPEG.

    The picture's bottom left corner is at 0, 0, and its width is 1.
    """

    points: Floats
    jpeg: bytes


def _evened(stack: Bytes) -> Floats:
    """Give what undoes each picture's exposure, going by the points that change least."""
    some = stack[:, ::5, ::5].reshape(len(stack), -1).astype(np.float32)
    mean = some.mean(axis=0)
    usable = (mean > 8) & (mean < 200)
    if usable.sum() < 100:
        return np.ones(len(stack), np.float32)
    ratios = some[:, usable] / mean[usable]
    swing = ratios.std(axis=0)
    gains: Floats = 1 / np.maximum(ratios[:, swing <= np.median(swing)].mean(axis=1), 0.2)
    return gains


def _changing(stack: Bytes) -> tuple[Indices, Floats]:
    """Give the points that change, the strongest first, and their levels about their mean."""
    flat, gains = stack.reshape(len(stack), -1), _evened(stack)[:, None]
    blocks = np.array_split(flat, 16, axis=1)
    # A lamp that is overexposed in every picture must not seem to change with the exposure.
    swing = np.concatenate([np.minimum((b * gains).std(axis=0), b.std(axis=0) * 2) for b in blocks])
    points = np.argsort(-swing)[: min((swing > _FAINTEST).sum(), _MOST_POINTS)]
    levels = np.ascontiguousarray((flat[:, points] * gains).T)
    return points, levels - levels.mean(axis=1, keepdims=True)


def _unit(rows: Floats) -> Floats:
    return np.asarray(rows / (np.linalg.norm(rows, axis=1, keepdims=True) + 1e-6), np.float32)


def _patterns(count: int, turns: Indices, levels: Floats) -> Floats:
    """Find where in the loop the pictures begin. Give each pixel's word as they show it."""

    def starting_at(first: int) -> Floats:
        lit = words()[:count, (turns + first) % PICTURES].astype(np.float32)
        return _unit(lit - lit.mean(axis=1, keepdims=True))

    strongest = levels[: 40 * count]
    sample = _unit(strongest[:: len(strongest) // _SAMPLE + 1])
    fits = [np.quantile((sample @ starting_at(n).T).max(axis=1), 0.9) for n in range(PICTURES)]
    *_, second, best = sorted(fits)
    if best < 0.75 or best - second < 0.08:
        raise MappingError(_NO_CODE)
    return starting_at(int(np.argmax(fits)))


def _matches(levels: Floats, patterns: Floats) -> Iterator[tuple[Indices, Indices, Floats]]:
    """Give points with the pixels that light them, up to two each, and how strongly."""
    for start in range(0, len(levels), _CHUNK):
        own = levels[start : start + _CHUNK]
        rest, found = own, []
        for _ in range(2):
            fits = rest @ patterns.T
            pixels, strengths = fits.argmax(axis=1), fits.max(axis=1)
            found.append((pixels, strengths, strengths / (np.linalg.norm(rest, axis=1) + 1e-6)))
            rest = rest - strengths[:, None] * patterns[pixels]
        left = np.linalg.norm(rest, axis=1) / np.linalg.norm(own, axis=1)
        good = left**2 < 1 - _JOINT_FIT**2
        for (pixels, strengths, fit), least in zip(found, (_FIRST_FIT, _SECOND_FIT), strict=True):
            good &= fit > least
            yield start + np.flatnonzero(good), pixels[good], strengths[good]


def _spots(pixel: int, places: Floats, strengths: Floats, radius: float) -> Iterator[Sighting]:
    """Gather one pixel's points into its brightest few spots."""
    for _ in range(_PLACES_EACH):
        if not len(places):
            return
        middle, peak = places[strengths.argmax()], float(strengths.max())
        weights = np.maximum(strengths - peak / 2, 0)
        for _ in range(3):
            away = np.linalg.norm(places - middle, axis=1)
            middle = np.average(places, axis=0, weights=weights * (away < 2 * radius) + 1e-12)
        # One point alone may be noise.
        if (away < radius).sum() > 1:
            yield Sighting(pixel, tuple(middle.tolist()), peak)
        far = (away > 4 * radius) & (strengths < peak)
        places, strengths = places[far], strengths[far]


def _sightings(stack: Bytes, turns: Indices, count: int) -> list[Sighting]:
    points, levels = _changing(stack)
    if not len(points):
        raise MappingError(
            "Nothing changes in the pictures. Point the camera at the flashing pixels"
        )
    matches = zip(*_matches(levels, _patterns(count, turns, levels)), strict=True)
    which, pixels, strengths = map(np.concatenate, matches)
    rows, columns = np.divmod(points[which], stack.shape[2])
    places = np.stack([columns + 0.5, stack.shape[1] - rows - 0.5], axis=1)
    radius = max(_SPOT * max(stack.shape[1:]), 2)
    found = [
        spot
        for pixel in np.unique(pixels).tolist()
        for spot in _spots(pixel, places[pixels == pixel], strengths[pixels == pixel], radius)
    ]
    brightest = {spot.pixel: spot.weight for spot in reversed(found)}
    usual = float(np.quantile(list(brightest.values()) or [1], 0.7))
    weights = ((min(spot.weight / usual, 1.1) - _REFLECTED) / (1 - _REFLECTED) for spot in found)
    return [
        s._replace(weight=weight) for s, weight in zip(found, weights, strict=True) if weight > 0
    ]


def find_pixels(pictures: Mapping[int, Bytes], count: int, starts: Collection[int] = ()) -> Scan:
    """Find so many pixels in grey pictures, which are numbered from anywhere in the loop.

    A pixel in `starts` does not follow the one before it on a wire. This blocks.
    """
    stack = np.stack(list(pictures.values()))
    sightings = _sightings(stack, np.array(list(pictures)), count)
    seen = without_detours(believable(sightings, starts), sightings)
    if len(seen) < max(min(count, 2), count // 20):
        raise MappingError(_NO_CODE)
    points = np.full((count, 3), np.nan, np.float32)
    for pixel, (x, y), _ in seen:
        points[pixel] = x / stack.shape[2], y / stack.shape[2], 0
    jpeg = io.BytesIO()
    Image.fromarray(stack.mean(axis=0, dtype=np.float32).astype(np.uint8)).save(jpeg, "JPEG")
    return Scan(points, jpeg.getvalue())
