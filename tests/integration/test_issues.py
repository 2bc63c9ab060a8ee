"""Board problems in the setup, in repairs, in the dashboard and in diagnostics."""

from homeassistant.helpers import issue_registry as ir
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from tests.boards import Tree
from tests.layouts import SPI0, strip


def repairs(hass):
    issues = ir.async_get(hass).issues.values()
    return {issue.translation_key: issue.translation_placeholders["advice"] for issue in issues}


async def test_setup_says_how_to_enable_spi_and_then_what_the_strip_needs(home, hass, board):
    tree, flows = Tree(board, "pi4", "haos"), hass.config_entries.flow
    step = await flows.async_init("ws28xx", context={"source": "user"})
    assert (
        "`dtparam=spi=on` to config.txt on the hassos-boot"
        in step["description_placeholders"]["advice"]
    )
    flows.async_abort(step["flow_id"])
    tree.enable_spi()
    step = await flows.async_init("ws28xx", context={"source": "user"})
    assert step["description_placeholders"]["advice"] == ""
    step = await flows.async_configure(step["flow_id"], {})
    assert "`core_freq_min=500`" in step["description_placeholders"]["advice"]


async def test_repairs_clear_themselves_and_the_dashboard_shows_the_same(
    home, hass, board, freezer, hass_ws_client
):
    tree = Tree(board, "pi3", "host")
    await home.setup(strip(output=SPI0))
    assert repairs(hass).keys() == {"spi_off", "clock_not_pinned"}
    assert "`core_freq=250` to /boot/firmware/config.txt" in repairs(hass)["clock_not_pinned"]
    page = await hass_ws_client(hass)
    await page.send_json_auto_id({"type": "ws28xx/checks"})
    problems = (await page.receive_json())["result"]["problems"]
    assert {problem["fault"]: problem["advice"] for problem in problems} == repairs(hass)
    await page.close()

    tree.enable_spi()
    await home.wait(freezer, 61)
    await hass.async_block_till_done(wait_background_tasks=True)
    assert repairs(hass).keys() == {"clock_not_pinned"}
    await home.set_layout(strip(chip="ws2801", output=SPI0))
    assert repairs(hass) == {}


async def test_removing_the_integration_clears_its_repairs(home, hass, board):
    Tree(board, "pi5", "haos")
    await home.setup(strip(output=SPI0))
    assert repairs(hass).keys() == {"spi_off"}
    await hass.config_entries.async_remove(home.entry.entry_id)
    assert repairs(hass) == {}


async def test_diagnostics_hold_the_board_the_layout_and_the_rates(home, hass, board, hass_client):
    Tree(board, "pi5", "container")
    await home.setup(strip(output=SPI0))
    await home.on("kitchen", effect="Rainbow")
    await home.run(1)
    home.rig.skip(0.1)
    await home.run(5)
    found = await get_diagnostics_for_config_entry(hass, hass_client, home.entry)
    assert (found["board"]["generation"], found["board"]["install"]) == (5, "a container")
    assert found["layout"] == await home.get_layout()
    assert 58 < found["strips"]["kitchen"]["fps"] < 61
    assert found["strips"]["kitchen"]["late_frames"] == 1
    assert (found["problems"][0]["fault"], found["engine"]["last_errors"]) == ("spi_off", [])
    await hass.config_entries.async_unload(home.entry.entry_id)
    assert "not_loaded" in await get_diagnostics_for_config_entry(hass, hass_client, home.entry)
