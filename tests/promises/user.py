"""What a user does and sees. A release is recorded through these, and later held to it by them."""

import json
from pathlib import Path
import shutil
import socket

from aiohttp import FormData
from homeassistant import bootstrap
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service import async_get_all_descriptions
from homeassistant.helpers.translation import async_get_translations
from homeassistant.setup import async_setup_component
import pytest

from devtools.hass import free_port, wait_for
from tests import command
from tests.wire import decoded

RELEASES = Path(__file__).parents[1] / "fixtures" / "releases"
# The home stops at the first, and starts again at the second after a reboot.
STOPPED_AT, STARTED_AT = "2026-12-01 18:00:00+00:00", "2026-12-01 18:02:00+00:00"
# An access token lasts half an hour.
logged_in_at_the_start = pytest.mark.freeze_time(STARTED_AT)
_UPTIME_S = 40.0
_STATUS_INTERVAL_S = 1.0
_SPI = "/dev/spidev0.0"
# Such a strip shows effects whose exact pixels, and so whose power, are not promised.
_UNPROMISED = "any_"


def plain(value):
    """Give a value as JSON would hand it back."""
    return json.loads(json.dumps(value))


async def boot(hass):
    """Read the registries and the config entries, and set up the home's relay."""
    assert await bootstrap.async_load_base_functionality(hass)
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"relay": {}}})


async def open_stored(home, freezer, release):
    """Start on a copy of what a release stored."""
    storage = home.hass.config.path(".storage")
    await home.hass.async_add_executor_job(shutil.copytree, release / "storage", storage)
    home.hass.config.media_dirs = {"local": str(release / "media")}
    freezer.move_to(STARTED_AT)
    home.rig.now_s = _UPTIME_S
    await boot(home.hass)
    assert await async_setup_component(home.hass, "ws28xx", {})
    await home.run()
    await wait(home, freezer, 2)


async def wait(home, freezer, seconds):
    """Let time pass on both clocks, without drawing every frame of it."""
    freezer.tick(seconds - 0.5)
    home.rig.skip(seconds - 0.5)
    await home.wait(freezer, 0.25)
    await home.wait(freezer, 0.25)


def registered(hass):
    """Give the devices and entities as the registries have them."""
    device_fields = "name", "name_by_user", "area_id", "via_device_id", "disabled_by"
    entity_fields = "id", "device_id", "name", "area_id", "entity_category", "disabled_by"
    (entry,) = hass.config_entries.async_entries("ws28xx")
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    return plain(
        {device.id: {f: getattr(device, f) for f in device_fields} for device in devices}
        | {entity.entity_id: {f: getattr(entity, f) for f in entity_fields} for entity in entities}
    )


async def repairs(hass):
    """List the kinds of repair that Home Assistant has words for."""
    words = await async_get_translations(hass, "en", "issues", ["ws28xx"])
    return sorted({key.split(".")[3] for key in words})


async def offered(hass):
    """List the actions, commands and routes, each with its fields."""
    described = (await async_get_all_descriptions(hass))["ws28xx"]
    return {
        "actions": {f"ws28xx.{name}": list(action["fields"]) for name, action in described.items()},
        "commands": {
            name: sorted({str(key) for key in schema.schema} - {"id", "type"}) if schema else []
            for name, (_, schema) in hass.data["websocket_api"].items()
            if name.startswith("ws28xx/")
        },
        "routes": {
            f"{route.method} {route.resource.canonical}": []
            for route in hass.http.app.router.routes()
            if route.resource.canonical.startswith("/api/ws28xx") and route.method != "OPTIONS"
        },
    }


def state_of(home, entity_id):
    """Give an entity's state among its attributes."""
    return plain({"state": home.state(entity_id), **home.attributes(entity_id)})


async def wires(home):
    """Give each strip's last frame, in hexadecimal with a space after each pixel."""
    strips = (await home.get_layout())["strips"]
    ids = [strip["id"] for strip in strips if not strip["id"].startswith(_UNPROMISED)]
    return {key: " ".join(bytes(pixel).hex() for pixel in home.wire(key)) for key in ids}


