"""Which preset and ledmap give the segments, and the looks that presets become."""

import pytest

from custom_components.ws28xx.engine.color.palettes import PALETTES
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.wled import WledError, nearest
from tests.engine.wled.files import config, imported, noted, output, presets, seg

SEVERAL = {
    "0": {},
    "1": {"n": "Whole", "seg": [seg(0, 10)]},
    "2": {"n": "Halves", "seg": [seg(0, 5, "Left"), seg(5, 10, "Right")]},
    "3": {"n": "Loose", "seg": [{"fx": 9}]},
}
RED, BLUE = [255, 0, 0], [0, 0, 255]


def spans(result):
    return [
        (found["name"], *((part["first"], part["last"]) for part in found["ranges"]))
        for found in result.document["segments"]
    ]


def look_of(*files, **segment):
    result = imported({"1": {"n": "Mine", "seg": segment}}, *files, looks=True)
    return result.document["looks"][0], result.document.get("palettes")


def test_the_boot_preset_gives_the_segments_unless_another_is_chosen():
    cfg = config(top={"def": {"ps": 1}})
    result = imported(cfg, SEVERAL)
    assert (result.preset, spans(result)) == (1, [("Segment 0", (1, 10))])
    assert result.presets == [(1, "Whole"), (2, "Halves")]
    assert noted(result, "Halves", "differ")
    assert spans(imported(cfg, SEVERAL, preset=2)) == [("Left", (1, 5)), ("Right", (6, 10))]


def test_without_a_boot_preset_that_has_bounds_the_best_named_one_is_taken():
    result = imported(config(top={"def": {"ps": 3}}), SEVERAL)
    assert result.preset == 2
    assert noted(result, "preset 2 (Halves)")


@pytest.mark.parametrize(
    ("files", "number", "message"),
    [
        ({"presets": SEVERAL}, 3, "presets.json: preset 3 has no segment bounds"),
        ({"presets": SEVERAL}, 9, "presets.json has no readable preset 9"),
        ({"cfg": config()}, 1, "no presets.json"),
    ],
)
def test_choosing_a_preset_that_cannot_serve_is_an_error(files, number, message):
    with pytest.raises(WledError, match=message):
        imported(preset=number, **files)


def test_segments_go_by_slot_and_stubs_delete():
    given = [seg(6, 9, "Top", id=2), {"id": 0, "start": 1, "len": 2}, seg(0, 1, id=5), {"id": 3}]
    result = imported(config(), presets(*given, {"id": 5, "stop": 0}))
    assert spans(result) == [("Segment 0", (2, 3)), ("Top", (7, 9))]
    assert noted(result, "Segment 3", "no bounds")


def test_a_real_preset_0_with_one_segment_as_an_object_counts():
    result = imported({"0": {"seg": seg(0, 7, "Only", rev=1)}})
    assert (result.preset, spans(result)) == (0, [("Only", (1, 7))])


def test_names_stay_as_typed_and_get_distinct_ids():
    names = ["Küche 🎄", "<b>&amp;{0}", "棚", "窓", "two\nlines", "x" * 500]
    segments = imported(presets(*(seg(0, 2, name) for name in names))).document["segments"]
    assert [found["name"] for found in segments] == [*names[:4], "two lines", "x" * 80]
    assert [found["id"] for found in segments[:4]] == ["kuche", "b_amp_0", "segment", "segment_2"]


def test_a_damaged_preset_does_not_block_the_others():
    damaged = {"7": {"seg": [seg("a", 5)]}}
    result = imported(presets=SEVERAL | damaged)
    assert result.preset == 2
    assert noted(result, "Preset 7", "presets.json: 7.seg[0].start")
    with pytest.raises(WledError, match=r"7.seg\[0\].start must be"):
        imported(damaged)


@pytest.mark.parametrize(("choice", "pixel"), [({}, 4), ({"ledmap": 2}, 8), ({"ledmap": 0}, 4)])
def test_the_preset_chooses_among_ledmaps(choice, pixel):
    maps = {"ledmap (2)": {"map": [3]}, "wled_ledmap2": {"map": [7]}}
    result = imported(config(), presets(seg(0, 1, "A"), **choice), **maps)
    assert spans(result) == [("A", (pixel, pixel))]
    assert noted(result, "Not used")


def test_the_boot_presets_ledmap_holds_for_a_preset_that_names_none():
    given = presets(seg(0, 1, "A")) | {"2": {"ledmap": 1}}
    maps = {"ledmap": {"map": [3]}, "ledmap1": {"map": [7]}}
    assert spans(imported(config(top={"def": {"ps": 2}}), given, **maps)) == [("A", (8, 8))]


