"""Turn a file of pixel positions into a list for ws28xx.set_positions.

It takes GIFT and marimapper CSV, Pixelblaze JSON, xLights custom models and plain lists of points.
The list goes to standard output as JSON, with y up, and notes to standard error.

  ws28xx import-positions coords.csv --mend > positions.json
"""

from argparse import ArgumentParser, Namespace
import json
import math
import sys

from ..layout.files import FileError
from ..layout.positions import as_list, filled
from ..mapping.files import UPS, read_positions
from .strips import UsageError, read_file


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the flags."""
    parser.add_argument("file", metavar="FILE", help="a file of positions")
    parser.add_argument(
        "--up",
        choices=UPS,
        help="the file's axis that points up, such as --up=-y; default: guessed",
    )
    parser.add_argument(
        "--mend", action="store_true", help="put outliers between their neighbours on the wire"
    )


def run(arguments: Namespace) -> int:
    """Print the positions, and what the file was taken for."""
    try:
        imported = read_positions(read_file(arguments.file), arguments.up)
    except FileError as err:
        raise UsageError(f"{arguments.file} {err}") from err
    points, far = imported.points, imported.outliers
    print(
        f"Read {len(points)} pixels from {imported.kind}, with {imported.up} up.", file=sys.stderr
    )
    if far and arguments.mend:
        points[far] = math.nan
        points[far] = filled(points)[far]
    if far:
        advice = "They were mended" if arguments.mend else "--mend puts them in line"
        print(f"Pixels far from their neighbours: {len(far)}. {advice}.", file=sys.stderr)
    print(json.dumps(as_list(points, flat=imported.flat)))
    return 0
