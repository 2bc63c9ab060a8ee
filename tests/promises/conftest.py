"""A Home Assistant whose stores and registries are real files, which it has yet to read."""

import pytest

from tests.integration.conftest import _custom_integrations, board, hass_config_dir, home

__all__ = [
    "_custom_integrations",
    "board",
    "expected_lingering_timers",
    "hass_config_dir",
    "hass_storage",
    "home",
    "load_registries",
]


@pytest.fixture
def hass_storage():
    """Leave the stores unmocked."""
    return {}


@pytest.fixture
def load_registries():
    return False


@pytest.fixture
def expected_lingering_timers():
    """Allow the device registry's clean-up, which waits a while after an entity is removed."""
    return True
