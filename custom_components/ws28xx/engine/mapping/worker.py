"""Reads one film in a process of its own, which may crash or be killed at no cost to the lights.

The film is its standard input. It is given the number of pixels, and those that start a wire.
"""

import base64
import json
import os
import sys

from ..layout.positions import as_list
from . import MappingError
from .film import pictures_in
from .spots import find_pixels


def main() -> None:
    """Write the positions and the picture, or the error, as JSON."""
    os.nice(15)
    count, *starts = map(int, sys.argv[2:])
    try:
        scan = find_pixels(pictures_in(sys.stdin.buffer), count, starts)
    except MappingError as err:
        json.dump({"error": str(err)}, sys.stdout)
    else:
        picture = base64.b64encode(scan.jpeg).decode()
        json.dump({"positions": as_list(scan.points, flat=True), "picture": picture}, sys.stdout)
