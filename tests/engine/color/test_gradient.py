from itertools import combinations

import numpy as np
import pytest

from custom_components.ws28xx.engine.color.gradient import (
    TABLE_SIZE,
    bands,
    blend,
    evenly,
    gradient_table,
    swatches,
)
from custom_components.ws28xx.engine.color.palettes import PALETTES
from tests.engine.effects.canvas import mixer

RED, GREEN, BLUE, BLACK, WHITE = "#ff0000", "#00ff00", "#0000ff", "#000000", "#ffffff"
VIVID = [RED, "#ff8000", "#ffff00", GREEN, "#00ffff", BLUE, "#8000ff", "#ff00ff"]


def rgb(color):
    return np.array(list(bytes.fromhex(color[1:]))) / 255


def saturation(colors):
    return 1 - colors.min(axis=0) / np.maximum(colors.max(axis=0), 1e-9)


def test_there_are_at_least_48_palettes_and_none_is_called_default():
    names = {name.casefold() for name in PALETTES}
    assert len(names) == len(PALETTES) >= 48
    assert "default" not in names


def test_no_two_palettes_are_near_twins():
    tables = {name: blend(stops) for name, stops in PALETTES.items()}
    pairs = combinations(tables, 2)
    assert [(a, b) for a, b in pairs if np.abs(tables[a] - tables[b]).mean() < 0.07] == []


@pytest.mark.parametrize("name", PALETTES)
def test_a_palette_passes_through_its_stops(name):
    table = blend(PALETTES[name])
    for position, color in PALETTES[name]:
        assert table[:, round(position * (TABLE_SIZE - 1))] == pytest.approx(rgb(color), abs=0.07)


@pytest.mark.parametrize(("first", "second"), list(combinations(VIVID, 2)))
def test_a_blend_of_two_vivid_colors_is_neither_dim_nor_grey(first, second):
    table = blend(evenly(first, second))
    assert table.max(axis=0) == pytest.approx(1)
    assert saturation(table) == pytest.approx(1)


def test_a_fade_to_black_keeps_its_hue():
    table = blend(evenly(BLACK, "#ff8000"))
    assert table == pytest.approx(np.outer(rgb("#ff8000"), np.linspace(0, 1, TABLE_SIZE)), abs=1e-3)


def test_a_fade_to_white_only_grows_paler():
    table = blend(evenly(RED, WHITE))
    assert table[0] == pytest.approx(1, abs=1e-3)
    assert np.diff(saturation(table)).max() < 1e-3


def test_the_end_colors_go_on_beyond_the_outer_stops():
    table = blend(((0.3, RED), (0.6, BLUE)))
    assert np.abs(table[:, :300].T - rgb(RED)).max() < 1e-3
    assert np.abs(table[:, 620:].T - rgb(BLUE)).max() < 1e-3


def test_two_stops_in_one_place_make_a_hard_edge():
    table = blend(((0, RED), (0.5, RED), (0.5, BLUE), (1, BLUE)))
    assert pytest.approx(np.array([rgb(RED), rgb(BLUE)]), abs=1e-3) == table[:, 511:513].T


def test_bands_are_mostly_their_own_colors():
    red, green, _ = blend(bands(RED, GREEN))
    assert (green < 0.01).mean() > 0.4
    assert (red < 0.01).mean() > 0.4


@pytest.mark.parametrize("order", ["RGB", "GRBW", "WC-"])
def test_any_custom_palette_gives_light_in_range_and_closes_into_a_circle(order):
    generator = np.random.default_rng(4)
    for _ in range(100):
        count = generator.integers(2, 17)
        positions = np.sort(generator.integers(0, 6, count) / 5).tolist()
        colors = [
            f"#{bytes(c).hex()}" for c in generator.choice([0, 1, 128, 255], (count, 3)).tolist()
        ]
        stops = tuple(zip(positions, colors, strict=True))
        for closed, laps in ((False, 1), (True, 2)):
            table = gradient_table(stops, mixer(order), closed=closed)
            assert (table.shape, table.dtype) == ((len(order), laps * TABLE_SIZE), np.float32)
            assert 0 <= table.min() <= table.max() <= 1
        if positions[0] < positions[1] and positions[-2] < positions[-1]:
            assert table[:, 0] == pytest.approx(table[:, -1], abs=0.01)


@pytest.mark.parametrize(
    ("colors", "wanted"),
    [((BLACK, RED, BLUE, "#FF0000"), (RED, BLUE)), ((BLACK, RED), (BLACK, RED))],
)
def test_swatches_leave_out_repeats_and_black_while_two_colors_remain(colors, wanted):
    assert swatches(evenly(*colors)).T.tolist() == [rgb(color).tolist() for color in wanted]
