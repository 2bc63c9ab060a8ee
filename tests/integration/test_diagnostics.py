"""Diagnostics get attached to public reports, so they hold no address."""

import json
import socket
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.ws28xx.diagnostics import async_get_config_entry_diagnostics
from custom_components.ws28xx.engine.outputs.ddp import DdpDriver
from custom_components.ws28xx.engine.outputs.writer import Writer
from tests.layouts import layout, strip
from tests.rig import Rig


@pytest.mark.parametrize("host", ["localhost", "127.0.0.1"])
async def test_error_texts_lose_their_addresses(home, hass, udp, host):
    with (
        patch.object(Rig, "_open_writer", lambda _, strip, after: Writer(strip, DdpDriver)),
        patch.object(socket.socket, "connect", side_effect=socket.gaierror("no way")),
    ):
        await home.setup(strip(output={"type": "ddp", "host": host, "port": udp[1]}))
        await home.run(2)
        found = await async_get_config_entry_diagnostics(hass, home.entry)
        assert found["strips"]["kitchen"]["error"] == f"cannot reach **REDACTED**:{udp[1]}: no way"
        await home.set_layout()
    home.hub.engine.last_errors.append("Dropping DDP packets from 127.0.0.9, which is not allowed")
    found = await async_get_config_entry_diagnostics(hass, home.entry)
    assert "from **REDACTED**, which" in found["engine"]["last_errors"][-1]
    assert host not in json.dumps(found)


async def test_a_refused_address_is_not_quoted(home, hass, hass_storage):
    stored = layout(strip(output={"type": "ddp", "host": "http://localhost"}))
    hass_storage["ws28xx.layout"] = {"version": 1, "key": "ws28xx.layout", "data": stored}
    entry = MockConfigEntry(domain="ws28xx")
    entry.add_to_hass(hass)
    assert not await hass.config_entries.async_setup(entry.entry_id)
    reason = (await async_get_config_entry_diagnostics(hass, entry))["not_loaded"]
    assert reason.endswith("must be a host name or an IPv4 address, not **REDACTED**")
