"""What a release offered still works. Its recorded uses cover all that needs no other device."""

from tests.promises import user
from tests.promises.recorded import every_release, read, with_owners_names, without_additions

pytestmark = every_release


async def test_every_action_does_what_it_did(home, freezer, release):
    await user.open_stored(home, freezer, release)
    for step in read(release, "uses")["actions"]:
        seen = await user.act(home, freezer, step)
        then = step["seen"]
        if "layout" in then:
            then["layout"] = with_owners_names(then["layout"], release)
        assert without_additions(seen, then) == then, step["action"]


async def test_every_effect_and_palette_can_be_chosen_by_its_name(
    home, freezer, release, socket_enabled
):
    await user.open_stored(home, freezer, release)
    surface = read(release, "surface")
    for effect, entity_id in surface["effects"].items():
        await home.call("light.turn_on", entity_id, effect=effect)
        assert home.attributes(entity_id)["effect"] == effect
    for palette in surface["palettes"]:
        await home.call("ws28xx.set_effect", "light.grid", effect="Gradient", palette=palette)
        assert home.state("select.grid_palette") == palette


async def test_no_action_command_route_or_field_is_gone(home, freezer, release):
    await user.open_stored(home, freezer, release)
    surface = read(release, "surface")
    for kind, now in (await user.offered(home.hass)).items():
        # A file of the page's is fetched by the recorded uses.
        for name in (name for name in surface[kind] if "_static" not in name):
            assert set(surface[kind][name]) <= set(now[name]), name


async def test_every_repair_keeps_its_name(home, freezer, release):
    await user.open_stored(home, freezer, release)
    assert not set(read(release, "surface")["repairs"]) - set(await user.repairs(home.hass))


@user.logged_in_at_the_start
async def test_every_command_and_route_answers_with_the_keys_that_it_had(
    home, freezer, release, hass_ws_client, hass_client
):
    await user.open_stored(home, freezer, release)
    page = user.Page(home, await hass_ws_client(home.hass), await hass_client())
    uses = read(release, "uses")
    for use in uses["commands"]:
        assert not set(use["keys"]) - set(await page.ask(use["send"])), use["send"]["type"]
    for use in uses["routes"]:
        assert not set(use["keys"]) - set(await page.fetch(use)), use["path"]


def test_every_command_line_does_what_it_did(release, tmp_path, kernel, socket_enabled):
    for run in read(release, "uses")["command_lines"]:
        seen = user.run_command(tmp_path, kernel, run)
        assert without_additions(seen, run["seen"]) == run["seen"], run["line"]
