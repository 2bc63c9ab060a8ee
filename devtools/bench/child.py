"""The real engine process, by itself or on the made-up kernel."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
import json
import os
from pathlib import Path
import subprocess
import sys
from tempfile import TemporaryDirectory
import time
from typing import Any

import psutil

from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.validation.schema import parse_layout

from ..fake_kernel import FakeKernel
from ..hass import INTEGRATION, wait_for
from .timing import step

# Every effect that keeps moving on an RGB strip, and needs no sound.
MIXED = [
    name
    for name, effect in EFFECTS.items()
    if effect.runs_s is None and not effect.listens and effect.suits("RGB", matrix=False)
]


@contextmanager
def kernel_for(layout: dict[str, Any]) -> Iterator[tuple[FakeKernel, dict[str, str]]]:
    """Put each strip on a bus of its own. Give the kernel, and the environment for it."""
    with TemporaryDirectory() as folder:
        kernel = FakeKernel(Path(folder))
        for bus, strip in enumerate(layout["strips"]):
            device = f"/dev/spidev{bus + (bus >= 10)}.0"
            strip["output"] = {"type": "spi", "device": device}
            kernel.put(device)
        yield kernel, {**kernel.env, "FAKE_KERNEL_TIMES_ONLY": "1"}


def cpu_s(pid: int) -> float:
    """Give the processor time of all of a process's threads, from their counts of nanoseconds."""
    tasks = Path(f"/proc/{pid}/task").glob("*/schedstat")
    return sum(int(task.read_text().split()[0]) for task in tasks) / 1e9


@contextmanager
def started(
    command: Sequence[str | Path], env: Mapping[str, str] | None = None
) -> Iterator[subprocess.Popen[bytes]]:
    """Run a program for as long as the context lasts."""
    with subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        env={**os.environ, **(env or {}), "OPENBLAS_NUM_THREADS": "1"},
    ) as process:
        try:
            yield process
        finally:
            process.kill()


class Child:
    """A running engine."""

    def __init__(self, process: subprocess.Popen[bytes], layout: Mapping[str, Any]) -> None:
        self._process = process
        self.layout = parse_layout(layout)
        self.usage = psutil.Process(process.pid)

    def show(self, effects: Sequence[str | None], **topics: object) -> None:
        """Deal the effects out to the segments, or to the strips if there are none."""
        keys = [segment.key for segment in self.layout.segments] or self.layout.lights
        for number, key in enumerate(keys):
            topics[f"light/{key}"] = [
                step(key, effects[number % len(effects)], time.monotonic()).as_json()
            ]
        assert self._process.stdin
        self._process.stdin.write(json.dumps(topics).encode() + b"\n")
        self._process.stdin.flush()


@contextmanager
def engine(
    layout: Mapping[str, Any], effects: Sequence[str | None], env: Mapping[str, str] | None = None
) -> Iterator[Child]:
    """Start an engine as Home Assistant does."""
    with started([sys.executable, "-P", INTEGRATION / "engine" / "launch.py"], env) as process:
        child = Child(process, layout)
        child.show(effects, layout=layout)
        yield child


@dataclass(frozen=True)
class OnSpi:
    """An engine on the made-up kernel, whose writes take the wire's time."""

    child: Child
    kernel: FakeKernel

    def write_times(self, since_s: float = 0) -> list[list[float]]:
        """List when each strip's writes began."""
        devices = (strip["output"]["device"] for strip in self.child.layout.document["strips"])
        return [[t.time_s for t in self.kernel.transfers(d) if t.time_s > since_s] for d in devices]

    def run(self, seconds: float) -> tuple[float, float]:
        """Wait. Give the slowest strip's frames a second, and the per cent of a core used."""
        pid = self.child.usage.pid
        start_s, before_s = time.monotonic(), cpu_s(pid)
        time.sleep(seconds)
        percent = 100 * (cpu_s(pid) - before_s) / (time.monotonic() - start_s)
        return min((len(t) - 1) / (t[-1] - t[0]) for t in self.write_times(start_s)), percent


@contextmanager
def on_spi(layout: dict[str, Any], effects: Sequence[str | None]) -> Iterator[OnSpi]:
    """Start an engine, and wait until it has settled."""
    with kernel_for(layout) as (kernel, env), engine(layout, effects, env) as child:
        spi = OnSpi(child, kernel)
        wait_for(lambda: all(spi.write_times()), "the first frames")
        time.sleep(0.5)
        yield spi
