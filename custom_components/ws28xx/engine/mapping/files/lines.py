"""Reads points as scripts print them: in any brackets, with any separators."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
import math
import re
from typing import NamedTuple

from ...layout.files import FileError
from ...layout.model import MAX_PIXELS
from .found import TOO_MANY, Found, Point

_TOKEN = re.compile(
    r"(?P<unknown>(?i:nan|none|null)\b)|(?P<word>[^\W0-9]\w*+)"
    r"|(?P<number>[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?)f?"
)
_NUMPY = re.compile(r"np\.\w++\(([^()]*+)\)")
_BRACKETED = re.compile(r"[(\[{][^()\[\]{}]*+[)\]}]|\b(?:None|null)\b")
# Commas are decimal where something else stands between the numbers.
_OTHER_SEPARATOR = re.compile(r'[0-9]"?(?: *+[;\t|] *+| ++|(?<="),)"?[-+0-9]')
_NUMBER_ALONE = re.compile(r"\W*+[0-9][-+0-9.eE]*+\W*+")
# A spreadsheet's errors, and an accountant's negative numbers.
_UNCLEAR = re.compile(r"#(?:N/A|[A-Z/0]++[!?])|(?:^|[,;\t])(?:[0-9.]++-|\([0-9.]++\))(?=$|[,;\t])")
_COUNT = re.compile(r"\W*+(?:led|pixel)?\s*+[0-9]++\s*+[:(\[]", re.IGNORECASE)
_LONGEST_POINT = 300


class _Row(NamedTuple):
    line: int
    numbers: list[float]
    words: tuple[str, ...]
    # Whether the first number is the pixel's own.
    counted: bool = False


def _row(line: int, text: str) -> _Row:
    text = text.replace("\N{MINUS SIGN}", "-")
    if "." not in text and ", " not in text and _OTHER_SEPARATOR.search(text):
        text = re.sub("(?<=[0-9]),(?=[0-9])", ".", text)
    tokens = list(_TOKEN.finditer(text))
    numbers = [float(token["number"] or math.nan) for token in tokens if not token["word"]]
    words = tuple(token["word"] for token in tokens if token["word"])
    axes = sum(word.lower() in ("x", "y", "z") for word in words)
    counted = len(numbers) > axes if axes > 1 else len(numbers) == 4 or bool(_COUNT.match(text))
    return _Row(line, numbers, words, counted)


def _rows(lines: Sequence[str]) -> Iterator[_Row]:
    for line, whole in enumerate(lines, 1):
        if unclear := _UNCLEAR.search(whole):
            raise FileError(f"has {unclear[0].lstrip(',;')[:20]!r} in line {line}, not a number")
        text = _NUMPY.sub(r"\1", re.split("#|//", whole, maxsplit=1)[0])
        groups = [found[0] for found in islice(_BRACKETED.finditer(text), MAX_PIXELS + 1)]
        if not groups and re.fullmatch(r"\s*+[,;][\s,;]*+", text):
            yield _Row(line, [math.nan], ())
        for part in groups if len(groups) > 1 and not groups[0].isalpha() else [text]:
            if len(part) > _LONGEST_POINT:
                raise FileError(f"is no list of points: line {line} is too long for one")
            if (row := _row(line, part)).numbers:
                yield row


def _is_blank(lines: Sequence[str], row: _Row) -> bool:
    return not lines[row.line - 1].strip(",; \t")


def _is_title(lines: Sequence[str], row: _Row, count: int, words: tuple[str, ...]) -> bool:
    """Tell a title from a damaged first point, without which every pixel would move."""
    text = lines[row.line - 1]
    cells = re.split("[,;\t]" if re.search("[,;\t]", text) else " ", text)
    whole = sum(bool(_NUMBER_ALONE.fullmatch(cell)) for cell in cells)
    return row.words not in ((), words) and whole < count - 1


def read_lines(lines: Sequence[str]) -> Found:
    """Take a point from each line, or from each pair of brackets. Titles may come first."""
    rows = list(islice(_rows(lines), MAX_PIXELS + 100))
    known = [row for row in rows if not all(map(math.isnan, row.numbers))]
    shapes = Counter((len(row.numbers), row.words) for row in known)
    count, words = max(reversed(shapes), key=shapes.__getitem__, default=(0, ()))
    if count not in (2, 3, 4) or len(words) > 5:
        raise FileError("is no list of points: its lines do not have two or three numbers each")
    # An empty row below a title is no pixel.
    while (rows[0].line > 1 and _is_blank(lines, rows[0])) or _is_title(
        lines, rows[0], count, words
    ):
        del rows[0]
    # A spreadsheet saves rows that were once in use.
    while _is_blank(lines, rows[-1]):
        del rows[-1]
    if len(rows) > MAX_PIXELS:
        raise FileError(TOO_MANY)
    points: dict[int, Point] = {}
    for pixel, row in enumerate(rows):
        if all(map(math.isnan, row.numbers)):
            points[pixel] = None
        elif len(row.numbers) != count or (pixel and row.words != words):
            raise FileError(f"does not have a point of {count} numbers in line {row.line}")
        else:
            points[pixel] = row.numbers
    firsts = {point[0] - pixel for pixel, point in points.items() if point}
    if known[-1].counted:
        if count == 2 or len(firsts) > 1:
            raise FileError("has a first column that does not count the pixels one by one")
        points = {pixel: point and point[1:] for pixel, point in points.items()}
    elif (
        count == 3
        and len(known) > 2
        and firsts in ({0}, {1})
        and lines[known[-1].line - 1][0].isdigit()
    ):
        raise FileError(
            "may begin each line with a pixel's number. Add the line index,x,y or x,y,z on top"
        )
    return Found("a list of points", points)
