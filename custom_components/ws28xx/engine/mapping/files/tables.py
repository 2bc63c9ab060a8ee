"""Reads positions out of a table with named columns, such as marimapper's and Lightwork's."""

from collections.abc import Sequence
import csv
import math
import re

from ...layout.files import FileError
from .found import Found, Point, from_zero, names_an_index, without_zeros


def _cells(line: str, separator: str | None) -> list[str]:
    cells = next(csv.reader([line], delimiter=separator)) if separator else line.split()
    return [cell.strip() for cell in cells]


def _separator(header: str) -> str | None:
    return next((mark for mark in ";\t,|" if mark in header), None)


def columns_of(line: str) -> list[str] | None:
    """Give the names in a header, without units. None means that the line is no header."""
    if len(line) > 500 or re.search(r"[=:]\s*-?[0-9]", line):
        return None
    cells = _cells(line.lstrip("#/ ").lower(), _separator(line))
    names = [re.sub(r"\s*[(\[].*", "", cell) for cell in cells]
    return names if {"x", "y"} <= set(names) or {"u", "v"} <= set(names) else None


def _number(cell: str, line: int) -> float:
    try:
        return float(cell.replace(",", ".").replace("\N{MINUS SIGN}", "-") or math.nan)
    except ValueError:
        raise FileError(f"has {cell[:20]!r} in line {line}, where a number belongs") from None


def read_table(lines: Sequence[str], header: int) -> Found:
    """Take the rows below a header."""
    names, separator = columns_of(lines[header]) or [], _separator(lines[header])
    axes = [names.index(name) for name in ("xyz" if "x" in names else "uv") if name in names]
    index = next((column for column, name in enumerate(names) if names_an_index(name)), None)
    points: dict[int, Point] = {}
    for line, text in enumerate(lines[header + 1 :], header + 2):
        if not text.strip() or text.lstrip().startswith(("# ", "```")) or text == lines[header]:
            continue
        cells = _cells(text[:2000], separator)
        if len(cells) <= max(*axes, index or 0) or any(cells[len(names) :]):
            raise FileError(f"has {len(cells)} columns in line {line}, not {len(names)}")
        if index is not None and not any(cells):
            continue
        pixel = len(points) if index is None else _number(cells[index], line)
        if not 0 <= pixel < math.inf or pixel % 1 or pixel in points:
            raise FileError(f"gives no pixel's number in line {line}, or one that it gave before")
        points[int(pixel)] = [_number(cells[axis], line) for axis in axes]
    if "u" in names and "x" not in names:
        return Found("a marimapper view", points, "-y")
    if "xn" in names:
        return Found("a marimapper map", points)
    if "address" in names:
        return Found("a Lightwork layout", without_zeros(points))
    return Found("a list of points", from_zero(points))
