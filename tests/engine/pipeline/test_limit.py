import numpy as np
import pytest

from custom_components.ws28xx.engine.chips import CHIPS
from custom_components.ws28xx.engine.effects import EFFECTS
from tests.layouts import layout, strip
from tests.rig import Rig, decode

KITCHEN = "strip:kitchen"


def milliamps(frame, chip):
    """Apply the datasheet's figures to decoded bytes."""
    return (
        frame.sum() / 255 * CHIPS[chip].channel_milliamps + len(frame) * CHIPS[chip].idle_milliamps
    )


@pytest.mark.parametrize("seed", range(40))
def test_the_budget_holds_on_every_frame_and_is_used(seed):
    random = np.random.default_rng(seed)
    chip = random.choice(list(CHIPS))
    effect = random.choice(list(EFFECTS)) if seed % 2 else None
    pixels = int(random.integers(10, 200))
    budget = pixels * (CHIPS[chip].idle_milliamps + 10 ** random.uniform(-0.7, 1.3))
    fields = {"chip": chip, "pixels": pixels, "gamma": random.choice([1, 2.2]), "max_fps": 10}
    rig = Rig()
    rig.tell({"layout": layout(strip(**fields, max_milliamps=budget), strip("Free", **fields))})
    color = (255, *random.integers(0, 256, 4).tolist())
    for light in (KITCHEN, "strip:free"):
        rig.show(light, color, effect=effect, fade_s=1)
    rig.run(3)
    for frame, free in zip(rig.frames(), rig.frames("free"), strict=True):
        if milliamps(free, chip) <= budget:
            assert (frame == free).all()
            continue
        assert 0.95 * budget <= milliamps(frame, chip) <= budget
        # Every channel of every pixel is dimmed by one factor, so hues stay.
        factor = frame.sum() / free.sum()
        assert np.abs(frame - factor * free).max() <= 2.5


def test_a_limited_steady_colour_is_even_and_still(rig):
    rig.tell({"layout": layout(strip(pixels=100, max_milliamps=1000))})
    rig.show(KITCHEN, (255, 128, 0))
    rig.run(5)
    frames = np.array(rig.frames())
    assert (frames == frames[0, 0]).all()
    assert frames[0, 0, 0] / frames[0, 0, 1] == pytest.approx(2, abs=0.05)


def test_the_currents_can_be_adjusted(rig):
    fields = {"channel_milliamps": 100, "idle_milliamps": 10, "max_milliamps": 500}
    rig.tell({"layout": layout(strip(pixels=10, **fields))})
    rig.show(KITCHEN, (255, 0, 0))
    rig.run()
    assert rig.last()[0].tolist() in ([101, 0, 0], [102, 0, 0])


@pytest.mark.parametrize("hall_fps", [60, 13])
def test_a_shared_budget_holds_after_every_single_write(rig, hall_fps):
    strips = (
        strip(pixels=50, supply="psu"),
        strip("Hall", pixels=80, supply="psu", max_fps=hall_fps),
    )
    supply = {"id": "psu", "name": "Supply", "max_milliamps": 1500}
    writes = rig.sent["kitchen"] = rig.sent["hall"] = []
    rig.tell({"layout": layout(*strips, supplies=[supply])})
    drawn = {}

    def run(seconds):
        rig.run(seconds)
        for entry in writes:
            drawn[entry[0].id] = milliamps(decode(*entry), "ws2811")
            assert sum(drawn.values()) <= 1500
        writes.clear()

    rig.show(KITCHEN)
    run(0.3)
    assert sum(drawn.values()) >= 0.95 * 1500
    rig.show("strip:hall")
    run(0.3)
    assert sum(drawn.values()) >= 0.95 * 1500
    assert drawn["kitchen"] / 50 == pytest.approx(drawn["hall"] / 80, rel=0.03)
    rig.show(KITCHEN, effect="Breathe", rate=5)
    run(2)
    rig.show(KITCHEN, None)
    run(0.3)
    assert sum(drawn.values()) >= 0.95 * 1500