def test_a_ledmap_that_the_preset_needs_is_asked_for():
    assert noted(imported(presets(seg(0, 1), ledmap=3)), "ledmap3.json")


def test_every_nearest_effect_and_palette_exists():
    assert {name for name, _ in nearest.NEAREST_EFFECT.values()} <= EFFECTS.keys()
    assert set(nearest.NEAREST_PALETTE.values()) <= PALETTES.keys()
    assert {*nearest.STAND_INS, *nearest.STAND_INS.values(), *nearest.ON_BLACK} <= EFFECTS.keys()


def test_looks_are_made_only_when_asked_for():
    assert "looks" not in imported(SEVERAL).document


def test_a_look_has_the_nearest_effect_and_palette_and_the_sliders():
    look, _ = look_of(fx=66, pal=35, sx=128, ix=255)
    expected = {"effect": "Fire", "palette": "Flames", "speed": 50, "intensity": 100}
    assert look == {"id": "mine", "name": "Mine", **expected}


@pytest.mark.parametrize(
    ("given", "color"),
    [
        ([1, 2, 3, 0], [1, 2, 3]),
        ([1, 2, 3, 4], [1, 2, 3, 4]),
        ("FF8000", [255, 128, 0]),
        ({"g": 9}, [0, 9, 0]),
        (2700, 2700),
    ],
)
def test_a_solid_preset_keeps_its_colour_in_any_form(given, color):
    look, _ = look_of(fx=0, col=[given, BLUE])
    assert (look["effect"], look["colors"]) == ("Ombre", [color, color])


def test_white_is_split_by_cct_on_a_strip_with_two_whites():
    look, _ = look_of(config(output(type=32)), fx=2, col=[[0, 0, 0, 200]], cct=255)
    assert look["colors"] == [[0, 0, 0, 200, 0]]


def test_a_palette_of_the_segments_colours_becomes_a_palette():
    look, (palette,) = look_of(fx=9, pal=4, col=[RED, "00ff00", BLUE])
    assert look["palette"] == palette["name"]
    assert [stop["color"] for stop in palette["stops"][::2]] == ["#0000ff", "#00ff00", "#ff0000"]


@pytest.mark.parametrize("number", [255, 200])
@pytest.mark.parametrize("flat", [[0, "FF0000", 255, "0000ff"], [0, *RED, 255, *BLUE]])
def test_a_custom_palette_is_found_by_either_numbering(number, flat):
    look, (palette,) = look_of({"palette": flat}, fx=9, pal=number)
    assert look["palette"] == palette["name"]
    assert palette["stops"] == [
        {"position": 0, "color": "#ff0000"},
        {"position": 100, "color": "#0000ff"},
    ]


def test_a_long_palette_keeps_both_ends():
    _, (palette,) = look_of({"palette": [v for n in range(18) for v in (15 * n, n, 0, 0)]}, fx=9)
    assert [stop["position"] for stop in palette["stops"][::15]] == [0, 100]


def test_a_look_never_hides_an_effect_or_another_look():
    names = ["rainbow", "Off", "Party", "PARTY"]
    given = {str(n): {"n": name, "seg": {"fx": 9, "sx": 9 * n}} for n, name in enumerate(names)}
    looks = imported(given, looks=True).document["looks"]
    assert [look["name"] for look in looks] == ["rainbow (WLED)", "Off (WLED)", "Party", "PARTY 2"]


def test_hundreds_of_presets_give_a_few_notes():
    kinds = [
        {"playlist": {"ps": [1]}},
        {"win": "FX=~"},
        {"on": False},
        {"seg": {"fx": 172}},
        {"seg": {"fx": 0, "col": ["r"]}},
        {"seg": {"i": ["ff0000"]}},
        {"seg": {"fx": 9, "pal": "~"}},
        {"mainseg": 1, "seg": [{"fx": 1}, {"fx": 2}]},
    ]
    result = imported({str(n): kinds[n % 8] for n in range(200)}, looks=True)
    assert [look["effect"] for look in result.document["looks"]] == ["Rainbow", "Breathe"]
    assert len(result.notes) < 15
    assert noted(result, "Preset 0, Preset 8", "and 20 more", "playlist")
    assert noted(result, "Preset 6", "palette")
    assert noted(result, "Preset 7", "main segment")
