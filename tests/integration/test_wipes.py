"""Fades that pass over a light, as the wire shows them."""

from itertools import pairwise

import numpy as np
import probatio
import pytest

from tests.integration.plug import PLUG, Plug
from tests.layouts import segment, strip

RED, BLUE = [255, 0, 0], [0, 0, 255]
# In the list, the steps are not in the order of the wire.
STEPS = [
    segment(name, (first, first + 3)) for name, first in zip("CADB", (9, 1, 13, 5), strict=True)
]
USUAL = {"style": "from_start", "duration_s": 4}


async def wipe(home, style, name="kitchen", **data):
    home.rig.frames()
    data = {"duration": 4, **({} if data.get("brightness_pct") == 0 else {"color": RED}), **data}
    await home.call("ws28xx.fade", f"light.{name}", style=style, **data)


async def film(home, seconds, channel=0):
    """Give one channel as (frames, pixels)."""
    await home.run(seconds)
    last = home.rig.sent["kitchen"][-1]
    frames = np.array(home.rig.frames())
    home.rig.sent["kitchen"].append(last)
    return frames[..., channel]


def turns(frames):
    """Rank the pixels by the frame in which they pass half way."""
    passed = (abs(frames - frames[0]) > 127).argmax(axis=0)
    # Dithering can part two pixels by a frame.
    moments = np.unique(passed)
    return np.searchsorted(moments[1:][np.diff(moments) > 2], passed, "right").tolist()


def smooth(frames):
    return abs(np.diff(frames, axis=0)).max() <= 20


@pytest.mark.parametrize(
    ("style", "order"),
    [
        ("all", [0] * 7),
        ("from_start", [0, 1, 2, 3, 4, 5, 6]),
        ("from_end", [6, 5, 4, 3, 2, 1, 0]),
        ("from_middle", [3, 2, 1, 0, 1, 2, 3]),
        ("from_ends", [0, 1, 2, 3, 2, 1, 0]),
    ],
)
async def test_each_style_has_its_order_for_on_a_new_colour_and_off(home, style, order):
    await home.setup(strip(pixels=7))
    for data, channel, end in (
        ({}, 0, RED),
        ({"color": BLUE}, 2, BLUE),
        ({"brightness_pct": 0}, 2, [0] * 3),
    ):
        await wipe(home, style, **data)
        frames = await film(home, 4.1, channel)
        assert (turns(frames), smooth(frames), home.pixel()) == (order, True, end)


async def test_dissolve_gives_each_pixel_a_turn_of_its_own_in_no_order(home):
    await home.setup(strip(pixels=40))
    await wipe(home, "dissolve")
    order = turns(await film(home, 4.1))
    assert sorted(order) == list(range(40))
    assert abs(np.corrcoef(order, range(40))[0, 1]) < 0.4


async def test_an_effect_wipes_in_and_is_the_same_picture_at_the_end(home):
    await home.setup(strip(pixels=20))
    await home.call("ws28xx.fade", "light.kitchen", effect="Rainbow", style="from_end", duration=4)
    await home.run(1.5)
    assert set(range(15, 21)) <= set(home.lit()) <= set(range(11, 21))
    await home.run(2.6)
    assert (home.attributes("kitchen")["effect"], len(home.lit())) == ("Rainbow", 20)


async def test_a_strip_wipes_as_one_over_its_segments_or_segment_by_segment(home):
    await home.setup(strip(pixels=18), *STEPS)
    await home.call("ws28xx.fade", "all", style="from_start", duration=4, color=RED)
    assert turns(await film(home, 4.1)) == list(range(18))
    await wipe(home, "from_end", by_segment=True, brightness_pct=0)
    assert turns(await film(home, 4.1)) == [3] * 4 + [2] * 4 + [1] * 4 + [0] * 6


async def test_a_segment_wipes_from_its_own_start_and_a_matrix_by_columns(home):
    grid = {"width": 3, "height": 2, "serpentine": True}
    await home.setup(strip(pixels=9), segment("A", (3, 1)), segment("B", (4, 9), matrix=grid))
    await home.call(
        "ws28xx.fade", ["light.a", "light.b"], style="from_start", duration=4, color=RED
    )
    frames = await film(home, 4.1)
    assert (turns(frames[:, :3]), turns(frames[:, 3:])) == ([2, 1, 0], [0, 1, 2, 2, 1, 0])


