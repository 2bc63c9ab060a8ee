import numpy as np
import pytest

from custom_components.ws28xx.engine.color.mixer import mixer_for
from tests.layouts import layout, parsed_strip, segment, strip

KITCHEN = "strip:kitchen"
ORANGE, RED = (255, 100, 0), (255, 0, 0)
HUES = np.random.default_rng(1).integers(0, 256, (12, 2)).tolist()
COLORS = [2000, 2700, 3100, 4000, 6500, RED, ORANGE]
COLORS += [tuple(np.roll([255, *hue], turn).tolist()) for turn, hue in enumerate(HUES)]

every_order = pytest.mark.parametrize("order", ["RGB--", "RGBW-", "RGBWC"])


def percent(value):
    """Round as Home Assistant does."""
    return round(value * 255 / 100) / 255


def set_up(rig, *segments, **fields):
    """Return a function that gives a colour's exact levels at full brightness."""
    chip = "ws2805" if "order" in fields else "ws2801"
    fields = {"chip": chip, "pixels": 2, "gamma": 2.2, **fields}
    rig.tell({"layout": layout(strip(**fields), *segments)})
    mixer = mixer_for(parsed_strip(**fields).calibration)
    return lambda color: 255 * mixer.color(color)[:, 0].astype(float) ** mixer.gamma


def shown(rig, color, brightness, **picture):
    rig.show(KITCHEN, color, brightness=brightness, **picture)
    rig.skip(0.1)
    return rig.last()


def ramp(rig, color, brightnesses):
    frames = np.array([shown(rig, color, brightness) for brightness in brightnesses])
    assert (frames == frames[:, :1]).all()
    return frames[:, 0]


@pytest.mark.parametrize(
    ("color", "wire"), [(2700, [2, 1, 0]), (ORANGE, [4, 1, 0]), (RED, [1, 0, 0]), (6500, [1, 1, 1])]
)
def test_the_lowest_brightness_is_the_fewest_bytes_that_keep_the_hue(rig, color, wire):
    set_up(rig)
    assert ramp(rig, color, [1 / 255, percent(1)]).tolist() == [wire, wire]


@every_order
def test_a_dim_colour_keeps_each_channels_share_and_never_steps_back(rig, order):
    full = set_up(rig, order=order, balance={"G": 0.8})
    for color in COLORS:
        wire = ramp(rig, color, np.arange(1, 80, 3) / 255)
        assert np.diff(wire, axis=0).min() >= 0
        errors = np.abs(wire / wire.max(axis=1, keepdims=True) - full(color) / full(color).max())
        assert errors[0].max() <= 1 / 8
        assert errors.max() <= 1 / 6 + 1e-6


@every_order
@pytest.mark.parametrize("gamma", [1.5, 2.2, 2.5])
def test_there_are_four_levels_from_1_to_10_percent(rig, order, gamma):
    set_up(rig, order=order, gamma=gamma)
    for color in COLORS:
        assert len(np.unique(ramp(rig, color, map(percent, range(1, 11))), axis=0)) >= 4


@pytest.mark.parametrize("gamma", [1.1, 2.8, 4])
def test_no_gamma_or_dark_colour_steps_back_or_goes_out(rig, gamma):
    set_up(rig, gamma=gamma)
    for color in (2700, ORANGE, (120, 60, 0), (0, 1, 0)):
        wire = ramp(rig, color, np.arange(1, 80) / 255)
        assert wire[0].any()
        assert np.diff(wire, axis=0).min() >= 0


@every_order
@pytest.mark.parametrize(("gamma", "percents"), [(2.2, [30, 31, 64]), (1, [1, 2, 9, 29])])
def test_from_30_percent_up_and_with_gamma_1_only_gamma_applies(rig, order, gamma, percents):
    full = set_up(rig, order=order, gamma=gamma)
    brightnesses = np.array([percent(value) for value in percents])
    for color in COLORS:
        exact = np.outer(brightnesses**gamma, full(color))
        assert np.abs(ramp(rig, color, brightnesses) - exact).max() <= 0.5001


def test_black_stays_dark(rig):
    set_up(rig)
    assert not shown(rig, (0, 0, 0), percent(5)).any()
    assert not shown(rig, (0, 0, 0), percent(5), effect="Timer").any()


def test_a_painted_pixel_is_dimmed_as_its_colour_is_whatever_its_neighbours(rig):
    set_up(rig, pixels=3)
    wire = shown(rig, RED, percent(1), painted=((2, 2, ORANGE), (3, 3, 2700)))
    assert wire.tolist() == [[1, 0, 0], [4, 1, 0], [2, 1, 0]]


@pytest.mark.parametrize("effect", ["Rainbow", "Candle", "Gradient", "Fire"])
def test_a_dim_effect_has_four_levels_and_the_hue_of_the_bright_one(rig, effect):
    set_up(rig, pixels=200)

    def sums(brightness):
        # So slow that every call shows the same moment.
        return shown(rig, 2700, brightness, effect=effect, rate=1e-9).sum(axis=0)

    bright, dim = sums(1), np.array([sums(percent(value)) for value in range(1, 31)])
    assert np.diff(dim, axis=0).min() >= 0
    assert len(np.unique(dim[:10], axis=0)) >= 4
    assert np.abs(dim / dim.max(axis=1, keepdims=True) - bright / bright.max()).max() < 0.12


@pytest.mark.parametrize("order", ["RGB--", "RGBWC"])
@pytest.mark.parametrize(
    ("effect", "color", "plain"),
    [("Stair wipe", ORANGE, ORANGE), ("Stair wipe", 4000, 4000), ("Sunrise", RED, 2700)],
)
def test_a_dim_effect_ends_on_the_bytes_of_the_colour_it_hands_over_to(
    rig, order, effect, color, plain
):
    set_up(rig, order=order)
    for brightness in map(percent, (1, 7, 20)):
        rig.show(KITCHEN, color, effect=effect, brightness=brightness)
        rig.skip(2.999 if effect == "Stair wipe" else 599.9)
        nearly = rig.last()
        rig.skip(1)
        last = rig.last()
        assert np.abs(nearly - last).max() <= 1
        assert (last == shown(rig, plain, brightness)).all()


def test_a_fade_to_1_percent_and_on_to_black_has_no_jump(rig):
    set_up(rig, pixels=100)
    shown(rig, 2700, percent(35))
    for color in (2700, None):
        rig.show(KITCHEN, color, brightness=percent(1), fade_s=4)
        rig.run(4.1)
        assert rig.last().tolist() == [[2, 1, 0] if color else [0, 0, 0]] * 100
    steps = np.diff(np.array(rig.frames()).mean(axis=1), axis=0)
    assert -0.25 <= steps.min() <= steps.max() <= 0


def test_the_budget_holds_for_light_that_is_raised_to_keep_its_hue(rig):
    set_up(
        rig,
        segment("A", (1, 50)),
        pixels=100,
        channel_milliamps=25.5,
        idle_milliamps=1,
        max_milliamps=130,
    )
    rig.show(KITCHEN, ORANGE, brightness=percent(1))
    rig.show("segment:a", effect="Rainbow", brightness=percent(1))
    rig.run(0.5)
    milliamps = 100 + np.array(rig.frames()).sum(axis=(1, 2)) / 10
    assert 125 <= milliamps.min() <= milliamps.max() <= 130
