"""Reads presets.json, and chooses the preset that gives the segments."""

from collections import Counter
from dataclasses import dataclass
import re
from typing import Any

from ..layout.model import MAX_PIXELS
from .fields import Fields, WledError
from .notes import Notes

# WLED keeps a segment's slot in a byte.
_MAX_SLOTS = 256
_MAX_INT = 2**31 - 1


@dataclass(frozen=True, kw_only=True, slots=True)
class Bounds:
    """Where a WLED segment lies, before the ledmap. Counted from 0, with the stops excluded."""

    start: int
    stop: int
    start_y: int = 0
    # 0 stands for the bottom of the matrix.
    stop_y: int = 0
    grouping: int = 1
    spacing: int = 0
    offset: int = 0
    reverse: bool = False
    mirror: bool = False
    reverse_y: bool = False
    mirror_y: bool = False
    transpose: bool = False


@dataclass(frozen=True, slots=True)
class Slot:
    """One segment of a preset."""

    id: int
    name: str
    bounds: Bounds | None
    given: Fields


@dataclass(frozen=True, kw_only=True)
class Preset:
    """A saved state, a playlist or a command."""

    number: int
    name: str
    # From the bottom to the top.
    slots: list[Slot]
    ledmap: int | None
    given: Fields

    @property
    def shape(self) -> tuple[Bounds, ...]:
        """The bounds of the segments that have any."""
        return tuple(slot.bounds for slot in self.slots if slot.bounds)


def is_preset_number(key: str) -> bool:
    """Tell whether a key of a file can be a preset's."""
    return bool(re.fullmatch("[0-9]{1,3}", key))


def read_presets(file: str, given: dict[str, Any], notes: Notes) -> dict[int, Preset]:
    """Read every preset. A damaged one is left out, so that it does not block the others."""
    presets, faults = {}, []
    for key in sorted(filter(is_preset_number, given), key=int):
        try:
            if given[key] != {}:
                presets[int(key)] = read_preset(int(key), Fields(file, given[key], key))
        except WledError as err:
            faults.append((key, str(err)))
    if faults and not presets:
        raise WledError(faults[0][1])
    for key, _ in faults:
        notes.add(f"Damaged and left out. The first fault is in {faults[0][1]}.", f"Preset {key}")
    return presets


def read_preset(number: int, given: Fields) -> Preset:
    """Read one saved state, or the present one."""
    alone = isinstance(given.raw("seg"), dict)
    entries = [given.child("seg")] if alone else given.children("seg", _MAX_SLOTS)
    slots: dict[int, Slot] = {}
    for position, entry in enumerate(entries):
        slot_id = entry.whole("id", 0, _MAX_SLOTS - 1, position)
        bounds = _bounds(entry)
        if bounds and bounds.stop <= bounds.start:
            slots.pop(slot_id, None)
        else:
            slots[slot_id] = Slot(slot_id, entry.name("n"), bounds, entry)
    ledmap = given.whole("ledmap", -1, 255, -1)
    return Preset(
        number=number,
        name=given.name("n") or f"Preset {number}",
        slots=[slots[slot_id] for slot_id in sorted(slots)],
        ledmap=ledmap if ledmap >= 0 else None,
        given=given,
    )


def _bounds(entry: Fields) -> Bounds | None:
    start = entry.whole("start", 0, MAX_PIXELS, 0)
    if (stop := entry.whole("stop", -1, _MAX_INT, -1)) < 0:
        if not (length := entry.whole("len", 0, _MAX_INT, 0)):
            return None
        stop = start + length
    return Bounds(
        start=start,
        stop=stop,
        start_y=entry.whole("startY", 0, MAX_PIXELS, 0),
        stop_y=entry.whole("stopY", 0, MAX_PIXELS, 0),
        grouping=entry.whole("grp", 0, MAX_PIXELS, 1) or 1,
        spacing=entry.whole("spc", 0, MAX_PIXELS, 0),
        offset=entry.whole("of", -_MAX_INT, _MAX_INT, 0),
        reverse=entry.flag("rev"),
        mirror=entry.flag("mi"),
        reverse_y=entry.flag("rY"),
        mirror_y=entry.flag("mY"),
        transpose=entry.flag("tp"),
    )


def choose_preset(
    presets: dict[int, Preset], wanted: int | None, boot: int, notes: Notes
) -> Preset | None:
    """Take the wanted preset, or the boot preset, or the one that says most about the segments."""
    usable = {number: preset for number, preset in presets.items() if preset.shape}
    if wanted is not None:
        if wanted not in usable:
            raise _unusable(presets, wanted)
        chosen = usable[wanted]
    elif boot and boot in usable:
        chosen = usable[boot]
    elif usable:
        votes = Counter(preset.shape for preset in usable.values())
        chosen = max(
            usable.values(),
            key=lambda p: (
                sum(bool(slot.name and slot.bounds) for slot in p.slots),
                len(p.shape),
                votes[p.shape],
            ),
        )
        notes.add(
            f"The segments come from preset {chosen.number} ({chosen.name}), "
            "since there is no boot preset with segment bounds."
        )
    else:
        cause = "No preset has segment bounds" if presets else "No presets were given"
        notes.add(f"{cause}, so WLED's own segments are not known.")
        return None
    shape = chosen.shape
    for preset in usable.values():
        if preset.shape != shape:
            notes.add("The segments differ from those that were imported.", preset.name)
    for slot in chosen.slots:
        if not slot.bounds:
            notes.add("Left out, since the preset has no bounds for it.", f"Segment {slot.id}")
    return chosen


def _unusable(presets: dict[int, Preset], wanted: int) -> WledError:
    if not presets:
        return WledError(f"Preset {wanted} was chosen, but no presets.json with presets was given")
    file = next(iter(presets.values())).given.file
    if wanted not in presets:
        return WledError(f"{file} has no readable preset {wanted}")
    return WledError(
        f"{file}: preset {wanted} has no segment bounds. "
        'Choose another, or save it in WLED with "Save segment bounds" ticked'
    )
