"""The intent by which Assist and language models start and stop effects."""

import asyncio
from typing import Any, override

from homeassistant.components.light import ATTR_EFFECT, EFFECT_OFF
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_ON, Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import intent
import probatio

from .actions.targets import async_call_lights, inside_groups, our_lights
from .const import DOMAIN, INTENT_SET_EFFECT
from .light import Ws28xxLight
from .lights.catalogue import Show, name_of
from .lights.command import Command, Plain


async def async_setup_intents(hass: HomeAssistant) -> None:
    """Register the intent."""
    intent.async_register(hass, SetEffectHandler())


class SetEffectHandler(intent.IntentHandler):
    """Shows an effect on the exposed lights of a name, an area or a floor."""

    intent_type = INTENT_SET_EFFECT
    description = "Starts an effect on LED strip lights, or with the effect 'off' stops it"

    @property
    @override
    def slot_schema(self) -> dict[Any, Any]:
        """Take an effect and a target."""
        return {
            probatio.Required(ATTR_EFFECT): intent.non_empty_string,
            probatio.Optional("name"): intent.non_empty_string,
            probatio.Optional("area"): intent.non_empty_string,
            probatio.Optional("floor"): intent.non_empty_string,
            probatio.Optional("preferred_area_id"): cv.string,
            probatio.Optional("preferred_floor_id"): cv.string,
        }

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        """Change the lights that the effect suits."""
        slots = {k: v["value"] for k, v in self.async_validate_slots(intent_obj.slots).items()}
        response, shows = intent_obj.create_response(), dict[Ws28xxLight, Show]()
        for light in _targets(intent_obj, slots):
            if light.available and (show := _show_on(light, slots[ATTR_EFFECT])):
                shows[light] = show
        if not shows:
            response.async_set_error(
                intent.IntentResponseErrorCode.FAILED_TO_HANDLE,
                f"Sorry, no light there can show {slots[ATTR_EFFECT]} now",
            )
            return response
        effect = name_of(next(iter(shows.values())))
        await _async_show(intent_obj, list(shows), effect)
        kind = intent.IntentResponseTargetType.ENTITY
        states = filter(None, (intent_obj.hass.states.get(light.entity_id) for light in shows))
        response.async_set_results(
            [intent.IntentResponseTarget(state.name, kind, state.entity_id) for state in states]
        )
        response.async_set_speech("Effect stopped" if effect == EFFECT_OFF else f"Started {effect}")
        return response


async def _async_show(intent_obj: intent.Intent, lights: list[Ws28xxLight], effect: str) -> None:
    hass, context = intent_obj.hass, intent_obj.context
    data = {ATTR_ENTITY_ID: [light.entity_id for light in lights]}
    if effect == EFFECT_OFF:
        await async_call_lights(_async_stop, ServiceCall(hass, DOMAIN, effect, data, context))
    else:
        await hass.services.async_call(
            Platform.LIGHT, SERVICE_TURN_ON, {**data, ATTR_EFFECT: effect}, True, context
        )


async def _async_stop(lights: list[Ws28xxLight], call: ServiceCall) -> None:
    """Go back to the plain colour. Unlike `light.turn_on`, this lights nothing that is off."""
    for light in lights:
        light.async_set_context(call.context)
    await asyncio.gather(*(light.async_command(Command(show=Plain.COLOR)) for light in lights))


def _show_on(light: Ws28xxLight, name: str) -> Show | None:
    try:
        show = light.find_effect(name)
    except ServiceValidationError:
        return None
    return None if show is Plain.PIXELS else show


def _targets(intent_obj: intent.Intent, slots: dict[str, str]) -> list[Ws28xxLight]:
    hass, ours = intent_obj.hass, our_lights(intent_obj.hass)
    name, area, floor = map(slots.get, ("name", "area", "floor"))
    if not (name or area or floor or (area := slots.get("preferred_area_id"))):
        raise intent.IntentHandleError("Name a light, an area or a floor")
    preferences = intent.MatchTargetsPreferences(
        area_id=slots.get("preferred_area_id"), floor_id=slots.get("preferred_floor_id")
    )
    # A room often has the name of its ceiling light, which is none of ours.
    tries = [(name, area), *([(None, name)] if name and not area else [])]
    failure = None
    for light_name, area_name in tries:
        constraints = intent.MatchTargetsConstraints(
            light_name, area_name, floor, domains={Platform.LIGHT}, assistant=intent_obj.assistant
        )
        result = intent.async_match_targets(hass, constraints, preferences)
        found = {state.entity_id for state in result.states if result.is_match}
        found |= inside_groups(hass, found) if light_name else set()
        if lights := [ours[entity_id] for entity_id in sorted(found & ours.keys())]:
            return lights
        if result.is_match:
            result = intent.MatchTargetsResult(False, intent.MatchFailedReason.FEATURE)
        failure = failure or intent.MatchFailedError(result, constraints, preferences)
    assert failure
    raise failure
