"""Show a wiring pattern on one strip.

It lights each output of the chips in turn and says what you should see, then marks both ends.
A virtual strip is drawn in the terminal.

  ws28xx test --chip ws2805 --pixels 120
  ws28xx test --output virtual
  ws28xx test layout.json --strip kitchen
"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
import os
import shutil
import sys
import time

import numpy as np

from ..arrays import Bytes
from ..board.detect import detect_board
from ..core import Engine
from ..layout.model import Layout, Strip
from ..outputs.wires import wire_with, wires_of
from ..outputs.writer import open_writer
from ..pipeline.send import RunningStrip
from ..show import Mark
from ..validation.fit import check_layout
from .strips import UsageError, add_strip_arguments, layout_from

# Bright enough to see, and easy on a supply of unknown size.
_LEVEL = 48
_TICK_S = 0.02
_SEEN_AS = {
    "R": ("red", (255, 0, 0)),
    "G": ("green", (0, 255, 0)),
    "B": ("blue", (0, 60, 255)),
    "W": ("white, the warm one if there are two", (255, 190, 120)),
    "C": ("cold white", (220, 235, 255)),
    "-": ("dark, as nothing is connected", (40, 40, 40)),
}


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the flags."""
    add_strip_arguments(parser)
    parser.add_argument(
        "--strip", metavar="ID", help="which strip of the layout; default: the first"
    )
    parser.add_argument(
        "--seconds", type=float, default=3, help="the time for each step; default: 3"
    )


def _steps(strip: Strip) -> Iterator[tuple[str, list[Mark]]]:
    def mark(first: int, last: int, output: int) -> Mark:
        return Mark(strip=strip.id, first=first, last=last, wire=[0] * output + [_LEVEL])

    for output, letter in enumerate(strip.order):
        color = _SEEN_AS[letter][0]
        caption = f"Output {output + 1} of {len(strip.order)}: all pixels should be {color}."
        yield caption, [mark(1, strip.pixels, output)]
    start, end, tenth = (strip.order.find(c if c in strip.order else "W") for c in "GRB")
    marks = [mark(pixel, pixel, tenth) for pixel in range(10, strip.pixels, 10)]
    colors = " in green, blue and red" if "R" in strip.order else ""
    yield (
        f"The first pixel, every tenth and pixel {strip.pixels} should be lit{colors}.",
        [*marks, mark(strip.pixels, strip.pixels, end), mark(1, 1, start)],
    )


def _drawing(frame: Bytes, order: str) -> str:
    """Draw each pixel as its strongest output: a coloured dot, or in plain text its letter."""
    letters = np.where(frame.any(axis=1), np.array(list(order))[frame.argmax(axis=1)], "-")
    if sys.stdout.isatty() and "NO_COLOR" not in os.environ:
        dots = [
            "\x1b[38;2;{};{};{}m\u25cf\x1b[0m".format(*_SEEN_AS[letter][1]) for letter in letters
        ]
    else:
        dots = [letter.replace("-", ".") for letter in letters]
    width = max((shutil.get_terminal_size().columns - 2) // 10 * 10, 10)
    return "\n".join("  " + "".join(dots[at : at + width]) for at in range(0, len(dots), width))


def _hold(engine: Engine, running: RunningStrip, seconds: float) -> None:
    """Run for a time, and at least until the new frame is out or has failed."""
    end_s, frames = time.monotonic() + seconds, running.frames
    while not running.error and (time.monotonic() < end_s or running.frames == frames):
        engine.tick(time.monotonic())
        time.sleep(_TICK_S)


def _chosen(arguments: Namespace) -> tuple[Layout, str]:
    """Give the strip's id, and a layout with only its wire, on which the other strips stay dark."""
    layout = layout_from(arguments)
    strip_id = arguments.strip or next(iter(layout.strips))
    if strip_id not in layout.strips:
        raise UsageError(f"there is no strip {strip_id}. The ids are: {', '.join(layout.strips)}")
    if not 0 <= arguments.seconds <= 3600:
        raise UsageError("--seconds must be from 0 to 3600")
    wire = wire_with(layout.strips[strip_id], wires_of(layout.strips.values()))
    strips = [
        {**given, "on_stop": "dark", "stream": None}
        for given in layout.document["strips"]
        if given["id"] in wire.places
    ]
    return Layout({**layout.document, "strips": strips, "segments": []}), strip_id


def run(arguments: Namespace) -> int:
    """Go through the pattern once, and leave the strip dark."""
    layout, strip_id = _chosen(arguments)
    strip = layout.strips[strip_id]
    problems = check_layout(layout, detect_board())
    for problem in problems:
        print(f"{problem.plain_advice}.", file=sys.stderr)
    if any(problem.fatal for problem in problems):
        return 1
    engine = Engine(open_writer)
    try:
        engine.set_layout(layout, time.monotonic())
        running = engine.strips[strip.id]
        for caption, marks in _steps(strip):
            print(caption, flush=True)
            engine.set_marks(marks, time.monotonic())
            _hold(engine, running, 0)
            if (frame := running.read_back()) is not None:
                print(_drawing(frame, strip.order), flush=True)
            if arguments.seconds:
                _hold(engine, running, arguments.seconds)
            if error := running.error:
                print(f"ws28xx test: {error}", file=sys.stderr)
                return 1
    finally:
        engine.close()
    print("If the colours came in another order, give the order that you saw with --order.")
    return 0
