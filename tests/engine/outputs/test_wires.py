"""Strips that follow one another, read from the one wire as its chips would."""

from dataclasses import replace
import re

import pytest

from custom_components.ws28xx.engine.chips import CHIPS
from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.outputs.decoder import Chain
from custom_components.ws28xx.engine.outputs.writer import open_writer
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.layouts import SPI0, layout, strip

RED, BLUE = (255, 0, 0), (0, 0, 255)
RELAY = {"id": "psu", "name": "PSU", "switch": "switch.psu"}


def at(first_pixel, output=SPI0):
    return {**output, "first_pixel": first_pixel}


def latched(rig, size, *chips, first="a"):
    """Give the bytes of the last write, which each of these chips must find within its windows."""
    _, data, clock_hz = rig.sent[first][-1]
    for chip in chips or ["ws2811"]:
        reading = Chain(replace(CHIPS[chip], order="-"), size + 1).receive(data, clock_hz)
        assert not reading.faults
    return reading.frame.ravel().tolist()[:size]


def test_an_rgb_piece_follows_a_grb_one_with_its_own_calibration(rig):
    a = strip("A", "ws2812b", 2, output=SPI0)
    b = strip("B", "ws2811", 1, output=at(4), balance={"R": 0.2})
    rig.tell({"layout": layout(b, a)})
    rig.show("strip:a", RED)
    rig.show("strip:b", RED)
    rig.run()
    assert latched(rig, 12, "ws2812b", "ws2811") == [0, 255, 0] * 2 + [0, 0, 0] + [51, 0, 0]
    assert rig.sent.keys() == {"a"}


def test_a_sacrificial_first_pixel_stays_dark(rig):
    rig.tell({"layout": layout(strip("A", "sk6812", 1, output=at(2)))})
    rig.show("strip:a", (0, 0, 9, 7))
    rig.run()
    assert rig.last("a").tolist() == [[0, 0, 0, 0], [0, 0, 9, 7]]


def test_chips_of_different_widths_share_a_wire(rig):
    strips = [
        strip("A", "ws2811", 1, output=SPI0),
        strip("B", "ws2805", 1, output=at(3)),
        strip("C", "sk6812", 1, output=at(4)),
    ]
    rig.tell({"layout": layout(*strips)})
    for light in "abc":
        rig.show(f"strip:{light}", RED)
    rig.run()
    wanted = [255, 0, 0] + [0] * 5 + [255, 0, 0, 0, 0] + [0, 255, 0, 0]
    assert latched(rig, 17, "ws2811", "ws2805", "sk6812") == wanted


def test_two_ws2811_make_one_pixel(rig):
    document = layout(strip("A", pixels=2, order="GRBWC-", output=SPI0))
    assert parse_layout(document).strips["a"].idle_milliamps == 0.6
    rig.tell({"layout": document})
    rig.show("strip:a", (1, 2, 3, 4, 5))
    rig.run()
    assert latched(rig, 12) == [2, 1, 3, 5, 4, 0] * 2


def test_a_virtual_strip_reads_back_only_its_own_pixels(rig):
    rig.engine._wires._open_writer = open_writer
    rig.tell({"layout": layout(strip(pixels=2, order="GRBWC-", output=at(3, {"type": "virtual"})))})
    rig.show("strip:kitchen", RED)
    rig.run()
    assert rig.engine.strips["kitchen"].read_back().tolist() == [[0, 255, 0, 0, 0, 0]] * 2


def test_each_strip_has_its_own_budget(rig):
    a = strip("A", pixels=10, output=SPI0, max_milliamps=36, idle_milliamps=0.3)
    rig.tell({"layout": layout(a, strip("B", pixels=10, output=at(11)))})
    rig.show("strip:a", RED)
    rig.show("strip:b", RED)
    rig.run()
    assert rig.last("a")[:, 0].tolist() == pytest.approx([51] * 10 + [255] * 10, abs=1)


@pytest.mark.parametrize("other", [{"effect": "Rainbow"}, {}])
@pytest.mark.parametrize("other_fps", [60, 25])
def test_the_wire_gets_one_write_a_frame_at_the_rate_of_its_whole_length(rig, other, other_fps):
    b = strip("B", pixels=500, output=at(501), max_fps=other_fps)
    rig.tell({"layout": layout(strip("A", pixels=500, output=SPI0), b)})
    rig.show("strip:a", effect="Rainbow")
    rig.run(0.123)
    rig.show("strip:b", **other)
    rig.run(1)
    rig.sent["a"].clear()
    rig.run(10)
    assert len(rig.sent["a"]) == pytest.approx(10 / (24_000 * 1.28e-6 + 0.0006), abs=1)
    assert rig.last("a")[500:].any()


