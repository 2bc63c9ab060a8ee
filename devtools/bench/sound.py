"""How well, how soon and how cheaply light follows sound."""

from collections.abc import Iterator
from itertools import product
import os
from pathlib import Path
import statistics
from tempfile import TemporaryDirectory
import time

import numpy as np

from custom_components.ws28xx.engine.sound.bands import SAMPLE_HZ

from ..music import PATTERNS, as_bytes, at_level, beats_found, noise, radio, song, tone
from .child import cpu_s, engine, kernel_for, on_spi
from .rows import Row
from .timing import document

_CLICKS = 40
# As often as PulseAudio is asked to deliver.
_PIECE = SAMPLE_HZ // 100
_PIXELS = 300


def _beats() -> Iterator[Row]:
    shares = []
    for bpm, pattern, decibels in product(range(80, 171, 5), PATTERNS, (-12, -52)):
        samples, beats_s = song(bpm, 16, pattern, seed=2000 + bpm)
        shares.append(beats_found(at_level(samples, decibels), beats_s))
    found, right = 100 * np.min(shares, axis=0)
    yield Row(
        f"Beats found within 50 ms, in the worst of {len(shares)} made songs",
        found,
        "%",
        at_least=90,
    )
    yield Row("… reported beats that are real, likewise", right, "%")


def _delays_ms() -> list[float]:
    """Write clicks over a hum into a pipe that stands in for ffmpeg's, as they would be heard."""
    samples, random = tone(100, _CLICKS + 2) / 20, np.random.default_rng(1)
    clicks = ((np.arange(_CLICKS) + 1.5 + random.random(_CLICKS) / 10) * SAMPLE_HZ).astype(int)
    for click in clicks:
        samples[click : click + 120] += noise(0.005) / 3
    layout = document(1, _PIXELS, chip="ws2801")
    layout["sound"] = {"type": "ffmpeg"}
    with TemporaryDirectory() as folder, kernel_for(layout) as (kernel, _):
        os.mkfifo(pipe := Path(folder, "samples"))
        Path(folder, "ffmpeg").write_text(f"#!/bin/sh\nexec cat {pipe}\n")
        Path(folder, "ffmpeg").chmod(0o755)
        env = {**kernel.env, "PATH": f"{folder}:{os.environ['PATH']}"}
        with engine(layout, ["Spectrum"], env), pipe.open("wb", buffering=0) as out:
            start_s = time.monotonic()
            for end in range(_PIECE, len(samples), _PIECE):
                time.sleep(max(start_s + end / SAMPLE_HZ - time.monotonic(), 0))
                out.write(as_bytes(samples[end - _PIECE : end]))
        frames = kernel.transfers(layout["strips"][0]["output"]["device"])
    times_s = np.array([frame.time_s for frame in frames])
    treble = np.array([sum(frame.data[3 * _PIXELS - 3 : 3 * _PIXELS]) for frame in frames])
    delays_ms = []
    for click_s in start_s + clicks / SAMPLE_HZ:
        at = times_s.searchsorted(click_s)
        changed = np.flatnonzero(treble[at:] > treble[at - 1] + 20)[0]
        delays_ms.append(1000 * float(times_s[at + changed] - click_s))
    return delays_ms


def _percents(sound: dict[str, object]) -> tuple[float, float]:
    """Give the engine's share of a core, and that of its ffmpeg."""
    with on_spi(document(1, _PIXELS) | sound, ["Spectrum"]) as spi:
        time.sleep(1)
        helpers = [child.pid for child in spi.child.usage.children()]
        before_s = sum(map(cpu_s, helpers))
        return spi.run(8)[1], 100 * (sum(map(cpu_s, helpers)) - before_s) / 8


def measure() -> Iterator[Row]:
    """Use the real engine process for all but the beats."""
    yield from _beats()
    delays_ms = _delays_ms()
    yield Row(
        "From a click to changed bytes on the wire, median",
        statistics.median(delays_ms),
        "ms",
        at_most=50,
    )
    yield Row(f"… the longest of {_CLICKS}", max(delays_ms), "ms")
    os.environ["no_proxy"] = "*"
    with radio(song(120, 8)[0]) as url:
        sound: dict[str, object] = {"sound": {"type": "ffmpeg", "input": url}}
        rounds = [(*_percents(sound), _percents({})[0]) for _ in range(3)]
    hearing, ffmpeg, deaf = np.median(rounds, axis=0)
    yield Row(
        f"The analysis: what sound adds to an engine's {deaf:.1f} %",
        hearing - deaf,
        "% of a core",
        at_most=3,
    )
    yield Row("… and ffmpeg beside it, on a WAV stream", ffmpeg, "% of a core")
