import numpy as np
import pytest

from custom_components.ws28xx.engine.color.gradient import bands, evenly
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.effects._effect import Kind
from devtools.tree import space_of
from tests.engine.effects.canvas import BLACK, BLUE, RED, film, mixer, moments

RED_ON_BLUE = {"colors": (RED, BLUE, BLACK)}
ORDERS = ["RGB", "RGBW", "RGBWC", "WC-", "W--"]
WARM = (0, 0, 0, 0, 255)


@pytest.mark.parametrize(
    ("name", "runs_s"),
    [("Progress bar", 0), ("Gradient", 0), ("Timer", 60), ("Sunrise", 600), ("Sunset", 600)],
)
def test_effects_that_automations_rely_on_take_their_known_time(name, runs_s):
    assert EFFECTS[name].runs_s == runs_s


@pytest.mark.parametrize(
    ("progress", "bar"), [(0, [0, 0, 0, 0]), (0.5625, [1, 1, 0.25, 0]), (1, [1, 1, 1, 1])]
)
def test_a_progress_bar_gives_its_last_pixel_the_fraction_left_over(progress, bar):
    ((red, _, blue),) = film("Progress bar", [0], (4, 1), progress=progress, **RED_ON_BLUE)
    assert red.tolist() == bar
    assert (1 - blue).tolist() == bar


def test_a_progress_bar_fills_a_matrix_column_by_column():
    ((red, _, _),) = film("Progress bar", [0], (4, 2), **RED_ON_BLUE)
    assert red.tolist() == [1, 1, 0, 0] * 2


def test_a_timer_empties_evenly_towards_the_start():
    red = film("Timer", [0, 15, 45, 60], (4, 1), **RED_ON_BLUE)[:, 0]
    assert red.tolist() == [[1, 1, 1, 1], [1, 1, 1, 0], [1, 0, 0, 0], [0, 0, 0, 0]]


@pytest.mark.parametrize("pixels", [1, 7, 128])
@pytest.mark.parametrize("intensity", [0, 1])
def test_a_stair_wipe_goes_from_dark_to_fully_lit_from_the_start(pixels, intensity):
    times = np.linspace(0, EFFECTS["Stair wipe"].runs_s, 50)
    red = film("Stair wipe", times, (pixels, 1), intensity=intensity, **RED_ON_BLUE)[:, 0]
    assert (red[0] == 0).all()
    assert (red[-1] == 1).all()
    assert (np.diff(red, axis=0) >= 0).all()
    assert (np.diff(red, axis=1) <= 0).all()


def test_blink_starts_lit_and_switches_color_twice_a_second():
    stills = film("Blink", [0, 0.49, 0.51, 0.99, 1], (1, 1), **RED_ON_BLUE)
    assert (stills[..., 0] * 255).tolist() == list(map(list, (RED, RED, BLUE, BLUE, RED)))


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("intensity", [0, 1])
def test_a_sunrise_brightens_without_steps_from_dark_to_warm_white(order, intensity):
    stills = film("Sunrise", np.linspace(0, 600, 601), (9, 1), order=order, intensity=intensity)
    assert (stills[0] == 0).all()
    assert stills[-1] == pytest.approx(np.repeat(mixer(order).color(WARM), 9, axis=1), abs=1e-6)
    assert np.abs(np.diff(stills, axis=0)).max() < 0.015
    weights = [{"R": 0.21, "G": 0.72, "B": 0.07}.get(letter, 1) for letter in order]
    luminance = np.einsum("tcp,c->tp", stills.astype(float) ** 2.2, weights)
    assert (np.maximum.accumulate(luminance) - luminance).max() < 0.01


def test_a_sunrise_begins_red_and_ends_on_the_warm_leds_alone():
    dawn, day = film("Sunrise", [120, 600], (1, 1), order="RGBWC")[..., 0]
    assert dawn[0] > 5 * dawn[1:].sum()
    assert day.tolist() == [0, 0, 0, 1, 0]


def test_a_sunset_is_a_sunrise_backwards():
    times = np.linspace(0, 600, 13)
    assert film("Sunset", times) == pytest.approx(film("Sunrise", times[::-1]), abs=1e-5)


