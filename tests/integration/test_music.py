from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
import pytest

from custom_components.ws28xx.diagnostics import async_get_config_entry_diagnostics
from tests.integration.page import ask
from tests.layouts import layout, strip
from tests.sounds import sync_packet


def synced(port):
    return {"type": "wled_sync", "senders": ["127.0.0.1"], "port": port}


async def test_music_effects_are_listed_only_with_a_source_and_else_say_what_they_need(home, udp):
    await home.setup(strip())
    assert "Spectrum" not in home.attributes("kitchen")["effect_list"]
    with pytest.raises(ServiceValidationError, match="there is no source of sound"):
        await home.on("kitchen", effect="Spectrum")
    await home.set_layout(strip(), sound=synced(udp[1]))
    await home.on("kitchen", effect="Spectrum")
    await home.boot()
    assert home.attributes("kitchen")["effect"] == "Spectrum"
    assert home.hub.sound.status["state"] == "listening"
    await home.set_layout(strip())
    assert (home.attributes("kitchen")["effect"], home.hub.sound.status["state"]) == ("off", "none")


async def test_the_meter_shows_the_sound_but_starts_no_capture(home, udp, hass_ws_client):
    await home.setup(strip(), sound=synced(udp[1]))
    page = await hass_ws_client()

    async def play(band, steps, **tuning):
        for _ in range(steps):
            udp[0].sendto(sync_packet(band), ("127.0.0.1", udp[1]))
            home.rig.run(0.02)
        await ask(page, "meter", **tuning)
        await home.run()
        return await ask(page, "meter", **tuning)

    assert await play(3, 5) == {"state": "idle", "error": None, "meter": None}
    await home.on("kitchen", effect="Spectrum")
    await play(3, 50)
    assert (await play(11, 25))["meter"]["bands"][11] > 0.8
    assert (await play(11, 1, delay_ms=900))["meter"]["bands"][11] == 0
    await home.run(3)
    assert (await ask(page, "meter"))["error"].startswith("No packets arrive")
    assert (await ask(page, "meter", delay_ms=1e9))["code"] == "invalid_format"


async def test_only_an_admin_sets_the_source_and_diagnostics_leave_its_address_out(
    home, hass_read_only_user
):
    sound = {"type": "ffmpeg", "input": "rtsp://me:secret@127.0.0.1/a"}
    await home.setup(strip(), sound=sound)
    with pytest.raises(Unauthorized):
        await home.call(
            "ws28xx.set_layout",
            layout=layout(sound=sound),
            context=Context(user_id=hass_read_only_user.id),
        )
    assert "secret" not in str(await async_get_config_entry_diagnostics(home.hass, home.entry))
