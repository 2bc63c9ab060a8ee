"""Reads positions out of JSON: Pixelblaze's maps, Twinkly's layouts and our own lists."""

from typing import Any

from ...layout.files import FileError
from ...layout.model import MAX_PIXELS
from .found import TOO_MANY, Found, Point, from_zero, names_an_index, without_zeros

_KEYS = ("positions", "coordinates", "points", "map")


def _point(pixel: int, given: Any) -> Point:
    if isinstance(given, dict):
        given = [given[key] for axis in "xyz" for key in (axis, axis.upper()) if key in given]
    if given is None:
        return None
    if isinstance(given, list) and len(given) in (2, 3):
        if all(n is None for n in given):
            return None
        if all(type(n) in (int, float) for n in given):
            return given
    raise FileError(f"does not give pixel {pixel + 1} as [x, y] or [x, y, z]")


def _number(place: int, given: Any) -> int:
    fields = given.items() if isinstance(given, dict) else ()
    return next(
        (n for key, n in fields if names_an_index(key) and type(n) is int and n >= 0), place
    )


def read_list(document: Any) -> Found:
    """Take a list of points, or an object that holds one."""
    listed = document
    if isinstance(document, dict):
        # The response of `scan_positions` has one more level, for the light.
        if len(document) == 1 and isinstance(inner := next(iter(document.values())), dict):
            document = inner
        listed = next((document[key] for key in _KEYS if key in document), None)
    if not isinstance(listed, list):
        raise FileError("is JSON, but not a list of points such as [[0, 0], [1, 0]]")
    if len(listed) > MAX_PIXELS:
        raise FileError(TOO_MANY)
    points = {_number(at, given): _point(at, given) for at, given in enumerate(listed)}
    if len(points) < len(listed):
        raise FileError("gives a pixel's number twice")
    if listed is document and all(isinstance(given, list) for given in listed):
        return Found("a Pixelblaze map", without_zeros(points), "-y")
    return Found("a list of points", from_zero(points))
