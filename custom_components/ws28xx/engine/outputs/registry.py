"""The kinds of output. Adding one is adding a file to this folder; see docs/architecture.md."""

import importlib
from pathlib import Path
import pkgutil

from ..board.detect import Board
from ..layout.model import Document, Strip
from .base import Output

# By their `type` in the layout.
OUTPUTS: dict[str, type[Output]] = {}


def output_of(strip: Strip) -> Output:
    """Read a strip's output as its kind declares it."""
    return OUTPUTS[strip.output["type"]].of(strip)


def offers(board: Board) -> list[Document]:
    """List the outputs to choose from on this board, without the fields that forms ask for."""
    return [{"type": kind.type, **o} for kind in OUTPUTS.values() for o in kind.offers(board)]


def output_named(word: str) -> Document:
    """Read an output from one word: a device's path, a GPIO's number or a type."""
    for kind in OUTPUTS.values():
        if picked := kind.named(word):
            return {"type": kind.type, **picked}
    return {"type": word}


def _kinds_of(base: type[Output]) -> list[type[Output]]:
    return [kind for sub in base.__subclasses__() for kind in _kinds_of(sub)] or [base]


def _discover() -> None:
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        importlib.import_module(f".{module.name}", __package__)
    for kind in sorted(_kinds_of(Output), key=lambda kind: kind.rank):
        OUTPUTS[kind.type] = kind


# Last, because files of this folder import the names above.
_discover()
