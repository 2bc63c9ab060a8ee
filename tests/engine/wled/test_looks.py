"""What imported looks show when they are drawn, and which of them are made."""

from functools import cache
from itertools import product

import numpy as np
import pytest

from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.show import rate_at
from custom_components.ws28xx.engine.validation.schema import parse_layout
from custom_components.ws28xx.engine.wled import import_wled, merge_into, nearest
from tests.engine.effects.canvas import film, moments
from tests.engine.wled.files import encoded, imported, noted

BLACK, RED, GREEN, BLUE = [0, 0, 0], [255, 0, 0], [0, 255, 0], [0, 0, 255]
ORDINALS = ("first", "second", "third")
# The colours in WLED's palettes 2 to 5.
HOLDS = {2: "1", 3: "12", 4: "123", 5: "123"}


@cache
def drawn(effect, colors, stops, intensity):
    """Tell how bright a look gets, and which of red, green and blue it shows nearly pure."""
    controls = {"stops": stops} if stops else {}
    light = film(effect, moments(effect, 60), colors=colors, intensity=intensity, **controls)
    pure = (light > 0.25) & (light > 0.75 * light.sum(axis=1, keepdims=True))
    return light.max(), set(np.flatnonzero(pure.any(axis=(0, 2))).tolist())


def shown(*files, **segment):
    result = imported({"1": {"n": "Mine", "seg": segment}}, *files, looks=True)
    layout = parse_layout(result.document)
    (look,) = layout.looks.values()
    colors = (*(look.colors or [2700]), (0, 0, 0), (0, 0, 0))[:3]
    stops = layout.stops.get(look.palette, ())
    return result, *drawn(look.effect, colors, stops, look.intensity / 100)


def slots_in_wled(fx, pal):
    """List which of the three colours WLED draws in, from 0."""
    slots = ""
    for word in nearest.NEAREST_EFFECT[fx][1].replace("/", " ").split():
        if word.isdigit():
            slots += word
        elif pal and word not in "RF":
            slots += HOLDS.get(pal, "")
        elif word[0] in "pq":
            slots += word[1:] or "1"
    return {int(slot) - 1 for slot in slots if slot != "0"}


def one_of_each_kind():
    """Effects with the same row in the table give the same look."""
    special = {nearest.COLORFUL, *nearest.WHITE_SPARKS}
    return sorted({*{row: fx for fx, row in nearest.NEAREST_EFFECT.items()}.values(), *special})


def test_a_scan_in_a_rainbow_is_lit_in_its_colours_though_the_segments_are_black():
    result, _, hues = shown(fx=10, pal=11, col=[BLACK] * 3)
    assert result.document["looks"][0]["palette"] == "Rainbow"
    assert hues == {0, 1, 2}


def test_two_colours_that_chase_are_stripes_of_both():
    result, _, hues = shown(fx=37, pal=2, col=[RED, GREEN, BLUE])
    assert (result.document["looks"][0]["effect"], hues) == ("Candy stripes", {0, 1})
    assert not noted(result, "lost")


@pytest.mark.parametrize(
    ("segment", "effect", "hues"),
    [
        ({"fx": 10}, "Scanner", {0, 1}),
        ({"fx": 12}, "Color loop", {0, 1}),
        ({"fx": 21}, "Twinkle", {0, 1}),
        ({"fx": 41}, "Chase", {0, 1}),
        ({"fx": 50}, "Chase", {0, 1, 2}),
        ({"fx": 55}, "Color wipe", {0, 1, 2}),
        ({"fx": 34, "ix": 200}, "Candy stripes", {0, 1, 2}),
        ({"fx": 41, "col": [BLUE]}, "Comet", {2}),
        ({"fx": 49, "col": [BLUE]}, "Fairy lights", {2}),
    ],
)
def test_the_nearest_effect_gives_way_only_to_show_more_colours(segment, effect, hues):
    result, _, found = shown(**{"col": [RED, GREEN, BLUE], **segment})
    assert (result.document["looks"][0]["effect"], found) == (effect, hues)


def test_every_colour_that_wled_shows_is_shown_or_noted_as_lost():
    missing = []
    choices = [RED, GREEN, BLUE], [RED, BLACK, BLACK], [BLACK, GREEN, BLACK], [BLACK, BLACK, BLUE]
    for fx, pal, col in product(one_of_each_kind(), (0, 2, 3, 4, 5), choices):
        result, peak, hues = shown(fx=fx, pal=pal, col=col)
        slots = {slot for slot in slots_in_wled(fx, pal) if col[slot] != BLACK}
        lost = {slot for slot in slots if noted(result, f"{ORDINALS[slot]} colour is lost")}
        if slots - lost - hues or (slots and peak < 0.25):
            missing.append((fx, pal, col))
    assert missing == []


def test_a_colour_beside_a_palette_is_noted_as_lost():
    result, _, _ = shown(fx=10, pal=9, col=[RED, GREEN, BLUE])
    assert [noted(result, "Mine", f"{n} colour is lost") for n in ORDINALS] == [False, True, False]


