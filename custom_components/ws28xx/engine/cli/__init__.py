"""The `ws28xx` command."""

import argparse
from collections.abc import Sequence
import logging
import signal
import sys

from .. import __version__
from ..layout.errors import LayoutError
from . import doctor, import_positions, import_wled, pattern, serve
from .strips import UsageError

_COMMANDS = {
    "doctor": doctor,
    "test": pattern,
    "serve": serve,
    "import-wled": import_wled,
    "import-positions": import_positions,
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command. The status is 0 if all is well, 1 for a fault and 2 for bad input."""
    parser = argparse.ArgumentParser(
        prog="ws28xx", description="Drive addressable LED strips from a Raspberry Pi."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in _COMMANDS.items():
        about = module.__doc__ or ""
        module.add_arguments(
            commands.add_parser(
                name,
                help=about.partition("\n")[0],
                description=about,
                formatter_class=argparse.RawDescriptionHelpFormatter,
            )
        )
    arguments = parser.parse_args(argv)
    logging.basicConfig(format="%(message)s", level=logging.INFO)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return int(_COMMANDS[arguments.command].run(arguments))
    except (UsageError, LayoutError) as err:
        print(f"ws28xx {arguments.command}: {err}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 0
