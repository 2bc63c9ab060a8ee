"""Reads JSON files as people save them."""

import json
import re
from typing import Any

MAX_FILE_BYTES = 4 * 1024 * 1024
# The export of a layout that is at all its limits has 16 MB.
MAX_LAYOUT_BYTES = 20 * 1024 * 1024

# Text in quotes is matched first, so that nothing in it is taken for one of the others.
_TEXT = r'(?P<keep>"(?:[^"\\]|\\.)*+"?|[\[{]\s*+,)'
_COMMENT = re.compile(rf"{_TEXT}|//[^\r\n]*|/\*.*?(?:\*/|\Z)|```\w*", re.DOTALL)
_LAST_COMMA = re.compile(rf"{_TEXT}|,(?=\s*+[\]}}])", re.DOTALL)


class FileError(ValueError):
    """Says why a file cannot be read, in words that follow its name."""


def _without_twins(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result: dict[str, Any] = {}
    for key, value in pairs:
        if key in result and result[key] != value:
            raise FileError(f"gives {key[:60]!r} two different values in one object")
        result[key] = value
    return result


def _blanked(found: re.Match[str]) -> str:
    """Leave spaces, so that an error still names the right line and column."""
    return found["keep"] or re.sub(r"[^\r\n]", " ", found[0])


def _parse(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_without_twins)
    except json.JSONDecodeError:
        # People add comments, leave a comma after the last entry, and copy a forum's code fence.
        plain = _LAST_COMMA.sub(_blanked, _COMMENT.sub(_blanked, text))
        return json.loads(plain, object_pairs_hook=_without_twins)


def read_text(data: bytes, max_bytes: int = MAX_FILE_BYTES, errors: str = "strict") -> str:
    """Decode UTF-8, UTF-16 or UTF-32, with or without a byte-order mark."""
    if len(data) > max_bytes:
        raise FileError(f"is larger than {max_bytes // 1024**2} MB")
    try:
        # Some editors add a mark to a file that has one, and DOS tools end it with Ctrl-Z.
        text = data.decode(json.detect_encoding(data), errors).strip("\ufeff\x1a\0")
    except UnicodeDecodeError as err:
        line = data.count(b"\n", 0, err.start) + 1
        raise FileError(f"is not UTF-8 or UTF-16 text (line {line}). Save it as UTF-8") from None
    if not text.strip():
        raise FileError("is empty")
    return text


def read_json(data: bytes, max_bytes: int = MAX_FILE_BYTES) -> Any:
    """Decode a file's text, and parse it."""
    return parse_json(read_text(data, max_bytes))


def parse_json(text: str) -> Any:
    """Parse JSON, which may have comments and a comma too many."""
    try:
        return _parse(text)
    except FileError:
        raise
    except json.JSONDecodeError as err:
        raise FileError(f"is not JSON: {err.msg} (line {err.lineno}, column {err.colno})") from None
    except RecursionError:
        raise FileError("is nested too deeply") from None
    except ValueError:
        raise FileError("holds a number with too many digits") from None
