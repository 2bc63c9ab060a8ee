"""Chains, PIO, USB and the timing of SPI, as Home Assistant offers and reports them."""

import os
from unittest.mock import patch

from homeassistant.exceptions import ServiceValidationError
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from custom_components.ws28xx.engine.board.bit_time import BitTime
from tests.boards import Tree
from tests.integration.page import ask
from tests.integration.test_config_flow import config_flow, options_flow
from tests.integration.test_issues import repairs
from tests.layouts import SPI0, strip

BY_ID = "/dev/serial/by-id"
STEADY, SLOW = BitTime(320, 321, 319, was_idle=True), BitTime(320, 800, 320, was_idle=True)
NOISY, NEVER_IDLE = BitTime(320, None, 320, was_idle=True), BitTime(320, 320, 320, was_idle=False)


@pytest.fixture
def plug_in(board):
    """Make a port, with a stable name if one is given."""
    descriptors = []

    def run(node, name=None):
        descriptors.extend(os.openpty())
        (board / BY_ID[1:]).mkdir(parents=True, exist_ok=True)
        (board / "dev" / node).symlink_to(os.ttyname(descriptors[-1]))
        if name:
            (board / BY_ID[1:] / name).symlink_to(f"../../{node}")

    yield run
    for descriptor in descriptors:
        os.close(descriptor)


@pytest.fixture
def measure(board):
    Tree(board, "pi4", "haos").enable_spi()
    with patch("custom_components.ws28xx.bit_timer.measure") as measure:
        yield measure


async def after(home, freezer, seconds):
    await home.wait(freezer, seconds)
    await home.hass.async_block_till_done(wait_background_tasks=True)
    return repairs(home.hass)


async def test_a_strip_added_on_a_used_bus_follows_the_one_there(home, hass, board, hass_ws_client):
    Tree(board, "pi5", "haos").enable_spi()
    await home.setup(strip(pixels=2, output=SPI0))
    flow = await options_flow(home, "add_strip")
    await flow.submit(name="Hall", chip="ws2812b", pixels=1, output="/dev/spidev0.0")
    assert flow.default("first_pixel") == 3
    await flow.submit(gamma=1, transition_s=0)
    await home.on("hall", rgb_color=(255, 0, 0))
    assert home.wire() == [[0, 0, 0], [0, 0, 0], [0, 255, 0]]
    first, second = (await home.get_layout())["strips"]
    found = await ask(await hass_ws_client(hass), "wiring", strip=second, beside=[first])
    assert (found["follows"], found["pins"], found["most_pixels"]) == ("Kitchen", [], 320)
    with pytest.raises(ServiceValidationError, match="The wire that ends with Hall needs 5,030"):
        await home.set_layout(
            first | {"pixels": 200}, second | {"pixels": 200, "output": SPI0 | {"first_pixel": 201}}
        )


async def test_a_pi_5_offers_pio_as_experimental_and_suggests_spi(home, hass, board):
    Tree(board, "pi5", "haos").enable_spi()
    flow = await config_flow(hass)
    assert (flow.default("output"), flow.options("output")[1]) == ("/dev/spidev0.0", "pio")
    await flow.submit(output="pio")
    await flow.submit(gpio=18)
    assert "PIO is experimental" in flow.step["description_placeholders"]["advice"]
    await home.run()
    assert repairs(hass).keys() == {"pio_missing"}
    with pytest.raises(ServiceValidationError, match="needs GPIO 10, which"):
        await home.set_layout(strip(output=SPI0), strip("B", output={"type": "pio", "gpio": 10}))


async def test_another_board_refuses_pio(home, board):
    Tree(board, "pi4", "haos")
    await home.setup(strip())
    with pytest.raises(ServiceValidationError, match="Only a Pi 5 has PIO"):
        await home.set_layout(strip(output={"type": "pio", "gpio": 18}))


