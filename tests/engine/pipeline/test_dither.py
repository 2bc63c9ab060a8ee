import numpy as np
import pytest

from tests.layouts import layout, segment, strip

KITCHEN = "strip:kitchen"


@pytest.mark.parametrize(("gamma", "red"), [(1, 3), (2.2, 3), (2.8, 4)])
@pytest.mark.parametrize("seconds", [20, 86_400])
def test_a_slow_dim_fade_never_jumps_by_a_quarter_of_a_level(rig, gamma, red, seconds):
    rig.tell({"layout": layout(strip(chip="ws2801", pixels=100, gamma=gamma, max_fps=20))})
    rig.run(1)
    top = 3.4 / 255 if gamma == 1 else 0.05
    for brightness, color in ((top, (255, 170, 0)), (1 / 255, (255, 170, 0)), (1, None)):
        rig.show(KITCHEN, color, brightness=brightness, fade_s=seconds)
        for _ in range(400):
            rig.skip(seconds / 400)
        rig.run(1.1)
    frames = np.array(rig.frames())
    means = frames.mean(axis=1)
    assert means.max(axis=0)[0] == red
    assert np.abs(np.diff(means, axis=0)).max() <= 0.25
    assert not frames[:, :, 2].any()
    assert not frames[-1].any()


def test_a_long_fade_gets_enough_frames_without_running_at_full_rate(rig):
    rig.tell({"layout": layout(strip(chip="ws2801", pixels=100, gamma=2.2))})
    rig.show(KITCHEN, (255, 0, 0), fade_s=1800)
    rig.skip(1740)
    rig.run(61)
    means = np.array(rig.frames())[:, :, 0].mean(axis=1)
    assert len(means) < 10 * 61
    assert np.diff(means).max() <= 0.25


def test_steady_light_stays_even_beside_a_dithered_effect(rig):
    rig.tell({"layout": layout(strip(pixels=100, gamma=2.2), segment("A", (1, 50)))})
    rig.show(KITCHEN, (255, 130, 60), brightness=0.21)
    rig.show("segment:a", effect="Breathe", brightness=0.21)
    rig.run(3)
    frames = np.array(rig.frames())
    assert (frames[:, 50:] == frames[0, 50]).all()
    assert len(np.unique(frames[:, :50, 0].sum(axis=1))) > 5 * len(np.unique(frames[:, :50, 0]))


def test_an_effect_at_brightness_1_is_not_dark(rig):
    rig.tell({"layout": layout(strip(gamma=2.2))})
    rig.show(KITCHEN, effect="Rainbow", brightness=1 / 255)
    rig.run()
    assert rig.last().max(axis=1).tolist() == [3] * 30


def test_changing_the_effect_cross_fades_with_both_still_moving(rig):
    rig.tell({"layout": layout(strip(), strip("Old"), strip("New"))})
    for light in (KITCHEN, "strip:old"):
        rig.show(light, effect="Rainbow")
    rig.run(1)
    rig.show(KITCHEN, effect="Chase", fade_s=2)
    rig.show("strip:new", effect="Chase")
    rig.skip(0.5)
    assert np.abs(rig.last() - 0.75 * rig.last("old") - 0.25 * rig.last("new")).max() <= 2