def test_a_change_beside_a_mover_is_not_lost_when_that_stops(rig):
    a, b = strip("A", pixels=1, output=SPI0), strip("B", pixels=1, output=at(2))
    rig.tell({"layout": layout(a, b)})
    rig.show("strip:a", RED, fade_s=0.25)
    rig.run(0.24)
    rig.show("strip:b", BLUE)
    rig.run(0.15)
    assert rig.last("a").tolist() == [list(RED), list(BLUE)]


def test_removing_the_last_strip_darkens_it_and_the_first_never_blinks(rig):
    a, b = strip("A", pixels=1, output=SPI0), strip("B", pixels=1, output=at(2))
    rig.tell({"layout": layout(a, b)})
    rig.show("strip:a", RED)
    rig.show("strip:b", BLUE)
    rig.run()
    rig.frames("a")
    rig.tell({"layout": layout(a)})
    rig.run()
    assert [frame.tolist() for frame in rig.frames("a")] == [[[*RED], [0, 0, 0]], [[*RED]]]
    rig.tell({"layout": layout(a, b)})
    rig.run()
    assert {tuple(frame[0]) for frame in rig.frames("a")} == {RED}


def test_no_data_reaches_a_later_strip_whose_supply_is_off(rig):
    a, b = strip("A", pixels=1, output=SPI0), strip("B", pixels=1, output=at(2), supply="psu")
    rig.tell({"layout": layout(a, b, supplies=[RELAY]), "unpowered": ["psu"]})
    rig.show("strip:a", RED)
    rig.show("strip:b", BLUE)
    rig.run()
    assert {frame.shape for frame in rig.frames("a")} == {(1, 3)}
    rig.tell({"unpowered": []})
    rig.run()
    assert rig.last("a").tolist() == [list(RED), list(BLUE)]


def test_the_assistants_strip_keeps_its_place_behind_a_wider_one(rig):
    strips = strip("A", "sk6812", 1, output=SPI0), strip("B", pixels=1, output=at(2))
    probe = strip("B", pixels=2, output=at(2))
    marks = [{"strip": "+probe", "first": 2, "last": 2, "wire": [9]}]
    rig.tell({"layout": layout(*strips), "probe": probe, "marks": marks})
    rig.run()
    assert latched(rig, 10) == [0] * 7 + [9, 0, 0]


@pytest.mark.parametrize(
    ("first", "second", "words"),
    [
        ({}, {"output": at(30)}, "already drives A. To follow that strip, set First pixel to 31"),
        ({}, {"chip": "ws2801"}, "chip (B): cannot share a signal with the WS2811 of A"),
        ({}, {"timing": "slow"}, "timing (B): must be the same as on A, which is on the same wire"),
        ({}, {"chip": "ws2815"}, "always gets long ones, so choose those for both"),
        ({"chip": "ws2801"}, {"chip": "ws2801", "clock_hz": 10**5}, "clock_hz (B): must be the"),
        ({"supply": "psu"}, {}, "supply (B): must be PSU: while that is off, A passes no data on"),
        (
            {"output": {"type": "pwm", "gpio": 12}},
            {"output": at(31, {"type": "pwm", "gpio": 18})},
            "give this one the same output",
        ),
        (
            {"output": {"type": "pwm", "gpio": 18}},
            {"output": at(3590, {"type": "pwm", "gpio": 18})},
            "brings its wire to 3,619 pixels, which must be at most 3,600 on GPIO 18",
        ),
        ({}, {"order": "GRBW"}, "must have 3 letters, one for each output of a WS2811, or 6 for"),
        ({}, {"chip": "ws2812b", "order": "GRBWC-"}, "must have 3 letters"),
    ],
)
def test_what_cannot_share_a_wire_is_refused_with_the_cause(first, second, words):
    strips = strip("A", **{"output": SPI0, **first}), strip("B", **{"output": at(31), **second})
    with pytest.raises(LayoutError, match=re.escape(words)):
        parse_layout(layout(*strips, supplies=[RELAY]))


def test_a_ws2815_can_follow_a_ws2811_that_gets_long_ones(rig):
    a = strip("A", pixels=1, output=SPI0, timing="long_one")
    document = layout(a, strip("B", "ws2815", 1, output=at(2)))
    assert parse_layout(document).strips["b"].volts == 12
    rig.tell({"layout": document})
    rig.show("strip:b", RED)
    rig.run()
    assert latched(rig, 6, "ws2815") == [0, 0, 0, 0, 255, 0]


def test_a_slow_mover_does_not_hold_up_a_change_beside_it(rig):
    a, b = strip("A", pixels=1, output=SPI0, max_fps=1), strip("B", pixels=1, output=at(2))
    rig.tell({"layout": layout(a, b)})
    rig.show("strip:a", effect="Rainbow")
    rig.run(2.1)
    rig.show("strip:b", BLUE)
    rig.run(0.03)
    assert rig.last("a").tolist()[1] == list(BLUE)
