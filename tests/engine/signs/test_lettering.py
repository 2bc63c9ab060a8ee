import numpy as np
import pytest

from custom_components.ws28xx.engine.signs.fonts import FONTS, font
from custom_components.ws28xx.engine.signs.lettering import Lettering

ACCENTED = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝĄĆČĎĘĚĞİŁŃŇŐŘŚŞŠȘŤȚŮŰŹŻŽ"


def drawn(sheet):
    return ["".join("#" if cell else "." for cell in row) for row in sheet]


def test_five_rows_show_capitals_cell_for_cell():
    assert drawn(Lettering("Hi 7°", 17, 5, coarse=False).at(0)) == [
        "#.#.###...###..#.",
        "#.#..#......#.#.#",
        "###..#......#..#.",
        "#.#..#.....#.....",
        "#.#.###....#.....",
    ]


@pytest.mark.parametrize("rows", FONTS)
def test_accents_and_signs_have_shapes_of_their_own(rows):
    unknown = drawn(font(rows).line("?"))
    for character in (*ACCENTED, *ACCENTED.lower().replace("\u0307", ""), *"°€£µ²³%ßЖΩ♥"):
        assert drawn(font(rows).line(character)) != unknown, character
    assert len({tuple(drawn(font(rows).line(c))) for c in "AÄÁÉEOÖÓUÜNÑSŠ"}) == 14


def test_what_the_font_lacks_becomes_its_nearest_or_a_question_mark():
    for given, nearest in (
        ("e\u0301", "é"),
        ("CO₂", "CO2"),
        ("ễ", "e"),
        ("a\n\tb", "a b"),
        ("🙂\ufe0f", "?"),
    ):
        assert np.array_equal(font(8).line(given), font(8).line(nearest))


@pytest.mark.parametrize("rows", range(5, 17))
def test_text_is_crisp_and_whole_from_5_to_16_rows(rows):
    text = "Ägy 21.5 °C"
    sheet = Lettering(text, 200, rows, coarse=False).at(0)
    whole = [(font(own).line(text).sum() * scale**2) for own in FONTS for scale in (1, 2)]
    assert sheet.shape == (rows, 200)
    assert set(sheet.ravel()) == {0, 1}
    assert sheet.sum() in whole
    assert sheet.any(axis=1).sum() >= 0.7 * rows


def test_text_shrinks_to_stand_and_else_scrolls_in_and_out_by_whole_columns():
    assert Lettering("21.5°C", 32, 16, coarse=False).pass_s is None
    lettering, line = Lettering("Hello, world", 16, 8, coarse=False), font(8).line("Hello, world")
    steps = round(lettering.pass_s * 14)
    entering = np.array([lettering.at((step + 0.5) / 14)[:, -1] for step in range(steps)]).T
    assert entering[:, : line.shape[1]].sum(axis=0).tolist() == line.sum(axis=0).tolist()
    assert not lettering.at(lettering.pass_s - 0.01).any()


def test_a_number_keeps_its_width_as_it_counts():
    assert all(len({font(rows).line(f"{n}.5").shape for n in range(10, 99)}) == 1 for rows in FONTS)


@pytest.mark.parametrize("text", ["", " ", "\u200b", "\u0301" * 200, " " * 200])
def test_no_text_is_dark(text):
    assert not Lettering(text, 8, 8, coarse=False).at(1).any()


def test_a_tall_narrow_matrix_shows_whole_letters():
    lettering = Lettering("M M", 8, 32, coarse=False)
    assert max(lettering.at(t / 20).sum() for t in range(40)) >= font(10).line("M").sum()
    assert lettering.at(0.4).any(axis=1).sum() <= 10
