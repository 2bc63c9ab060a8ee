"""Made signals with known answers, and a radio station on loopback that plays them."""

from collections.abc import Iterator
import contextlib
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
import itertools
import struct
import threading
import time

import numpy as np
from numpy.typing import NDArray

from custom_components.ws28xx.engine.sound.analysis import Analysis
from custom_components.ws28xx.engine.sound.bands import SAMPLE_HZ, STEP_S, Reading, Splitter
from custom_components.ws28xx.engine.sound.record import History

type Samples = NDArray[np.float64]

# In semitones from the A at 220 Hz.
_CHORDS = ((0, 3, 7), (-4, 0, 3), (3, 7, 10), (-2, 2, 5))
_TUNE = (12, 15, 19, 24, 19, 22, 15, 19)
_LEAD_S = 0.5
PATTERNS = ("rock", "dance")


def _times(seconds: float) -> Samples:
    return np.arange(round(seconds * SAMPLE_HZ)) / SAMPLE_HZ


def at_level(samples: Samples, decibels: float) -> Samples:
    """Scale a signal's power against that of a sine at full scale."""
    return np.asarray(samples * 10 ** (decibels / 20) / np.sqrt(2 * np.mean(samples**2)))


def tone(hertz: float, seconds: float) -> Samples:
    """Make a sine."""
    return np.sin(2 * np.pi * hertz * _times(seconds))


def sweep(low_hz: float, high_hz: float, seconds: float) -> Samples:
    """Make a sine that takes as long for each octave."""
    hertz = np.geomspace(low_hz, high_hz, len(_times(seconds)))
    return np.sin(2 * np.pi * np.cumsum(hertz) / SAMPLE_HZ)


def noise(seconds: float, slope: float = 0, seed: int = 0, low_hz: float = 20) -> Samples:
    """Make noise that is white with a slope of 0, pink with 1 and brown with 2."""
    white = np.random.default_rng(seed).standard_normal(len(_times(seconds)))
    hertz = np.fft.rfftfreq(len(white), 1 / SAMPLE_HZ)
    shape = np.maximum(hertz, low_hz) ** (-slope / 2) * (hertz >= low_hz)
    return at_level(np.fft.irfft(np.fft.rfft(white) * shape, len(white)), 0)


def _note(semitones: float, seconds: float, fade_s: float) -> Samples:
    hertz, t = 220 * 2 ** (semitones / 12), _times(seconds)
    wave = sum(tone(hertz * n, seconds) / n**1.5 for n in range(1, 6))
    return np.asarray(wave * np.exp(-t / fade_s) * np.clip(np.minimum(t, t[::-1]) / 0.015, 0, 1))


def _kit(seed: int) -> tuple[Samples, Samples, Samples]:
    t = _times(0.3)
    kick = np.sin(2 * np.pi * np.cumsum(48 + 90 * np.exp(-t / 0.03)) / SAMPLE_HZ)
    snare = 0.35 * tone(185, 0.3) + 0.35 * noise(0.3, 0.5, seed, 300)
    hat = 0.15 * noise(0.3, 0, seed + 1, 6000)
    return kick * np.exp(-t / 0.09), snare * np.exp(-t / 0.06), hat * np.exp(-t / 0.025)


def song(bpm: float, bars: int, pattern: str = "rock", seed: int = 0) -> tuple[Samples, Samples]:
    """Make drums over chords, a bass, a tune and noise, as a loop. Give the beats' times too.

    Rock has a kick and a snare in turn, and dance a kick on each beat. The cymbals and the tune
    also play between the beats, and no two strokes are equally hard.
    """
    beat_s, random = 60 / bpm, np.random.default_rng(seed)
    mix = 0.02 * noise(4 * bars * beat_s, 1, seed)
    kick, snare, hat = _kit(seed)

    def play(sound: Samples, beat: float) -> None:
        places = (round(beat * beat_s * SAMPLE_HZ) + np.arange(len(sound))) % len(mix)
        mix[places] += sound * random.uniform(0.75, 1)

    for bar in range(bars):
        chord = _CHORDS[bar % len(_CHORDS)]
        play(0.07 * np.sum([_note(note, 4 * beat_s, 3) for note in chord], axis=0), 4 * bar)
        play(0.12 * _note(chord[0] - 24, 4 * beat_s, 2), 4 * bar)
        for half in range(8):
            play(hat, 4 * bar + half / 2)
            play(0.06 * _note(chord[0] + _TUNE[half], beat_s / 2, 0.2), 4 * bar + half / 2)
    for beat in range(4 * bars):
        if pattern == "dance" or beat % 2 == 0:
            play(kick, beat)
        if beat % 2:
            play(snare, beat)
    return at_level(mix, -15), np.arange(4 * bars) * beat_s


def as_bytes(samples: Samples) -> bytes:
    """Give what the analysis takes."""
    return samples.astype("<f4").tobytes()


def beats_found(samples: Samples, beats_s: Samples) -> tuple[float, float]:
    """Give the share of the beats that the analysis reports within 50 ms, and of its reports."""
    history, lead_s = History(), 0.5
    analysis, reports_s = Analysis(history), list[float]()
    for step, power in enumerate(
        Splitter().take(as_bytes(np.concatenate([_times(lead_s) * 0, samples]))), 1
    ):
        analysis.take(Reading(step * STEP_S, power))
        if history.at(step * STEP_S).beat_count > len(reports_s):
            reports_s.append(step * STEP_S - lead_s)
    near = np.abs(np.array(reports_s or [-1])[:, None] - beats_s) <= 0.05
    return float(near.any(axis=0).mean()), float(near.any(axis=1).mean())


def wav_header() -> bytes:
    """Begin an endless WAV file of `as_bytes`."""
    form = struct.pack("<IHHIIHH", 16, 3, 1, SAMPLE_HZ, 4 * SAMPLE_HZ, 4, 32)
    return b"RIFF\xff\xff\xff\xffWAVEfmt " + form + b"data\xff\xff\xff\xff"


@contextlib.contextmanager
def radio(samples: Samples, port: int = 0) -> Iterator[str]:
    """Play a loop to whoever asks, a little ahead of time. Give its URL."""
    pieces = [as_bytes(piece) for piece in np.array_split(samples, len(samples) // 2400 + 1)]
    closed = threading.Event()

    class Station(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            with contextlib.suppress(ConnectionError):
                self.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n" + wav_header())
                start_s, sent_s = time.monotonic() - _LEAD_S, 0.0
                for piece in itertools.cycle(pieces):
                    if closed.wait(start_s + sent_s - time.monotonic()):
                        return
                    self.wfile.write(piece)
                    sent_s += len(piece) / 4 / SAMPLE_HZ

    with ThreadingHTTPServer(("127.0.0.1", port), Station) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/music.wav"
        finally:
            closed.set()
            server.shutdown()
