"""Reads WLED's playlists, whose entries are presets."""

from collections.abc import Mapping

from ..layout.model import MAX_ENTRIES, Document
from ..show import MAX_FADE_S
from .fields import Fields, WledError, is_whole
from .notes import Notes
from .presets import Preset

_MAX_INT = 2**31 - 1
# In tenths of a second, as WLED has them when a playlist does not say.
_USUAL_DURATION, _USUAL_TRANSITION = 100, 7
_LONGEST_TRANSITION_S = 60


def read_playlist(preset: Preset, looks: Mapping[int, str], notes: Notes) -> Document | None:
    """Make a playlist without id and name, given the name of the look that each preset became."""
    try:
        return _playlist(preset.given.child("playlist"), preset.name, looks, notes)
    except WledError as err:
        notes.add(f"No playlist was made. {err}.", preset.name)
        return None


def _seconds(given: Fields, key: str, count: int, usual: int) -> list[float]:
    """Read tenths of a second: one number for all, or a list whose last value repeats."""
    value = given.raw(key, usual)
    tenths = (value if isinstance(value, list) else [value])[:count] or [usual]
    for number in tenths:
        if not is_whole(number, -_MAX_INT, _MAX_INT):
            given.refuse(key, "whole tenths of a second", number)
    return [max(number, 0) / 10 for number in tenths + tenths[-1:] * (count - len(tenths))]


def _playlist(given: Fields, name: str, looks: Mapping[int, str], notes: Notes) -> Document | None:
    numbers = given.entries("ps")[:MAX_ENTRIES]
    durations = _seconds(given, "dur", len(numbers), _USUAL_DURATION)
    transitions = _seconds(given, "transition", len(numbers), _USUAL_TRANSITION)
    repeat = given.whole("repeat", -_MAX_INT, _MAX_INT, 0)
    kept = [at for at, number in enumerate(numbers) if is_whole(number, 0, 999) and number in looks]
    if not kept:
        notes.add("No playlist was made, since none of its presets became a look.", name)
        return None
    # In WLED, a duration of 0 waits for a button.
    entries = [
        {
            "effect": looks[numbers[at]],
            "duration_s": min(max(durations[at] or MAX_FADE_S, 1), MAX_FADE_S),
        }
        for at in kept
    ]
    fades = [transitions[at] for at in kept]
    losses = {
        "The playlist leaves out the presets that did not become looks.": len(kept) < len(numbers),
        "The playlist goes round for ever, where WLED's came to an end.": repeat > 0,
        "All entries have the playlist's commonest cross-fade.": len(set(fades)) > 1,
        "An entry takes from 1 second to 24 hours here.": any(
            entry["duration_s"] != durations[at] for entry, at in zip(entries, kept, strict=True)
        ),
    }
    for note in filter(losses.get, losses):
        notes.add(note, name)
    return {
        "entries": entries,
        "shuffle": repeat < 0 or given.flag("r"),
        "transition_s": min(max(fades, key=fades.count), _LONGEST_TRANSITION_S),
    }
