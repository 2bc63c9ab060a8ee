"""The sorts of field that an output can have. Each is validated, and asked for, in one way."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

from ..layout import values
from ..layout.values import Validator


@dataclass(frozen=True)
class Picked:
    """A field that forms do not ask for, because it comes with one of the output's offers."""

    validate: Validator


@dataclass(frozen=True)
class Asked(ABC):
    """A field with a control of its own in the dashboard's form and in Home Assistant's."""

    # What the dashboard calls that control.
    control: ClassVar[str]
    label: str
    hint: str
    # Few need it, so only the dashboard asks. It must have a default.
    rare: bool = field(default=False, kw_only=True)

    @abstractmethod
    def validate(self, value: Any) -> Any:
        """Return the value to store, or raise `vol.Invalid`."""


@dataclass(frozen=True)
class Whole(Asked):
    """A whole number."""

    control = "whole"
    low: int
    high: int

    def validate(self, value: Any) -> Any:
        """Accept a number within the bounds."""
        return values.whole(self.low, self.high)(value)


@dataclass(frozen=True)
class Choice(Asked):
    """One of a few words or numbers, each with its label."""

    control = "choice"
    options: Mapping[Any, str]

    def validate(self, value: Any) -> Any:
        """Accept one of the options."""
        return values.one_of(self.options)(value)


class Flag(Asked):
    """On or off."""

    control = "flag"

    def validate(self, value: Any) -> Any:
        """Accept true or false."""
        return values.flag(value)


class Host(Asked):
    """Another device on the network."""

    control = "host"

    def validate(self, value: Any) -> Any:
        """Accept a name or an address."""
        return values.host(value)