async def test_a_repeated_wipe_is_not_held_up(home):
    await home.setup(strip(pixels=20))
    await wipe(home, "from_start")
    for _ in range(3):
        await home.run(1)
        await home.call("ws28xx.fade", "light.kitchen", style="from_start", duration=4)
    frames = await film(home, 1)
    assert (np.diff(frames, axis=0).min(), smooth(frames), home.pixel()) == (0, True, RED)


async def test_two_wipes_meet_and_neither_stops_or_darkens_a_step(home):
    await home.setup(strip(pixels=40))
    await wipe(home, "from_start")
    await home.run(1)
    await home.call("ws28xx.fade", "light.kitchen", style="from_end", duration=4)
    await home.run(1)
    assert {*range(1, 21), *range(32, 41)} <= set(home.lit())
    assert 26 not in home.lit()
    frames = await film(home, 1)
    assert (np.diff(frames, axis=0).min(), smooth(frames), home.pixel()) == (0, True, RED)


@pytest.mark.parametrize("style", ["from_start", "from_end", "all"])
async def test_a_wipe_that_is_taken_back_goes_on_from_what_is_shown(home, style):
    await home.setup(strip(pixels=40))
    await wipe(home, "from_start")
    await home.run(2)
    before = (await film(home, 0.02))[-1]
    await wipe(home, style, brightness_pct=0)
    frames = np.vstack([before, await film(home, 0.6)])
    assert (np.diff(frames[1:], axis=0).max(), smooth(frames)) == (0, True)
    assert 0.5 * before.sum() < frames[-1].sum() < 0.9 * before.sum()
    await wipe(home, "from_end")
    frames = np.vstack([frames[-1], await film(home, 4.1)])
    assert (np.diff(frames[1:], axis=0).min(), smooth(frames), home.pixel()) == (0, True, RED)


@pytest.mark.parametrize("interruption", ["kill_engine", "restart"])
async def test_a_slow_wipe_goes_on_in_a_new_engine(home, interruption):
    await home.setup(strip(pixels=20))
    await wipe(home, "from_end", duration=600)
    home.rig.skip(300)
    before = home.wire()
    await getattr(home, interruption)()
    assert abs(np.subtract(home.wire(), before)).max() <= 8
    assert home.lit() == list(range(10, 21))


async def test_a_light_goes_on_and_off_in_its_own_style_but_dims_as_ever(home):
    await home.setup(strip(pixels=8, on_off=USUAL), segment("A", (1, 4)))
    await home.on("kitchen", rgb_color=RED)
    assert turns(await film(home, 4.1)) == list(range(8))
    await home.on("kitchen", brightness=51)
    assert home.pixel() == [51, 0, 0]
    await home.on("kitchen", brightness=255)
    home.rig.frames()
    await home.off("kitchen", transition=1)
    assert turns(await film(home, 1.1)) == list(range(8))
    await home.on("a")
    assert home.wire()[:4] == [RED] * 4
    await home.on("kitchen", transition=0)
    assert home.pixel() == RED


async def test_calls_during_the_usual_wipe_do_not_cut_it_short(home):
    await home.setup(strip(pixels=20, on_off=USUAL))
    await home.on("kitchen")
    for data in ({}, {"brightness": 255}, {"rgb_color": BLUE, "transition": 1}):
        await home.run(0.5)
        await home.on("kitchen", **data)
    await home.run(0.5)
    assert (home.wire()[0], home.lit()) == (BLUE, list(range(1, 12)))


async def test_a_wipe_starts_when_the_mains_have_come(hass, home, freezer):
    Plug(hass)
    supply = {"id": "psu", "name": "Supply", "switch": PLUG, "on_delay_s": 3}
    await home.setup(strip(pixels=8, on_off=USUAL, supply="psu"), supplies=[supply])
    await home.on("kitchen", rgb_color=RED)
    await home.run(3)
    await home.wait(freezer, 3)
    assert turns(await film(home, 1.1)) == list(range(8))


async def test_a_dim_wipe_lights_each_step_for_good(home):
    await home.setup(strip(pixels=16, gamma=2.2), *STEPS)
    await wipe(home, "from_start", by_segment=True, brightness_pct=1, color=2700)
    lit = [(frame > 0).sum() for frame in await film(home, 4.1)]
    assert all(before <= after for before, after in pairwise(lit))
    assert ({4, 8, 12} <= set(lit), home.pixel()) == (True, [2, 1, 0])


async def test_an_unknown_style_is_refused_with_the_choices(home):
    await home.setup(strip())
    with pytest.raises(probatio.Invalid, match="one of all, from_start"):
        await wipe(home, "unavailable")
