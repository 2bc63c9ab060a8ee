"""Imported segments light the pixels that they lit in WLED, in the same order."""

from itertools import pairwise, product
import random
import re

import pytest

from custom_components.ws28xx.engine.layout.geometry import Geometry
from custom_components.ws28xx.engine.outputs.registry import output_of
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.engine.wled.files import config, imported, noted, output, presets, seg
from tests.engine.wled.model import Device

INEXACT = ("closed up", "no grouping or mirroring")


def lit(result):
    """Return the cell, as (x, y), that each pixel of the segments shows."""
    layout = parse_layout(result.document)
    canvases = Geometry(layout).canvases
    # Strips with a letter after their output's number are parts of one wire.
    wires = list(dict.fromkeys(re.sub("_[a-z]$", "", strip_id) for strip_id in layout.strips))

    def place(strip_id, pixel):
        output = output_of(layout.strips[strip_id])
        return wires.index(re.sub("_[a-z]$", "", strip_id)), output.pixels_before + pixel

    return {
        place(strip_id, pixel): (cell % canvas.width, cell // canvas.width)
        for canvas in (canvases[segment.key] for segment in layout.segments)
        for strip_id, pixels in canvas.pixels.items()
        for pixel, cell in zip(pixels.tolist(), canvas.cells[strip_id].tolist(), strict=True)
    }


def as_line(cells):
    """Count along a row or a column from its first lit cell."""
    first = min(map(sum, cells.values()), default=0)
    return {pixel: sum(cell) - first for pixel, cell in cells.items()}


def is_exact(cfg, segment, ledmap=None, gaps=None):
    """Check a segment against the model. Tell whether the importer claimed an exact match."""
    result = imported(*filter(None, [cfg, presets(segment), ledmap, gaps]))
    ours, theirs = lit(result), Device(cfg, ledmap, gaps).lit(segment)
    assert ours.keys() == theirs.keys(), (cfg["hw"], segment, ledmap)
    if any(noted(result, words) for words in INEXACT):
        return False
    if all(found.get("matrix", {}).get("height", 1) == 1 for found in result.document["segments"]):
        ours, theirs = as_line(ours), as_line(theirs)
    assert ours == theirs, (cfg["hw"], segment, ledmap)
    return True


def some_outputs(rng, total):
    cuts = sorted({0, total, *(rng.randrange(total) for _ in range(2))})
    outputs = [
        output(stop - start, start, rev=rng.random() < 0.5, skip=rng.choice([0, 0, 1, 3]))
        for start, stop in pairwise(cuts)
    ]
    rng.shuffle(outputs)
    return outputs


def some_options(rng, *flags):
    options = {"grp": rng.choice([1, 1, 1, 2, 3]), "spc": rng.choice([0, 0, 1, 2])}
    chances = {flag: 0.2 if flag.startswith("m") else 0.5 for flag in flags}
    return options | {flag: rng.random() < chance for flag, chance in chances.items()}


def some_map(rng, total, gaps):
    leds = rng.sample(range(total), total)
    return [rng.choice([-1, total + 5]) if rng.random() < gaps else led for led in leds]


@pytest.mark.parametrize(
    ("options", "picture"),
    [
        ({"grp": 2, "spc": 1}, "00.11.22.3"),
        ({"grp": 2, "spc": 1, "rev": True}, "33.22.11.0"),
        ({"of": 3}, "7890123456"),
        ({"of": -13}, "3456789012"),
        ({"mi": True}, "0123443210"),
        ({"mi": True, "rev": True}, "4321001234"),
    ],
)
def test_the_importer_and_the_model_both_draw_known_pictures(options, picture):
    segment = seg(0, 10, **options)
    for cells in (lit(imported(config(), presets(segment))), Device(config()).lit(segment)):
        assert "".join(str(cells.get((0, place), ".")[0]) for place in range(10)) == picture


def test_lines_match_across_reversed_outputs_overrides_and_ledmaps():
    rng, exact = random.Random(1), 0
    for _ in range(400):
        total = rng.randint(2, 30)
        start = rng.randrange(total)
        segment = seg(start, rng.randint(start + 1, total + 2), of=rng.randint(-40, 40))
        ledmap = rng.choice([None, *({"map": some_map(rng, total, gaps)} for gaps in (0, 0.2))])
        segment |= some_options(rng, "rev", "mi")
        com = [{"start": rng.randrange(total), "len": rng.randrange(9), "order": 1}]
        exact += is_exact(config(*some_outputs(rng, total), com=com), segment, ledmap)
    assert exact > 320


def test_mirrored_groups_match_where_the_halves_meet():
    for length, group, spacing in product(range(1, 14), (1, 2, 3, 4), (0, 1, 2)):
        cfg, segment = config(output(length)), seg(0, length, grp=group, spc=spacing, mi=True)
        result = imported(cfg, presets(segment))
        assert lit(result) == Device(cfg).lit(segment), segment


def test_areas_match_across_panels_gaps_and_ledmaps():
    rng, exact = random.Random(2), 0
    for _ in range(400):
        w, h, drop = rng.randint(2, 5), rng.randint(2, 5), rng.randint(0, 1)
        panels = [
            {"x": x, "y": y, "w": w, "h": h, **{key: rng.random() < 0.5 for key in "brvs"}}
            for x, y in rng.sample([(0, 0), (w, drop)], 2)
        ]
        width, height = 2 * w, h + drop
        cfg = config(*some_outputs(rng, 2 * w * h), matrix={"mpc": 2, "panels": panels})
        leds = some_map(rng, width * height, 0.1)
        ledmap = rng.choice([None, None, {"map": leds}, {"map": leds, "width": height}])
        if ledmap and "width" in ledmap:
            width, height = height, width
            ledmap["height"] = height
        gaps = rng.choice([None, rng.choices([1, 1, 1, 0, -1], k=width * height)])
        (left, right), (top, bottom) = (
            sorted(rng.sample(range(n + 1), 2)) for n in (width, height)
        )
        segment = seg(left, right, startY=top, stopY=bottom, of=2)
        segment |= some_options(rng, "rev", "rY", "tp", "mi", "mY")
        exact += is_exact(cfg, segment, ledmap, gaps)
    assert exact > 200


@pytest.mark.parametrize("flags", product((False, True), repeat=4))
def test_a_plain_panel_becomes_one_range_with_its_own_wiring(flags):
    bottom, right, vertical, serpentine = flags
    panel = {"x": 0, "y": 0, "w": 4, "h": 3, **dict(zip("brvs", flags, strict=True))}
    (found,) = imported(config(output(12), matrix={"panels": [panel]})).document["segments"]
    assert found["ranges"] == [{"strip": "porch", "first": 1, "last": 12}]
    assert {"serpentine": False, **found["matrix"]} == {
        "width": 4,
        "height": 3,
        "start": f"{'bottom' if bottom else 'top'}_{'right' if right else 'left'}",
        "direction": "columns" if vertical else "rows",
        "serpentine": serpentine,
    }


def test_the_panel_of_the_first_2d_release_is_read():
    panel = {"b": False, "r": False, "v": True, "s": True}
    matrix = {"pw": 4, "ph": 3, "mph": 1, "mpv": 1, "panels": [panel]}
    (found,) = imported(config(output(12), matrix=matrix)).document["segments"]
    assert found["matrix"] == {
        "width": 4,
        "height": 3,
        "start": "top_left",
        "direction": "columns",
        "serpentine": True,
    }


@pytest.mark.parametrize(
    ("chained", "corners"),
    [
        ({}, [(0, 0), (3, 0), (0, 2), (3, 2)]),
        ({"pb": True, "ps": True}, [(0, 2), (3, 2), (3, 0), (0, 0)]),
        ({"pr": True, "pv": True}, [(3, 0), (3, 2), (0, 0), (0, 2)]),
    ],
)
def test_several_panels_of_the_first_2d_release_follow_their_chain(chained, corners):
    matrix = {"pw": 3, "ph": 2, "mph": 2, "mpv": 2, "panels": [{"s": False}], **chained}
    cells = lit(imported(config(output(24), matrix=matrix)))
    expected = [(x + n % 3, y + n // 3) for x, y in corners for n in range(6)]
    assert [cell for _, cell in sorted(cells.items())] == expected


def test_leds_after_a_matrix_are_a_line():
    panel = {"x": 0, "y": 0, "w": 2, "h": 2, **dict.fromkeys("brvs", True)}
    cfg = config(output(9), matrix={"panels": [panel]})
    assert is_exact(cfg, seg(4, 9, of=1))
    assert [s["name"] for s in imported(cfg).document["segments"]] == ["Matrix", "After the matrix"]


def test_positions_past_a_short_map_map_to_themselves():
    assert is_exact(config(), seg(0, 10), {"map": [2, 0, 1]})


def test_a_map_longer_than_the_outputs_is_cut_with_a_note():
    cfg, ledmap = config(output(3)), {"map": [2, -1, 1, 0]}
    assert is_exact(cfg, seg(0, 4), ledmap)
    assert noted(imported(cfg, ledmap), "first 3 entries")


def test_an_led_that_is_mapped_twice_shows_its_last_position():
    ledmap = {"map": [4, 1, 4, 7]}
    assert is_exact(config(), seg(0, 10), ledmap)
    assert noted(imported(config(), ledmap), "All LEDs", "more than once")


def test_outputs_with_the_same_start_each_get_the_segment():
    cfg = config(output(6), output(6, rev=True))
    assert is_exact(cfg, seg(1, 5))
    names = [s["name"] for s in imported(cfg, presets(seg(1, 5, "Eave"))).document["segments"]]
    assert names == ["Eave", "Eave 2"]


def test_an_output_that_is_left_out_does_not_shift_the_others():
    cfg = config(output(5, type=51), output(5, 5))
    result = imported(cfg, presets(seg(0, 5, "Gone"), seg(3, 8, "Half")))
    assert lit(result) == {(0, 0): (0, 0), (0, 1): (1, 0), (0, 2): (2, 0)}
    assert noted(result, "Gone", "no pixel")
    assert noted(result, "Output 1 (APA102)")


def test_without_presets_a_reversed_output_gets_a_segment_and_a_plain_one_none():
    assert imported(config()).document["segments"] == []
    result = imported(config(output(3, rev=True, skip=1)))
    assert lit(result) == {(0, 3): (0, 0), (0, 2): (1, 0), (0, 1): (2, 0)}
    assert result.document["strips"][0]["output"]["first_pixel"] == 2


def test_wleds_segment_for_each_output_is_kept():
    result = imported(config(output(3), output(4, 3), top={"light": {"aseg": True}}))
    assert [s["name"] for s in result.document["segments"]] == ["Porch 1 LEDs", "Porch 2 LEDs"]


def test_a_sparse_map_alone_gives_a_matrix_on_a_strip_just_long_enough():
    result = imported({"map": [-1, 2, -1, 0, -1, 1], "width": 3, "height": 2, "n": "V"})
    assert result.document["strips"][0]["pixels"] == 3
    assert lit(result) == {(0, 2): (1, 0), (0, 0): (0, 1), (0, 1): (2, 1)}
    assert noted(result, "Without cfg.json", "3 pixels")


def test_2d_presets_alone_suggest_a_matrix():
    result = imported(presets(seg(0, 4, startY=0, stopY=3)))
    assert result.document["strips"][0]["pixels"] == 12
    assert noted(result, "4 x 3")
