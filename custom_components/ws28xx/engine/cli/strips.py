"""How the commands are told of strips: by a layout file, or one strip by flags."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from ..chips import CHIPS
from ..layout.errors import LayoutError
from ..layout.files import MAX_LAYOUT_BYTES, FileError
from ..layout.model import EMPTY, Document, Layout
from ..outputs.encoding import TIMINGS
from ..outputs.registry import output_named
from ..validation.schema import parse_layout, parse_layout_file

_DEFAULTS = {"chip": "ws2811", "pixels": 30, "output": "/dev/spidev0.0"}
_FLAGS = (*_DEFAULTS, "order", "timing", "max_milliamps", "set")


class UsageError(Exception):
    """Bad input on the command line."""


def read_file(name: str) -> bytes:
    """Read a file, or just enough of it to know that it is too large."""
    try:
        with Path(name).open("rb") as file:
            return file.read(MAX_LAYOUT_BYTES + 1)
    except OSError as err:
        raise UsageError(f"cannot read {name}: {err.strerror}") from err


def add_strip_arguments(parser: ArgumentParser) -> None:
    """Add the layout file, and the flags that can stand in for one."""
    parser.add_argument("layout", nargs="?", help="a layout file, as the dashboard exports it")
    group = parser.add_argument_group("one strip, in place of a layout file")
    group.add_argument("--chip", type=str.lower, choices=CHIPS, help="default: ws2811")
    group.add_argument("--pixels", type=int, metavar="N", help="the number of chips; default: 30")
    group.add_argument(
        "--output",
        help="a spidev node, a serial port, a GPIO number for PWM, or a type such as pio, e131 or "
        "virtual; default: /dev/spidev0.0",
    )
    group.add_argument(
        "--set",
        action="append",
        metavar="KEY=VALUE",
        help="a field of the output, such as gpio=18 or first_pixel=2; can be repeated",
    )
    group.add_argument("--order", help="a letter for each output of the chip, such as GRB or RGBW-")
    group.add_argument("--timing", choices=TIMINGS, help="default: standard")
    group.add_argument("--max-milliamps", type=float, metavar="MA", help="the current budget")


def given_flags(arguments: Namespace) -> dict[str, Any]:
    """Give the flags for one strip that were used."""
    return {flag: value for flag in _FLAGS if (value := getattr(arguments, flag)) is not None}


def _output(word: str, settings: list[str]) -> Document:
    output = output_named(word)
    for key, _, text in (setting.partition("=") for setting in settings):
        known = {"true": True, "false": False}
        output[key] = int(text) if text.isdecimal() and len(text) < 20 else known.get(text, text)
    return output


def layout_from(arguments: Namespace) -> Layout:
    """Read the file or the flags, with errors that name whichever was used."""
    flags = given_flags(arguments)
    if arguments.layout is None:
        strip: Document = {"id": "strip", "name": "The strip", **_DEFAULTS, **flags}
        output = _output(strip["output"], strip.pop("set", []))
        try:
            return parse_layout({**EMPTY, "strips": [{**strip, "output": output}]})
        except LayoutError as err:
            if err.path[3:] and err.path[3] not in output_named(strip["output"]):
                raise UsageError(f"--set {err.path[3]} {err.cause}") from err
            raise UsageError(f"--{str(err.path[2]).replace('_', '-')} {err.cause}") from err
    if flags:
        raise UsageError("give a layout file or the flags for one strip, not both")
    try:
        layout = parse_layout_file(read_file(arguments.layout))
    except FileError as err:
        raise UsageError(f"{arguments.layout} {err}") from err
    except LayoutError as err:
        raise UsageError(f"{arguments.layout}: {err}") from err
    if not layout.strips:
        raise UsageError(f"{arguments.layout} has no strips")
    return layout
