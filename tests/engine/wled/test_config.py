"""What cfg.json gives."""

import pytest

from custom_components.ws28xx.engine.outputs.wires import wires_of
from custom_components.ws28xx.engine.validation.schema import parse_layout
from custom_components.ws28xx.engine.wled import WledError
from tests.engine.wled.files import config, imported, noted, output
from tests.layouts import SPI0


def first_strip(*outputs, **more):
    return imported(config(*outputs, **more)).document["strips"][0]


@pytest.mark.parametrize(
    ("kind", "chip", "orders"),
    [
        (24, "ws2811", "GRB RGB BRG RBG BGR GBR"),
        (30, "sk6812", "GRBW RGBW BRGW RBGW BGRW GBRW"),
        (32, "ws2805", "GRBWC RGBWC BRGWC RBGWC BGRWC GBRWC"),
        (50, "ws2801", "RBG GBR RGB BGR GRB BRG"),
        (21, "ws2811", "CW- WC- -WC W-C -CW C-W"),
    ],
)
def test_each_type_gets_its_chip_and_the_order_that_wled_sent(kind, chip, orders):
    strips = [first_strip(output(type=kind, order=code)) for code in range(6)]
    assert [(s["chip"], s["order"]) for s in strips] == [(chip, o) for o in orders.split()]


@pytest.mark.parametrize(
    ("kind", "code", "order"),
    [
        (30, 0x10, "GRWB"),
        (30, 0x22, "WRGB"),
        (30, 0x30, "GWBR"),
        (30, 0x40, "GRBW"),
        (32, 0x41, "RGBCW"),
        (22, 0x21, "RGB"),
    ],
)
def test_a_white_swap_applies_where_the_chip_has_that_white(kind, code, order):
    assert first_strip(output(type=kind, order=code))["order"] == order


def test_orders_that_are_in_doubt_ask_for_a_check():
    outputs = output(type=50), output(type=32, order=0x10), output(type=32, order=0x40)
    notes = [note for note in imported(config(*outputs)).notes if "Check the colour" in note]
    assert [note.partition(":")[0] for note in notes] == ["Porch 1", "Porch 2"]


def test_the_ws281x_type_is_named_by_its_order():
    assert [first_strip(output(order=code))["chip"] for code in (0, 1)] == ["ws2812b", "ws2811"]


def test_an_override_of_a_whole_output_sets_its_order_and_keeps_its_white_swap():
    com = [{"start": 10, "len": 10, "order": 2}, {"start": 10, "len": 5, "order": 4}]
    result = imported(config(output(), output(10, 10, type=30, order=0x20), com=com))
    assert [strip["order"] for strip in result.document["strips"]] == ["GRB", "WRGB"]
    assert not noted(result, "overrides")


def test_an_override_of_part_of_an_output_gives_strips_that_follow_one_another_on_one_budget():
    result = imported(config(output(skip=1, maxpwr=900), com=[{"start": 3, "len": 3, "order": 1}]))
    strips, (supply,) = result.document["strips"], result.document["supplies"]
    assert [(s["name"], s["order"], s["output"]["first_pixel"], s["pixels"]) for s in strips] == [
        ("Porch A", "GRB", 2, 2),
        ("Porch B", "RGB", 4, 3),
        ("Porch C", "GRB", 7, 5),
    ]
    assert ({s["supply"] for s in strips}, supply["max_milliamps"]) == ({supply["id"]}, 900)
    wired = [strip | {"output": strip["output"] | SPI0} for strip in strips]
    (wire,) = wires_of(parse_layout(result.document | {"strips": wired}).strips.values())
    assert wire.whole.pixels == 11


def test_more_overrides_than_there_is_room_for_go_by_the_longest_part():
    com = [{"start": start, "len": 1, "order": 1} for start in range(0, 80, 2)]
    result = imported(config(output(100), com=com))
    assert [strip["order"] for strip in result.document["strips"]] == ["GRB"]
    assert noted(result, "Porch", "no room")


def test_an_fw1906_is_two_ws2811_and_wleds_ws2815_model_is_that_chip():
    orders = [first_strip(output(type=28, order=code))["order"] for code in (0, 0x41, 0x10)]
    assert orders == ["GRBCW-", "RGBWC-", "GRWCB-"]
    assert first_strip(output(ledma=255))["chip"] == first_strip(ledma=255)["chip"] == "ws2815"


