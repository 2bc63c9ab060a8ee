"""Check that this board is set up for its strips.

It prints each thing to change, with the line and the file, and changes nothing itself. On SPI it
times some all-low writes, which a one-wire strip ignores. The status is 1 if it finds something.

  ws28xx doctor --chip ws2805 --pixels 300
  ws28xx doctor layout.json
"""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from ..board.bit_time import measure
from ..board.detect import PIO_DEVICE, Board, detect_board
from ..layout.model import Layout
from ..outputs.encoding import Transfer
from ..outputs.registry import output_of
from ..outputs.wires import wire_with, wires_of, written_together
from ..validation.fit import buses_to_time, check_layout
from .strips import add_strip_arguments, layout_from


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the flags."""
    add_strip_arguments(parser)


def _timed(board: Board, layout: Layout) -> Board:
    bit_times = {
        device: bit_time
        for device, wire in buses_to_time(layout).items()
        if (bit_time := measure(device, Transfer.of(wire.whole).clock_hz, board.bufsiz))
    }
    return replace(board, bit_times=bit_times)


def _print_board(board: Board) -> None:
    print(f"Board: {board.model}, in {board.install}")
    print(f"SPI: {', '.join(board.spi_devices) or 'no bus'}; {board.bufsiz:,} bytes a frame")
    for device, bit_time in board.bit_times.items():
        print(f"A bit on {device}: {bit_time.summary}")
    print(f"PWM: {board.pwm_problem or 'available'}")
    if board.generation == 5:
        print(
            f"PIO (experimental): {'available' if board.pio_usable else f'no {PIO_DEVICE} to use'}"
        )
    print(f"USB: {', '.join(board.free_ports) or 'no port'}")


def run(arguments: Namespace) -> int:
    """Print the board, and each strip with its problems."""
    layout = layout_from(arguments)
    board, strips = _timed(detect_board(), layout), layout.strips.values()
    _print_board(board)
    problems, wires, together = (
        check_layout(layout, board),
        wires_of(strips),
        written_together(strips),
    )
    for strip in strips:
        output, wire = output_of(strip), wire_with(strip, wires)
        fps = 1 / output_of(wire_with(strip, together).whole).frame_s
        print(f"\n{strip.name}: {strip.pixels:,} {strip.chip.name} pixels, up to {fps:,.0f} fps")
        if place := wire.strips.index(strip):
            print(f"  Wire it to the end of {wire.strips[place - 1].name}.")
        else:
            for pin in output.pins(board):
                print("  Wire {signal} to GPIO {gpio} (pin {pin}).".format(**pin))
        if note := output_of(wire.whole).note:
            print(f"  {note}")
        found = [problem for problem in problems if problem.strip_id in wire.places]
        for problem in found:
            print(f"  {'Error' if problem.fatal else 'Warning'}: {problem.plain_advice}.")
        if not found:
            print("  No problem found.")
    return int(bool(problems))
