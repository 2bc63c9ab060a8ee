"""Measure speed and memory, and print them beside their targets."""

import argparse
import importlib
import os
import platform

import psutil

from .rows import Row

PARTS = ("processes", "peers", "wire", "home", "load", "drawing", "space", "sound", "soak")
# These wait for the clock, so a busy host shows in them.
_PACED = ("processes", "wire", "home", "load", "sound")


def _stolen_and_used_s() -> tuple[float, float]:
    times = psutil.cpu_times()
    return times.steal, times.user + times.nice + times.system


def main() -> None:
    """Run the chosen parts one after another."""
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("parts", nargs="*", choices=PARTS, help="all of them, if none is named")
    parts = parser.parse_args().parts or PARTS
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| What | Measured | Target | |\n|---|---|---|---|")
    for part in parts:
        before = _stolen_and_used_s()
        for row in importlib.import_module(f".{part}", __package__).measure():
            print(row, flush=True)
        if part in _PACED:
            stolen, used = (b - a for a, b in zip(before, _stolen_and_used_s(), strict=True))
            what = f"*Processor time that the host withheld during `{part}`*"
            print(Row(what, 100 * stolen / (stolen + used), "%"), flush=True)


if __name__ == "__main__":
    main()
