import pytest

from custom_components.ws28xx.engine.layout.geometry import Geometry
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.layouts import layout, segment, strip


def cells(pixels, *ranges, **settings):
    """Draw each pixel of the strip as the cell that it shows, or a dot."""
    document = layout(strip(pixels=pixels), segment("A", *ranges or [(1, pixels)], **settings))
    canvas = Geometry(parse_layout(document)).canvases["segment:a"]
    shown = dict(zip(canvas.pixels["kitchen"], canvas.cells["kitchen"], strict=True))
    assert max(shown.values()) < canvas.size
    return " ".join(str(shown.get(pixel, ".")) for pixel in range(pixels))


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, "0 1 2 3 4 5 6 7 8 9"),
        ({"grouping": 2, "spacing": 1}, "0 0 . 1 1 . 2 2 . 3"),
        ({"grouping": 2, "spacing": 1, "reverse": True}, "3 3 . 2 2 . 1 1 . 0"),
        ({"offset": 3}, "7 8 9 0 1 2 3 4 5 6"),
        ({"offset": -7}, "7 8 9 0 1 2 3 4 5 6"),
        ({"mirror": True}, "0 1 2 3 4 4 3 2 1 0"),
        ({"mirror": True, "reverse": True}, "4 3 2 1 0 0 1 2 3 4"),
        ({"mirror": True, "offset": 1}, "0 0 1 2 3 4 4 3 2 1"),
        ({"mirror": True, "grouping": 4}, "0 0 1 1 1 1 1 1 0 0"),
        ({"grouping": 99}, "0 0 0 0 0 0 0 0 0 0"),
    ],
)
def test_line_settings_mean_what_they_do_in_wled(settings, expected):
    assert cells(10, **settings) == expected


def test_ranges_follow_each_other_and_can_run_backwards():
    assert cells(8, (7, 8), (3, 1), (5, 5)) == "4 3 2 . 5 . 0 1"


@pytest.mark.parametrize(
    ("matrix", "expected"),
    [
        ({}, "0 1 2 3 4 5"),
        ({"serpentine": True}, "0 1 2 5 4 3"),
        ({"start": "bottom_right"}, "5 4 3 2 1 0"),
        ({"start": "top_right", "direction": "columns"}, "2 5 1 4 0 3"),
        ({"start": "bottom_left", "direction": "columns", "serpentine": True}, "3 0 1 4 5 2"),
        ({"width": 4, "serpentine": True, "gaps": [1, 7]}, "1 2 3 7 5 4"),
    ],
)
def test_a_matrix_follows_its_wire(matrix, expected):
    assert cells(6, matrix={"width": 3, "height": 2, **matrix}) == expected


def test_spacing_pixels_stay_with_the_strip():
    geometry = Geometry(parse_layout(layout(strip(pixels=6), segment("A", (1, 4), spacing=1))))
    assert geometry.owned["strip:kitchen"]["kitchen"].tolist() == [1, 3, 4, 5]
