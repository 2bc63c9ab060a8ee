"""Lets a scene bring back all that our lights showed.

Home Assistant restores a scene by calling each entity that differs from it, in no set order, and
with no attributes but brightness, colour and effect. So a strip's call would overwrite its
segments, and a light that differs only in its pixels or its palette would be skipped.

We therefore read a scene as it starts, and note which calls Home Assistant is about to make. Only
those are the scene's. With the first of them, we make the calls that it leaves out.
"""

from collections.abc import Mapping
import contextlib
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_MODE,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_TRANSITION,
    ColorMode,
)
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    ATTR_STATE,
    CONF_ENTITIES,
    EVENT_CALL_SERVICE,
    EVENT_STATE_CHANGED,
    EVENT_STATE_REPORTED,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    Platform,
)
from homeassistant.core import Context, Event, HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
import probatio

from ..const import (
    ATTR_CAPTION,
    ATTR_EFFECT_SEGMENTS,
    ATTR_UNCLAIMED_LIT,
    DOMAIN,
    LOGGER,
    unique_id,
)
from ..timers import Timers
from .caption import Caption
from .command import SETTINGS
from .stored import SETTING_CHECKS

# An entity's state and attributes in a scene.
type Entry = Mapping[str, Any]

# Home Assistant has no public way to read a scene's states. Its names are spelled out, not
# imported, so that after a release which moves them, a strip merely acts as any group does.
_SCENE_PLATFORM = "homeassistant_scene"
_SERVICE_APPLY = "apply"
# What Home Assistant compares to tell whether a light needs a call.
_COMPARED = (
    ATTR_BRIGHTNESS,
    ATTR_EFFECT,
    ATTR_COLOR_TEMP_KELVIN,
    *(f"{mode}_color" for mode in ("hs", "xy", "rgb", "rgbw", "rgbww")),
)
# The attributes of ours that it neither compares nor hands on.
_OVERLOOKED = SETTINGS[1:]
# A scene's calls come within moments. This only tidies up after one that failed.
_FORGET_S = 10


@dataclass(eq=False)
class Scene:
    """What a running scene holds of ours."""

    context: Context
    transition: Any
    # By unique id.
    entries: dict[str, Entry] = field(default_factory=dict)
    # By entity id: the calls that are on their way, and those that are ours to make.
    expected: dict[str, Entry] = field(default_factory=dict)
    skipped: dict[str, Entry] = field(default_factory=dict)

    def holds(self, key: str, control: str | None = None) -> bool:
        """Tell whether a light, or one of its controls, has an entry of its own."""
        return unique_id(key, control) in self.entries

    def keeps_unclaimed_dark(self, strip: str) -> bool:
        """Tell whether a strip was on only through its segments."""
        return self.entries[strip].get(ATTR_UNCLAIMED_LIT) is False

    @property
    def pictures(self) -> dict[str, list[str]]:
        """The ids of the segments that were in each lit strip's picture."""
        return {
            key: joined
            for key, entry in self.entries.items()
            if isinstance(joined := entry.get(ATTR_EFFECT_SEGMENTS), list)
        }

    def settings(self, key: str) -> dict[str, Any]:
        """Give a light's controls, further colours and texts. A control's own entry wins."""
        found = {}
        for name in _OVERLOOKED:
            own = self.entries.get(unique_id(key, name))
            for value in (self.entries[key].get(name), own and own[ATTR_STATE]):
                with contextlib.suppress(probatio.Invalid):
                    found[name] = SETTING_CHECKS[name](value)
        with contextlib.suppress(probatio.Invalid):
            found[ATTR_CAPTION] = Caption.from_json(self.entries[key].get(ATTR_CAPTION))
        return found


def _entry(entity_id: str, state: Any, attributes: Entry) -> Entry:
    """Read an entry as the entity's call will word it."""
    if isinstance(state, bool):
        state = STATE_ON if state else STATE_OFF
    if entity_id.startswith(Platform.NUMBER):
        with contextlib.suppress(ValueError):
            state = float(state)
    return {**attributes, ATTR_STATE: STATE_OFF if attributes.get(ATTR_BRIGHTNESS) == 0 else state}


def _will_be_called(now: State, wanted: Entry) -> bool:
    if now.domain != Platform.LIGHT:
        return now.state != str(wanted[ATTR_STATE])
    mode = wanted.get(ATTR_COLOR_MODE, ColorMode.UNKNOWN)
    return wanted[ATTR_STATE] in (STATE_ON, STATE_OFF) and (
        now.state != wanted[ATTR_STATE]
        or mode not in (ColorMode.UNKNOWN, now.attributes.get(ATTR_COLOR_MODE))
        or any(now.attributes.get(name) != wanted.get(name) for name in _COMPARED)
    )


def _may_differ(now: State, wanted: Entry) -> bool:
    """Tell whether a light that Home Assistant skips may still show something else."""
    return wanted[ATTR_STATE] == STATE_ON and (
        ATTR_UNCLAIMED_LIT in now.attributes
        or wanted.get(ATTR_CAPTION) != now.attributes.get(ATTR_CAPTION)
        or any(wanted[name] != now.attributes.get(name) for name in _OVERLOOKED if name in wanted)
    )


