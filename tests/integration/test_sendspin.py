"""Against the package's own server on loopback, in real time."""

import asyncio
from pathlib import Path
import time
from unittest.mock import patch

from aiohttp import web
from aiosendspin.models.visualizer import BeatTiming
from aiosendspin.noise.keys import Identity
from aiosendspin.noise.trust_store import InMemoryServerPairingStore
from aiosendspin.server import AudioFormat, SendspinServer
from homeassistant.helpers import issue_registry as ir
import numpy as np
import pytest

from custom_components.ws28xx.engine.sound.bands import MIDDLES_HZ
from custom_components.ws28xx.sound.manager import REQUIREMENT
from devtools.hass import free_port
from devtools.music import song, tone
from tests.layouts import strip

ROOT = Path(__file__).parents[2]
WHITE = [
    {"id": "w", "name": "White", "stops": [{"position": at, "color": "#ffffff"} for at in (0, 100)]}
]


@pytest.fixture
def expected_lingering_timers():
    """Allow the timer of a heartbeat, which the server leaves behind."""
    return True


class MusicAssistant:
    def __init__(self, home):
        self.home = home
        home.rig.now_s = time.monotonic()

    async def start(self):
        store = InMemoryServerPairingStore()
        self.server = SendspinServer(
            self.home.hass.loop, Identity.generate(), "Test", pairing_store=store
        )
        app = web.Application()
        app.router.add_get("/sendspin", self.server.on_client_connect)
        self.runner = web.AppRunner(app, shutdown_timeout=0.1)
        await self.runner.setup()
        await web.TCPSite(self.runner, "127.0.0.1", self.port).start()

    async def stop(self):
        await self.server.close()
        await self.runner.cleanup()

    async def until(self, check):
        async with asyncio.timeout(15):
            while not check():
                await asyncio.sleep(0.02)
                self.home.hub.engine.deliver()
                self.home.rig.run(time.monotonic() - self.home.rig.now_s)
                self.home.hub.engine.report()

    async def admit(self):
        await self.until(lambda: self.server.connected_clients)
        (self.client,) = self.server.connected_clients
        await self.server.trust_unpaired(self.client.client_id)
        await self.until(lambda: self.client.role("visualizer@v1") and self.client.available)

    def asked_for(self):
        role = self.client.role("visualizer@v1")
        return self.client.available and role and role._request and role._request.types

    async def light_up(self):
        await spectrum(self.home)
        await self.until(self.asked_for)

    async def play(self, samples):
        """Send all of a signal ahead, and give the time at which it starts."""
        self.stream = self.client.group.start_stream()
        pcm = (samples.repeat(4) * 32_767).astype("<i2").reshape(-1, 9600)
        start_us = self.server.clock.now_us() + 700_000
        start_s = time.monotonic() + 0.7
        for number, part in enumerate(pcm):
            self.stream.prepare_audio(part.tobytes(), AudioFormat(48_000, 16, 2))
            await self.stream.commit_audio(play_start_us=start_us + 100_000 * number)
        return start_s, start_us


@pytest.fixture
async def assistant(home, socket_enabled):
    assistant = MusicAssistant(home)
    assistant.port = free_port()
    await assistant.start()
    await home.setup(
        strip(pixels=16), sound={"type": "sendspin", "port": assistant.port}, palettes=WHITE
    )
    await assistant.admit()
    yield assistant
    await home.stop()
    await assistant.stop()


async def spectrum(home):
    await home.call("ws28xx.set_effect", "light.kitchen", effect="Spectrum", palette="White")


def band_shown(home):
    levels = np.array(home.wire())[:, 0]
    return int(levels.argmax()) if levels.max() > 200 else None


async def test_tones_reach_their_pixels_and_a_stop_drops_what_was_sent_ahead(home, assistant):
    await assistant.light_up()
    start_s, _ = await assistant.play(
        np.concatenate([tone(MIDDLES_HZ[1], 1.5), tone(MIDDLES_HZ[9], 20)]) / 4
    )
    await assistant.until(lambda: band_shown(home) == 1)
    await assistant.until(lambda: band_shown(home) == 9)
    assert home.rig.now_s > start_s + 1.45
    await assistant.client.group.stop()
    await assistant.until(lambda: band_shown(home) is None)
    assert home.rig.now_s < start_s + 15


async def test_a_light_that_comes_on_in_the_middle_of_a_track_soon_follows_it(home, assistant):
    start_s, _ = await assistant.play(tone(MIDDLES_HZ[6], 30) / 4)
    await assistant.until(lambda: home.rig.now_s > start_s)
    group = assistant.client.group
    assert not assistant.asked_for()
    await spectrum(home)
    await assistant.until(lambda: band_shown(home) == 6)
    assert home.rig.now_s < start_s + 20
    assert assistant.client.group is group
    await home.off("kitchen")
    await assistant.until(lambda: not assistant.asked_for())
    assert assistant.client.is_connected


@pytest.mark.parametrize("scheduled", [True, False])
async def test_beats_are_the_servers_or_else_our_own_and_keep_time_with_the_speakers(
    home, assistant, scheduled
):
    await assistant.light_up()
    samples, beats_s = song(150, 3)
    start_s, start_us = await assistant.play(samples.clip(-1, 1))
    if scheduled:
        beats_s = beats_s + 0.2
        timings = [BeatTiming(start_us + round(beat_s * 1e6)) for beat_s in beats_s]
        assistant.client.group.group_role("visualizer").append_beat_schedule(timings)
    await assistant.until(lambda: home.rig.now_s > start_s + 4.8)
    found_s = np.array(home.rig.engine.ear._history._beats) - start_s
    # The server leaves out the beats of what it has sent already.
    assert (np.abs(found_s[:, None] - beats_s[7:]).min(axis=0) < 0.05).all()


async def test_a_server_that_goes_is_missed_and_finds_the_same_client_when_it_is_back(
    home, assistant
):
    client_id = assistant.client.client_id
    await assistant.stop()
    await assistant.until(lambda: home.hub.sound.status["state"] == "failed")
    assert f"cannot be reached at 127.0.0.1:{assistant.port}" in home.hub.sound.status["error"]
    await assistant.start()
    await assistant.admit()
    await home.restart()
    await assistant.until(lambda: home.hub.sound.status == {"state": "idle", "error": None})
    assert [client.client_id for client in assistant.server.clients] == [client_id]


async def test_the_package_is_installed_only_for_this_source_and_a_failure_costs_only_it(home):
    home.hass.config.skip_pip = False
    with (
        patch("homeassistant.util.package.is_installed", lambda name: "sendspin" not in name),
        patch("homeassistant.util.package.install_package", return_value=False) as install,
    ):
        await home.setup(strip(), sound={"type": "ffmpeg"})
        assert not install.called
        await home.set_layout(strip(), sound={"type": "sendspin"})
        issues = ir.async_get(home.hass)
        await MusicAssistant(home).until(
            lambda: issues.async_get_issue("ws28xx", "sendspin_missing")
        )
        assert install.call_args.args == (REQUIREMENT,)
        assert "not installed" in home.hub.sound.status["error"]
        await home.on("kitchen", effect="Spectrum")
        assert home.lit()
        await home.set_layout(strip())
    assert not ir.async_get(home.hass).async_get_issue("ws28xx", "sendspin_missing")


def test_the_pin_is_the_tested_one_and_one_file_imports_the_package():
    assert REQUIREMENT in (ROOT / "requirements/test.txt").read_text().split()
    files = (ROOT / "custom_components").rglob("*.py")
    assert [file.name for file in files if "from aiosendspin" in file.read_text()] == [
        "sendspin.py"
    ]
