"""Damaged files, and hostile amounts."""

import json
from pathlib import Path
import random
import subprocess
import sys

import pytest

from custom_components.ws28xx.engine.layout.geometry import Geometry
from custom_components.ws28xx.engine.validation.schema import parse_layout
from custom_components.ws28xx.engine.wled import WledError, import_wled
from tests.engine.wled.files import SECRETS, encoded, whole_setup
from tests.fuzzing import mutated

ROOT = Path(__file__).parents[3]


def is_accepted(files, **options):
    """Check that the outcome is a valid layout or a clean error, and tell which."""
    try:
        result = import_wled(files, **options)
    except WledError as err:
        text, accepted = str(err), False
        assert ".json" in text
        # The importer should never build what the validator then has to refuse.
        assert "would be refused" not in text
        assert len(text.encode()) < 500
    else:
        text, accepted = json.dumps([result.document, result.notes], allow_nan=False), True
        Geometry(parse_layout(result.document))
        assert len("".join(result.notes).encode()) < 8000
    assert not any(secret in text for secret in SECRETS)
    return accepted


def test_fuzzed_values_give_a_valid_layout_or_a_clean_error():
    rng, accepted = random.Random(6), 0
    for _ in range(2000):
        setup = whole_setup()
        # The network settings are never read, and damage could move them into a name.
        setup["cfg"] = {key: setup["cfg"][key] for key in ("hw", "light", "def")}
        for entry in setup["cfg"]["hw"]["led"]["ins"]:
            del entry["text"]
        kept = {name: given for name, given in setup.items() if rng.random() < 0.7} or setup
        mutated(kept[rng.choice([*kept, *(key for key in ("cfg", "presets") if key in kept)])], rng)
        preset = rng.choice([None, None, None, 1])
        accepted += is_accepted(encoded(**kept), preset=preset, looks=True)
    assert 800 < accepted < 1800


def test_fuzzed_bytes_give_a_valid_layout_or_a_clean_error():
    rng, accepted = random.Random(7), 0
    for _ in range(1000):
        files = encoded(**whole_setup())
        name, data = files.pop(rng.randrange(len(files)))
        at = rng.randrange(len(data))
        noise = rng.choice([rng.randbytes(2), b"", b"9", b"0", b"-", b"e9", b"999", b".5"])
        files.append((name, data[:at] + noise + data[at + rng.choice([0, 0, 1, 9]) :]))
        accepted += is_accepted(files, looks=True)
    assert 100 < accepted < 900


UNDER_A_CAP = """
import json, resource, sys
sys.path.append("custom_components/ws28xx")
from engine.wled import WledError, import_wled

def cfg(*lengths, **led):
    return {"hw": {"led": {"ins": [{"len": length} for length in lengths], **led}}}
def presets(count, each, **segment):
    return {str(n): {"seg": [segment] * each} for n in range(count)}
def panels(count, side):
    return {"panels": [{"w": side, "h": side}] * count}
scattered = [n * 7 % 65536 for n in range(65536)]

files = [(f"{n}.json", json.dumps(given).encode()) for n, given in enumerate(eval(sys.argv[1]))]
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 160_000_000,) * 2)
try:
    result = import_wled(files, looks=True)
    print(len(result.document["segments"]), "segments.", *result.notes)
except WledError as err:
    print(err)
"""


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ("[cfg(10**12)]", "from 0 to 65,536"),
        ("[cfg(9, matrix=panels(1, 65536))]", "more than 65,536 cells"),
        ("[presets(1, 1, stop=2**31 - 1)]", "reaches LED 2,147,483,647"),
        ("[presets(1, 1, stop=65536, stopY=65536)]", "more than 65,536 cells"),
        ("[presets(1, 100_000, stop=5)]", "the limit is 256"),
        ("[{'map': [0], 'width': 65536, 'height': 65536}]", "more than 65,536 cells"),
        ("[{'map': [0] * 1_500_000}]", "larger than 4 MB"),
        ("[{'map': [0] * 1_390_000}]", "1 segments."),
        ("[{'map': [{}] * 1_000_000}]", "map[0] must be"),
        ("[cfg(65536), presets(1, 256, stop=65536)]", "16 segments."),
        ("[{'map': scattered}, presets(1, 256, stop=65536)]", "pass the limits"),
        ("[cfg(*[2048] * 32), presets(1, 256, stop=9)]", "512 segments."),
        ("[presets(400, 32, stop=9, fx=9)]", "394 more: Merged"),
        ("[{n: {'seg': {'col': [2000 + n]}} for n in range(400)}]", "room for 256"),
    ],
)
def test_hostile_amounts_are_handled_under_a_memory_cap(files, message):
    command = [sys.executable, "-c", UNDER_A_CAP, files]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert message in done.stdout, done.stderr
