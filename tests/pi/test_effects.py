"""The effects on ARM, where numpy has other vector code and may round differently."""

import platform

import numpy as np
import pytest

from custom_components.ws28xx.engine.effects import EFFECTS
from tests.pi.cases import levels


def test_the_two_sides_have_different_processors_and_the_same_numpy(pi):
    machine = pi("machine").value
    assert (platform.machine(), machine["processor"]) == ("x86_64", "aarch64")
    assert machine["numpy"] == np.__version__


@pytest.mark.parametrize("name", EFFECTS)
def test_an_effect_draws_on_arm_as_on_x86_within_one_level(pi, name):
    on_arm, on_x86 = pi(f"draw {name}").value, levels(name)
    assert on_x86.any()
    assert on_arm.shape == on_x86.shape
    assert np.abs(on_arm.astype(int) - on_x86).max() <= 1
