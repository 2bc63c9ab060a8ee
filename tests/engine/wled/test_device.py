"""A WLED that goes on driving its LEDs, from what it answers."""

import json

import pytest

from custom_components.ws28xx.engine.wled import WledError, import_wled
from tests.engine.wled.files import SECRETS, noted, output, seg
from tests.engine.wled.model import Device
from tests.engine.wled.test_pixels import lit
from tests.wled_device import answers


def adopted(given, **options):
    files = [
        (path, data if isinstance(data, bytes) else json.dumps(data).encode())
        for path, data in given.items()
    ]
    return import_wled(files, host="porch.local", **options)


def on_the_device(result):
    return [note for note in result.notes if note.startswith("On the device")]


def test_outputs_of_any_chip_become_ddp_strips_with_the_present_segments():
    outputs = output(4, type=51, rev=True, skip=2, order=3), output(6, 4, type=32)
    result = adopted(answers(*outputs), looks=True)
    strips = result.document["strips"]
    assert [(s["order"], s["pixels"], s["output"]) for s in strips] == [
        ("RGB", 4, {"type": "ddp", "host": "porch.local", "first_pixel": 1}),
        ("RGBW", 6, {"type": "ddp", "host": "porch.local", "first_pixel": 5}),
    ]
    assert [(s["name"], s["ranges"][0]) for s in result.document["segments"]] == [
        ("Left", {"strip": "porch_1", "first": 1, "last": 3}),
        ("Right", {"strip": "porch_1", "first": 4, "last": 4}),
    ]
    assert [look["name"] for look in result.document["looks"]] == ["Main"]
    assert (result.preset, [number for number, _ in result.presets]) == (0, [0, 1])
    assert (noted(result, "Porch 2", "one white"), on_the_device(result)) == (True, [])
    assert not any(secret in json.dumps([result.document, result.notes]) for secret in SECRETS)
    assert [s["name"] for s in adopted(answers(), preset=1).document["segments"]] == ["Whole"]


def test_a_device_as_it_comes_is_just_one_light():
    result = adopted(answers(output(30), state={"seg": [seg(0, 30, stopY=1)]}))
    assert (len(result.document["strips"]), result.document["segments"]) == (1, [])


@pytest.mark.parametrize("applied_there", [True, False])
@pytest.mark.parametrize("ledmap", [None, {"map": [5, 0, 4, 1, 3, 2]}])
def test_panels_and_ledmaps_are_applied_exactly_once(applied_there, ledmap):
    panel = {"x": 0, "y": 0, "w": 3, "h": 2, "b": True, "r": False, "v": True, "s": True}
    area = seg(1, 3, "Area", startY=0, stopY=2)
    outputs = output(2, rev=True), output(4, 2, skip=1)
    given = answers(
        *outputs, live={"rlm": applied_there}, state={"seg": [area]}, matrix={"panels": [panel]}
    )
    result = adopted(given | ({"ledmap.json": ledmap} if ledmap else {}))
    device, streamed_to = (Device(given["json/cfg"], ledmap) for _ in range(2))
    if not applied_there:
        streamed_to.table = {}
    starts = [strip["output"].get("first_pixel", 1) - 1 for strip in result.document["strips"]]
    shown = {
        led: cell
        for (number, pixel), cell in lit(result).items()
        for led in streamed_to.pixels_at(starts[number] + pixel)
    }
    assert (shown, len(starts)) == (device.lit(area), 1 if applied_there else 2)


def test_outputs_that_show_the_same_leds_are_one_strip_with_the_sum_of_their_budgets():
    (strip,) = adopted(answers(output(maxpwr=500), output(maxpwr=700))).document["strips"]
    assert (strip["pixels"], strip["max_milliamps"], strip["output"]["wires"]) == (10, 1200, 2)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"live": {"maxbri": False}}, "Force max brightness"),
        ({"live": {"no-gc": False}}, "Gamma is applied twice"),
        ({"live": {"mso": True}}, "main segment"),
        ({"live": {"offset": -2}}, "Realtime LED offset"),
        ({"live": {"dmx": {"addr": 4}}}, "DMX start address"),
        ({"live": {"dmx": {"seqskip": True}}}, "out-of-sequence"),
        ({"live": {"timeout": 10}}, "Timeout"),
        ({"rgbwm": 2}, "white out from RGB"),
        ({"cct": True}, "White Balance"),
        ({"maxpwr": 850}, "brightness limiter"),
        ({"state": {"lor": 2}}, "live override"),
    ],
)
def test_each_setting_that_distorts_our_frames_has_a_note(settings, words):
    (note,) = on_the_device(adopted(answers(**settings)))
    assert words in note


def test_a_damaged_presets_file_costs_only_the_presets_and_damaged_settings_are_refused():
    result = adopted(answers() | {"presets.json": b'{"0":{},"1":{"n":"cut sho'})
    assert (len(result.document["segments"]), noted(result, "Left out", "presets.json")) == (
        2,
        True,
    )
    with pytest.raises(WledError, match=r"hw.led.ins\[0\].len must be a whole number"):
        adopted(answers(output(-1)))
    with pytest.raises(WledError, match="has 131,072 LEDs"):
        adopted(answers(output(65_536, 65_536)))
    with pytest.raises(WledError, match="The device's settings and state are needed"):
        adopted({"presets.json": answers()["presets.json"]})


def test_white_leds_become_a_white_light():
    assert adopted(answers(output(type=19))).document["strips"][0]["order"] == "W---"
