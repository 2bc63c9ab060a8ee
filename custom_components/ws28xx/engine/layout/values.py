"""Validators for single values, whose errors say what was expected and what was given."""

from collections.abc import Callable, Collection, Mapping
import difflib
from ipaddress import IPv4Network
import re
from typing import Any, TypeAlias
import unicodedata

import voluptuous as vol

from .errors import quote

Validator: TypeAlias = Callable[[Any], Any]

# As long as an entity's state can be.
MAX_TEXT = 255


def expected(what: str, value: object) -> vol.Invalid:
    """Build the usual complaint."""
    return vol.Invalid(f"must be {what}, not {quote(value)}")


def _between(value: Any, low: float, high: float) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and low <= value <= high


def number(low: float, high: float) -> Validator:
    """Accept a number within bounds."""

    def validate(value: Any) -> float:
        if not _between(value, low, high):
            raise expected(f"a number from {low:,} to {high:,}", value)
        return int(value) if value == int(value) else float(value)

    return validate


def whole(low: int, high: int) -> Validator:
    """Accept a whole number within bounds. Forms deliver 30 as 30.0."""

    def validate(value: Any) -> int:
        if not _between(value, low, high) or value != int(value):
            raise expected(f"a whole number from {low:,} to {high:,}", value)
        return int(value)

    return validate


def flag(value: Any) -> bool:
    """Accept true or false."""
    if not isinstance(value, bool):
        raise expected("true or false", value)
    return value


def one_of(choices: Collection[Any]) -> Validator:
    """Accept one of a few words or numbers. Words match in any letter case."""
    known = {choice.casefold() if isinstance(choice, str) else choice: choice for choice in choices}

    def validate(value: Any) -> Any:
        key = value.casefold() if isinstance(value, str) else value
        if not isinstance(key, str | int | float) or key not in known:
            raise expected(f"one of {', '.join(map(str, choices))}", value)
        return known[key]

    return validate


def matching(pattern: str, what: str) -> Validator:
    """Accept text of a certain shape."""
    shape = re.compile(pattern, re.ASCII)

    def validate(value: Any) -> str:
        if not isinstance(value, str) or not shape.fullmatch(value):
            raise expected(what, value)
        return str(value)

    return validate


identifier = matching(r"[\w-]{1,64}", "text of 1 to 64 letters, digits, _ or -")
host = matching(r"(?=.{1,253}$)[\w-]{1,63}(\.[\w-]{1,63})*\.?", "a host name or an IPv4 address")


def name(value: Any) -> str:
    """Accept a name that a person gave."""
    if not isinstance(value, str) or not 0 < len(value.strip()) <= 100:
        raise expected("text of 1 to 100 characters", value)
    text = str(value).strip()
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in text):
        raise expected("one line of text without control characters", value)
    return text


def text(value: Any) -> str:
    """Accept a text to show. It stays as it is."""
    if not isinstance(value, str) or any(unicodedata.category(c) == "Cs" for c in value[:MAX_TEXT]):
        raise expected("text", value)
    if len(value) > MAX_TEXT:
        raise vol.Invalid(f"may have {MAX_TEXT} characters, and has {len(value):,}")
    return str(value)


image = matching(
    r"[^\x00-\x1f\ud800-\udfff]{1,1000}", "a file in the media folder, or its media id"
)


def _at(step: str | int, validator: Validator, value: Any) -> Any:
    try:
        return validator(value)
    except vol.Invalid as err:
        raise vol.Invalid(err.msg, [step, *err.path]) from None


def list_of(item: Validator, low: int, high: int) -> Validator:
    """Accept a list, looking at its length first and stopping at the first fault."""

    def validate(value: Any) -> list[Any]:
        if not isinstance(value, list | tuple):
            raise expected("a list", value)
        if not low <= len(value) <= high:
            raise vol.Invalid(f"must have from {low} to {high:,} entries, not {len(value):,}")
        return [_at(index, item, entry) for index, entry in enumerate(value)]

    return validate


def ipv4_network(value: Any) -> str:
    """Accept an address or a network."""
    try:
        IPv4Network(value if isinstance(value, str) else "", strict=False)
    except ValueError:
        raise expected("an IPv4 address, or a network such as 192.168.1.0/24", value) from None
    return str(value)


senders = list_of(ipv4_network, 1, 32)


def color(value: Any) -> int | list[int]:
    """Accept a temperature in Kelvin, or 3 to 5 bytes as in Home Assistant's own colours."""
    if _between(value, 1000, 40_000):
        return int(value)
    if not isinstance(value, list | tuple) or not 3 <= len(value) <= 5:
        raise expected("[red, green, blue], with up to two whites, or Kelvin from 1000 up", value)
    return list(map(whole(0, 255), value))


def record(
    required: Mapping[str, Validator], optional: Mapping[str, Validator] | None = None
) -> Validator:
    """Accept an object with known keys. An optional key set to null counts as left out."""
    fields = {**required, **(optional or {})}

    def validate(value: Any) -> dict[str, Any]:
        if not isinstance(value, Mapping):
            raise expected("an object", value)
        for key in value:
            if key not in fields:
                shown = key[:60] if isinstance(key, str) and key.isprintable() else quote(key)
                close = difflib.get_close_matches(shown, fields, n=1)
                hint = f"Did you mean {close[0]}?" if close else f"Use {', '.join(fields)}."
                raise vol.Invalid(f"is not a known key. {hint}", [shown])
        for key in required:
            if key not in value:
                raise vol.Invalid("is missing", [key])
        return {
            key: _at(key, validator, value[key])
            for key, validator in fields.items()
            if key in required or value.get(key) is not None
        }

    return validate
