"""The error for a layout that cannot be used."""

from collections.abc import Sequence
import reprlib

from .labels import label_of

_SHORT = reprlib.Repr()
_SHORT.maxstring = _SHORT.maxother = 60
_SHORT.maxlevel = 2


def quote(value: object) -> str:
    """Show a piece of input in a message, cut short if it is long."""
    if isinstance(value, int) and abs(value) > 10**18:
        return "such a huge number"
    return _SHORT.repr(value)


class LayoutError(ValueError):
    """Says where in a layout something is wrong, and why.

    Its text gives the keys, for someone who wrote the document. `labelled` is for someone who
    filled in a form.
    """

    def __init__(
        self,
        path: Sequence[str | int],
        cause: str,
        owner: str | None = None,
        label: str | None = None,
    ) -> None:
        self.path = tuple(path)
        self.cause, self.owner = cause, owner
        self.label = label or label_of(self.path)
        steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in self.path)
        self.place = "".join(steps).removeprefix(".") or "layout"
        if owner:
            self.place += f" ({owner})"
        super().__init__(f"{self.place}: {cause}")

    @property
    def labelled(self) -> str:
        """The place, as the item's name and the field's label."""
        return f"{self.owner}, {self.label}" if self.owner else self.label
