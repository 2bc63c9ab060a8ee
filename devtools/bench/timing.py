"""Times pieces of the engine in this process."""

from collections.abc import Callable, Mapping, Sequence
import statistics
import time
from typing import Any

from custom_components.ws28xx.engine.core import Engine
from custom_components.ws28xx.engine.outputs.virtual import VirtualDriver
from custom_components.ws28xx.engine.outputs.writer import Writer
from custom_components.ws28xx.engine.show import Picture, Step
from custom_components.ws28xx.engine.sound.sample import sample_at
from custom_components.ws28xx.engine.validation.schema import parse_layout

_ROUNDS = 21
_ROUND_S = 0.015


def microseconds(jobs: Mapping[str, Callable[[], object]]) -> dict[str, float]:
    """Give each job's median time. The jobs take turns, so that a busy spell slows all alike."""
    samples: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(_ROUNDS):
        for name, job in jobs.items():
            job()
            calls, start = 0, time.perf_counter()
            while (spent := time.perf_counter() - start) < _ROUND_S:
                job()
                calls += 1
            samples[name].append(spent / calls * 1e6)
    return {name: statistics.median(times) for name, times in samples.items()}


def document(
    strips: int, pixels: int, segments_each: int = 0, chip: str = "ws2811", **strip: object
) -> dict[str, Any]:
    """Describe equal virtual strips, each cut into equal segments."""
    basics = {"chip": chip, "pixels": pixels, "output": {"type": "virtual"}}
    length = pixels // max(segments_each, 1)
    return {
        "version": 1,
        "strips": [{"id": f"s{n}", "name": f"s{n}", **basics, **strip} for n in range(strips)],
        "segments": [
            {
                "id": f"s{n}_{part}",
                "name": f"s{n}_{part}",
                "ranges": [
                    {"strip": f"s{n}", "first": part * length + 1, "last": (part + 1) * length}
                ],
            }
            for n in range(strips)
            for part in range(segments_each)
        ],
    }


def step(key: str, effect: str | None, now_s: float = 0) -> Step:
    """Start an effect in three colours."""
    colors = (255, 80, 0), (0, 0, 40), (0, 255, 80)
    text = "Long enough to scroll" * (effect == "Text")
    picture = Picture(colors=colors, effect=effect, canvas=key, origin_s=now_s, text=text)
    return Step(start_s=now_s, fade_s=0, picture=picture)


class Frames:
    """Makes one whole frame a call, from the effects to the wire's bytes."""

    def __init__(self, layout: Mapping[str, Any], effects: Sequence[str]) -> None:
        parsed = parse_layout(layout)
        self.engine = Engine(lambda strip, _: Writer(strip, VirtualDriver))
        self.engine.surroundings.sound_at = sample_at
        self.engine.set_layout(parsed, 0)
        self._keys = [segment.key for segment in parsed.segments] or list(parsed.lights)
        for number, key in enumerate(self._keys):
            self.engine.set_steps("light", key, [step(key, effects[number % len(effects)])], 0)
        self._count = 0

    def __call__(self) -> None:
        """Go round the first second, in which no effect has come to its end."""
        self._count += 1
        for running in self.engine.strips.values():
            running.pace.restart(0)
        self.engine.tick(self._count % 60 / 60)
