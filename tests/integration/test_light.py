"""One light, checked on its state and on the decoded wire."""

from homeassistant.exceptions import ServiceValidationError
import numpy as np
import pytest

from tests.layouts import segment, strip

RGBW = {"chip": "ws2805", "order": "RGBW-", "warm_kelvin": 3000, "gamma": 2.2}


@pytest.mark.parametrize(
    ("chip", "order", "modes", "kelvins"),
    [
        ("ws2801", "RGB", ["color_temp", "rgb"], (2000, 6500)),
        ("ws2805", "GRB-W", ["color_temp", "rgbw"], (2000, 6500)),
        ("ws2805", "RGBWC", ["color_temp", "rgbww"], (2000, 6500)),
        ("ws2811", "WC-", ["color_temp"], (2700, 6500)),
        ("ws2811", "W--", ["brightness"], (None, None)),
    ],
)
async def test_colour_modes_follow_the_wire_order(home, chip, order, modes, kelvins):
    await home.setup(strip(chip=chip, order=order))
    await home.on("kitchen")
    attributes = home.attributes("kitchen")
    assert attributes["supported_color_modes"] == modes
    assert tuple(attributes.get(f"{end}_color_temp_kelvin") for end in ("min", "max")) == kelvins
    assert attributes["effect"] == "off"
    assert ("Rainbow" in attributes["effect_list"]) == ("R" in order)
    assert max(home.pixel()) == 255


async def test_rgbww_has_cold_before_warm_and_reads_back_exactly(home):
    await home.setup(strip(chip="ws2805"))
    for color, wire in (
        ((0, 0, 0, 255, 0), [0, 0, 0, 0, 255]),
        ((0, 0, 0, 0, 255), [0, 0, 0, 255, 0]),
    ):
        await home.on("kitchen", rgbww_color=color)
        assert home.pixel() == wire
        assert home.attributes("kitchen")["rgbww_color"] == color


async def test_red_after_a_temperature_lights_only_red(home):
    await home.setup(strip(chip="ws2805"))
    await home.on("kitchen", color_temp_kelvin=3000)
    await home.on("kitchen", color_name="red")
    assert home.pixel() == [255, 0, 0, 0, 0]
    assert home.attributes("kitchen")["color_mode"] == "rgbww"


async def test_two_segments_have_their_own_temperatures_in_one_frame(home):
    await home.setup(strip(chip="ws2805", pixels=2), segment("A", (1, 1)), segment("B", (2, 2)))
    await home.on("a", color_temp_kelvin=2700)
    await home.on("b", color_temp_kelvin=6500)
    assert home.wire() == [[0, 0, 0, 255, 0], [0, 0, 0, 0, 255]]


async def test_an_rgb_strip_mixes_a_temperature_and_reads_it_back(home):
    await home.setup(strip(gamma=2.2))
    await home.on("kitchen", color_temp_kelvin=2700)
    red, green, blue = home.pixel()
    assert red == 255 > green > blue > 0
    assert home.attributes("kitchen")["color_temp_kelvin"] == 2700


async def test_rgbw_uses_its_white_alone_and_adds_blue_to_cool_it(home):
    await home.setup(strip(**RGBW))
    await home.on("kitchen", color_temp_kelvin=3000)
    assert home.pixel() == [0, 0, 0, 255, 0]
    await home.on("kitchen", color_temp_kelvin=6000)
    red, green, blue, white, _ = home.pixel()
    assert white == 255 > blue > green > red == 0


async def test_white_by_name_is_carried_by_the_white_channel(home):
    await home.setup(strip(**RGBW))
    await home.on("kitchen", color_name="white")
    assert home.pixel() == [0, 0, 0, 255, 0]


async def test_a_dim_white_stays_white_and_a_temperature_out_of_range_is_clamped(home):
    await home.setup(strip(**RGBW))
    await home.on("kitchen", color_temp_kelvin=3000, brightness_pct=1)
    assert home.pixel() == [0, 0, 0, 1, 0]
    await home.on("kitchen", color_temp_kelvin=1000)
    assert home.pixel() == [3, 0, 0, 4, 0]
    assert home.attributes("kitchen")["color_temp_kelvin"] == 2000


@pytest.mark.parametrize("gamma", [1, 2.2, 4])
async def test_no_colour_is_dark_at_brightness_1(home, gamma):
    await home.setup(strip(gamma=gamma, balance={"G": 0.3}))
    for color in [(0, 1, 0), *np.random.default_rng(3).integers(1, 256, (20, 3)).tolist()]:
        await home.on("kitchen", rgb_color=color, brightness=1)
        assert 1 <= max(home.pixel()) <= (1 if gamma == 1 else 4)


async def test_with_gamma_1_a_byte_is_its_value_times_the_brightness(home):
    await home.setup(strip(order="GRB"))
    for brightness in (255, 128, 77, 3):
        await home.on("kitchen", rgb_color=(255, 100, 7), brightness=brightness)
        assert home.pixel() == [round(value * brightness / 255) for value in (100, 255, 7)]