async def test_ports_are_offered_by_their_stable_names_without_the_radios(home, hass, plug_in):
    plug_in("ttyACM0", "usb-Raspberry_Pi_Pico_E66-if00")
    plug_in("ttyACM1")
    plug_in("ttyACM2", "usb-0658_0200-if00")
    plug_in("ttyUSB0", "usb-ITead_Sonoff_Zigbee_3.0_USB_Dongle_Plus-if00-port0")
    plug_in("ttyUSB1", "usb-1a86_USB_Serial-if00-port0")
    plug_in("ttyUSB2", "usb-Silicon_Labs_CP2102-if00-port0")
    MockConfigEntry(domain="zha", data={"device": {"path": "/dev/ttyUSB1"}}).add_to_hass(hass)
    apps = {"z2m": {"name": "Zigbee2MQTT", "options": {"serial": {"port": "/dev/ttyUSB2"}}}}
    hass.config.components.add("hassio")
    with patch("homeassistant.components.hassio.get_addons_info", return_value=apps):
        flow = await config_flow(hass)
    hass.config.components.remove("hassio")
    pico = f"{BY_ID}/usb-Raspberry_Pi_Pico_E66-if00"
    assert [word for word in flow.options("output") if "/" in word] == [pico, "/dev/ttyACM1"]
    await flow.submit(output=pico, pixels=128)
    await flow.submit(protocol="adalight")
    assert "up to 25 frames a second" in flow.step["description_placeholders"]["advice"]
    await home.run()
    output = {"type": "serial", "device": pico, "protocol": "adalight"}
    assert ((await home.get_layout())["strips"][0]["output"], repairs(hass)) == (output, {})


async def test_a_radios_port_and_what_is_no_port_are_refused_but_an_unplugged_one_is_not(
    home, hass, board, plug_in, freezer
):
    plug_in("ttyUSB0", "usb-stick")
    (board / "dev" / "file").touch()
    entry = MockConfigEntry(domain="zwave_js", title="Z-Wave", data={"usb_path": "/dev/ttyUSB0"})
    entry.add_to_hass(hass)
    await home.setup(strip())

    def on(device):
        return home.set_layout(
            strip(output={"type": "serial", "device": device, "protocol": "awa"})
        )

    with pytest.raises(ServiceValidationError, match="usb-stick is used by Z-Wave"):
        await on(f"{BY_ID}/usb-stick")
    for device in ("/dev/file", "/dev/serial", "/config/new", "/dev/../config/new"):
        with pytest.raises(ServiceValidationError, match="is not a serial port"):
            await on(device)
    await on(f"{BY_ID}/usb-pico")
    assert repairs(hass) == {"unplugged": f"There is no {BY_ID}/usb-pico. Plug the device in"}
    plug_in("ttyACM0", "usb-pico")
    assert await after(home, freezer, 61) == {}


async def test_the_guess_stays_until_a_measurement_is_clear(home, freezer, measure):
    measure.side_effect = [NOISY, NEVER_IDLE, STEADY]
    await home.setup(strip(output=SPI0))
    for seconds in (11, 21):
        assert (await after(home, freezer, seconds)).keys() == {"clock_unknown"}
    assert await after(home, freezer, 41) == {}
    await home.restart()
    assert (await after(home, freezer, 81), measure.call_count) == ({}, 3)


async def test_a_slow_clock_is_a_repair_that_noise_does_not_clear(
    home, hass, freezer, measure, hass_ws_client, hass_client
):
    measure.side_effect = [SLOW, NOISY, STEADY]
    await home.setup(strip(output=SPI0))
    found = await after(home, freezer, 11)
    assert found.keys() == {"clock_not_pinned"}
    assert "measured at 800 ns in place of 320" in found["clock_not_pinned"]
    about = await get_diagnostics_for_config_entry(hass, hass_client, home.entry)
    assert about["board"]["bit_times"]["/dev/spidev0.0"]["idle_ns"] == 800
    page = await hass_ws_client(hass)
    assert (await ask(page, "checks", measure=True))["bit_times"] == {
        "/dev/spidev0.0": "800 ns when idle and 320 ns when busy, for 320 ns asked"
    }
    assert (await ask(page, "checks", measure=True))["problems"] == []
    await home.run()
    assert repairs(hass) == {}


async def test_a_moving_strip_is_not_made_to_stutter(home, freezer, measure):
    measure.return_value = STEADY
    await home.setup(strip(output=SPI0))
    await home.on("kitchen", effect="Rainbow")
    await home.run(2)
    await after(home, freezer, 11)
    assert not measure.called
    await home.off("kitchen")
    await home.run(2)
    await home.run(2)
    assert await after(home, freezer, 21) == {}
