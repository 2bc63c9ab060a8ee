"""The cases that the dashboard's ranges and geometry have to pass too."""

import json
from pathlib import Path

import pytest

from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.layout.geometry import Geometry
from custom_components.ws28xx.engine.layout.ranges import RangeError, format_ranges, read_ranges
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.layouts import layout, strip

CASES = json.loads(Path(__file__).with_name("cases.json").read_text())
BARE = parse_layout(layout(*(strip() | given for given in CASES["strips"])))
HOME = CASES["strips"][0]["id"]
WORDS = {
    "empty": "is empty",
    "unreadable": "is not a pixel or a range",
    "too_long": "is longer than",
    "outside": "is out of range",
    "past_the_end": "is past the end",
    "no_strip": "no strip called",
    "twice": "is in the segment twice",
}


def each(group):
    return pytest.mark.parametrize("case", CASES[group], ids=lambda case: ascii([*case.values()]))


def with_segment(text, **settings):
    segment = {"id": "a", "name": "A", "ranges": read_ranges(text, HOME, BARE.strips), **settings}
    return parse_layout({**BARE.document, "segments": [segment]})


@each("ranges")
def test_ranges_read_as_people_type_them_and_are_written_to_read_back(case):
    for text in (case["text"], case["written"]):
        assert with_segment(text).document["segments"][0]["ranges"] == case["ranges"]
    triples = [(part["strip"], part["first"], part["last"]) for part in case["ranges"]]
    assert format_ranges(triples, HOME) == case["written"]


@each("bad_ranges")
def test_a_bad_range_is_named(case):
    with pytest.raises((RangeError, LayoutError), match=WORDS[case["fault"]]) as caught:
        with_segment(case["text"] * case.get("times", 1))
    assert case["names"] in str(caught.value)


@each("geometry")
def test_each_pixel_shows_its_cell(case):
    canvas = Geometry(with_segment(case["ranges"], **case["settings"])).canvases["segment:a"]
    shown = dict(zip(canvas.pixels[HOME], canvas.cells[HOME], strict=True))
    assert max(shown.values()) < canvas.size
    assert " ".join(str(shown.get(pixel, ".")) for pixel in range(max(shown) + 1)) == case["cells"]


@each("bad_matrices")
def test_a_matrix_that_does_not_fit_its_ranges_says_what_it_needs(case):
    with pytest.raises(LayoutError, match=f"needs {case['needs']} pixels"):
        with_segment(case["ranges"], matrix=case["matrix"])


def test_a_matrix_has_a_limit_of_cells():
    with pytest.raises(LayoutError, match=f"the limit is {CASES['most_cells']:,}"):
        with_segment("1", matrix={"width": CASES["most_cells"], "height": 2})