def test_with_black_colours_every_effect_that_takes_a_palette_is_lit_by_it():
    dark = []
    rim = {"palette": [0, "000000", 100, "000000", 128, "00ff00", 156, "000000", 255, "000000"]}
    for fx, pal, ix in product(one_of_each_kind(), (11, 35, 66, 255, "~"), (0, 255)):
        result, peak, _ = shown(rim, fx=fx, pal=pal, ix=ix, col=[BLACK] * 3)
        takes_one = any(letter.isalpha() for letter in nearest.NEAREST_EFFECT[fx][1])
        if (peak > 0.15) != (takes_one or fx in nearest.WHITE_SPARKS):
            dark.append((fx, pal, ix))
        assert noted(result, "Dark, as it is in WLED") == (peak == 0)
    assert dark == []


def test_each_of_wleds_palettes_has_a_nearest_that_lights_a_single_ball():
    for pal in (1, *range(6, 72)):
        result, peak, _ = shown(fx=91, pal=pal, ix=0, col=[BLACK] * 3)
        assert peak > 0.2, pal
        assert not noted(result, "palette is not known")


@pytest.mark.parametrize(
    ("segment", "words"),
    [
        ({"fx": 10, "pal": 254}, "its file was not given"),
        ({"fx": 3}, "no first colour"),
        ({"fx": 1, "col": ["r", GREEN]}, "second colour is lost"),
        ({"fx": 1, "col": [RED, "r"]}, "random colour"),
        ({"fx": 104, "pal": 9}, "palette is lost"),
    ],
)
def test_what_a_preset_leaves_open_is_lit_and_noted(segment, words):
    result, peak, _ = shown(**segment)
    assert peak > 0.5
    assert noted(result, "Mine", words)


@pytest.mark.parametrize(("sx", "effect", "minutes"), [(1, "Sunrise", 1), (90, "Sunset", 30)])
def test_a_sunrise_keeps_its_direction_and_its_minutes(sx, effect, minutes):
    (look,) = shown(fx=104, sx=sx)[0].document["looks"]
    assert look["effect"] == effect
    assert EFFECTS[effect].runs_s / rate_at(look["speed"]) == pytest.approx(60 * minutes, rel=0.03)


def test_a_sun_that_stands_is_lit_at_once():
    assert shown(fx=104, sx=0)[0].document["looks"][0]["effect"] == "Gradient"


@pytest.mark.parametrize(
    ("segment", "effect", "palette"),
    [
        ({"fx": 74, "pal": 60}, "Shimmer", "Midnight"),
        ({"fx": 80, "pal": 54}, "Shimmer", "Fire and ice"),
        ({"fx": 63}, "Color waves", "Rainbow"),
        ({"fx": 67, "pal": 51}, "Color waves", "Sea glass"),
        ({"fx": 115, "pal": 41}, "Color blend", "Berry"),
        ({"fx": 96, "pal": 41}, "Drips", None),
    ],
)
def test_twinkles_waves_blends_and_drips_keep_their_kind_of_motion(segment, effect, palette):
    (look,) = shown(col=[RED], **segment)[0].document["looks"]
    assert (look["effect"], look.get("palette")) == (effect, palette)


