"""What a release has stored opens whole. `scripts/record-release` makes the fixtures."""

import logging

from homeassistant.helpers import issue_registry as ir

from tests.promises import user
from tests.promises.recorded import every_release, read, with_owners_names, without_additions

pytestmark = every_release


def _as_shown(item):
    return item | {"name": item.get("name_by_user") or item["name"]}


async def test_the_layout_devices_and_entities_are_as_they_were(home, freezer, release, caplog):
    await user.open_stored(home, freezer, release)
    then = read(release, "home")
    assert await home.get_layout() == with_owners_names(then["layout"], release)
    now, registered = (
        {key: _as_shown(item) for key, item in items.items()}
        for items in (user.registered(home.hass), then["registered"])
    )
    assert without_additions(now, registered) == registered
    # The made-up board has no SPI.
    repairs = [name for domain, name in ir.async_get(home.hass).issues if domain == "ws28xx"]
    assert repairs == ["spi_off:kitchen"]
    ours = [record for record in caplog.records if record.name.startswith("custom_components")]
    assert not [record.message for record in ours if record.levelno >= logging.WARNING]


async def test_the_lights_show_what_they_did_and_what_was_running_ends(home, freezer, release):
    await user.open_stored(home, freezer, release)
    for moment in read(release, "home")["moments"]:
        await user.wait(home, freezer, moment["after_s"])
        assert without_additions(await user.look_around(home), moment["seen"]) == moment["seen"]


async def test_nothing_is_lost_when_the_home_is_stored_anew(home, freezer, release):
    await user.open_stored(home, freezer, release)
    then = read(release, "home")
    await home.call("ws28xx.set_layout", layout=await home.get_layout())
    await home.restart()
    seen = then["moments"][0]["seen"]["states"]
    lights = {key: state for key, state in seen.items() if not key.startswith("sensor.")}
    assert await home.get_layout() == with_owners_names(then["layout"], release)
    assert without_additions((await user.look_around(home))["states"], lights) == lights
