from itertools import combinations, product

import numpy as np
import pytest

from custom_components.ws28xx.engine.color.gradient import evenly
from custom_components.ws28xx.engine.color.palettes import PALETTES
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.effects._effect import Kind
from tests.engine.effects.canvas import BLACK, BLUE, RED, WHITE, film, flashes_too_fast, moments

SHAPES = [(1, 1), (2, 1), (7, 1), (128, 1), (1, 9), (2, 2), (5, 3), (16, 16)]
MONTHS_S = 3e7
TIMES = [0, 1e-9, 0.37, 1, 2.5, 3, 17.3, 59.999, 60, 600, MONTHS_S + 0.1, 1e10]
ODD_PALETTES = [
    evenly("#000000", "#000000"),
    evenly("#ffffff", "#ffffff"),
    ((0.4, "#ff0000"), (0.4, "#0000ff")),
    evenly(*(f"#{n * 17:02x}ff{255 - n * 17:02x}" for n in range(16))),
]
ENDLESS = [name for name, effect in EFFECTS.items() if effect.runs_s is None]

every_effect = pytest.mark.parametrize("name", EFFECTS)


def assert_in_range(stills):
    # A NaN fails both comparisons.
    assert stills.min() >= 0
    assert stills.max() <= 1


def differ(first, second):
    return np.abs(first - second).max() > 0.02


@pytest.fixture(autouse=True)
def _numpy_raises():
    with np.errstate(divide="raise", invalid="raise", over="raise"):
        yield


def test_there_are_effects_of_every_kind():
    kinds = [effect.kind for effect in EFFECTS.values()]
    assert len(kinds) >= 40
    assert kinds.count(Kind.MATRIX) >= 6
    assert set(kinds) == set(Kind)


def test_names_differ_in_any_letter_case_and_avoid_the_reserved_ones():
    names = {name.casefold() for name in EFFECTS}
    assert len(names) == len(EFFECTS)
    assert not names & {"off", "pixels", "live"}


@every_effect
def test_an_effect_is_described_and_its_palette_exists(name):
    effect = EFFECTS[name]
    assert effect.description.endswith(".")
    assert effect.palette is None or effect.palette in PALETTES
    assert len(effect.colors) <= 3


@every_effect
def test_light_is_in_range_on_any_shape_and_strip_at_any_extreme(name):
    for shape, order, extreme in product(SHAPES, ("RGB", "RGBWC", "WC-"), (0, 1)):
        assert_in_range(film(name, TIMES, shape, order=order, intensity=extreme, progress=extreme))


@every_effect
@pytest.mark.parametrize("shape", [(10_000, 1), (100, 100), (1, 10_000)])
def test_light_is_in_range_on_ten_thousand_pixels(name, shape):
    for extreme in (0, 1):
        assert_in_range(film(name, [0, 1.7, MONTHS_S], shape, intensity=extreme, progress=extreme))


@every_effect
def test_light_is_in_range_with_any_colors_and_palette(name):
    colors = (BLACK,) * 3, (WHITE,) * 3, (BLACK, WHITE, RED), ((255,) * 5, (3, 77, 200), 9000)
    for order, (three, stops) in product(("GRBW", "W--"), zip(colors, ODD_PALETTES, strict=True)):
        stills = film(name, moments(name), order=order, colors=three, stops=stops, intensity=1)
        assert_in_range(stills)


@every_effect
def test_a_seed_gives_the_same_pictures_in_whatever_order_they_are_drawn(name):
    times = moments(name, 12)
    forwards = film(name, times, seed=2**32 - 1)
    assert (film(name, times[::-1], seed=2**32 - 1)[::-1] == forwards).all()
    assert (film(name, times[7:8], seed=2**32 - 1) == forwards[7]).all()


@pytest.mark.parametrize(
    "name", ["Candle", "Fire", "Twinkle", "Confetti", "Television", "Hearth", "Shimmer", "Drips"]
)
def test_two_lights_do_not_share_their_randomness(name):
    assert differ(film(name, moments(name), seed=123_456), film(name, moments(name), seed=987_654))


