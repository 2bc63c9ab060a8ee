"""The import from WLED."""

import json

from playwright.sync_api import expect

from devtools.browser import press
from tests.browser.steps import (
    MARKUP,
    expect_saved,
    finish,
    pick,
    save,
    spans,
    upload,
)
from tests.engine.wled import files as wled
from tests.wled_device import WledDevice


def open_wled_import(page):
    press(page, "Files")
    press(page, "Import from WLED")
    return page.get_by_role("dialog", name="Import from WLED")


def test_a_wled_backup_is_previewed_and_joins_the_draft_with_the_chosen_preset(visit, house):
    presets = wled.presets(wled.seg(0, 4, "Left", fx=9), wled.seg(4, 10, "Right"))
    presets["2"] = {"n": "Whole", "seg": [wled.seg(0, 10, MARKUP, fx=8)]}
    page, before = visit(), house.layout()
    dialog = open_wled_import(page)
    upload(dialog, wled.encoded(presets=presets))
    notes = dialog.get_by_role("list", name="Notes")
    expect(notes).to_contain_text("Without cfg.json")
    config = wled.config(wled.output(10, type=30), maxpwr=2000)
    upload(dialog, wled.encoded(cfg=config, palette0={"palette": [0, "ff0000", 255, "0000ff"]}))
    expect(dialog.get_by_role("list", name="Strips")).to_contain_text("SK6812")
    expect(notes).not_to_contain_text("Without cfg.json")
    segments = dialog.get_by_role("list", name="Segments").get_by_role("listitem")
    expect(segments).to_have_text(["Left 1-4", "Right 5-10"])
    pick(dialog, "Take the segments from preset", "2: Whole")
    expect(segments).to_have_text([f"{MARKUP} 1-10"])
    expect(page.locator("ws28xx-panel img")).to_have_count(0)
    expect_saved(page)

    finish(page, "Add to the draft")
    assert house.layout() == before
    save(page)
    assert spans(house) == {"Sink": [(1, 5)], MARKUP: [(1, 10)]}
    assert [look["name"] for look in house.layout()["looks"]] == ["Main", "Whole"]
    assert not any(secret in json.dumps(house.layout()) for secret in wled.SECRETS)


def test_only_the_ticked_looks_are_taken_and_presets_that_are_alike_share_one(visit, house):
    effects = {"Arc": 9, "Bow": 9, "Loop": 8, "Blaze": 66, "Sea": 101}
    presets = {n: {"n": name, "seg": {"fx": fx}} for n, (name, fx) in enumerate(effects.items())}
    page = visit()
    dialog = open_wled_import(page)
    upload(dialog, wled.encoded(presets=presets))
    looks = dialog.get_by_role("list", name="Looks")
    expect(looks.get_by_role("listitem").first).to_have_text("Arc Rainbow · also for Bow")
    expect(dialog).to_contain_text("4 of 4 chosen")
    press(dialog, "None of the looks")
    expect(looks.get_by_role("checkbox", checked=True)).to_have_count(0)
    press(dialog, "All looks")
    for name in ("Arc", "Blaze", "Sea"):
        looks.get_by_role("checkbox", name=name).uncheck()
    looks.get_by_role("checkbox", name="Sea").check()
    upload(dialog, wled.encoded(cfg=wled.config(wled.output(10, type=30))))
    expect(dialog.get_by_role("list", name="Strips")).to_contain_text("SK6812")
    expect(dialog).to_contain_text("2 of 4 chosen")
    finish(page, "Add to the draft")
    save(page)
    assert [look["name"] for look in house.layout()["looks"]] == ["Loop", "Sea"]


def test_a_look_without_room_says_so_until_another_is_unticked(visit):
    wipes = {n: {"seg": {"fx": 3, "col": [[n, 0, 0]]}} for n in range(1, 66)}
    dialog = open_wled_import(visit())
    upload(dialog, wled.encoded(presets=wipes))
    looks = dialog.get_by_role("list", name="Looks").get_by_role("listitem")
    expect(looks.last).to_contain_text("No room")
    looks.first.get_by_role("checkbox").uncheck()
    expect(dialog.get_by_role("list", name="Palettes")).to_contain_text("Preset 65")
    expect(dialog).not_to_contain_text("No room")


def test_a_wrong_wled_file_is_named_and_can_be_taken_out(visit, house):
    page = visit()
    dialog = open_wled_import(page)
    good = wled.encoded(presets=wled.presets(wled.seg(0, 4, "Left", fx=9)))
    upload(dialog, [*good, ("page.json", b"<html>"), ("huge.json", b" " * 5_000_000)])
    for name in ("huge.json", "page.json"):
        expect(dialog.get_by_role("alert")).to_contain_text(name)
        expect(dialog.get_by_role("button", name="Add to the draft")).to_be_disabled()
        press(dialog, f"Remove {name}")
    expect(dialog.get_by_role("list", name="Looks")).to_contain_text("Main")
    dialog.get_by_role("switch", name="as looks").click()
    expect(dialog.get_by_role("list", name="Looks")).to_have_count(0)
    expect(dialog.get_by_role("list", name="Segments")).to_contain_text("Left")
    finish(page, "Cancel")
    expect_saved(page)


def test_a_wled_is_adopted_by_its_address_after_one_that_is_none(visit, house):
    device, page = WledDevice(), visit()
    device.answers["json/cfg"]["if"]["live"]["maxbri"] = False
    press(page, "Strips")
    press(page, "Adopt a WLED")
    dialog = page.get_by_role("dialog", name="Adopt a WLED")
    try:
        dialog.get_by_label("Its address").fill("not one")
        press(dialog, "Read")
        expect(dialog.get_by_role("alert")).to_contain_text("Give a host name")
        dialog.get_by_label("Its address").fill(device.address)
        dialog.get_by_label("Its address").press("Enter")
        expect(dialog.get_by_role("list", name="On the device")).to_contain_text("Force max")
    finally:
        device.stop()
    expect(dialog.get_by_role("list", name="Segments")).to_contain_text("Left")
    finish(page, "Add to the draft")
    save(page)
    outputs = [strip["output"] for strip in house.layout()["strips"][1:]]
    assert outputs == [{"type": "ddp", "host": "127.0.0.1", "first_pixel": n} for n in (1, 5)]
