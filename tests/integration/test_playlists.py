"""Playlists, favourites, and the action that steps through them."""

from itertools import pairwise

from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import (
    async_capture_events,
    async_fire_time_changed,
)

from tests.layouts import segment, strip

COLORS = {"Red": [255, 0, 0], "Green": [0, 255, 0], "Blue": [0, 0, 255], "Pink": [255, 0, 255]}
RED, GREEN, BLUE, PINK = COLORS.values()
LOOKS = [
    {"id": name, "name": name, "effect": "Ombre", "colors": [color, color]}
    for name, color in COLORS.items()
]
PARTS = strip(pixels=4), segment("A", (1, 2))


def evening(*names, **more):
    entries = [{"effect": name, "duration_s": 10} for name in names or ("Red", "green", "Blue")]
    playlist = {"id": "evening", "name": "Evening", "entries": entries, "transition_s": 0, **more}
    return {"looks": LOOKS, "playlists": [playlist]}


@pytest.fixture
def later(home, freezer):
    async def let_pass(seconds=10):
        home.rig.skip(seconds)
        freezer.tick(seconds)
        async_fire_time_changed(home.hass)
        await home.run(0.05)
        return home.wire()[0]

    return let_pass


async def test_a_playlist_goes_round_and_writes_nothing_as_it_moves_on(
    hass, home, later, hass_storage
):
    await home.setup(*PARTS, **evening())
    assert home.attributes("a")["effect_list"][:2] == ["off", "Evening"]
    await home.on("kitchen", effect="evening")
    assert await later(5) == RED
    stored, events = hass_storage["ws28xx.state"], async_capture_events(hass, "state_changed")
    assert [await later() for _ in range(4)] == [GREEN, BLUE, RED, GREEN]
    assert [e for e in events if not e.data["entity_id"].startswith("sensor.")] == []
    assert hass_storage["ws28xx.state"] is stored
    assert home.attributes("a")["effect"] == home.attributes("kitchen")["effect"] == "Evening"


async def test_entries_cross_fade_but_do_not_cut_a_long_fade_short(home, later):
    await home.setup(*PARTS, **evening(transition_s=2))
    await home.on("kitchen", effect="Evening")
    await later()
    assert await later(0.95) == pytest.approx([127, 127, 0], abs=6)
    await later(4)
    await home.call("ws28xx.fade", "light.kitchen", brightness_pct=1, duration=100)
    await later()
    assert await later(3) == pytest.approx([0, 0, 221], abs=4)


async def test_a_shuffled_playlist_shows_all_each_round_and_none_twice_in_a_row(home, later):
    await home.setup(*PARTS, **evening(*COLORS, shuffle=True))
    await home.on("kitchen", effect="Evening")
    shown = [home.pixel()] + [await later() for _ in range(47)]
    rounds = [shown[at : at + 4] for at in range(0, 48, 4)]
    assert all(sorted(one) == sorted(COLORS.values()) for one in rounds)
    assert all(before != after for before, after in pairwise(shown))
    assert len(set(map(str, rounds))) > 3


@pytest.mark.parametrize("interruption", ["boot", "kill_engine"])
async def test_a_playlist_keeps_its_place_through_a_restart(home, later, interruption):
    await home.setup(*PARTS, **evening())
    await home.on("kitchen", effect="Evening")
    await later(15)
    await getattr(home, interruption)()
    assert (home.pixel(), home.attributes("a")["effect"]) == (GREEN, "Evening")
    assert await later(5) == BLUE


async def test_a_scene_brings_a_playlist_back_and_a_colour_ends_it(hass, home, later):
    assert await async_setup_component(hass, "scene", {})
    await home.setup(*PARTS, **evening())
    await home.on("kitchen", effect="Evening")
    await home.call("scene.create", scene_id="then", snapshot_entities=["light.kitchen", "light.a"])
    await home.on("kitchen", rgb_color=PINK)
    assert (await later(), home.attributes("a")["effect"]) == (PINK, "off")
    await home.call("scene.turn_on", "scene.then")
    assert (home.pixel(), await later()) == (RED, GREEN)
    await home.on("kitchen", effect="Evening", brightness=51)
    assert home.pixel() == [0, 51, 0]


async def test_a_light_leaves_out_the_entries_that_do_not_suit_it(home, later):
    await home.setup(*PARTS, **evening("Red", "Plasma", "Blue"))
    await home.on("kitchen", effect="Evening")
    assert await later() == BLUE
    await home.set_layout(*PARTS, **evening("Plasma"))
    assert home.attributes("kitchen")["effect"] == "off"
    assert "Evening" not in home.attributes("kitchen")["effect_list"]


async def test_a_running_playlist_follows_its_edit_and_its_removal(home, later):
    await home.setup(*PARTS, **evening())
    await home.on("kitchen", effect="Evening", rgb_color=PINK)
    await home.set_layout(*PARTS, **evening("Blue", "Red", name="Night"))
    assert (home.pixel(), home.attributes("a")["effect"], await later()) == (BLUE, "Night", RED)
    await home.set_layout(*PARTS)
    assert (await later(), home.attributes("a")["effect"]) == (PINK, "off")


async def test_next_takes_one_step_and_gives_the_entry_its_whole_time(home, later):
    await home.setup(*PARTS, **evening())
    await home.on("kitchen", effect="Evening")
    await later(7)
    await home.call("ws28xx.next", ["light.a", "light.kitchen"])
    assert (home.pixel(), await later(9), await later(1)) == (GREEN, GREEN, BLUE)
    await home.call("ws28xx.next", "light.a")
    await home.call("ws28xx.next", "light.a")
    assert home.wire() == [GREEN, GREEN, BLUE, BLUE]


async def test_without_a_playlist_next_goes_round_the_favourites_that_suit(home):
    await home.setup(*PARTS, **evening(), favorites=["blue", "Plasma", "Evening", "Fire", "Red"])
    effects = []
    for _ in range(4):
        await home.call("ws28xx.next", "light.a")
        effects.append(home.attributes("a")["effect"])
    assert (effects, home.wire()[0]) == (["Blue", "Fire", "Red", "Blue"], BLUE)


async def test_favourites_come_first_and_a_hidden_effect_can_still_be_called(home):
    await home.setup(*PARTS, **evening(), favorites=["Twinkle", "Pink"], hidden=["fire", "Red"])
    listed = home.attributes("a")["effect_list"]
    assert listed[:6] == ["off", "Twinkle", "Pink", "Evening", "Green", "Blue"]
    assert not {"Fire", "Red"} & set(listed)
    await home.on("a", effect="Red")
    assert (home.attributes("a")["effect"], home.wire()[0]) == ("Red", RED)


async def test_what_cannot_be_done_says_why(home):
    await home.setup(*PARTS, **evening())
    with pytest.raises(ServiceValidationError, match="no favourite"):
        await home.call("ws28xx.next", "light.a")
    with pytest.raises(ServiceValidationError, match="is a playlist"):
        await home.call("ws28xx.alert", "light.a", effect="Evening")
    for more, cause in (
        (evening("Gone"), "no effect or look called 'Gone'"),
        (evening("Evening"), "no effect or look called 'Evening'"),
        (evening(name="red"), "'red' is taken"),
        (evening(entries=[]), "from 1 to 100 entries"),
        ({"favorites": ["Gone"]}, "called 'Gone'"),
        ({"hidden": ["Gone"]}, "called 'Gone'"),
    ):
        with pytest.raises(ServiceValidationError, match=cause):
            await home.set_layout(*PARTS, **more)
