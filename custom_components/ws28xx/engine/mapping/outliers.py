"""Tells where pixels can be from where they cannot, since a wire holds neighbours together."""

from collections.abc import Collection, Sequence
from itertools import groupby, pairwise
import math
import statistics
from typing import NamedTuple

import numpy as np

from ..arrays import Floats

# Neighbours on the wire are at most so many usual steps apart.
_REACH = 2.0
# What it costs to believe in a longer jump, against 1 for each pixel that is believed.
_JUMP = 1.4
_LOOK_BACK = 16
# In usual steps, how far a pixel may be from the line between its neighbours.
_DETOUR = 1.35


class Sighting(NamedTuple):
    """A place where a pixel may be, and how much speaks for it, up to 1."""

    pixel: int
    point: tuple[float, ...]
    weight: float = 1


def _usual_step(sightings: Sequence[Sighting]) -> float:
    best = {one.pixel: one.point for one in sorted(sightings, key=lambda one: one.weight)}
    steps = [math.dist(best[n], best[n + 1]) for n in sorted(best) if n + 1 in best]
    # A run of equal steps was filled in by a program, unless nearly all are like that.
    measured = [b for a, b in pairwise(steps) if not math.isclose(a, b, rel_tol=0.001)]
    usual = measured if len(measured) > len(steps) / 3 else steps
    return statistics.median([step for step in usual if step] or [math.inf])


def believable(sightings: Sequence[Sighting], starts: Collection[int] = ()) -> list[Sighting]:
    """Choose at most one sighting of each pixel, so that they make the best wire.

    They must be in the order of their pixels. A pixel in `starts` does not follow the one before.
    """
    reach = _REACH * _usual_step(sightings)
    pieces = np.searchsorted(sorted(starts), [one.pixel for one in sightings], "right").tolist()
    # For each sighting, the best wire that ends with it: its worth, and the sighting before.
    wires: list[tuple[float, int]] = []
    best, settled = (0.0, -1), 0
    for index, (pixel, point, weight) in enumerate(sightings):
        while sightings[settled].pixel < pixel:
            best, settled = max(best, (wires[settled][0], settled)), settled + 1
        joined = best[1] >= 0 and pieces[best[1]] == pieces[index]
        choice = max((best[0] - _JUMP * joined, best[1]), (0.0, -1))
        for before in range(max(settled - _LOOK_BACK, 0), settled):
            worth, earlier = wires[before][0], sightings[before]
            # A wire wanders, so it seldom gets as far as its length would let it.
            if worth > choice[0] and (
                math.dist(point, earlier.point) <= reach * (pixel - earlier.pixel) ** 0.75
            ):
                choice = worth, before
        wires.append((choice[0] + weight, choice[1]))
    chosen, index = [], max(range(len(wires)), key=wires.__getitem__, default=-1)
    while index >= 0:
        chosen.append(sightings[index])
        index = wires[index][1]
    return chosen[::-1]


def without_detours(chosen: Sequence[Sighting], every: Sequence[Sighting]) -> list[Sighting]:
    """Drop or exchange those beside the wire, since a reflection can be within its reach."""
    step, kept = _usual_step(chosen), list(chosen[:1])
    others = {pixel: list(own) for pixel, own in groupby(every, key=lambda one: one.pixel)}
    for before, one, after in zip(chosen, chosen[1:], chosen[2:], strict=False):
        apart = after.pixel - before.pixel
        way = np.subtract(after.point, before.point)
        between = (before.point + way * (one.pixel - before.pixel) / apart).tolist()
        rivals = (other for other in others[one.pixel] if other.weight >= one.weight / 2)
        nearest = min(rivals, key=lambda other: math.dist(other.point, between))
        # Where the wire itself jumps, its neighbours say nothing of a pixel.
        if math.hypot(*way) > _REACH * step * apart**0.75:
            kept.append(one)
        elif math.dist(nearest.point, between) <= _DETOUR * step:
            kept.append(nearest)
    return kept + list(chosen[1:][-1:])


def outliers(points: Floats) -> list[int]:
    """List the pixels, from 0, that are too far from their neighbours on the wire."""
    known = np.flatnonzero(~np.isnan(points[:, 0])).tolist()
    sightings = list(map(Sighting, known, map(tuple, points[known].tolist())))
    return sorted(set(known) - {one.pixel for one in believable(sightings)})
