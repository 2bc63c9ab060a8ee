"""What a look from WLED puts on the wire."""

from tests.engine.wled.files import imported
from tests.layouts import strip


async def show(home, **segment):
    """Turn the look on, and collect the pixels of a few seconds."""
    document = imported({"1": {"n": "Mine", "seg": segment}}, looks=True).document
    await home.setup(strip(), looks=document["looks"], palettes=document.get("palettes", []))
    await home.on("kitchen", effect="Mine", brightness=255)
    assert home.attributes("kitchen")["effect"] == "Mine"
    frames = []
    for _ in range(10):
        await home.run(0.3)
        frames.append(tuple(map(tuple, home.wire())))
    return frames


async def test_a_scan_in_a_rainbow_with_black_colours_is_lit_in_every_hue(home):
    frames = await show(home, fx=10, pal=11, col=[[0, 0, 0]] * 3)
    bright = [pixel for frame in frames for pixel in frame if max(pixel) > 100]
    assert {pixel.index(max(pixel)) for pixel in bright} == {0, 1, 2}


async def test_red_and_green_that_chase_are_moving_stripes(home):
    frames = await show(home, fx=37, pal=2, col=[[255, 0, 0], [0, 255, 0]])
    assert all({(255, 0, 0), (0, 255, 0)} <= set(frame) for frame in frames)
    assert len(set(frames)) > 1
