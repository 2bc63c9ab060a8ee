"""Reading a WLED that is well, slow, huge, wrong or gone."""

import base64
import gzip
import json
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from devtools.hass import free_port
from tests.integration.page import ask
from tests.layouts import strip
from tests.wled_device import WledDevice


@pytest.fixture
def device(socket_enabled):
    device = WledDevice()
    yield device
    device.stop()


@pytest.fixture
async def page(home, hass, hass_ws_client):
    await home.setup(strip())
    return await hass_ws_client(hass)


def endless(request):
    request.send_response(200)
    request.end_headers()
    while not request.server.stopping.is_set():
        request.wfile.write(b" " * 65_536)


def dripping(request):
    request.send_response(200)
    request.end_headers()
    while not request.server.stopping.wait(0.02):
        request.wfile.write(b" ")


def packed_tight(request):
    request.send_response(200)
    request.send_header("Content-Encoding", "gzip")
    request.end_headers()
    request.wfile.write(gzip.compress(bytes(20_000_000)))


def elsewhere(request):
    request.send_response(302)
    request.send_header("Location", f"http://{request.server.address}/json/state")
    request.end_headers()


def cut_off(request):
    request.send_response(200)
    request.send_header("Content-Length", "500")
    request.end_headers()
    request.wfile.write(b'{"0"')


async def test_those_that_are_set_up_or_discovered_are_listed(hass, page):
    MockConfigEntry(domain="wled", title="Shed", data={"host": "127.0.0.3"}).add_to_hass(hass)
    MockConfigEntry(domain="wled", source="ignore").add_to_hass(hass)
    found = {"title_placeholders": {"name": "porch"}, "configuration_url": "http://127.0.0.2"}
    flows = [{"context": found}, {"context": {"source": "user"}}]
    with patch.object(hass.config_entries.flow, "async_progress_by_handler", return_value=flows):
        assert await ask(page, "known_wleds") == [
            {"address": "127.0.0.2", "name": "porch"},
            {"address": "127.0.0.3", "name": "Shed"},
        ]


async def test_all_of_a_devices_files_are_read_and_nothing_is_written(page, device):
    device.answers["json/info"]["cpalcount"] = 1
    device.answers["json/state"]["ledmap"] = 2
    device.answers |= {"ledmap2.json": {"map": [1]}, "palette0.json": {"palette": []}}
    found = await ask(page, "read_wled", address=f" http://{device.address}/#Colors ")
    files = {name: json.loads(base64.b64decode(data)) for name, data in found["files"].items()}
    assert (found["host"], set(device.requests)) == ("127.0.0.1", {"GET"})
    assert files == {
        f"{path[5:]}.json" if "/" in path else path: a for path, a in device.answers.items()
    }


@pytest.mark.parametrize(
    ("path", "answer", "words"),
    [
        ("json/cfg", dripping, "did not answer within"),
        ("presets.json", endless, "sent more than 4 MB"),
        ("json/info", packed_tight, "sent more than 4 MB"),
        ("json/info", b"<html>secret</html>", "does not answer as a WLED does"),
        ("json/info", b"[" * 200_000, "does not answer as a WLED does"),
        ("json/cfg", None, "/json/cfg gave status 404"),
        ("json/state", elsewhere, "/json/state gave status 302"),
        ("json/info", {"brand": "FPP", "leds": {}}, "is a Falcon Player"),
        ("presets.json", cut_off, "cannot be reached"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
async def test_a_device_that_misbehaves_gets_a_clear_error(page, device, path, answer, words):
    device.answers[path] = answer
    limit_s = 0.3 if answer is dripping else 60
    with patch("custom_components.ws28xx.dashboard.wled_devices._TIMEOUT_S", limit_s):
        message = (await ask(page, "read_wled", address=device.address))["message"]
    assert (words in message, "secret" in message) == (True, False), message


async def test_a_device_that_is_gone_and_an_address_that_is_none(page, device):
    gone = await ask(page, "read_wled", address=f"127.0.0.1:{free_port()}")
    assert "cannot be reached" in gone["message"]
    for address in (
        "",
        "a b",
        "127.0.0.1:0",
        "127.0.0.1:99999",
        f"me@{device.address}",
        "file:///x",
    ):
        assert "Give a host name" in (await ask(page, "read_wled", address=address))["message"]
    assert not device.requests
