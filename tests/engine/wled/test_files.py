"""Files as people hand them over."""

from itertools import combinations
import json
import re

import pytest

from custom_components.ws28xx.engine.validation.schema import parse_layout
from custom_components.ws28xx.engine.wled import WledError, import_wled
from tests.engine.wled.files import SECRETS, config, encoded, imported, noted, whole_setup

FILES = encoded(**whole_setup())


def test_the_order_of_files_and_a_file_given_twice_change_nothing():
    assert import_wled([*reversed(FILES), FILES[0]], looks=True) == import_wled(FILES, looks=True)


def test_any_subset_gives_a_valid_layout_of_virtual_strips_without_secrets():
    for count in range(1, len(FILES) + 1):
        for files in combinations(FILES, count):
            result = import_wled(files, looks=True)
            strips = parse_layout(result.document).strips.values()
            assert {strip.output["type"] for strip in strips} == {"virtual"}
            assert noted(result, "Without cfg.json") == (FILES[0] not in files)
            assert not any(secret in repr(result) for secret in SECRETS)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_other_encodings_and_line_ends_give_the_same(encoding):
    files = [
        (name, json.dumps(json.loads(data), indent=2).replace("\n", "\r\n").encode(encoding))
        for name, data in FILES
    ]
    assert import_wled(files, looks=True) == import_wled(FILES, looks=True)


@pytest.mark.parametrize(
    "retype",
    [
        lambda text: f"// From the porch\n{text} /* end */",
        lambda text: f"```json\n{text}\n```\n",
        lambda text: re.sub(r"\n *[]}]", r", // last\g<0>", text),
        lambda text: re.sub(r"(?<= )-?[0-9.]+(?=,?\n)", r'"\g<0>"', text),
    ],
    ids=["comments", "copied from a forum", "trailing commas", "numbers in quotes"],
)
def test_files_as_people_type_them_give_the_same(retype):
    files = [
        (name, retype(json.dumps(json.loads(data), indent=2)).encode()) for name, data in FILES
    ]
    assert import_wled(files, looks=True) == import_wled(FILES, looks=True)


@pytest.mark.parametrize("name", ["007", 'a // b /* c */ \\" ,] ```'])
def test_a_name_that_looks_like_a_number_or_a_comment_stays_as_typed(name):
    text = json.dumps({"1": {"n": name, "seg": {"col": ["001122"]}}})
    (look,) = import_wled([("p", f"// Mine\n{text}".encode())], looks=True).document["looks"]
    assert (look["name"], look["colors"][0]) == (name, [0, 0x11, 0x22])


def test_a_device_named_by_its_host_name_gets_another_name():
    result = imported(config(top={"id": {"name": "porch-esp", "mdns": "porch-esp"}}))
    assert "porch" not in repr(result)


def test_the_file_of_passwords_is_passed_over():
    secrets = {"nw": {"ins": [{"psk": "hunter2"}]}, "ota": {"pwd": "hunter2"}}
    result = imported(config(), wsec=secrets)
    assert noted(result, "wsec.json", "Not read")
    assert "hunter2" not in repr(result)
    with pytest.raises(WledError, match=r"wsec.json holds no LED settings"):
        imported(wsec=secrets)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b'/* a\nb */ {"map": [1 2]}', r"is not JSON.*line 2, column 17"),
        (b'{"map": [,]}', "is not JSON"),
        (b"<html>", "is not JSON"),
        (b'{"1": {"n": "K\xfcche"}}', "Save it as UTF-8"),
        (b'{"version": 1, "strips": []}', "is not WLED's"),
        (b'{"map": []}', "map is empty"),
        (b'{"map": [-1]}', "nothing but gaps"),
        (b'{"map": [0, 1.5]}', r"map\[1\] must be an LED's number"),
        (b'{"palette": [0, "red", 255, "blue"]}', r"palette\[0\] must be"),
        (b"[1, 1, null, 0]", "entry 3 of a list of gaps"),
        (b'{"palette": [0, 1, 2]}', "two or more positions"),
    ],
)
def test_a_bad_file_is_refused_by_name(data, message):
    with pytest.raises(WledError, match=rf"^my file\.txt.*{message}"):
        import_wled([("C:\\Backups\\my file.txt", data)])


def test_two_devices_at_once_are_refused():
    with pytest.raises(WledError, match=r"a.json and b.json both hold the settings"):
        imported(a=config(), b=config(fps=1))


def test_no_files_are_refused():
    with pytest.raises(WledError, match="not 0"):
        import_wled([])
