"""Tells WLED's files apart by their content."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
import re
from typing import Any

from ..layout.files import FileError, read_json
from ..layout.model import MAX_PIXELS, Document
from .fields import Fields, WledError, is_whole
from .ledmaps import Ledmap, read_ledmap
from .names import clean
from .notes import Notes
from .palettes import read_palette
from .presets import Preset, is_preset_number, read_preset, read_presets

MAX_FILES = 64
_NAME_KEYS = ("n", "name", "mdns")
# Six digits would be a colour in hex.
_NUMBER = re.compile(r"-?[0-9]{1,5}(\.[0-9]{1,9})?")


@dataclass
class Sources:
    """What the files hold."""

    config: Fields | None = None
    # What a running device says of itself, and shows now.
    info: Fields | None = None
    state: Preset | None = None
    presets: dict[int, Preset] = field(default_factory=dict)
    # By the number in the file's name, which is how a preset refers to them.
    ledmaps: dict[int, Ledmap] = field(default_factory=dict)
    palettes: dict[int, list[Document]] = field(default_factory=dict)
    # The list in 2d-gaps.json.
    gaps: list[int] = field(default_factory=list)
    # The name of the file that gave each of the above.
    files: dict[str, str] = field(default_factory=dict)

    def claim(self, what: str, file: str) -> None:
        """Refuse a second file of one kind, since either could be the one that is meant."""
        if what in self.files:
            raise WledError(
                f"{self.files[what]} and {file} both hold {what}. "
                "Import one WLED device at a time, and keep the numbers in its files' names"
            )
        self.files[what] = file


def read_sources(files: Sequence[tuple[str, bytes]], notes: Notes, *, from_device: bool) -> Sources:
    """Read the files. Their order does not matter, and a file given twice counts once.

    Nobody can take a device's damaged presets or palettes out, so those are left out here.
    """
    if not 0 < len(files) <= MAX_FILES:
        raise WledError(f"Give from 1 to {MAX_FILES} of WLED's files, not {len(files):,}")
    sources, seen = Sources(), set()
    for path, data in sorted(files):
        file = clean(re.split(r"[/\\]", path)[-1]) or "A file without a name"
        if (identity := (_number_in(file), data)) not in seen:
            seen.add(identity)
            try:
                _read(sources, file, data, notes)
            except WledError as err:
                if not (from_device and file.startswith(("presets", "palette"))):
                    raise
                notes.add(f"Left out: {err}.")
    if not sources.files:
        raise WledError(f"{file} holds no LED settings. Give cfg.json, presets.json or a ledmap")
    return sources


def _number_in(file: str) -> int:
    """Find the 2 of ledmap2.json. A browser's "ledmap (2).json" is still the default map."""
    found = re.search(r"(?:ledmap|palette)([0-9]{1,3})(?![0-9])", file, re.IGNORECASE)
    return int(found[1]) if found else 0


def _read(sources: Sources, file: str, data: bytes, notes: Notes) -> None:
    try:
        given = read_json(data)
    except FileError as err:
        raise WledError(f"{file} {err}") from None
    _unquote_numbers(given)
    keys, number = given if isinstance(given, dict) else {}, _number_in(file)
    if "hw" in keys:
        sources.claim("the settings", file)
        sources.config = Fields(file, given)
    elif "leds" in keys:
        sources.claim("the device's description", file)
        sources.info = Fields(file, given)
    elif "seg" in keys:
        sources.claim("the present state", file)
        sources.state = replace(read_preset(0, Fields(file, given)), name="As it is now")
    elif "map" in keys:
        sources.claim(f"ledmap {number}", file)
        sources.ledmaps[number] = read_ledmap(Fields(file, given))
    elif "palette" in keys:
        sources.claim(f"palette {number}", file)
        sources.palettes[number] = read_palette(Fields(file, given))
    elif any(map(is_preset_number, keys)):
        sources.claim("the presets", file)
        sources.presets = read_presets(file, given, notes)
    elif isinstance(given, list) and any(is_whole(entry, -1, 1) for entry in given):
        sources.claim("the gaps", file)
        sources.gaps = _read_gaps(file, given)
    elif keys.keys() & {"nw", "ap", "ota"}:
        notes.add("Not read, since network settings and passwords are never imported.", file)
    else:
        raise WledError(f"{file} is not WLED's cfg.json or presets.json, nor a ledmap or palette")


def _read_gaps(file: str, given: list[Any]) -> list[int]:
    for index, entry in enumerate(given):
        if not is_whole(entry, -1, 1):
            raise WledError(
                f"{file}: entry {index + 1:,} of a list of gaps must be -1, 0 or 1. "
                'A ledmap has the form {"map": [...]}'
            )
    return given[:MAX_PIXELS]


def _unquote_numbers(given: Any) -> None:
    """Read every number in quotes as WLED reads "fx": "9". Names stay text."""
    waiting = [given] if isinstance(given, dict | list) else []
    while waiting:
        found: Any = waiting.pop()
        for key, value in found.items() if isinstance(found, dict) else enumerate(found):
            if isinstance(value, dict | list):
                waiting.append(value)
            elif isinstance(value, str) and key not in _NAME_KEYS and _NUMBER.fullmatch(value):
                found[key] = float(value) if "." in value else int(value)
