"""What positions cost: reading a film, drawing in space, and editing a large layout."""

from collections.abc import Iterator
import json
from pathlib import Path
import statistics
import subprocess
import sys
from tempfile import TemporaryDirectory
import time
from typing import Any

import numpy as np
import psutil

from custom_components.ws28xx.engine import launch
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.effects._effect import Kind
from custom_components.ws28xx.engine.layout.geometry import Geometry
from custom_components.ws28xx.engine.layout.positions import pack
from custom_components.ws28xx.engine.validation.schema import parse_layout

from ..tree import Room, looping, tree, write_film
from .rows import Row
from .timing import Frames, document, microseconds


def _peak_mb(process: subprocess.Popen[bytes]) -> float:
    """Follow the kernel's own high-water mark until the process ends."""
    peak_kb = 0
    while psutil.Process(process.pid).status() != psutil.STATUS_ZOMBIE:
        status = Path(f"/proc/{process.pid}/status").read_text()
        peak_kb = int((status.partition("VmHWM:")[2].split() or [str(peak_kb)])[0])
        time.sleep(0.02)
    return peak_kb / 1024


def _films(folder: Path) -> Iterator[Row]:
    room = Room(tree(500))
    frames = list(room.frames(looping(500), 3.3, 15))
    for name, codec in (("H.264", "libx264"), ("HEVC", "libx265")):
        write_film(film := folder / f"{codec}.mp4", iter(frames), codec)
        with film.open("rb") as given, (answer := folder / "answer").open("wb") as taken:
            start_s, command = time.monotonic(), [sys.executable, "-P", launch.__file__]
            with subprocess.Popen([*command, "film", "500"], stdin=given, stdout=taken) as process:
                peak_mb, took_s = _peak_mb(process), time.monotonic() - start_s
        found = [point or [np.nan] * 2 for point in json.loads(answer.read_text())["positions"]]
        off = np.linalg.norm(found - room.truth, axis=1)
        yield Row(f"Film of 500 pixels, {name}: reading it", took_s, "s", at_most=10)
        yield Row("… its memory", peak_mb, "MB", at_most=300)
        near = 100 * (off[room.visible] < 0.01).mean()
        yield Row("… visible pixels within 1 % of the width", near, "%", at_least=95)
        yield Row("… the worst that it reports", 100 * np.nanmax(off), "% off", at_most=5)


def _effects() -> Iterator[Row]:
    placed, matrix = document(1, 4096, 1, positions=pack(tree(4096))), document(1, 4096, 1)
    matrix["segments"][0]["matrix"] = {"width": 64, "height": 64}
    ratios, on_matrix = {}, []
    for name in (name for name, effect in EFFECTS.items() if effect.kind is Kind.MATRIX):
        took = microseconds({"placed": Frames(placed, [name]), "matrix": Frames(matrix, [name])})
        ratios[name] = took["placed"] / took["matrix"]
        on_matrix.append(took["matrix"])
    worst = max(ratios, key=ratios.__getitem__)
    what = "A matrix effect on 4,096 placed pixels, against 64 by 64: median"
    yield Row(what, statistics.median(ratios.values()), "x", at_most=1.5)
    yield Row(f"… the worst, {worst}", ratios[worst], "x", at_most=1.5)
    own = {name: Frames(placed, [name]) for name, e in EFFECTS.items() if e.kind is Kind.SPACE}
    ratio = max(microseconds(own).values()) / statistics.median(on_matrix)
    yield Row(
        "… the dearest effect for space alone, against the median one on a matrix", ratio, "x"
    )


def _edits() -> Iterator[Row]:
    def edit(layout: dict[str, Any]) -> None:
        Geometry(parse_layout(json.loads(json.dumps(layout))))

    bare, placed = document(32, 2048, 4), document(32, 2048, 4, positions=pack(tree(2048)))
    took = microseconds({"bare": lambda: edit(bare), "placed": lambda: edit(placed)})
    what = "Passing on and checking a layout of 65,536 pixels: what positions add"
    yield Row(what, (took["placed"] - took["bare"]) / 1000, "ms")
    yield Row("… against the same without", took["placed"] / took["bare"], "x")


def measure() -> Iterator[Row]:
    """Run the three parts."""
    with TemporaryDirectory(prefix="ws28xx-bench-") as folder:
        yield from _films(Path(folder))
    yield from _effects()
    yield from _edits()
