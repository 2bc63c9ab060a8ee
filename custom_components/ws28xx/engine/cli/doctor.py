"""Check that this board is set up for its strips.

It prints each thing to change, with the line and the file, and changes nothing itself.
The status is 1 if it finds something.

  ws28xx doctor --chip ws2805 --pixels 300
  ws28xx doctor layout.json
"""

from argparse import ArgumentParser, Namespace

from ..board.detect import detect_board
from ..outputs.registry import output_of
from ..validation.fit import check_strip
from .strips import add_strip_arguments, layout_from


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the flags."""
    add_strip_arguments(parser)


def run(arguments: Namespace) -> int:
    """Print the board, and each strip with its problems."""
    layout, board = layout_from(arguments), detect_board()
    print(f"Board: {board.model}, in {board.install}")
    print(f"SPI: {', '.join(board.spi_devices) or 'no bus'}; {board.bufsiz:,} bytes a frame")
    print(f"PWM: {board.pwm_problem or 'available'}")
    found = False
    for strip in layout.strips.values():
        output = output_of(strip)
        fps = 1 / output.frame_s
        print(f"\n{strip.name}: {strip.pixels:,} {strip.chip.name} pixels, up to {fps:,.0f} fps")
        for pin in output.pins(board):
            print("  Wire {signal} to GPIO {gpio} (pin {pin}).".format(**pin))
        problems = check_strip(strip, board)
        for problem in problems:
            print(f"  {'Error' if problem.fatal else 'Warning'}: {problem.plain_advice}.")
        if not problems:
            print("  No problem found.")
        found |= bool(problems)
    return int(found)
