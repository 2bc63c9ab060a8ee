"""Drawing ahead when there is time, and slowing down when there is none."""

from unittest.mock import patch

import numpy as np
import pytest

from custom_components.ws28xx.engine import core
from custom_components.ws28xx.engine.show import Picture, Step
from tests.layouts import layout, segment, strip
from tests.rig import Rig

KITCHEN, HALL = "strip:kitchen", "strip:hall"


def an_evening(seed):
    """Interrupt fades, alerts and effects that end, over two strips that share a budget."""
    random, rig = np.random.default_rng(seed), Rig()
    strips = (
        strip(supply="psu"),
        strip("Hall", supply="psu", max_fps=random.choice([25, 60]).item()),
    )
    supply = {"id": "psu", "name": "Supply", "max_milliamps": random.choice([900, 9000]).item()}
    rig.tell({"layout": layout(*strips, segment("A", (1, 9), ("hall", 1, 9)), supplies=[supply])})
    most_ahead = 0
    for _ in range(25):
        light = str(random.choice([KITCHEN, HALL, "segment:a"]))
        effect = random.choice([None, "Rainbow", "Twinkle", "Timer"])
        color = tuple(random.integers(0, 256, 3).tolist())
        picture = Picture(colors=(color,), effect=effect, origin_s=rig.now_s, rate=100)
        steps = [Step(start_s=rig.now_s, fade_s=random.uniform(0, 0.8), picture=picture)]
        if alert := random.random() < 0.3:
            steps.append(Step(start_s=rig.now_s + random.uniform(0.1, 0.6), fade_s=0.2))
        rig.tell({f"{'alert' if alert else 'light'}/{light}": [s.as_json() for s in steps]})
        rig.run(random.uniform(0.05, 0.8))
        most_ahead = max(most_ahead, len(rig.engine.strips["kitchen"].ahead))
    return rig.sent, most_ahead


@pytest.mark.parametrize("seed", range(6))
def test_drawing_ahead_changes_no_byte(seed):
    with patch.object(core.time, "perf_counter", return_value=0):
        sent, most_ahead = an_evening(seed)
    with patch.object(core, "_AHEAD_FRAMES", 0):
        assert an_evening(seed) == (sent, 0)
    assert most_ahead > 1


def test_a_light_that_keeps_changing_wastes_no_frames(rig):
    rig.tell({"layout": layout(strip())})
    for _ in range(30):
        rig.show(KITCHEN, effect="Rainbow")
        rig.run(1 / 60)
        assert len(rig.engine.strips["kitchen"].ahead) <= 1


def statuses(rig):
    return list(rig.conversation.report(rig.now_s)["status"].values())


@pytest.mark.parametrize("fps", [50, 25, 4])
def test_a_slow_processor_slows_all_strips_alike_and_no_fade(rig, fps):
    rig.tell({"layout": layout(strip(), strip("Hall"))})
    rig.show(KITCHEN, effect="Rainbow")
    rig.show(HALL, (200, 0, 0), fade_s=4)
    rig.run(0)
    statuses(rig)
    for _ in range(2 * fps):
        due_s = rig.engine.strips["kitchen"].pace.due_s
        rig.skip(max(1 / fps, due_s - rig.now_s))
    assert rig.last("hall")[0, 0] == pytest.approx(100, abs=1)
    kitchen, hall = statuses(rig)
    assert kitchen["fps"] == hall["fps"] == pytest.approx(fps, abs=1)
    assert kitchen["overloaded"] is hall["overloaded"] is True
    rig.run(1)
    assert [s["overloaded"] for s in statuses(rig)] == [False] * 2


def test_one_hiccup_a_slow_wire_and_steady_light_are_no_overload(rig):
    rig.tell({"layout": layout(strip(), strip("Hall"), strip("Long", pixels=3000))})
    for light in (KITCHEN, "strip:long"):
        rig.show(light, effect="Rainbow")
    rig.run(0.5)
    rig.skip(0.08)
    rig.run(0.5)
    assert [s["overloaded"] for s in statuses(rig)] == [False] * 3
