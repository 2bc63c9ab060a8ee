"""The files that describe the integration agree with each other and with the code."""

import json
from pathlib import Path
import re
import shutil

from homeassistant.const import __version__ as tested_home_assistant
from homeassistant.helpers import selector
import pytest
import yaml

from custom_components.ws28xx import forms
from custom_components.ws28xx.actions.lights import _ACTIONS
from custom_components.ws28xx.engine import __version__
from custom_components.ws28xx.engine.board.detect import detect_board
from custom_components.ws28xx.engine.board.problems import Fault
from custom_components.ws28xx.engine.color.palettes import PALETTES
from custom_components.ws28xx.engine.layout.model import EMPTY, Layout
from custom_components.ws28xx.engine.outputs.registry import OUTPUTS
from devtools.publish import publish
from tests.layouts import strip

ROOT = Path(__file__).parents[1]
FOLDER = ROOT / "custom_components" / "ws28xx"
MANIFEST, ICONS, WORDS = (
    json.loads((FOLDER / f"{name}.json").read_text())
    for name in ("manifest", "icons", "translations/en")
)


def test_the_versions_agree_and_the_oldest_claimed_home_assistant_is_the_tested_one():
    hacs = json.loads((ROOT / "hacs.json").read_text())
    assert MANIFEST["version"] == __version__
    assert hacs["homeassistant"] == tested_home_assistant
    assert tested_home_assistant in (ROOT / "README.md").read_text()


def test_the_manifest_requires_only_what_every_user_needs():
    assert [re.match(r"\w+", line)[0] for line in MANIFEST["requirements"]] == ["numpy"]


def test_every_action_and_field_has_a_selector_words_and_an_icon():
    described = yaml.safe_load((FOLDER / "services.yaml").read_text())
    assert described.keys() == WORDS["services"].keys() == ICONS["services"].keys()
    for name, (_, schema) in _ACTIONS.items():
        fields = described[name]["fields"]
        assert fields.keys() == WORDS["services"][name]["fields"].keys() == set(map(str, schema))
        for field in fields.values():
            selector.validate_selector(field["selector"])
    offered = described["set_effect"]["fields"]["palette"]["selector"]["select"]["options"]
    assert offered == ["Default", "Own colors", "Now playing", *PALETTES]


def test_every_error_repair_and_setting_has_words():
    source = "".join(file.read_text() for file in FOLDER.rglob("*.py"))
    assert set(re.findall(r'\binvalid\(\s*"(\w+)"', source)) <= WORDS["exceptions"].keys()
    assert all(f'"{key}"' in source for key in WORDS["exceptions"])
    assert set(Fault) < WORDS["issues"].keys()
    items = [
        strip(chip="ws2801"),
        strip(chip="ws2805"),
        *(strip(output={"type": kind}) for kind in OUTPUTS),
    ]
    fields = {str(key) for item in items for key in forms.settings_form(item).schema}
    first = forms.first_form(detect_board(), Layout(EMPTY)).schema
    steps = WORDS["config"]["step"]
    for step, keys in (
        (WORDS["options"]["step"]["settings"], fields),
        (steps["user"], set(map(str, first)) - {"more"}),
        (steps["user"]["sections"]["more"], set(map(str, first["more"].schema.schema))),
        (steps["output"], {str(key) for item in items for key in forms.output_form(item).schema}),
    ):
        assert step["data"].keys() == step["data_description"].keys() == keys


def test_every_link_in_the_docs_leads_to_a_file_and_a_heading():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / name if name else page
            assert target.exists(), f"{page.name} links to {name}"
            if anchor:
                titles = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
                assert anchor in [
                    re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles
                ]


def test_publishing_writes_the_address_and_the_owner_and_can_be_done_again(tmp_path):
    manifest, readme = tmp_path / "custom_components/ws28xx/manifest.json", tmp_path / "README.md"
    manifest.parent.mkdir(parents=True)
    for file in (manifest, readme):
        shutil.copy(ROOT / file.relative_to(tmp_path), file)
    publish(tmp_path, "git@github.com:first/leds.git", None)
    assert json.loads(manifest.read_text())["codeowners"] == ["@first"]
    publish(tmp_path, "https://github.com/second/ws28xx/", "@keeper")
    for repository, owner in (("https://example.org/a/b", None), ("a/b", "no one")):
        with pytest.raises(ValueError, match="is not a GitHub"):
            publish(tmp_path, repository, owner)
    url, text = "https://github.com/second/ws28xx", readme.read_text()
    new = {"codeowners": ["@keeper"], "documentation": url, "issue_tracker": f"{url}/issues"}
    assert json.loads(manifest.read_text()) == MANIFEST | new
    assert (f"add `{url}` as" in text, text.count("[@keeper]"), "first/leds" in text) == (
        True,
        1,
        False,
    )