@pytest.mark.parametrize("seconds", [1800, 66])
async def test_a_long_fade_never_steps_back_and_is_halfway_at_half_time(home, seconds):
    await home.setup(strip(pixels=4))
    await home.on("kitchen", rgb_color=(255, 0, 0), brightness=200, transition=seconds)
    assert home.attributes("kitchen")["brightness"] == 200
    await home.run(seconds / 2)
    assert home.rig.last()[:, 0].mean() == pytest.approx(100, abs=0.5)
    await home.run(seconds / 2 + 1)
    assert home.pixel() == [200, 0, 0]
    assert np.diff(home.rig.frames(), axis=0).min() == 0


async def test_no_transition_is_the_default_fade_and_zero_is_the_next_frame(home):
    await home.setup(strip(transition_s=None))
    await home.on("kitchen", rgb_color=(200, 0, 0))
    await home.run(0.18)
    assert home.wire()[0][0] == pytest.approx(100, abs=10)
    await home.run(0.25)
    assert home.pixel() == [200, 0, 0]
    home.rig.frames()
    await home.on("kitchen", rgb_color=(0, 0, 9), transition=0)
    assert home.rig.frames()[0].tolist() == [[0, 0, 9]] * 30


async def test_an_interrupted_fade_goes_on_from_what_is_shown(home):
    await home.setup(strip())
    await home.on("kitchen", rgb_color=(200, 0, 0), transition=100)
    home.rig.skip(50)
    await home.off("kitchen", transition=100)
    assert home.wire()[0][0] == 100
    home.rig.skip(50)
    assert home.wire()[0][0] == 50


async def test_a_plain_turn_on_leaves_a_fade_running_and_a_transition_cuts_it(home):
    await home.setup(strip())
    await home.on("kitchen", rgb_color=(200, 0, 0), transition=100)
    await home.on("kitchen")
    assert home.wire()[0][0] <= 1
    await home.on("kitchen", transition=0)
    assert home.pixel() == [200, 0, 0]


async def test_a_call_changes_only_what_it_names(home):
    await home.setup(strip())
    await home.on("kitchen", rgb_color=(0, 255, 0), brightness=10, effect="breathe")
    await home.off("kitchen")
    await home.on("kitchen", brightness=99)
    attributes = home.attributes("kitchen")
    assert (attributes["rgb_color"], attributes["effect"]) == ((0, 255, 0), "Breathe")
    assert home.wire()[0] == [0, 99, 0]


async def test_a_colour_recolours_an_effect_that_uses_it_and_stops_another(home):
    await home.setup(strip())
    await home.on("kitchen", effect="Chase")
    await home.on("kitchen", color_name="blue")
    assert home.attributes("kitchen")["effect"] == "Chase"
    assert {(0, 0, 0), (0, 0, 255)} <= set(map(tuple, home.wire()))
    await home.on("kitchen", effect="Rainbow")
    await home.on("kitchen", color_name="blue")
    assert home.attributes("kitchen")["effect"] == "off"
    assert home.pixel() == [0, 0, 255]


async def test_an_unknown_effect_is_named_and_changes_nothing(home):
    await home.setup(strip())
    with pytest.raises(ServiceValidationError, match="Kitchen has no effect called Nonesuch"):
        await home.on("kitchen", effect="Nonesuch", brightness=5)
    await home.run()
    assert (home.state("kitchen"), home.lit()) == ("off", [])


@pytest.mark.parametrize(("flash", "blinks"), [("short", 4), ("long", 20)])
async def test_a_flash_blinks_and_leaves_the_state_as_it_was(home, flash, blinks):
    await home.setup(strip(), segment("Sink", (1, 5)))
    await home.on("sink", rgb_color=(0, 9, 0))
    before, state = home.wire(), home.hass.states.get("light.kitchen")
    home.rig.frames()
    await home.on("kitchen", flash=flash, rgb_color=(255, 0, 0))
    await home.run(11)
    assert home.wire() == before
    assert home.hass.states.get("light.kitchen") is state
    assert sum(frame.tolist() == [[255, 0, 0]] * 30 for frame in home.rig.frames()) == blinks


async def test_turning_off_with_a_flash_blinks_and_ends_dark(home):
    await home.setup(strip())
    await home.on("kitchen", rgb_color=(0, 9, 0))
    await home.off("kitchen", flash="short")
    assert home.pixel() == [0, 9, 0]
    await home.run(3)
    assert (home.state("kitchen"), home.lit()) == ("off", [])


async def test_a_call_with_no_transition_ends_a_long_fade_to_the_same_state(home):
    await home.setup(strip(transition_s=0.4))
    await home.on("kitchen", rgb_color=[255, 0, 0], transition=1800)
    await home.on("kitchen")
    await home.run(1)
    assert home.wire()[0][0] < 3
    await home.on("kitchen", brightness=255)
    await home.run(1)
    assert home.pixel() == [255, 0, 0]
    await home.off("kitchen", transition=1800)
    await home.off("kitchen")
    await home.run(1)
    assert home.lit() == []
