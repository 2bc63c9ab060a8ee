"""Home Assistant's own requirements manager, with only the call of the installer replaced."""

import asyncio
import threading
from unittest.mock import patch

from homeassistant.helpers import issue_registry as ir
import pytest

from tests.layouts import SPI0, SPI1, strip


class Index:
    """Stands for the package index. A try is three calls, since Home Assistant repeats it."""

    def __init__(self):
        self.asked, self.works, self.answers = [], True, threading.Event()
        self.answers.set()

    def install(self, requirement, **_):
        self.asked.append(requirement)
        assert self.answers.wait(60)
        return self.works


@pytest.fixture
def index(hass):
    index, hass.config.skip_pip = Index(), False
    with (
        patch("homeassistant.util.package.is_installed", lambda name: "spidev" not in name),
        patch("homeassistant.util.package.install_package", index.install),
    ):
        yield index
        index.answers.set()


async def has_repair(hass):
    """Let a running try end. The pause after a failed one is a task, so tasks cannot be awaited."""
    async with hass.data["requirements_manager"].pip_lock:
        await asyncio.sleep(0)
    return ir.async_get(hass).async_get_issue("ws28xx", "spidev_missing") is not None


async def test_spidev_is_installed_once_when_an_edit_first_needs_it(home, hass, index):
    await home.setup(strip())
    assert (await has_repair(hass), index.asked) == (False, [])
    await home.set_layout(strip(output=SPI0))
    await home.set_layout(strip(output=SPI0), strip("Hall", output=SPI1))
    assert not await has_repair(hass)
    await home.restart()
    assert (await has_repair(hass), index.asked) == (False, ["spidev>=3.5"])


async def test_a_failed_install_raises_a_repair_until_a_later_try_works(home, hass, index, freezer):
    index.works = False
    await home.setup(strip(), strip("Hall", output=SPI0))
    assert await has_repair(hass)
    await home.on("kitchen", rgb_color=(255, 0, 0))
    assert home.pixel() == [255, 0, 0]
    for seconds, tries in ((61, 2), (61, 2), (61, 3)):
        await home.wait(freezer, seconds)
        assert (await has_repair(hass), len(index.asked)) == (True, 3 * tries)
    index.works = True
    await home.wait(freezer, 241)
    assert not await has_repair(hass)


async def test_a_reload_tries_again_at_once(home, hass, index):
    index.works = False
    await home.setup(strip(output=SPI0))
    assert await has_repair(hass)
    index.works = True
    await home.restart()
    assert not await has_repair(hass)


async def test_the_repair_and_the_tries_end_with_the_last_spi_strip(home, hass, index, freezer):
    index.works = False
    await home.setup(strip(output=SPI0))
    assert await has_repair(hass)
    await home.set_layout(strip())
    await home.wait(freezer, 61)
    assert (await has_repair(hass), len(index.asked)) == (False, 3)
    await home.set_layout(strip(output=SPI0))
    assert await has_repair(hass)


async def test_a_slow_install_holds_up_no_start_light_or_edit(home, hass, index):
    index.answers.clear()
    await home.setup(strip(), strip("Hall", output=SPI0))
    await home.set_layout(strip(pixels=2), strip("Hall", output=SPI0))
    await home.on("kitchen", rgb_color=(255, 0, 0))
    assert home.wire() == [[255, 0, 0]] * 2
    assert hass.data["requirements_manager"].pip_lock.locked()
    index.answers.set()
    assert (await has_repair(hass), len(index.asked)) == (False, 1)


async def test_nothing_is_installed_where_home_assistant_is_told_to_skip_pip(home, hass, index):
    hass.config.skip_pip = True
    await home.setup(strip(output=SPI0))
    assert (await has_repair(hass), index.asked) == (False, [])