def test_a_gradient_runs_from_the_palettes_first_color_to_its_last():
    (still,) = film("Gradient", [0], (1000, 1), stops=evenly("#ff0000", "#0000ff"))
    assert pytest.approx(np.array([RED, BLUE]) / 255, abs=0.06) == still[:, [0, -1]].T


def test_an_ombre_between_two_full_colors_does_not_dim_in_the_middle():
    (still,) = film("Ombre", [0], **RED_ON_BLUE)
    assert still.max(axis=0) == pytest.approx(1)


def test_the_ruler_marks_pixels_as_people_count_them():
    (still,) = film("Ruler", [0], (60, 1))
    red, green, blue = ((np.flatnonzero(channel == 1) + 1).tolist() for channel in still)
    assert (red, green, blue) == ([50], [10, 20, 30, 40, 60], [5, 15, 25, 35, 45, 55])


def test_a_candle_never_goes_out():
    assert film("Candle", moments("Candle", 500), intensity=1).max(axis=1).min() > 0.15


@pytest.mark.parametrize("name", [n for n, effect in EFFECTS.items() if effect.kind is Kind.WHITE])
def test_white_effects_use_both_whites_and_no_color(name):
    strongest = film(name, moments(name), order="RGBWC").max(axis=(0, 2))
    assert (strongest[:3] == 0).all()
    assert (strongest[3:] > 0.3).all()


def test_white_drift_keeps_its_brightness():
    stills = film("White drift", moments("White drift"), (1, 1), order="WC-", intensity=1)
    assert (stills**2.2).sum(axis=1) == pytest.approx(1, abs=1e-3)


def test_a_third_color_gives_a_chase_runners_of_two_colors_and_no_blend():
    for still in film("Chase", [0, 0.4, 1.9], colors=(RED, BLACK, BLUE), intensity=1):
        red, _, blue = still
        assert (red.max(), blue.max(), (red * blue).max()) == (1, 1, 0)


@pytest.mark.parametrize(("color", "snow"), [(2700, 6500), (3000, 6500), (RED, RED)])
@pytest.mark.parametrize("order", ["RGB", "RGBWC"])
def test_snow_is_cold_white_unless_the_light_is_set_to_a_color(order, color, snow):
    stills = film("Snowfall", moments("Snowfall"), order=order, colors=(color, BLACK, BLACK))
    assert stills.max(axis=(0, 2)) == pytest.approx(mixer(order).color(snow)[:, 0])


def test_shimmer_lights_most_pixels_slowly_and_only_in_the_palettes_own_colors():
    stills = film("Shimmer", np.arange(900) / 30, stops=evenly("#ff0000", "#0000ff"))
    red, green, blue = stills.transpose(1, 0, 2)
    assert (stills.max(axis=1) > 0.2).mean() > 0.6
    assert np.abs(np.diff(stills, axis=0)).max() < 0.03
    assert (green.max(), (red * blue).max()) == (0, 0)
    assert ((red.max(axis=0) > 0.9) & (blue.max(axis=0) > 0.9)).mean() > 0.8


def test_color_waves_differ_in_width_and_depth_at_one_place_as_time_passes():
    stills = film("Color waves", moments("Color waves"), stops=evenly("#ff0000", "#ff0000"))
    widths, depths = [], []
    for red in stills[:, 0]:
        first, second, *_ = np.flatnonzero((red[1:-1] < red[:-2]) & (red[1:-1] <= red[2:])) + 1
        widths.append(second - first)
        depths.append(red[first])
    assert max(widths) > 1.5 * min(widths)
    assert np.ptp(depths) > 0.4


