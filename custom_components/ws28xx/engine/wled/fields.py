"""Reads typed values out of WLED's JSON, with errors that name the file and the place."""

from collections.abc import Iterator
from typing import Any, NoReturn

from ..layout.errors import quote
from .names import clean


class WledError(ValueError):
    """Names a file that cannot be imported, and the cause."""


def is_whole(value: Any, low: int, high: int) -> bool:
    """Tell whether this is a whole number within bounds. Some tools write 30 as 30.0."""
    return type(value) in (int, float) and low <= value <= high and value == int(value)


def _shown(value: Any) -> str:
    """Describe a value without repeating text, which could be a password or a host name."""
    kinds = {str: "text", list: "a list", dict: "an object", type(None): "null"}
    if isinstance(value, bool):
        return str(value).lower()
    return kinds.get(type(value)) or quote(value)


class Fields:
    """One JSON object of a file. A key set to null counts as left out."""

    def __init__(self, file: str, given: Any, place: str = "") -> None:
        self.file, self.place = file, place
        if not isinstance(given, dict):
            self.refuse("", "an object", given)
        self._given: dict[str, Any] = given

    def __contains__(self, key: str) -> bool:
        return self.raw(key) is not None

    def _at(self, key: str) -> str:
        return f"{self.place}.{key}".strip(".")

    def refuse(self, key: str, what: str, value: Any) -> NoReturn:
        """Raise the usual complaint."""
        raise WledError(f"{self.file}: {self._at(key)} must be {what}, not {_shown(value)}")

    def raw(self, key: str, default: Any = None) -> Any:
        """Return a value unchecked."""
        value = self._given.get(key)
        return default if value is None else value

    def whole(self, key: str, low: int, high: int, default: int | None = None) -> int:
        """Read a whole number, which is required unless it has a default."""
        if default is not None and key not in self:
            return default
        if key not in self:
            raise WledError(f"{self.file}: {self._at(key)} is missing")
        if not is_whole(value := self.raw(key), low, high):
            self.refuse(key, f"a whole number from {low:,} to {high:,}", value)
        return int(value)

    def byte(self, key: str) -> int | None:
        """Read a fixed value. WLED also takes text such as "~", which steps or picks at random."""
        value = self.raw(key)
        return int(value) if is_whole(value, 0, 255) else None

    def number(self, key: str, low: int, high: int, default: float) -> float:
        """Read a number that may have a fraction."""
        value = self.raw(key, default)
        if type(value) not in (int, float) or not low <= value <= high:
            self.refuse(key, f"a number from {low:,} to {high:,}", value)
        return float(value)

    def flag(self, key: str, *, default: bool = False) -> bool:
        """Read true or false, or 1 or 0. WLED's "t" toggles, so it settles nothing."""
        value = self.raw(key, default)
        if value == "t":
            return default
        if value not in (0, 1):
            self.refuse(key, "true or false", value)
        return bool(value)

    def name(self, key: str) -> str:
        """Read a name, which is empty if there is none."""
        value = self.raw(key)
        return clean(str(value)) if type(value) in (str, int) else ""

    def child(self, key: str) -> "Fields":
        """Read an object, which is empty if there is none."""
        return Fields(self.file, self.raw(key, {}), self._at(key))

    def entries(self, key: str, most: int | None = None) -> list[Any]:
        """Read a list, which is empty if there is none."""
        value = self.raw(key, [])
        if not isinstance(value, list):
            self.refuse(key, "a list", value)
        if most is not None and len(value) > most:
            raise WledError(
                f"{self.file}: {self._at(key)} has {len(value):,} entries, "
                f"and the limit is {most:,}"
            )
        return value

    def children(self, key: str, most: int) -> Iterator["Fields"]:
        """Read a list of objects."""
        for index, entry in enumerate(self.entries(key, most)):
            yield Fields(self.file, entry, f"{self._at(key)}[{index}]")
