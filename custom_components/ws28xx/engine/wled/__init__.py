"""Turns WLED's files into a layout document. docs/wled.md says what is carried over."""

from .fields import WledError
from .importer import Imported, import_wled
from .merge import merge_into
from .offers import Offer

__all__ = ["Imported", "Offer", "WledError", "import_wled", "merge_into"]