@callback
def _calls_a_scene(data: Mapping[str, Any]) -> bool:
    services = SERVICE_TURN_ON, _SERVICE_APPLY
    return data[ATTR_DOMAIN] == Platform.SCENE and data[ATTR_SERVICE] in services


class Scenes:
    """Knows the scenes that are being restored."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        # By context id: the latest call to `scene.turn_on`, and the scenes that await calls.
        self._called: dict[str, Mapping[str, Any]] = {}
        self._running: dict[str, list[Scene]] = {}
        self._timers = Timers(hass)
        listen = hass.bus.async_listen
        self._stops = [
            self._timers.async_stop,
            listen(EVENT_CALL_SERVICE, self._async_called, _calls_a_scene),
            # A scene writes its state once it is allowed to start, however it was targeted.
            listen(EVENT_STATE_CHANGED, self._async_activated, self._is_a_scene),
            listen(EVENT_STATE_REPORTED, self._async_activated, self._is_a_scene),
        ]

    @callback
    def async_stop(self) -> None:
        """Stop watching."""
        while self._stops:
            self._stops.pop()()

    @callback
    def async_claim(self, context: Context | None, entity_id: str, state: object) -> Scene | None:
        """Return the scene that asks for this state of an entity, if the call is a scene's."""
        for scene in self._running.get(context.id, ()) if context else ():
            if entity_id in scene.expected and scene.expected[entity_id][ATTR_STATE] == state:
                del scene.expected[entity_id]
                if entity_id.startswith(Platform.LIGHT):
                    self._async_call_skipped(scene)
                return scene
        return None

    @callback
    def _is_a_scene(self, data: Mapping[str, Any]) -> bool:
        return bool(self._called) and data[ATTR_ENTITY_ID].startswith(f"{Platform.SCENE}.")

    @callback
    def _async_called(self, event: Event) -> None:
        context, data = event.context, event.data[ATTR_SERVICE_DATA]
        self._timers.async_set(context.id, _FORGET_S, partial(self._async_forget, context.id))
        if event.data[ATTR_SERVICE] == SERVICE_TURN_ON:
            self._called[context.id] = data
            return
        entries = {}
        for name, given in data[CONF_ENTITIES].items():
            wanted = given if isinstance(given, dict) else {ATTR_STATE: given}
            entries[name.lower()] = _entry(name.lower(), wanted[ATTR_STATE], wanted)
        self._async_start(Scene(context, data.get(ATTR_TRANSITION)), entries)

    @callback
    def _async_activated(self, event: Event[Any]) -> None:
        call, state = self._called.get(event.context.id), event.data["new_state"]
        if call is None or state is None or state.state == STATE_UNAVAILABLE:
            return
        try:
            states = self._hass.data[_SCENE_PLATFORM].entities[state.entity_id].scene_config.states
            entries = {key: _entry(key, s.state, s.attributes) for key, s in states.items()}
        except KeyError, AttributeError, TypeError:
            LOGGER.debug("Cannot read what %s holds", state.entity_id)
            return
        self._async_start(Scene(event.context, call.get(ATTR_TRANSITION)), entries)

    @callback
    def _async_start(self, scene: Scene, entries: Mapping[str, Entry]) -> None:
        registry = er.async_get(self._hass)
        for entity_id, wanted in entries.items():
            ours, now = registry.async_get(entity_id), self._hass.states.get(entity_id)
            if not ours or ours.platform != DOMAIN or not now or now.state == STATE_UNAVAILABLE:
                continue
            scene.entries[ours.unique_id] = wanted
            if _will_be_called(now, wanted):
                scene.expected[entity_id] = wanted
            elif _may_differ(now, wanted):
                scene.skipped[entity_id] = wanted
        self._running.setdefault(scene.context.id, []).append(scene)
        # Otherwise ours wait, since they would change the states that are yet to be compared.
        if not any(entity_id.startswith(Platform.LIGHT) for entity_id in scene.expected):
            self._async_call_skipped(scene)

    @callback
    def _async_call_skipped(self, scene: Scene) -> None:
        skipped, scene.skipped = scene.skipped, {}
        scene.expected |= skipped
        for entity_id, wanted in skipped.items():
            self._hass.async_create_task(self._async_call(scene, entity_id, wanted))

    async def _async_call(self, scene: Scene, entity_id: str, wanted: Entry) -> None:
        """Make the call that Home Assistant would have, as the user who started the scene."""
        mode = wanted.get(ATTR_COLOR_MODE)
        color = ATTR_COLOR_TEMP_KELVIN if mode == ColorMode.COLOR_TEMP else f"{mode}_color"
        data = {name: wanted.get(name) for name in (ATTR_BRIGHTNESS, ATTR_EFFECT, color)}
        data |= {ATTR_ENTITY_ID: entity_id, ATTR_TRANSITION: scene.transition}
        try:
            await self._hass.services.async_call(
                Platform.LIGHT,
                SERVICE_TURN_ON,
                {name: value for name, value in data.items() if value is not None},
                blocking=True,
                context=scene.context,
            )
        except HomeAssistantError as err:
            LOGGER.warning("A scene could not restore %s: %r", entity_id, err)

    @callback
    def _async_forget(self, context_id: str) -> None:
        self._called.pop(context_id, None)
        self._running.pop(context_id, None)
