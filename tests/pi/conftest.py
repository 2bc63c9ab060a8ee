"""Boots the emulated Pi once, for all of these tests."""

from pathlib import Path
import subprocess

import pytest

from tests.pi.machine import ROOT, boot


@pytest.fixture(scope="session")
def pi(tmp_path_factory):
    """Give a function that looks up the outcome of one of the steps in `guest.py`."""
    image = subprocess.check_output([ROOT / "scripts/pi-image"], text=True).strip()
    outcomes = boot(Path(image), tmp_path_factory.mktemp("pi"))

    def outcome(step):
        if isinstance(outcomes[step].value, Exception):
            raise outcomes[step].value
        return outcomes[step]

    return outcome
