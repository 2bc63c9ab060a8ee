"""What a board needs for its strips, with the exact line and file."""

from ..board.detect import Board
from ..board.problems import Fault, Problem
from ..layout.errors import LayoutError
from ..layout.model import Layout, Strip
from ..outputs.registry import output_of
from ..outputs.spi import SpiOutput, device_findings
from ..outputs.wires import Wire, wire_with, wires_of

_YELLOW = (
    Fault.NO_PINS,
    (
        "A Home Assistant Yellow has no pins for a strip. Leave SPI off, because its pins are the "
        "Zigbee radio's. To drive strips on a Pi or an ESP from here, use DDP"
    ),
)


def check_wire(wire: Wire, board: Board) -> list[Problem]:
    """List what keeps a wire from working well on this board, as problems of its last strip."""
    output = output_of(wire.whole)
    findings = [_YELLOW] if board.is_yellow and output.on_header else output.findings(board)
    return [Problem(fault, advice, wire.strips[-1].id) for fault, advice in findings]


def check_strip(strip: Strip, board: Board) -> list[Problem]:
    """List the problems of a strip that is alone on its wire."""
    return check_wire(wires_of([strip])[0], board)


def check_layout(layout: Layout, board: Board) -> list[Problem]:
    """List the problems of all strips."""
    return [p for wire in wires_of(layout.strips.values()) for p in check_wire(wire, board)]


def buses_to_time(layout: Layout) -> dict[str, Wire]:
    """Give the SPI wires whose chips ignore an all-low write, by their device."""
    return {
        output.device: wire
        for wire in wires_of(layout.strips.values())
        if isinstance(output := output_of(wire.whole), SpiOutput) and not wire.whole.chip.clocked
    }


def check_for_a_bus(board: Board) -> list[Problem]:
    """Explain why there is no SPI bus to choose, if there is none."""
    if board.is_yellow:
        return [Problem(*_YELLOW)]
    findings = () if board.spi_devices else device_findings("/dev/spidev0.0", board)
    return [Problem(fault, advice) for fault, advice in findings]


def check_fit(layout: Layout, board: Board, running: Layout | None = None) -> None:
    """Raise a `LayoutError` for a new or rewired strip that cannot be driven as the board is.

    A strip that is already in the running layout is let through, so that its trouble does not
    block edits elsewhere. So is a missing device, which may appear later.
    """
    fields = dict.fromkeys((Fault.PWM_UNSUPPORTED, Fault.NO_PINS, Fault.WRONG_PORT), "output")
    fields[Fault.BUFSIZ] = "pixels"
    wires = wires_of(layout.strips.values())
    for index, strip in enumerate(layout.strips.values()):
        before = running.strips.get(strip.id) if running else None
        if before and output_of(before).wiring == output_of(strip).wiring:
            continue
        wire = wire_with(strip, wires)
        for problem in check_wire(wire, board):
            if field := fields.get(problem.fault):
                raise LayoutError(("strips", index, field), problem.plain_advice, strip.name)
        for other in layout.strips.values():
            if other.id not in wire.places and (
                shared := _gpios(strip, board) & _gpios(other, board)
            ):
                cause = f"needs GPIO {min(shared)}, which {other.name} uses. Choose another output"
                raise LayoutError(("strips", index, "output"), cause, strip.name)


def _gpios(strip: Strip, board: Board) -> set[str | int]:
    return {pin["gpio"] for pin in output_of(strip).pins(board)}