@pytest.mark.parametrize(
    ("segment", "repeat"),
    [
        ({"fx": 84, "ix": 31, "col": [RED, GREEN, BLUE]}, [RED, GREEN, BLUE]),
        ({"fx": 84, "ix": 32, "col": [RED, RED, BLUE]}, [RED] * 4 + [BLUE] * 2),
        ({"fx": 84, "ix": 255, "col": [RED, BLACK, BLUE]}, [RED] * 8 + [BLACK] * 8 + [BLUE] * 8),
        ({"fx": 84, "ix": 0, "col": [RED, GREEN, BLACK]}, [GREEN, BLACK, RED]),
        ({"fx": 83, "sx": 2, "ix": 2, "col": [RED, GREEN, BLUE]}, [RED] * 3 + [GREEN] * 3),
        ({"fx": 83, "sx": 0, "ix": 0, "col": [RED]}, [RED, BLACK]),
    ],
)
def test_a_solid_pattern_keeps_the_order_of_its_colours_and_their_pixels(segment, repeat):
    (look,) = parse_layout(shown(**segment)[0].document).looks.values()
    colors = (*look.colors, (0, 0, 0))[:3]
    (still,) = film(look.effect, [0], (48, 1), colors=colors, intensity=look.intensity / 100)
    assert (still.T * 255).tolist() == repeat * (48 // len(repeat))


@pytest.mark.parametrize(
    ("segment", "effect"),
    [
        ({"sx": 0, "ix": 4}, "Spotlights"),
        ({"sx": 10, "ix": 10}, "Spotlights"),
        ({"sx": 1, "ix": 1, "pal": 11}, "Gradient"),
    ],
)
def test_a_solid_pattern_with_uneven_or_long_runs_or_a_palette_is_not_a_pattern(segment, effect):
    assert shown(fx=83, col=[RED], **segment)[0].document["looks"][0]["effect"] == effect


ALIKE = {
    "1": {"n": "Rainbow run", "seg": {"fx": 9}},
    "2": {"n": "Cycle", "seg": {"fx": 65, "pal": 11, "sx": 128, "col": [RED]}},
    "3": {"n": "Faster", "seg": {"fx": 9, "sx": 200}},
    "4": {"n": "Red", "seg": {"fx": 0, "col": [RED], "sx": 1, "ix": 1}},
    "5": {"n": "Red too", "seg": {"fx": 0, "col": [RED, BLUE], "pal": 9}},
    "6": {"n": "Stripes", "seg": {"fx": 37, "col": [RED, GREEN]}},
}


def names(result):
    return [look["name"] for look in result.document.get("looks", [])]


def test_presets_that_come_out_the_same_give_one_look():
    result = imported(ALIKE, looks=True)
    assert names(result) == ["Rainbow run", "Faster", "Red", "Stripes"]
    assert [list(dict(look.presets)) for look in result.looks] == [[1, 2], [3], [4, 5], [6]]
    assert noted(result, "Cycle and Red too", "Merged")


def test_a_look_that_is_left_out_stays_on_offer_and_takes_its_palette_and_notes_along():
    result = import_wled(encoded(ALIKE), looks=True, without=[2, 6])
    assert names(result) == ["Faster", "Red"]
    assert [look.name for look in result.looks if not look.taken] == ["Rainbow run", "Stripes"]
    assert "palettes" not in result.document
    assert not noted(result, "Cycle")


def test_a_look_that_is_chosen_by_a_later_preset_has_that_presets_name():
    assert names(import_wled(encoded(ALIKE), looks=True, only=[2, 6])) == ["Cycle", "Stripes"]


def test_a_merged_preset_keeps_the_note_on_what_it_lost():
    scans = {str(n): {"seg": {"fx": 10, "pal": 9, "col": [RED, [0, n, 0]]}} for n in (0, 9)}
    result = imported(scans, looks=True)
    assert names(result) == ["Preset 0"]
    assert noted(result, "Preset 9", "second colour is lost")


@pytest.mark.parametrize("background", [{"col": [BLACK]}, {"fx": 9, "on": False}])
def test_a_dark_main_segment_gives_way_to_one_that_is_lit(background):
    segments = [background, {"fx": 2, "col": [RED]}, {"fx": 9}]
    result = imported({"1": {"mainseg": 0, "seg": segments}}, looks=True)
    (look,) = result.document["looks"]
    assert (look["effect"], look["colors"]) == ("Breathe", [RED])
    assert noted(result, "first lit segment alone")


def test_a_second_device_with_the_same_presets_adds_only_the_looks_that_differ():
    first = parse_layout(imported(ALIKE, looks=True).document)
    changed = ALIKE | {"3": {"n": "Faster", "seg": {"fx": 9, "sx": 255}}}
    result = import_wled(encoded(changed), looks=True, beside=first)
    assert names(result) == ["Faster 2"]
    assert noted(result, "Stripes", "already")


def test_looks_fill_the_room_that_a_layout_has_left_and_the_choice_decides_which():
    def wipes(reds):
        return {str(n): {"seg": {"fx": 3, "col": [[n, 0, 0]]}} for n in reds}

    first = parse_layout(imported(wipes(range(1, 64)), looks=True).document)
    for without, name in (([], "Preset 100"), ([100], "Preset 101")):
        result = import_wled(encoded(wipes([100, 101])), looks=True, beside=first, without=without)
        assert names(result) == [name]
        assert noted(result, "room for 64 palettes") == (not without)
        assert len(merge_into(first.document, result.document)["palettes"]) == 64


@pytest.mark.parametrize(
    ("segment", "look"),
    [
        ({"fx": 139, "pal": 11}, {"effect": "Spectrum", "palette": "Rainbow"}),
        ({"fx": 132, "pal": 8}, {"effect": "Music meter", "palette": "Lava"}),
        ({"fx": 122, "n": "Café #1"}, {"effect": "Text", "text": "Café #1"}),
        ({"fx": 122, "n": "Hi", "pal": 11}, {"effect": "Text", "palette": "Rainbow"}),
        ({"fx": 122, "n": "#hhmm"}, {"effect": "Clock"}),
        ({"fx": 53, "n": "cat.gif"}, {"effect": "Image", "image": "cat.gif"}),
        ({"fx": 122, "n": "Today is #DDMM"}, None),
        ({"fx": 53, "n": "Shelf"}, None),
    ],
)
def test_sound_text_and_images_become_ours(segment, look):
    preset = {"n": "One", "seg": [{"start": 0, "stop": 9, "col": [[255, 0, 0]], **segment}]}
    document = imported({"1": preset}, looks=True).document
    parse_layout(document)
    made = [{key: own.get(key) for key in look or ()} for own in document.get("looks", ())]
    assert made == ([look] if look else [])


def test_a_presets_palette_does_not_hide_now_playing():
    preset = {"n": "Now playing", "seg": {"fx": 115, "pal": 3, "col": [RED, BLUE]}}
    (palette,) = imported({"1": preset}, looks=True).document["palettes"]
    assert palette["name"] != "Now playing"
