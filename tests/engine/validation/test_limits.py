"""Hostile amounts and shapes of input."""

from copy import deepcopy
import json
from pathlib import Path
import random
import subprocess
import sys

import pytest

from custom_components.ws28xx.engine.layout.errors import LayoutError
from custom_components.ws28xx.engine.validation.schema import parse_layout
from tests.fuzzing import mutated
from tests.rig import Rig

ROOT = Path(__file__).parents[3]
FULL = json.loads((ROOT / "tests/fixtures/layout_v1.json").read_text())["data"]


def test_a_fuzzed_layout_is_refused_cleanly_or_runs():
    rng, accepted = random.Random(11), 0
    for _ in range(4000):
        try:
            parsed = parse_layout(mutated(deepcopy(FULL), rng))
        except LayoutError as err:
            assert len(str(err).encode()) < 1500  # noqa: PT017
            continue
        assert parse_layout(json.loads(json.dumps(parsed.document))).document == parsed.document
        if (accepted := accepted + 1) % 4 == 0:
            for light in (*parsed.document["strips"], *parsed.document["segments"]):
                light.pop("stream", None)
            rig = Rig()
            rig.tell({"layout": parsed.document})
            for key in parsed.lights:
                rig.show(key, effect="Rainbow", canvas=key)
            rig.run(0)
            assert rig.sent.keys() == parsed.strips.keys()
    assert accepted > 200


UNDER_A_CAP = """
import resource, sys
sys.path.append("custom_components/ws28xx")
from engine.layout.files import read_json
from engine.layout.ranges import parse_ranges
from engine.validation.schema import parse_layout

strip = {"id": "a", "name": "A", "chip": "ws2805", "pixels": 65536, "output": {"type": "virtual"}}
part = {"strip": "a", "first": 1, "last": 65536}
def layout(count=1, **more):
    segments = [{"id": f"s{n}", "name": "S", "ranges": [part], **more} for n in range(count)]
    return parse_layout({"version": 1, "strips": [strip], "segments": segments})

used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 64_000_000,) * 2)
try:
    eval(sys.argv[1])
except ValueError as err:
    print(err)
"""


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (
            "parse_layout({'version': 1, 'strips': [{**strip, 'pixels': 10**12}]})",
            "from 1 to 65,536",
        ),
        ("parse_layout({'version': 1, 'strips': [strip] * 10**6})", "32 entries, not 1,000,000"),
        ("layout(512)", "the limit is 1,048,576"),
        ("layout(512, ranges=[part] * 65536)", "65,536 ranges in all"),
        ("layout(matrix={'width': 65536, 'height': 65536})", "4,294,967,296 cells"),
        ("layout(512, matrix={'width': 1, 'height': 1, 'gaps': [1] * 65536})", "gaps in all"),
        ("parse_ranges('1-999999999')", "out of range"),
        ("read_json(b' ' * 20_000_000)", "larger than 4 MB"),
    ],
)
def test_input_past_a_limit_is_refused_under_a_memory_cap(attempt, message):
    command = [sys.executable, "-c", UNDER_A_CAP, attempt]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert message in done.stdout, done.stderr
