"""The latest steps of each light: all that a new engine needs to carry a fade on."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
import math
from typing import get_args

from ..engine.layout.model import Layout
from ..engine.messages import SetSteps
from ..engine.show import BLACK, LayerKind, Picture, Step, Wipe
from ..process import EngineProcess
from .command import Command
from .groups import Request

# The engine has seen the earlier ones. After a restart, it does without those in the middle.
_MAX_STEPS = 6
_FLASH_PERIOD_S = 0.5
_ALERT_FADE_S = 0.2
# Two steps with one start would be one fade, whose target has changed.
_MOMENT_S = 1e-6
_OPPOSITES = ({"from_start", "from_end"}, {"from_middle", "from_ends"})
_MOST_SKIPPED = 0.95
_JUST_NOW_S = 0.05


def flash_steps(picture: Picture, brightness: float, now_s: float, duration_s: float) -> list[Step]:
    """Blink between a picture and black, then get out of the way."""
    pictures = [*[picture, Picture(colors=(BLACK,))] * round(duration_s / _FLASH_PERIOD_S), None]
    return [
        Step(
            start_s=now_s + half * _FLASH_PERIOD_S / 2,
            fade_s=0,
            picture=shown,
            brightness=brightness,
        )
        for half, shown in enumerate(pictures)
    ]


def alert_steps(picture: Picture, brightness: float, now_s: float, duration_s: float) -> list[Step]:
    """Show a picture at once, and be gone when the time is up."""
    fade_s = min(_ALERT_FADE_S, duration_s / 2)
    return [
        Step(start_s=now_s, fade_s=0, picture=picture, brightness=brightness),
        Step(start_s=now_s + duration_s - fade_s, fade_s=fade_s),
    ]


def _with_step(steps: Sequence[Step], step: Step) -> list[Step]:
    """Add a step, dropping those that no longer show."""
    if steps and step.start_s <= steps[-1].start_s:
        step = replace(step, start_s=steps[-1].start_s + _MOMENT_S)
    if step.fade_s == 0:
        return [step]
    if steps and steps[-1].end_s <= step.start_s:
        steps = steps[-1:]
    return [*steps[:1], *steps[1:][2 - _MAX_STEPS :], step]


def _brightness_at(steps: Sequence[Step], now_s: float) -> float:
    level = 0.0
    for step, until_s in zip(steps, [*(s.start_s for s in steps[1:]), now_s], strict=True):
        part = 1 if until_s >= step.end_s else max(until_s - step.start_s, 0) / (step.fade_s or 1)
        level += ((step.brightness if step.picture else 0) - level) * part
    return min(max(level, 0), 1)


def _same_target(one: Step, other: Step) -> bool:
    return one.picture == other.picture and (not one.picture or one.brightness == other.brightness)


def _retimes(command: Command, step: Step, fade: Step) -> bool:
    """Tell whether a command sets a new time for a fade that already leads where it does."""
    if command.fade_s is not None:
        return fade.end_s > step.start_s
    # A bare turn_on, as from a motion sensor, does not hurry a slow fade, nor does a caption.
    # Nothing hurries a wipe.
    bare = replace(command, caption=None) in (Command(on=True), Command())
    return not bare and not fade.wipe and fade.end_s > step.end_s


def _switches(step: Step, last: Step) -> bool:
    return (step.picture is None) != (last.picture is None)


def _turned_back(step: Step, last: Step) -> Step:
    """Start a wipe where the opposite one has got to, so that something happens at once."""
    new, old = step.wipe, last.wipe
    if not (new and old and _switches(step, last) and last.start_s < step.start_s < last.end_s):
        return step
    if new.canvas != old.canvas or {new.style, old.style} not in _OPPOSITES:
        return step
    skip = min((1 - old.skip) * (last.end_s - step.start_s) / last.fade_s, _MOST_SKIPPED)
    return replace(step, fade_s=step.fade_s * (1 - skip), wipe=replace(new, skip=skip))


def _wipe(style: str | None, canvas: str, by_segment: bool) -> Wipe | None:
    if style in (None, "all"):
        return None
    return Wipe(style=str(style), canvas=canvas, by_segment=by_segment)


class Fades:
    """Holds each light's steps and its latest alert, and tells the engine of every change."""

    def __init__(self, engine: EngineProcess) -> None:
        self._engine = engine
        self.steps: dict[str, Sequence[Step]] = {}
        self._captions: dict[str, Sequence[Step]] = {}
        self.alerts: dict[str, Sequence[Step]] = {}

    def _send(self, layer: LayerKind, key: str, steps: Sequence[Step]) -> None:
        {"light": self.steps, "caption": self._captions, "alert": self.alerts}[layer][key] = steps
        self._engine.send(SetSteps(layer, key, steps))

    def reset(self, targets: Mapping[str, Step], earlier: Mapping[str, Sequence[Step]]) -> None:
        """Take a new set of lights. Earlier steps go on if they lead to the light's target."""
        for key in self.steps.keys() - targets.keys():
            del self.steps[key]
            self.alerts.pop(key, None)
            self._captions.pop(key, None)
            self._engine.forget(*(SetSteps(layer, key, ()) for layer in get_args(LayerKind)))
        for key, target in targets.items():
            steps = earlier.get(key, ())
            goes_on = steps and _same_target(target, steps[-1])
            self._send("light", key, steps if goes_on else _with_step(steps, target))

    def follow(self, key: str, target: Step, request: Request, layout: Layout) -> None:
        """Fade to what a request has made of a light."""
        command, last = request.command, self.steps[key][-1]
        running = last.end_s > target.start_s
        fade_s = layout.strips_of(key)[0].transition_s
        wipe = _wipe(command.style, request.key, command.by_segment)
        if not command.style and (usual := layout.lights[request.key].on_off):
            usual_wipe = _wipe(usual.style, request.key, usual.by_segment)
            if _switches(target, last):
                fade_s, wipe = usual.duration_s, usual_wipe
            elif running and last.wipe and replace(last.wipe, skip=0) == usual_wipe:
                # As when another automation sets the colour of a light that has just come on.
                self.retarget(key, target)
                return
        fade_s = fade_s if command.fade_s is None else command.fade_s
        step = _turned_back(replace(target, fade_s=fade_s, wipe=wipe), last)
        if command.only_control and (command.speed is not None or running):
            self.retarget(key, step)
        elif not _same_target(step, last) or _retimes(command, step, last):
            self._send("light", key, _with_step(self.steps[key], step))

    def move_on(self, key: str, target: Step) -> None:
        """Cross-fade to a playlist's next entry. During a longer fade, cut to it and go on."""
        steps, now_s = self.steps[key], target.start_s
        if steps[-1].end_s <= target.end_s:
            self._send("light", key, _with_step(steps, target))
        elif steps[-1].wipe:
            self.retarget(key, target)
        else:
            cut = replace(target, fade_s=0, brightness=_brightness_at(steps, now_s))
            rest = replace(target, fade_s=steps[-1].end_s - now_s)
            self._send("light", key, _with_step(_with_step(steps, cut), rest))

    def retarget(self, key: str, target: Step) -> None:
        """Change where the latest fade leads, without cutting it short."""
        *earlier, last = self.steps[key]
        last = replace(last, picture=target.picture, brightness=target.brightness)
        self._send("light", key, [*earlier, last])

    def start_over(self, key: str, target: Step) -> None:
        """Play the latest fade again, from darkness."""
        dark = _with_step(self.steps[key], Step(start_s=target.start_s - _MOMENT_S, fade_s=0))
        last = self.steps[key][-1]
        self._send(
            "light", key, _with_step(dark, replace(target, fade_s=last.fade_s, wipe=last.wipe))
        )

    def caption(self, key: str, target: Step) -> None:
        """Have a light's caption go along with its latest fade. A new text is there at once."""
        steps, now_s, lights = self._captions.get(key, ()), target.start_s, self.steps[key]
        if _same_target(target, steps[-1]) if steps else not target.picture:
            return
        if target.picture and (not steps or target.picture != steps[-1].picture):
            steps = [replace(target, brightness=_brightness_at(lights, now_s))]
        # One that is taken off a light which stays on need not wait for that light's fade.
        left_s = 0 if lights[-1].picture and not target.picture else lights[-1].end_s - now_s
        wipe = lights[-1].wipe if lights[-1].start_s >= now_s - _JUST_NOW_S else None
        self._send(
            "caption", key, _with_step(steps, replace(target, fade_s=max(left_s, 0), wipe=wipe))
        )

    def alert(self, key: str, steps: Sequence[Step]) -> None:
        """Show steps over a light. The last must clear it."""
        self._send("alert", key, steps)

    def shown_until_s(self, key: str) -> float:
        """Tell until when a light that is off still shows a fade or an alert."""
        *earlier, last = self.steps[key]
        ends = [last] if any(step.picture for step in earlier) else []
        return max((s.end_s for s in (*ends, *self.alerts.get(key, ())[-1:])), default=-math.inf)
