"""Reads the custom models of xLights."""

from collections import defaultdict
from collections.abc import Iterator
import re
from xml.parsers import expat

from ...layout.files import FileError
from .found import Found

# A node from 1, then its row, column and layer from 0.
_Cell = tuple[int, int, int, int]
_MOST_CELLS = 500_000


def _refuse_declarations(*_: object) -> None:
    raise FileError("has a DOCTYPE, which no xLights model has")


def _model(text: str) -> dict[str, str]:
    """Give the attributes of the file's one custom model."""
    models: list[dict[str, str]] = []

    def element(name: str, attributes: dict[str, str]) -> None:
        if "CustomModel" in attributes or "CustomModelCompressed" in attributes:
            models.append(attributes)

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.StartDoctypeDeclHandler = element, _refuse_declarations
    try:
        parser.Parse(text.strip(), True)
    except expat.ExpatError as err:
        raise FileError(f"is not XML: {err}") from None
    if len(models) > 1:
        raise FileError(f"holds {len(models)} models. In xLights, export just one")
    if not models:
        raise FileError("is no custom model. In xLights, choose Export as Custom xLights Model")
    return models[0]


def _whole(text: str) -> int:
    if not re.fullmatch("[0-9]{1,7}", text.strip()):
        raise FileError(f"has {text[:20]!r} in its model, where a whole number belongs")
    return int(text)


def _listed(compressed: str) -> Iterator[_Cell]:
    for found in re.finditer(r"[^;\s][^;]*", compressed):
        if found[0].count(",") not in (2, 3):
            raise FileError(f"has {found[0][:20]!r} in its model, not a node, row and column")
        node, row, column, layer = [*map(_whole, found[0].split(",")), 0][:4]
        yield node, row, column, layer


def _drawn(grid: str) -> Iterator[_Cell]:
    row = column = layer = at = 0
    for found in re.finditer(r"[^,;|\s]+", grid):
        between, at = grid[at : found.start()], found.end()
        if "|" in between:
            layer, row, column = layer + between.count("|"), 0, 0
        if ";" in (between := between.rpartition("|")[2]):
            row, column = row + between.count(";"), 0
        column += between.rpartition(";")[2].count(",")
        yield _whole(found[0]), row, column, layer


def read_xmodel(text: str) -> Found:
    """Put each node in the middle of the cells that it fills."""
    model, nodes = _model(text), defaultdict(list)
    compressed = model.get("CustomModelCompressed", "").strip()
    cells = _listed(compressed) if compressed else _drawn(model.get("CustomModel", ""))
    for count, (node, row, column, layer) in enumerate(cells):
        if count == _MOST_CELLS:
            raise FileError(f"fills more than {_MOST_CELLS:,} cells")
        if node:
            nodes[node - 1].append((column, row, -layer))
    axes = 3 if any(layer for own in nodes.values() for *_, layer in own) else 2
    points = {
        pixel: [sum(axis) / len(own) for axis in zip(*own, strict=True)][:axes]
        for pixel, own in nodes.items()
    }
    return Found("an xLights model", points, "-y")