@every_effect
def test_exactly_the_declared_controls_change_the_picture(name):
    effect = EFFECTS[name]

    def changes(control, first, second):
        one, other = (film(name, moments(name), **{control: value}) for value in (first, second))
        assert differ(one, other) or (one == other).all()
        return differ(one, other)

    assert changes("intensity", 0, 1) == bool(effect.intensity)
    assert changes("stops", PALETTES["Flames"], PALETTES["Ocean"]) == bool(
        effect.palette or effect.tint
    )
    assert changes("progress", 0.2, 0.8) == (name in ("Progress bar", "Spot"))
    for number in range(3):
        colors = tuple(BLUE if n == number else RED for n in range(3))
        assert changes("colors", (RED,) * 3, colors) == (number < len(effect.colors))


@every_effect
def test_an_effect_moves_unless_it_is_a_still(name):
    stills = film(name, moments(name))
    assert differ(stills, stills[0]) == (EFFECTS[name].runs_s != 0 and name != "Image")


@pytest.mark.parametrize("name", [name for name in EFFECTS if name not in ENDLESS])
def test_an_effect_that_runs_once_then_stands_still(name):
    stills = film(name, EFFECTS[name].runs_s + np.array([0, 0.3, MONTHS_S]))
    assert (stills == stills[0]).all()


@every_effect
def test_an_effect_is_not_dark_with_only_its_first_color(name):
    orders = [order for order in ("RGBWC", "WC-") if EFFECTS[name].suits(order, matrix=True)]
    for order, intensity in product(orders, (0, 1)):
        stills = film(name, moments(name), order=order, intensity=intensity)
        lit = stills.max(axis=(1, 2)) > 0.2
        assert lit.mean() > (0.05 if name == "Blink" else 0.5)


@pytest.mark.parametrize("name", ENDLESS)
@pytest.mark.parametrize("pixels", [1, 2, 7])
def test_an_effect_shows_something_on_a_tiny_light(name, pixels):
    assert film(name, moments(name, 200), (pixels, 1)).max() > 0.2


@pytest.mark.parametrize("name", ENDLESS)
def test_an_effect_moves_as_smoothly_after_months_as_at_first(name):
    def changing_frames(start_s):
        stills = film(name, start_s + np.arange(600) / 30)
        return np.diff(stills, axis=0).any(axis=(1, 2)).sum()

    assert changing_frames(MONTHS_S) == pytest.approx(changing_frames(0), rel=0.3)


@pytest.mark.parametrize(("hertz", "too_fast"), [(2.9, False), (3.3, True)])
def test_the_flash_counter_draws_the_line_at_three_a_second(hertz, too_fast):
    assert flashes_too_fast(np.sin(np.arange(600) / 60 * hertz * np.pi) ** 2) == too_fast


@pytest.mark.parametrize("name", ["Text", "Clock"])
@pytest.mark.parametrize("shape", [(5, 5), (8, 8), (16, 8), (16, 16)])
def test_scrolling_text_does_not_flash_too_fast(name, shape):
    text = "Willi will 11 Miles 88 MW"
    stills = film(name, np.arange(900) / 60, shape, colors=(WHITE, BLACK, BLACK), text=text)
    assert not flashes_too_fast(stills.max(axis=1).mean(axis=1))


# Music passes a guard, which tests/engine/pipeline/test_flashes.py tries.
@pytest.mark.parametrize(
    "name", [n for n in ENDLESS if EFFECTS[n].kind not in (Kind.MUSIC, Kind.SIGN)]
)
def test_the_whole_light_never_flashes_more_than_three_times_a_second(name):
    for shape, intensity in (
        (None, 0),
        (None, 1),
        ((600, 1), 1),
        ((60, 1), 1),
        ((12, 1), 1),
        ((10, 1), 0.5),
        ((7, 1), 0.5),
        ((4, 1), 0),
        ((1, 1), 1),
    ):
        stills = film(
            name, np.arange(900) / 60, shape, intensity=intensity, colors=(WHITE, BLACK, BLACK)
        )
        assert not flashes_too_fast((stills**2.2).max(axis=1).mean(axis=1))


def test_no_two_effects_draw_the_same():
    times = np.arange(20) * 0.77
    films = {name: film(name, times, (32, 4), order="RGBWC") for name in EFFECTS}
    assert [pair for pair in combinations(films, 2) if not differ(*map(films.get, pair))] == []
