"""A light for each strip and each segment."""

from dataclasses import replace
from typing import Any, override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_RGBWW_COLOR,
    ATTR_TRANSITION,
    FLASH_LONG,
    FLASH_SHORT,
    LightEntity,
    LightEntityFeature,
)
from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import ATTR_CAPTION, ATTR_EFFECT_SEGMENTS, ATTR_UNCLAIMED_LIT
from .engine.color.mixer import Color
from .engine.effects import Effect
from .engine.layout.model import Playlist
from .engine.show import OWN_COLORS, Picture
from .entity import Ws28xxEntity, async_follow_layout
from .hub import Hub, Ws28xxConfigEntry
from .lights.catalogue import Show, name_of
from .lights.command import CONTROLS, SETTINGS, Command, Plain
from .lights.fades import flash_steps
from .lights.state import LightState

PARALLEL_UPDATES = 0

_FLASH_S = {FLASH_SHORT: 2, FLASH_LONG: 10}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the lights."""
    hub = entry.runtime_data
    async_follow_layout(hub, async_add_entities, lambda key: [Ws28xxLight(hub, key)])


def _color_in(params: dict[str, Any]) -> Color | None:
    for attribute in (ATTR_RGB_COLOR, ATTR_RGBW_COLOR, ATTR_RGBWW_COLOR):
        if attribute in params:
            return tuple(params[attribute])
    return params.get(ATTR_COLOR_TEMP_KELVIN)


class Ws28xxLight(Ws28xxEntity, LightEntity):
    """A segment, or a strip as the group of its segments and unclaimed pixels."""

    _attr_name = None
    _attr_translation_key = "light"
    _attr_supported_features = (
        LightEntityFeature.EFFECT | LightEntityFeature.FLASH | LightEntityFeature.TRANSITION
    )
    _unrecorded_attributes = frozenset(
        {ATTR_CAPTION, ATTR_UNCLAIMED_LIT, ATTR_EFFECT_SEGMENTS, *SETTINGS[1:]}
    )

    def __init__(self, hub: Hub, key: str) -> None:
        super().__init__(hub, key)
        self._read_state()

    @override
    def _read_state(self) -> None:
        super()._read_state()
        lights = self.hub.lights
        abilities, state = lights.states.abilities[self.key], lights.states.reported(self.key)
        self._attr_supported_color_modes = abilities.color_modes
        self._attr_min_color_temp_kelvin = abilities.min_kelvin
        self._attr_max_color_temp_kelvin = abilities.max_kelvin
        self._attr_effect_list = lights.states.catalogue.effect_list(abilities)
        if self.hub.layout.lights[self.key].stream:
            self._attr_effect_list = [*self._attr_effect_list, name_of(Plain.STREAM)]

        show = self._showing(state)
        self._attr_effect = name_of(show)
        self._attr_is_on = state.on or show is Plain.STREAM
        self._attr_brightness = lights.streams.brightness.get(self.key) or state.brightness
        self._attr_color_mode = mode = abilities.mode_of(state.color)
        if isinstance(state.color, int):
            self._attr_color_temp_kelvin = state.color
        else:
            setattr(self, f"_attr_{mode}_color", state.color)
        self._attr_extra_state_attributes = self._for_scenes(state, show) if state.on else {}

    def _showing(self, state: LightState) -> Show:
        states, streams = self.hub.lights.states, self.hub.lights.streams
        streamed = [self.key] if state.on else states.members_of(self.key)
        if any(map(streams.shown, streamed)):
            return Plain.STREAM
        if isinstance(state.shows, Plain):
            return state.shows
        return states.look_shown(self.key, state) or state.shows.effect

    def _for_scenes(self, state: LightState, show: Show) -> dict[str, Any]:
        """Say what a scene needs beyond colour and effect to bring every pixel back."""
        states, found = self.hub.lights.states, dict[str, Any]()
        if isinstance(show, Effect | Playlist):
            colors = len(show.colors) if isinstance(show, Effect) else 3
            names = (*SETTINGS[1 : 3 if state.palette == OWN_COLORS else colors], *CONTROLS)
            found |= {name: getattr(state, name) for name in names}
            if content := state.content:
                found[content] = getattr(state, content)
        if caption := states[self.key].caption:
            found[ATTR_CAPTION] = caption.as_json()
        if segments := states.segments_of(self.key):
            found[ATTR_UNCLAIMED_LIT] = states.lit(self.key)
            found[ATTR_EFFECT_SEGMENTS] = [
                states.layout.lights[key].id
                for key in segments
                if states[key].on and states[key].canvas == self.key
            ]
        return found

    def find_effect(self, name: str) -> Show:
        """Look an effect or a look up, or raise an error."""
        states = self.hub.lights.states
        return states.catalogue.effect(name, self.key, states.abilities[self.key])

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn on, changing only what the call names."""
        scene = self.async_calling_scene(STATE_ON)
        command = Command(
            on=True,
            brightness=kwargs.get(ATTR_BRIGHTNESS),
            brightness_step=self._step_for_parts(),
            show=self.find_effect(kwargs[ATTR_EFFECT]) if ATTR_EFFECT in kwargs else None,
            color=_color_in(kwargs),
            fade_s=kwargs.get(ATTR_TRANSITION),
        )
        if scene:
            command = replace(command, restart=False, **scene.settings(self.key))
        if ATTR_FLASH in kwargs:
            self._async_flash(kwargs)
        else:
            await self.async_command(command, scene)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn off."""
        scene = self.async_calling_scene(STATE_OFF)
        command = Command(
            on=False, brightness_step=self._step_for_parts(), fade_s=kwargs.get(ATTR_TRANSITION)
        )
        if ATTR_FLASH in kwargs:
            self._async_flash(kwargs)
        await self.async_command(command, scene)

    def _step_for_parts(self) -> int | None:
        """Give the call's step, if this is a lit strip whose parts are not equally bright."""
        if not (step := self.hub.dimmer.step(self._context)):
            return None
        states = self.hub.lights.states
        parts = filter(states.geometry.owns_pixels, states.members_of(self.key))
        return step if len({states[k].on and states[k].brightness for k in parts}) > 1 else None

    @callback
    def _async_flash(self, params: dict[str, Any]) -> None:
        """Blink in the call's colour, or else the light's own, and leave the state as it is."""
        states = self.hub.lights.states
        color = _color_in(params) or states.reported(self.key).color
        steps = flash_steps(
            Picture(colors=(states.abilities[self.key].fit(color),)),
            params.get(ATTR_BRIGHTNESS, 255) / 255,
            self.hub.engine.now(),
            _FLASH_S[params[ATTR_FLASH]],
        )
        self.hub.lights.async_show_over(self.key, steps)
