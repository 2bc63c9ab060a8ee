"""Hands commands to lights, where a strip's light acts as the group of its segments."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import filterfalse

from ..engine.effects import Effect
from ..engine.layout.model import Playlist, Strip
from .command import CONTROLS, Command, Plain
from .painting import Brush
from .scenes import Scene
from .state import LightState, Playing
from .states import States


@dataclass(frozen=True)
class Request:
    """A command for one light, and the scene that it is part of."""

    key: str
    command: Command
    scene: Scene | None = None


# The request that reached each light, which may be its strip's.
type Reached = dict[str, Request]


def apply_requests(states: States, requests: Sequence[Request], now_s: float) -> Reached:
    """Apply requests that came together."""
    reached: Reached = {}
    for request in _in_order(states, requests):
        key, command = request.key, request.command
        repeated = key in reached and reached[key].command == command
        if repeated and not (
            command.strokes or command.caption or states.segments_of(key) or states.adds(key)
        ):
            # It came by way of the strip already, which makes one picture of an effect.
            continue
        for member in _apply(states, request, now_s):
            # A control has no fade, and must not displace the command that has.
            if not (command.only_control and member in reached):
                reached[member] = request
    for request in requests:
        if request.scene and not request.command.only_control:
            for key in _restore_pictures(states, request.scene):
                reached.setdefault(key, request)
    return reached


def addressed(states: States, request: Request) -> list[str]:
    """List the lights that a request is about. For single pixels, those that have one of them."""
    members = states.members_of(request.key)
    if not request.command.strokes:
        return members
    brush = Brush(states.geometry, request.key, request.command.strokes)
    return [key for key in members if key == request.key or brush.touches(key)]


def _in_order(states: States, requests: Sequence[Request]) -> Iterable[Request]:
    """Within one call or one scene, let a segment's own command win over its strip's."""
    if all(request.command == requests[0].command for request in requests) or any(
        request.scene or request.command.brightness_step for request in requests
    ):
        return sorted(requests, key=lambda request: not states.segments_of(request.key))
    return requests


def _apply(states: States, request: Request, now_s: float) -> list[str]:
    if request.command.strokes:
        return _paint(states, request, now_s)
    if request.command.brightness_step:
        return _step(states, request, now_s)
    if isinstance(states.layout.lights[request.key], Strip):
        return _apply_to_strip(states, request, now_s)
    key, command = request.key, request.command
    # A command takes a segment out of its strip's picture. A scene says for itself who is in it.
    if not (request.scene and command.only_control) and (command.show or not command.caption):
        states[key] = states[key].with_playing(canvas=key)
    states[key] = states.after(key, command, key, now_s)
    return [key]


def _apply_to_strip(states: States, request: Request, now_s: float) -> list[str]:
    strip, command, scene = request.key, request.command, request.scene
    control, segments = command.only_control, states.segments_of(strip)
    own = states.after(strip, command, strip, now_s)
    stays_dark = scene and not control and scene.keeps_unclaimed_dark(strip)
    states[strip] = replace(own, on=False) if stays_dark else own
    if scene:
        segments = [key for key in segments if not scene.holds(key, control)]
    # It would double the light under it if it showed the same, so it only dims and goes off.
    adding = [key for key in segments if states.adds(key)]
    dimming = Command(on=None if command.on else command.on, brightness=command.brightness)
    for key in adding:
        states[key] = states.after(key, dimming, key, now_s)
    command = replace(command, caption=None)
    if isinstance(command.show, Effect | Playlist):
        shared = (*CONTROLS, *([own.content] if own.content else []))
        command = replace(command, **{name: getattr(own, name) for name in shared})
    for key in filterfalse(states.adds, segments):
        state = states.after(key, command, strip, now_s)
        states[key] = state.in_step_with(own.playing) if command.show and own.playing else state
    return [strip, *segments]


def _step(states: States, request: Request, now_s: float) -> list[str]:
    """Dim or brighten each lit part of a strip as it would be by itself."""
    step = request.command.brightness_step or 0
    lit = [key for key in states.members_of(request.key) if states[key].on]
    for key in lit:
        brightness = min(states[key].brightness + step, 255)
        command = replace(request.command, on=brightness > 0, brightness=max(brightness, 0) or None)
        states[key] = states.after(key, command, request.key, now_s)
    return lit


def _paint(states: States, request: Request, now_s: float) -> list[str]:
    """Set some pixels, and keep the others as they are unless the light's own effect moves them."""
    canvas, command = request.key, request.command
    assert command.strokes
    brush = Brush(states.geometry, canvas, command.strokes)

    def has_own_business(key: str) -> bool:
        own_effect = states[key].on and states[key].playing and states[key].canvas != canvas
        return bool(own_effect) or len(states.strips_of(key)) > 1

    segments = (
        k
        for k in filterfalse(states.adds, states.segments_of(canvas))
        if brush.touches(k) or not has_own_business(k)
    )
    painted = [canvas, *segments]
    for key in painted:
        state = states[key]
        ground = {Plain.COLOR: state.color, Plain.PIXELS: state.painting}
        under = ground[state.shows] if state.on and isinstance(state.shows, Plain) else None
        states[key] = replace(state.after(command, canvas, now_s), painting=brush.paint(key, under))
    return painted


def _restore_pictures(states: States, scene: Scene) -> Iterator[str]:
    """Put the scene's segments back into, or take them out of, their strips' pictures."""
    for strip, joined in scene.pictures.items():
        for key in filter(scene.holds, states.segments_of(strip)):
            before, shared = states[key], states[strip].playing
            if states.layout.lights[key].id in joined and shared and _plays(before, shared):
                states[key] = before.in_step_with(shared)
            elif before.canvas == strip:
                states[key] = before.with_playing(canvas=key)
            if states[key] != before:
                yield key


def _plays(state: LightState, shared: Playing) -> bool:
    return state.playing is not None and state.playing.is_of(shared.effect)
