import json
import os
from pathlib import Path
import subprocess
import sys

import pytest


@pytest.fixture
def drive(kernel):
    """Send (strip number, frame) pairs in a new process, and return its error message."""

    def run(strips, writes, *, together=False):
        done = subprocess.run(
            [sys.executable, "-PXfaulthandler", Path(__file__).with_name("drive.py")],
            input=json.dumps([strips, writes, together]),
            env={**os.environ, **kernel.env},
            capture_output=True,
            text=True,
            timeout=60,
            check=False,
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run
