"""Reads what was recorded of each release, and compares it with today."""

import json

import pytest

from tests.promises.user import RELEASES

every_release = pytest.mark.parametrize("release", sorted(RELEASES.iterdir()), ids=lambda p: p.name)
# Lists of names, which may grow.
_OPEN_LISTS = {"effect_list", "options", "printed"}


def read(release, name):
    return json.loads((release / f"{name}.json").read_text())


def with_owners_names(layout, release):
    """Put in the names that devices were given in Home Assistant, as every start does."""
    stored = json.loads((release / "storage" / "core.device_registry").read_text())
    names = {d["identifiers"][0][1]: d["name_by_user"] for d in stored["data"]["devices"]}
    return layout | {
        f"{kind}s": [
            item | {"name": names[f"{kind}:{item['id']}"] or item["name"]}
            for item in layout[f"{kind}s"]
        ]
        for kind in ("strip", "segment")
    }


def without_additions(now, then, key=None):
    """Leave out the keys and names that came after the release, so that the rest must be equal."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: without_additions(now[key], then[key], key) for key in then if key in now}
    if key in _OPEN_LISTS and isinstance(now, list):
        return [name for name in then if name in now]
    return now
