"""LedFx as a program of its own, from the environment that scripts/bench installs for it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
import json
from pathlib import Path
from tempfile import TemporaryDirectory

from ..hass import free_port
from .child import started

_PROGRAM = Path(__file__).parents[2] / ".venv" / "ledfx" / "bin" / "ledfx"
# LedFx draws this effect ten times a second for each unit of speed.
_GRADIENT = {"type": "gradient", "config": {"gradient_roll": 4, "speed": 6}}


@contextmanager
def running(pixels: int, ports: Sequence[int]) -> Iterator[int]:
    """Send a moving gradient to each port, with no browser attached. Give the process's id."""
    names = {f"s{port}": port for port in ports}
    device = {"ip_address": "127.0.0.1", "pixel_count": pixels, "refresh_rate": 60}
    config = {
        "configuration_version": "2.3.6",
        "scan_on_startup": False,
        "devices": [
            {"id": name, "type": "ddp", "config": {**device, "name": name, "port": port}}
            for name, port in names.items()
        ],
        "virtuals": [
            {
                "id": name,
                "is_device": name,
                "auto_generated": False,
                "config": {"name": name, "transition_time": 0},
                "segments": [[name, 0, pixels - 1, False]],
                "effect": _GRADIENT,
            }
            for name in names
        ],
    }
    with TemporaryDirectory() as folder:
        Path(folder, "config.json").write_text(json.dumps(config))
        flags = "--offline", "--no-tray", "--host", "127.0.0.1", "--port", str(free_port())
        with started([_PROGRAM, "--config", folder, *flags]) as process:
            yield process.pid