@pytest.mark.parametrize(("intensity", "pixels"), [(0, 1), (0.1, 1), (0.2, 2), (0.7, 7), (1, 10)])
@pytest.mark.parametrize("repeat", [(RED, BLUE, 2700), (RED, BLACK, BLUE), (RED, 2700)])
def test_a_pattern_repeats_exactly_the_lights_colors(intensity, pixels, repeat):
    colors = (*repeat, BLACK)[:3]
    (still,) = film("Pattern", [0], (60, 1), order="RGBW", colors=colors, intensity=intensity)
    wanted = [mixer("RGBW").color(repeat[n // pixels % len(repeat)]) for n in range(60)]
    assert (still == np.hstack(wanted)).all()


@pytest.mark.parametrize("spread", [bands, evenly])
def test_a_pattern_in_a_palette_has_all_of_its_swatches_and_nothing_else(spread):
    stops = spread("#ff0000", "#00ff00", "#0000ff", "#ffffff")
    (still,) = film("Pattern", [0], (8, 1), stops=stops, intensity=0, **RED_ON_BLUE)
    assert still.T.tolist() == [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1]] * 2


def test_a_pattern_shrinks_to_fit_a_short_light_and_chequers_a_matrix():
    assert film("Pattern", [0], (4, 1), **RED_ON_BLUE)[0, 0].tolist() == [1, 1, 0, 0]
    red = film("Pattern", [0], (4, 2), intensity=0, **RED_ON_BLUE)[0, 0]
    assert red.tolist() == [1, 0, 1, 0, 0, 1, 0, 1]


def test_a_color_blend_eases_every_pixel_through_the_palette_out_of_step_and_undimmed():
    stops = evenly("#ff0000", "#00ff00", "#0000ff")
    stills = film("Color blend", np.arange(1800) / 60, stops=stops)
    assert stills.max(axis=1) == pytest.approx(1)
    assert (stills / stills.sum(axis=1, keepdims=True)).max(axis=0).min() > 0.8
    assert np.abs(np.diff(stills, axis=0)).mean() < 0.005
    assert np.ptp(stills, axis=2).max(axis=1).min() > 0.9


def test_a_drip_swells_then_falls_ever_faster_and_splashes_back_up():
    red = film("Drips", np.arange(1200) / 100, (60, 1), intensity=0, **RED_ON_BLUE)[:, 0]
    start = 300 + red[300:850, 0].argmax()
    assert (np.diff(red[start - 200 : start, 0]) > 0).all()
    assert red[start - 200, 1] < red[start, 1] - 0.3
    high, middle, low = red[start : start + 300, [10, 30, 50]].argmax(axis=0)
    assert middle - high > low - middle > 0
    after = red[start + low : start + 300, 55] > 0.3
    assert np.diff(after.astype(int)).max() == 1


@pytest.mark.parametrize("placed", [False, True])
def test_drips_fall_from_the_top_of_each_column_out_of_step(placed):
    row, column = np.divmod(np.arange(20 * 8), 8)
    # The placed light is wired from the bottom.
    points = np.stack([column * 4, row, row * 0], axis=1).astype(np.float32)
    cloud = space_of(points).cloud(EFFECTS["Drips"].flow) if placed else None
    times = np.arange(1200) / 100
    red = film("Drips", times, (8, 20), cloud=cloud, intensity=0, **RED_ON_BLUE)[:, 0]
    icicles = red.reshape(-1, 20, 8)[:, :: -1 if placed else 1].transpose(2, 0, 1)
    starts = 300 + icicles[:, 300:850, 0].argmax(axis=1)
    assert len(set(starts // 20)) > 4
    for icicle, start in zip(icicles, starts, strict=True):
        assert icicle[:, 0].min() > 0.25
        assert (np.diff(icicle[start : start + 120, [4, 9, 14]].argmax(axis=0)) > 0).all()


def test_each_placed_icicle_swells_at_its_own_top_and_splashes_at_its_own_tip():
    # They hang from a gable, and are not quite plumb.
    hung = [(0, 0, 12), (3, 5, 30), (6, 10, 20)]
    points = np.array([(x + n % 2 * 0.2, y - n, 0) for x, y, count in hung for n in range(count)])
    cloud = space_of(points).cloud(EFFECTS["Drips"].flow)
    red = film("Drips", moments("Drips", 800), (62, 1), cloud=cloud, **RED_ON_BLUE)[:, 0]
    assert np.flatnonzero(red.min(axis=0) > 0.25).tolist() == [0, 12, 42]
    tips, middles = red.mean(axis=0)[[[11, 41, 61], [6, 27, 52]]]
    assert (tips > 1.5 * middles).all()
