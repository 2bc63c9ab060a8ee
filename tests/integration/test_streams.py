"""A light that gets a DDP stream."""

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
import pytest

from tests.layouts import segment, strip

RED, GREEN, BLUE, DARK = [255, 0, 0], [0, 255, 0], [0, 0, 255], [0, 0, 0]


@pytest.fixture
async def stream(home, udp):
    """Set up a segment of two pixels, and give a function that streams red to it."""
    sender, port = udp
    await home.setup(
        strip(pixels=3), segment("Tv", (1, 2), stream={"senders": ["127.0.0.1"], "port": port})
    )

    async def send():
        sender.sendto(bytes.fromhex("41 02 0b 01 00000000 0006 ff0000 ff0000"), ("127.0.0.1", port))
        await home.run()

    return send


def shows(home, name="tv"):
    return home.state(name), home.attributes(name)["effect"], home.wire()[0]


async def test_a_stream_over_an_off_light_is_live_until_it_is_turned_off(home, stream):
    await stream()
    assert shows(home) == shows(home, "kitchen") == ("on", "Live", RED)
    await home.off("tv")
    await stream()
    assert shows(home) == ("off", None, DARK)
    await home.run(3)
    assert shows(home) == ("off", None, DARK)
    await stream()
    assert shows(home) == ("on", "Live", RED)


async def test_the_earlier_state_returns_when_the_stream_stops(home, stream):
    await home.on("tv", rgb_color=BLUE, brightness=51)
    await stream()
    await home.on("tv", brightness=100)
    assert (shows(home), home.attributes("tv")["brightness"]) == (("on", "Live", [100, 0, 0]), 100)
    await home.run(3)
    assert shows(home) == ("on", "off", [0, 0, 51])


async def test_a_colour_takes_over_and_the_live_effect_hands_back(home, stream):
    await stream()
    await home.on("kitchen", rgb_color=GREEN)
    await stream()
    assert shows(home) == ("on", "off", GREEN)
    await home.on("tv", effect="live")
    assert home.wire() == [RED, RED, GREEN]


async def test_an_alert_shows_over_a_stream(home, stream):
    await stream()
    await home.call("ws28xx.alert", "light.kitchen", effect="off", color=BLUE)
    assert home.pixel() == BLUE


async def test_a_stream_that_was_turned_off_stays_off_in_a_new_engine(home, stream):
    await stream()
    await home.off("tv")
    await home.kill_engine()
    await stream()
    assert shows(home) == ("off", None, DARK)
    await home.run(3)
    await stream()
    assert shows(home) == ("on", "Live", RED)


@pytest.mark.parametrize("lights", [["light.tv"], ["light.kitchen"], ["light.kitchen", "light.tv"]])
@pytest.mark.parametrize("pause_s", [0, 3], ids=["still running", "ended meanwhile"])
async def test_a_snapshot_of_a_live_light_brings_back_what_lay_under_the_stream(
    home, hass, stream, lights, pause_s
):
    assert await async_setup_component(hass, "scene", {})
    await stream()
    await home.call("scene.create", scene_id="before", snapshot_entities=lights)
    await home.call("light.turn_on", lights[0], rgb_color=BLUE)
    await home.run(pause_s)
    await home.call("scene.turn_on", "scene.before")
    assert home.wire() == ([DARK] * 3 if pause_s else [RED, RED, DARK])
    await home.run(3)
    assert (home.state("kitchen"), home.lit()) == ("off", [])


async def test_live_is_refused_where_no_stream_is_set_up(home):
    await home.setup(strip())
    with pytest.raises(ServiceValidationError, match="Kitchen cannot show Live"):
        await home.on("kitchen", effect="Live")


async def test_a_port_that_is_taken_is_a_repair_until_it_is_free(home, hass, udp):
    other_program, _ = udp
    port = other_program.getsockname()[1]
    await home.setup(strip(stream={"senders": ["127.0.0.1"], "port": port}))
    issue = ir.async_get(hass).async_get_issue("ws28xx", "stream_port")
    assert f"port {port}: Address already in use" in issue.translation_placeholders["cause"]
    other_program.close()
    await home.run(6)
    assert not ir.async_get(hass).issues


async def test_pixels_set_on_the_strip_stop_only_a_stream_that_has_one_of_them(home, stream):
    await stream()
    await home.call("ws28xx.set_pixels", "light.kitchen", pixels="3", color=BLUE)
    assert (shows(home), home.wire()[2]) == (("on", "Live", RED), BLUE)
    await home.call("ws28xx.set_pixels", "light.kitchen", pixels="1", color=GREEN)
    assert shows(home) == ("on", "Pixels", GREEN)


async def test_a_stream_that_a_step_on_its_strip_dims_says_so(home, udp):
    sender, port = udp
    tv = segment("Tv", (1, 1), stream={"senders": ["127.0.0.1"], "port": port})
    await home.setup(strip(pixels=2), tv, segment("Shelf", (2, 2)))
    await home.on("shelf", brightness=100)
    sender.sendto(bytes.fromhex("41 02 0b 01 00000000 0003 ff0000"), ("127.0.0.1", port))
    await home.run()
    await home.on("kitchen", brightness_step=-50)
    assert home.attributes("tv")["brightness"] == home.wire()[0][0] < 255