def test_clock_and_timing_carry_over():
    clocks = [first_strip(output(type=50, freq=khz))["clock_hz"] for khz in (0, 5000, 40_000)]
    assert clocks == [2_000_000, 5_000_000, 25_000_000]
    assert first_strip(output(type=24))["timing"] == "slow"
    assert "clock_hz" not in first_strip(output(freq=5000))


def test_a_global_budget_becomes_a_supply_of_the_limited_local_strips():
    outputs = output(maxpwr=400), output(10, 10), output(10, 20, ledma=0), output(10, 30, type=88)
    result = imported(config(*outputs, maxpwr=1500, ledma=30))
    strips = result.document["strips"]
    assert [supply["max_milliamps"] for supply in result.document["supplies"]] == [1500]
    assert [strip.get("supply") for strip in strips] == ["wled", "wled", None, None]
    assert strips[0]["channel_milliamps"] == 10
    assert "max_milliamps" not in strips[0]
    assert strips[3]["order"] == "RGBW"
    assert noted(result, "Porch 3", "No power budget")


def test_an_output_keeps_its_own_budget_and_current():
    strip = first_strip(output(type=30, maxpwr=700, ledma=60), maxpwr=0)
    assert (strip["max_milliamps"], strip["channel_milliamps"]) == (700, 15)
    strip = first_strip(output(ledma=255))
    assert (strip["volts"], strip["channel_milliamps"]) == (12, 12)


def test_a_budget_below_the_idle_current_is_raised_and_not_dropped():
    result = imported(config(output(2000, type=30), maxpwr=850))
    assert result.document["supplies"][0]["max_milliamps"] == 2001
    assert noted(result, "less than the pixels draw")


@pytest.mark.parametrize(
    ("given", "gamma"),
    [
        ({"val": 2.2, "col": 2.2, "bri": 1}, 2.2),
        ({"val": 2.8, "col": 1, "bri": 2.8}, 1),
        ({"col": 2.799999952, "bri": 1}, 2.8),
        ({"val": 9, "col": 9}, 1),
    ],
)
def test_gamma_is_that_of_colours(given, gamma):
    assert first_strip(top={"light": {"gc": given}})["gamma"] == gamma


def test_frame_rate_and_fade_carry_over():
    strip = first_strip(fps=42, top={"light": {"tr": {"dur": 7}}})
    assert (strip["max_fps"], strip["transition_s"]) == (42, 0.7)
    strip = first_strip(fps=0, top={"light": {"tr": {"dur": 7, "mode": False}}})
    assert (strip.get("max_fps"), strip["transition_s"]) == (None, 0)


def test_on_at_boot_does_not_light_the_house_at_every_restart():
    result = imported(config(top={"def": {"on": True}}))
    assert "on_start" not in result.document["strips"][0]
    assert noted(result, "at boot was not carried over")


def test_settings_without_a_counterpart_are_listed():
    result = imported(config(output(type=30, rgbwm=2), cct=True, cb=30, rgbwm=255))
    assert noted(result, "White balance correction and CCT blending")
    assert noted(result, "Porch", "not worked out from RGB")


@pytest.mark.parametrize(
    ("cfg", "message"),
    [
        (
            config(output("30 LEDs")),
            r"cfg.json: hw.led.ins\[0\].len must be a whole number .* not text",
        ),
        (config({"start": 0}), r"cfg.json: hw.led.ins\[0\].len is missing"),
        (config(output(order=7)), "order must be one of WLED's colour orders, not 7"),
        (config(output(rev="yes")), "rev must be true or false"),
        (config(output(type=51)), r"only LEDs that cannot be driven \(APA102\)"),
        (config(output(0)), "cfg.json has no LED outputs"),
        (config(*[output()] * 33), "33 outputs, and the limit is 32"),
        (config(*[output(40_000)] * 2), "80,000 LEDs, and the limit is 65,536"),
        ({"hw": []}, "hw must be an object, not a list"),
    ],
)
def test_a_bad_setting_is_refused_with_its_place(cfg, message):
    with pytest.raises(WledError, match=message):
        imported(cfg=cfg)
