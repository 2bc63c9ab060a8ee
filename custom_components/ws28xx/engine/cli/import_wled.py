"""Turn WLED's files into a layout.

It takes cfg.json, presets.json and ledmap.json, in any order and under any names. The layout goes
to standard output, and notes on what could not be carried over to standard error.

  ws28xx import-wled wled_cfg.json wled_presets.json > layout.json
"""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
import json
import re
import sys

from ..wled import Offer, WledError, import_wled
from .strips import UsageError, read_file


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the flags."""
    parser.add_argument("files", nargs="+", metavar="FILE", help="a file from WLED")
    parser.add_argument(
        "--preset",
        type=int,
        metavar="N",
        help="take the segments from this one; default: the boot preset",
    )
    parser.add_argument("--looks", action="store_true", help="also turn the presets into looks")
    for flag, does in (("--only", "take just"), ("--without", "leave out")):
        parser.add_argument(
            flag,
            type=_numbers,
            action="extend",
            metavar="LIST",
            help=f"{does} the looks of these presets, such as 1,4,10-20; implies --looks",
        )


def _numbers(text: str) -> list[range]:
    """Read presets' numbers, alone or as ranges."""
    spans = []
    for part in text.split(","):
        found = re.fullmatch(r" *([0-9]{1,3})(?:-([0-9]{1,3}))? *", part)
        if not found or not (span := range(int(found[1]), int(found[2] or found[1]) + 1)):
            raise ArgumentTypeError(f"{text!r} is not a list of presets such as 1,4,10-20")
        spans.append(span)
    return spans


def run(arguments: Namespace) -> int:
    """Print the layout, the notes and the looks that were taken."""
    files = [(name, read_file(name)) for name in arguments.files]
    only, without = arguments.only or [], arguments.without or []
    try:
        imported = import_wled(
            files,
            preset=arguments.preset,
            looks=bool(arguments.looks or only or without),
            only=set().union(*only) if only else None,
            without=set().union(*without),
        )
    except WledError as err:
        raise UsageError(str(err)) from err
    offered = {number for look in imported.looks for number, _ in look.presets}
    for span in (*only, *without):
        if offered.isdisjoint(span):
            which = f"{span[0]}" if len(span) == 1 else f"{span[0]}-{span[-1]}"
            raise UsageError(f"No look comes from preset {which}. --looks lists those that do")
    # JSON is UTF-8, whatever the terminal's locale is.
    sys.stdout.buffer.write(
        json.dumps(imported.document, indent=2, ensure_ascii=False).encode() + b"\n"
    )
    for line in (*imported.notes, *(_described(look) for look in imported.looks if look.taken)):
        print(line, file=sys.stderr)
    return 0


def _described(look: Offer) -> str:
    presets = ", ".join(f"{number} {name}" for number, name in look.presets)
    return f'Look "{look.name}" shows {look.effect}, from {presets}'
