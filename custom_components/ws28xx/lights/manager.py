"""Turns commands into states, and keeps the engine, the relays and the store up to date."""

import asyncio
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import filterfalse
import math

from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send

from ..engine.layout.geometry import Geometry
from ..engine.layout.model import Layout, Playlist, Strip
from ..engine.show import BLACK, FINISH_S, NOW_PLAYING, Picture, Step
from ..media.cover import Cover
from ..media.images import Images
from ..process import EngineProcess
from ..signals import SIGNAL_LIGHT
from ..timers import Timers
from .command import Command, Plain
from .fades import Fades, alert_steps
from .groups import Reached, Request, addressed, apply_requests
from .relay import Phase
from .state import LightState, Materials
from .states import States
from .store import StateStore
from .stored import Stored
from .streams import Streams
from .supplies import Supplies

# What waits longer than this for its mains is not played from its start. `on_delay_s` is up to 60.
_MAX_WAIT_S = 90
# The fade for a change that no call has asked for.
_CHANGE_S = 1.5


class LightManager:
    """Owns what the lights show."""

    states: States

    def __init__(self, hass: HomeAssistant, engine: EngineProcess) -> None:
        self._hass, self._now = hass, engine.now
        self.streams = Streams(engine)
        self.supplies = Supplies(hass, engine, self._async_power_changed)
        self.images = Images(hass, engine, self._async_materials_changed)
        self._cover = Cover(hass, self._async_materials_changed)
        self._fades = Fades(engine)
        self._endings = Timers(hass)
        self._store = StateStore(hass)
        self._batch: list[tuple[Request, Context | None]] = []
        self._applied: asyncio.Task[None] | None = None
        # When lights were turned on, or got an alert, while all their strips had no power.
        self._waiting_since_s: dict[str, float] = {}
        self.stopped = False

    async def async_load(self, layout: Layout, geometry: Geometry, *, booting: bool) -> None:
        """Show the stored state, with no fade that was not already running."""
        stored = await self._store.async_restore(self._now())
        states = await self._hass.async_add_executor_job(States, layout, geometry, stored.states)
        starts = [
            Request(strip.key, Command(on=strip.on_start == "on"))
            for strip in layout.strips.values()
            if booting and strip.on_start != "restore"
        ]
        switched = apply_requests(states, starts, self._now())
        await self.images.async_preload(states.images)
        self.supplies.async_restore(stored.relays, booting=booting)
        self._async_reset(states, {k: v for k, v in stored.steps.items() if k not in switched})

    async def async_stop(self) -> None:
        """Apply the last commands, leave the relays as they are, and write the state."""
        if self._applied:
            await asyncio.wait([self._applied])
        self.stopped = True
        self._endings.async_stop()
        self.images.async_stop()
        self._cover.async_stop()
        self.supplies.async_stop()
        await self._store.async_flush(self._snapshot)

    @callback
    def async_set_layout(self, layout: Layout, geometry: Geometry) -> None:
        """Follow a new layout. A new segment takes over the state and fade of what it covers."""
        under_new, steps = self.states.under_new(layout), self._fades.steps
        for key in self.states.by_key.keys() - layout.lights.keys():
            self._endings.async_cancel(key)
            self._waiting_since_s.pop(key, None)
        self._async_reset(
            self.states.with_layout(layout, geometry, under_new),
            steps | {new: steps[old] for new, old in under_new.items()},
        )

    @callback
    def _async_reset(self, states: States, steps: dict[str, Sequence[Step]]) -> None:
        self.states = states
        now_s = self._now()
        self._fades.reset({key: self._target(key, now_s) for key in states.by_key}, steps)
        self.supplies.async_set_layout(states.layout)
        self._async_shown(states.by_key)

    async def async_request(self, request: Request, context: Context | None) -> None:
        """Apply a command together with the others of this turn of the event loop.

        So a scene or an area changes in one frame, and each of its calls sees the state before.
        """
        self._batch.append((request, context))
        if self._applied is None:
            self._applied = self._hass.async_create_task(self._async_apply(), eager_start=False)
        await asyncio.shield(self._applied)

    async def _async_apply(self) -> None:
        batch, self._batch, self._applied = self._batch, [], None
        now_s = self._now()
        by_context: dict[str | None, tuple[list[Request], Context | None]] = {}
        for request, context in batch:
            if request.key in self.states.by_key:
                together, _ = by_context.setdefault(context.id if context else None, ([], context))
                together.append(request)
        for requests, context in by_context.values():
            streams = dict(self.streams.brightness)
            reached = self._change_states(requests, now_s)
            for key, request in reached.items():
                self._fades.follow(key, self._target(key, now_s), request, self.states.layout)
            reached = {request.key: request for request in requests} | reached
            commands = {key: request.command for key, request in reached.items()}
            lit = [key for key, command in commands.items() if command.on and self._is_on(key)]
            self._note_waiting(lit, now_s)
            # A strip's command can dim or stop the stream of a segment whose state it leaves alone.
            changed = commands.keys() | dict(streams.items() - self.streams.brightness.items())
            changed &= self.states.by_key.keys()
            self._async_shown(changed, turned_on=lit)
            self.async_write_states(changed, context)

    def _change_states(self, requests: list[Request], now_s: float) -> Reached:
        self.streams.remember(self.states)
        reached: Reached = {}
        for_states = []
        for request in requests:
            if not self.streams.is_for_stream(request.key, request.command):
                for_states.append(request)
            elif request.scene and request.command.show is Plain.STREAM:
                reached |= self.streams.put_back(self.states, request)
            self.streams.apply(addressed(self.states, request), request.command)
        return reached | apply_requests(self.states, for_states, now_s)

    @property
    def materials(self) -> Materials:
        """What a state needs to become a picture."""
        return Materials(self.states.layout.stops, self._cover.colors, self.images.keys)

    @callback
    def _async_materials_changed(self) -> None:
        for key, steps in self._fades.steps.items():
            target = self._target(key, self._now(), _CHANGE_S)
            if target.picture != steps[-1].picture:
                self._fades.move_on(key, target)

    def _caption(self, key: str) -> Step:
        # Every command comes by here, and few lights have a caption.
        if (caption := self.states[key].caption) and (state := self.states.reported(key)).on:
            picture, brightness = caption.picture(key), state.brightness / 255
            return Step(start_s=self._now(), fade_s=0, picture=picture, brightness=brightness)
        return Step(start_s=self._now(), fade_s=0)

    def _target(self, key: str, start_s: float, fade_s: float = 0) -> Step:
        state = self.states.shown(key, start_s)
        picture = state.picture(self.materials)
        return Step(
            start_s=start_s, fade_s=fade_s, picture=picture, brightness=state.brightness / 255
        )

    def _is_on(self, key: str) -> bool:
        members = self.states.members_of(key)
        return any(self.states.lit(member) or self.streams.shown(member) for member in members)

    @callback
    def async_alert(
        self, key: str, command: Command, duration_s: float, *, see_through: bool = False
    ) -> None:
        """Show an effect over a light for a time. What the command leaves out is the default."""
        now_s = self._now()
        state = LightState(color=self.states.reported(key).color).after(command, key, now_s)
        state = replace(state, color=self.states.abilities[key].fit(state.color))
        picture = state.picture(self.materials) or Picture(colors=(BLACK,))
        picture = replace(picture, see_through=see_through)
        self.async_show_over(key, alert_steps(picture, state.brightness / 255, now_s, duration_s))

    @callback
    def async_show_over(self, key: str, steps: list[Step]) -> None:
        """Show steps over a light, leaving its state as it is. The last must clear it."""
        self._fades.alert(key, steps)
        self._note_waiting([key], steps[0].start_s)
        self._async_need_power([key], [key] if steps[-1].end_s > steps[0].start_s else [])

    @callback
    def async_set_live(self, keys: list[str]) -> None:
        """Take the engine's word on which lights get a stream."""
        self.streams.remember(self.states)
        changed = self.streams.set_running(keys) & self.states.by_key.keys()
        self._async_need_power(changed)
        self.async_write_states(changed)

    @callback
    def async_write_states(self, keys: Collection[str], context: Context | None = None) -> None:
        """Have the entities of some lights, and of their strips, write their states."""
        for key in self.states.with_strips(keys):
            async_dispatcher_send(self._hass, SIGNAL_LIGHT.format(key), context)

    @callback
    def _async_shown(self, keys: Collection[str], turned_on: Collection[str] = ()) -> None:
        """Do what follows from new states of some lights."""
        for key in keys:
            self._async_await_end(key)
        for key in self.states.with_strips(keys):
            self._fades.caption(key, self._caption(key))
        self.images.async_need(self.states.images)
        self._cover.async_follow(self.states.layout.now_playing, self.states.uses(NOW_PLAYING))
        self._async_need_power(keys, turned_on)
        self._store.async_save_soon(self._snapshot)

    @callback
    def _async_await_end(self, key: str) -> None:
        state, now_s = self.states[key], self._now()
        if state.on and (turn := state.turn(now_s)):
            self._endings.async_set(key, turn.end_s - now_s, partial(self._async_move_on, key))
        else:
            self._endings.async_set(key, state.ends_s - now_s, partial(self._async_end_effect, key))

    @callback
    def _async_move_on(self, key: str) -> None:
        """Show a playlist's next entry. The state is the same, so nothing is written or stored."""
        state, now_s = self.states[key], self._now()
        playlist, turn = state.playing and state.playing.effect, state.turn(now_s)
        assert isinstance(playlist, Playlist)
        assert turn
        fade_s = min(playlist.transition_s, turn.entry.duration_s)
        self._fades.move_on(key, self._target(key, now_s, fade_s))
        self._async_await_end(key)

    @callback
    def _async_end_effect(self, key: str) -> None:
        ended = self.states[key].ended(self.states.abilities[key].warm_kelvin)
        if ended != self.states[key]:
            self.states[key] = ended
            self._fades.retarget(key, self._target(key, 0))
            adding = (
                [] if ended.on else list(filter(self.states.adds, self.states.segments_of(key)))
            )
            for segment in adding:
                self.states[segment] = self.states.after(segment, Command(on=False), segment, 0)
                self._fades.move_on(segment, self._target(segment, self._now(), _CHANGE_S))
            self._async_shown([key, *adding])
            self.async_write_states([key, *adding])

    def _strips(self, keys: Iterable[str]) -> dict[str, Strip]:
        return {strip.id: strip for key in keys for strip in self.states.layout.strips_of(key)}

    def _has_power(self, key: str) -> bool:
        return not self._strips([key]).keys() <= self.supplies.unpowered_strips

    def _note_waiting(self, keys: Iterable[str], now_s: float) -> None:
        for key in filterfalse(self._has_power, keys):
            self._waiting_since_s.setdefault(key, now_s)

    @callback
    def _async_need_power(self, keys: Collection[str], turned_on: Collection[str] = ()) -> None:
        strips = self._strips(keys).values()
        needs = {strip.id: self._shown_until_s(strip) for strip in strips}
        self.supplies.async_need("lights", needs, self._strips(turned_on))

    def _shown_until_s(self, strip: Strip) -> float:
        if self._is_on(strip.key):
            return math.inf
        return max(map(self._fades.shown_until_s, self.states.members_of(strip.key)))

    @callback
    def _async_power_changed(self) -> None:
        """Start what has waited for its mains, so that a fade begins when the data does."""
        now_s, waiting = self._now(), self._waiting_since_s
        if started := list(filter(self._has_power, waiting)):
            for key in started:
                self._start_over(key, max(waiting.pop(key), now_s - _MAX_WAIT_S), now_s)
            self._async_shown(started)
        by_hand = Phase.OFF_BY_HAND in self.supplies.phases.values()
        self._store.async_save_soon(self._snapshot, at_once=by_hand)

    def _start_over(self, key: str, since_s: float, now_s: float) -> None:
        state, alert = self.states[key], self._fades.alerts.get(key)
        if state.on and self._fades.steps[key][-1].start_s >= since_s:
            if state.playing and state.playing.origin_s >= since_s:
                self.states[key] = state.with_playing(origin_s=now_s)
            self._fades.start_over(key, self._target(key, now_s))
        if alert and alert[0].start_s >= since_s:
            self._fades.alert(key, [step.moved(now_s - alert[0].start_s) for step in alert])

    def _snapshot(self) -> Stored:
        # The engine ends short fades when it stops, and the next one must not take them up again.
        soon_s = self._now() + FINISH_S
        fades = {key: steps for key, steps in self._fades.steps.items() if steps[-1].end_s > soon_s}
        return Stored(self._now(), self.states.by_key, fades, self.supplies.phases)
