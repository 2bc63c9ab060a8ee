"""What a board needs for its strips, with the exact line and file."""

from ..board.detect import Board
from ..board.problems import Fault, Problem
from ..layout.errors import LayoutError
from ..layout.model import Layout, Strip
from ..outputs.registry import output_of
from ..outputs.spi import device_findings

_YELLOW = (
    Fault.NO_PINS,
    (
        "A Home Assistant Yellow has no pins for a strip. Leave SPI off, because its pins are the "
        "Zigbee radio's. To drive strips on a Pi or an ESP from here, use DDP"
    ),
)


def check_strip(strip: Strip, board: Board) -> list[Problem]:
    """List what keeps a strip from working well on this board."""
    output = output_of(strip)
    findings = [_YELLOW] if board.is_yellow and output.on_header else output.findings(board)
    return [Problem(fault, advice, strip.id) for fault, advice in findings]


def check_layout(layout: Layout, board: Board) -> list[Problem]:
    """List the problems of all strips."""
    return [problem for strip in layout.strips.values() for problem in check_strip(strip, board)]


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
    fields = {Fault.BUFSIZ: "pixels", Fault.PWM_UNSUPPORTED: "output", Fault.NO_PINS: "output"}
    for index, strip in enumerate(layout.strips.values()):
        before = running.strips.get(strip.id) if running else None
        if before and output_of(before).wiring == output_of(strip).wiring:
            continue
        for problem in check_strip(strip, board):
            if field := fields.get(problem.fault):
                raise LayoutError(("strips", index, field), problem.plain_advice, strip.name)
        for other in layout.strips.values():
            if other is not strip and (shared := _gpios(strip, board) & _gpios(other, board)):
                cause = f"needs GPIO {min(shared)}, which {other.name} uses. Choose another output"
                raise LayoutError(("strips", index, "output"), cause, strip.name)


def _gpios(strip: Strip, board: Board) -> set[str | int]:
    return {pin["gpio"] for pin in output_of(strip).pins(board)}
