"""Gives language models the effects, and a tool to start them."""

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.llm import LLM_API_ASSIST, IntentTool, LLMContext, ToolAnnotations

from .actions.targets import our_lights
from .const import DOMAIN
from .engine.effects import EFFECTS, Effect
from .engine.layout.model import Look, Playlist
from .engine.show import DEFAULT_PALETTE
from .intent import SetEffectHandler

_TOOL = f"{DOMAIN}__SetEffect"


def _looks_like(show: Effect | Look | Playlist) -> str:
    if isinstance(show, Playlist):
        return f"A playlist of {', '.join(dict.fromkeys(e.effect for e in show.entries))}."
    if isinstance(show, Effect):
        return show.description
    palette = "" if show.palette == DEFAULT_PALETTE else f" In the colours of {show.palette}."
    return f"The user's own version of {show.effect}. {EFFECTS[show.effect].description}{palette}"


@callback
def async_get_tools(hass: HomeAssistant, llm_context: LLMContext, api_id: str) -> LLMTools | None:
    """Offer the tool if any of our lights is exposed, with the effects that those list."""
    if api_id != LLM_API_ASSIST or not llm_context.assistant:
        return None
    names: list[str] = []
    effects: dict[str, str] = {}
    lights = our_lights(hass)
    for state in filter(None, map(hass.states.get, lights)):
        if async_should_expose(hass, llm_context.assistant, state.entity_id):
            light = lights[state.entity_id]
            states = light.hub.lights.states
            names.append(state.name)
            offered = states.catalogue.offered(states.abilities[light.key])
            effects |= {
                show.name: _looks_like(show) for show in offered if show.name not in effects
            }
    if not names:
        return None
    tool = IntentTool(
        _TOOL,
        SetEffectHandler(),
        title="Set effect",
        integration=DOMAIN,
        annotations=ToolAnnotations(idempotent=True, open_world=False),
    )
    lines = [
        f"These lights are LED strips, on which {_TOOL} starts effects: {', '.join(names)}.",
        "The effects, of which some need a matrix or certain LEDs:",
        *(f"- {name}: {words}" for name, words in effects.items()),
    ]
    return LLMTools(tools=[tool], prompt="\n".join(lines))
