"""Turn WLED's files into a layout.

It takes cfg.json, presets.json and ledmap.json, in any order and under any names. The layout goes
to standard output, and notes on what could not be carried over to standard error.

  ws28xx import-wled wled_cfg.json wled_presets.json > layout.json
"""

from argparse import ArgumentParser, Namespace
import json
import sys

from ..wled import WledError, import_wled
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
    parser.add_argument(
        "--without",
        type=int,
        action="append",
        default=[],
        metavar="N",
        help="with --looks, leave out the look that it lists as N; can be repeated",
    )


def run(arguments: Namespace) -> int:
    """Print the layout and the notes."""
    files = [(name, read_file(name)) for name in arguments.files]
    try:
        imported = import_wled(
            files, preset=arguments.preset, looks=arguments.looks, without=arguments.without
        )
    except WledError as err:
        raise UsageError(str(err)) from err
    if unknown := set(arguments.without) - {look.preset for look in imported.looks}:
        raise UsageError(f"--without {min(unknown)}: --looks lists no look under that number")
    # JSON is UTF-8, whatever the terminal's locale is.
    sys.stdout.buffer.write(
        json.dumps(imported.document, indent=2, ensure_ascii=False).encode() + b"\n"
    )
    for note in imported.notes:
        print(note, file=sys.stderr)
    for look in imported.looks:
        if look.taken:
            also = f", also for {', '.join(look.merged)}" if look.merged else ""
            print(f"Look {look.preset}: {look.name}{also}", file=sys.stderr)
    return 0
