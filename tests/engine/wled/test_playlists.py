"""WLED's playlists become playlists of the looks that their presets became."""

import pytest

from custom_components.ws28xx.engine.validation.schema import parse_layout
from custom_components.ws28xx.engine.wled import import_wled, merge_into
from tests.engine.wled.files import encoded, imported, noted

PRESETS = {
    "1": {"n": "Run", "seg": {"fx": 9}},
    "2": {"n": "Run again", "seg": {"fx": 9}},
    "3": {"n": "Red", "seg": {"fx": 0, "col": [[255, 0, 0]]}},
    "4": {"n": "Off", "on": False},
}


def with_playlist(**playlist):
    return PRESETS | {"9": {"n": "Round", "playlist": playlist}}


def entries(document):
    return [tuple(entry.values()) for entry in document["playlists"][-1]["entries"]]


def test_times_are_tenths_whose_last_value_repeats():
    result = imported(with_playlist(ps=[3, 2, 1], dur=[55, 300], transition=15, r=True), looks=True)
    assert entries(result.document) == [("Red", 5.5), ("Run", 30), ("Run", 30)]
    (playlist,) = parse_layout(result.document).playlists.values()
    assert (playlist.name, playlist.shuffle, playlist.transition_s) == ("Round", True, 1.5)


def test_what_is_lost_is_noted():
    given = with_playlist(ps=[1, 4, 9, [], 3], dur=[0, 1], transition=[7, 7, 7, 7, 0], repeat=2)
    result = imported(given, looks=True)
    assert entries(result.document) == [("Run", 86_400), ("Red", 1)]
    for words in ("leaves out the presets", "for ever", "commonest cross-fade", "1 second to 24"):
        assert noted(result, "Round", words)


@pytest.mark.parametrize(
    ("playlist", "cause"),
    [
        ({"ps": [4]}, "none of its presets"),
        ({"ps": 1}, "must be a list"),
        ({"ps": [1], "dur": "x"}, "dur must be"),
    ],
)
def test_a_playlist_that_cannot_be_made_costs_only_itself(playlist, cause):
    result = imported(with_playlist(**playlist), looks=True)
    assert (len(result.document["looks"]), "playlists" in result.document) == (2, False)
    assert noted(result, "Round", cause)


def test_a_second_import_calls_the_looks_that_are_there_and_repeats_no_playlist():
    first = parse_layout(imported(with_playlist(ps=[1, 3]), looks=True).document)
    again = import_wled(encoded(with_playlist(ps=[1, 3])), looks=True, beside=first)
    assert noted(again, "Round", "already")
    given = with_playlist(ps=[3, 1]) | {"3": {"n": "Red", "seg": {"fx": 0, "col": [[90, 0, 0]]}}}
    merged = merge_into(
        first.document, import_wled(encoded(given), looks=True, beside=first).document
    )
    assert (merged["playlists"][1]["name"], entries(merged)) == (
        "Round 2",
        [("Red 2", 10), ("Run", 10)],
    )