async def look_around(home):
    """Give every state, and what every strip shows."""
    entity_ids = sorted(home.hass.states.async_entity_ids())
    entity_ids = [key for key in entity_ids if not key.startswith(f"sensor.{_UNPROMISED}")]
    return {"states": {key: state_of(home, key) for key in entity_ids}, "wires": await wires(home)}


async def act(home, freezer, step):
    """Call an action, and give its response, or its target's state and the wires a second on."""
    if step.get("responds"):
        return await home.hass.services.async_call(
            *step["action"].split("."), blocking=True, return_response=True
        )
    await home.call(step["action"], **step["data"])
    await wait(home, freezer, 1)
    state = state_of(home, step.get("see") or step["data"]["entity_id"])
    # Long, and held by the states of the stored home.
    state.pop("effect_list", None)
    return {"state": state, "wires": await wires(home)}


def keys_in(value, path=""):
    """List the way to every key of a reply, such as `effects[].name`."""
    if isinstance(value, list):
        return sorted({key for item in value for key in keys_in(item, f"{path}[]")})
    if isinstance(value, dict):
        ways = {f"{path}.{key}".lstrip("."): item for key, item in value.items()}
        return sorted({*ways, *(key for way, item in ways.items() for key in keys_in(item, way))})
    return []


class Page:
    """Talks as the dashboard does."""

    def __init__(self, home, socket, client):
        self._home, self._socket, self._client = home, socket, client
        self._events = {}

    async def _receive(self):
        message = await self._socket.receive_json()
        if message["type"] == "event":
            self._events[message["event"]["type"]] = message["event"]
        return message

    async def ask(self, message):
        """Send a command that must succeed, and give the keys of its reply or of its events."""
        if "revision" in message:
            message = {**message, "revision": self._events["layout"]["revision"]}
        await self._socket.send_json_auto_id(dict(message))
        while (answer := await self._receive())["type"] != "result":
            pass
        assert answer["success"], (message, answer)
        await self._home.run()
        if message["type"] != "ws28xx/subscribe":
            return keys_in(answer["result"])
        await self._home.run(_STATUS_INTERVAL_S)
        while not {"layout", "status"} <= self._events.keys():
            await self._receive()
        return keys_in(self._events)

    async def fetch(self, request):
        """Make a request that must succeed, and give the keys of its reply."""
        given = request.get("json")
        if isinstance(given, dict) and "revision" in given:
            given = {**given, "revision": self._home.hub.revision}
        body = json.dumps(given) if given else None
        if "form" in request:
            body = FormData(default_to_multipart=True)
            for name, value in request["form"].items():
                body.add_field(name, json.dumps(value), filename=f"{name}.json")
        reply = await self._client.request(request["method"], request["path"], data=body)
        assert reply.status == 200, (request, await reply.text())
        return keys_in(await reply.json()) if reply.content_type == "application/json" else []


def _frames(kernel, run):
    """Decode the different frames that a command sent over SPI, in their order."""
    frames = (decoded(transfer, *run["strip"]) for transfer in kernel.transfers(_SPI))
    return list(dict.fromkeys(" ".join(bytes(p).hex() for p in frame) for frame in frames))


def _stream_to(kernel, run, port):
    """Send the run's DDP packet until the strip lights."""

    def lit():
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            sender.sendto(bytes.fromhex(run["packet"]), ("127.0.0.1", port))
        return [frame for frame in _frames(kernel, run) if frame.strip("0 ")]

    return wait_for(lit, "the streamed frame")


def run_command(folder, kernel, run):
    """Run `ws28xx`, and give its status, the frames that it lit and the layout that it printed."""
    for name, content in run.get("files", {}).items():
        (folder / name).write_text(json.dumps(content))
    kernel.put(_SPI)
    port, seen = free_port(kind=socket.SOCK_DGRAM), {}
    with command.start(folder, *run["line"].format(port=port).split(), env=kernel.env) as process:
        if "packet" in run:
            try:
                seen["frames"] = _stream_to(kernel, run, port)
            finally:
                process.terminate()
        output, _ = process.communicate(timeout=60)
    if "strip" in run and "packet" not in run:
        seen["frames"] = [frame for frame in _frames(kernel, run) if frame.strip("0 ")]
    if output.startswith("{"):
        seen["printed"] = keys_in(json.loads(output))
    return {"status": process.returncode, **seen}
