"""Writes tests/fixtures/releases/VERSION. `scripts/record-release` runs these steps in order.

They are pytest functions, since Home Assistant's test instance is made of pytest fixtures.
"""

import json
from pathlib import Path
import re
import shutil
from typing import Any

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import restore_state
from homeassistant.util.yaml import load_yaml_dict
from PIL import Image

from custom_components.ws28xx.engine import __version__
from tests import command
from tests.conftest import kernel, rig  # noqa: F401
from tests.promises import user
from tests.promises.conftest import *  # noqa: F403

HOME, USES = (load_yaml_dict(Path(__file__).with_name(f"{name}.yaml")) for name in ("home", "uses"))
RELEASE = user.RELEASES / __version__
_STORES = ("core.config_entries", "core.*_registry", "core.restore_state", "ws28xx.*")


def _add(name: str, **parts: object) -> None:
    file = RELEASE / f"{name}.json"
    text = json.dumps(
        (json.loads(file.read_text()) if file.exists() else {}) | parts,
        indent=1,
        ensure_ascii=False,
    )
    # Each innermost list on one line.
    file.write_text(re.sub(r"\[\n[^][{}]*\]", lambda m: " ".join(m[0].split()), text) + "\n")


def _keep_stores(storage: Path) -> None:
    (RELEASE / "storage").mkdir(parents=True)
    for pattern in _STORES:
        for file in storage.glob(pattern):
            shutil.copy(file, RELEASE / "storage")


def _personalise(hass: Any) -> None:
    def changes(wanted: dict[str, Any]) -> dict[str, Any]:
        wanted = dict(wanted)
        if area := wanted.pop("area", None):
            wanted["area_id"] = ar.async_get(hass).async_get_or_create(area).id
        if wanted.pop("disabled", False):
            wanted["disabled_by"] = er.RegistryEntryDisabler.USER
        return wanted

    devices, (entry,) = dr.async_get(hass), hass.config_entries.async_entries("ws28xx")
    ids = {d.name: d.id for d in dr.async_entries_for_config_entry(devices, entry.entry_id)}
    for name, wanted in HOME["devices"].items():
        devices.async_update_device(ids[name], **changes(wanted))
    for entity_id, wanted in HOME["entities"].items():
        er.async_get(hass).async_update_entity(entity_id, **changes(wanted))


async def record_the_stores(home: Any, freezer: Any) -> None:
    """Set the home up as a user would, live in it, and stop."""
    assert not RELEASE.exists(), f"{__version__} is recorded, and a record is never made again"
    hass = home.hass
    freezer.move_to(user.STOPPED_AT)
    freezer.tick(-3660)
    (RELEASE / "media").mkdir(parents=True)
    Image.new("RGB", (2, 2), "orange").save(RELEASE / "media" / "orange.png")
    hass.config.media_dirs = {"local": str(RELEASE / "media")}
    await user.boot(hass)
    step = await hass.config_entries.flow.async_init("ws28xx", context={"source": "user"})
    while step["type"] == "form":
        step = await hass.config_entries.flow.async_configure(step["flow_id"], {})
    await home.run()
    await home.call("ws28xx.set_layout", layout=HOME["layout"])
    _personalise(hass)
    await home.restart()
    for calls, seconds in ((HOME["earlier"], 3600), (HOME["lately"], 60)):
        for action, data in calls:
            await home.call(action, **data)
        await user.wait(home, freezer, 2)
        await user.wait(home, freezer, seconds - 2)
    await restore_state.async_get(hass).async_dump_states()
    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    await hass.async_add_executor_job(_keep_stores, Path(hass.config.path(".storage")))


async def record_the_home(home: Any, freezer: Any) -> None:
    """Note what the release makes of its own stores, at once and when all has run out."""
    await user.open_stored(home, freezer, RELEASE)
    moments = []
    for after_s in (1, 1200):
        await user.wait(home, freezer, after_s)
        moments.append({"after_s": after_s, "seen": await user.look_around(home)})
    # As the release gives it back, with its positions packed.
    layout = json.loads((RELEASE / "storage" / "ws28xx.layout").read_text())["data"]
    _add("home", layout=layout, registered=user.registered(home.hass), moments=moments)

    states = moments[0]["seen"]["states"]
    own = {
        item["name"]
        for item in (
            *HOME["layout"]["looks"],
            *HOME["layout"]["palettes"],
            *HOME["layout"]["playlists"],
        )
    }
    effects = {name: key for key, state in states.items() for name in state.get("effect_list", ())}
    attributes: dict[str, set[str]] = {}
    for key in states.keys() & user.registered(home.hass).keys():
        attributes.setdefault(key.partition(".")[0], set()).update(states[key].keys() - {"state"})
    _add(
        "surface",
        attributes={domain: sorted(names) for domain, names in sorted(attributes.items())},
        # Each with a light that offers it.
        effects={name: key for name, key in sorted(effects.items()) if name not in own},
        palettes=[name for name in states["select.grid_palette"]["options"] if name not in own],
        repairs=await user.repairs(home.hass),
    )


def _add_surface(kind: str, offered: dict[str, list[str]], used: list[tuple[str, Any]]) -> None:
    """List what is offered, once it is sure that all of it is used."""
    for name, fields in offered.items():
        if name in USES["need_a_device"]:
            continue
        uses = [given for key, given in used if key == name]
        assert uses, f"uses.yaml lacks {name}"
        assert not (left := set(fields).difference(*uses)), f"uses.yaml lacks {left} of {name}"
    _add("surface", **{kind: offered})


async def record_the_actions(home: Any, freezer: Any) -> None:
    """Note what each call does."""
    await user.open_stored(home, freezer, RELEASE)
    used = [(step["action"], step.get("data", ())) for step in USES["actions"]]
    _add_surface("actions", (await user.offered(home.hass))["actions"], used)
    steps = [{**step, "seen": await user.act(home, freezer, step)} for step in USES["actions"]]
    _add("uses", actions=steps)


@user.logged_in_at_the_start
async def record_the_commands_and_routes(
    home: Any, freezer: Any, hass_ws_client: Any, hass_client: Any
) -> None:
    """Note the keys of each reply."""
    await user.open_stored(home, freezer, RELEASE)
    offered = await user.offered(home.hass)
    _add_surface(
        "commands", offered["commands"], [(sent["type"], sent) for sent in USES["commands"]]
    )
    paths = [
        f"{request['method']} {request['path'].partition('?')[0]}" for request in USES["routes"]
    ]
    _add_surface("routes", offered["routes"], [(path, ()) for path in paths])
    page = user.Page(home, await hass_ws_client(home.hass), await hass_client())
    _add(
        "uses",
        commands=[{"send": sent, "keys": await page.ask(sent)} for sent in USES["commands"]],
        routes=[{**request, "keys": await page.fetch(request)} for request in USES["routes"]],
    )


def record_the_command_lines(tmp_path: Path, kernel: Any, socket_enabled: None) -> None:  # noqa: F811
    """Note each run's status and frames."""

    def listed(pattern: str, *arguments: str) -> list[str]:
        return re.findall(pattern, command.run(tmp_path, *arguments, "--help")[1], re.MULTILINE)

    runs = USES["command_lines"]
    _add_surface(
        "flags",
        {name: listed(r"^  (--[\w-]+)", name) for name in listed(r"^    (\w[\w-]+)")},
        [(run["line"].split()[0], run["line"].split()) for run in runs],
    )
    _add("uses", command_lines=[{**r, "seen": user.run_command(tmp_path, kernel, r)} for r in runs])
