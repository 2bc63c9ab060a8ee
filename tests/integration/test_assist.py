"""Home Assistant's own Assist and its tools for language models, down to the wire."""

from pathlib import Path
import random

from hassil import Intents, TextSlotList, recognize
from hassil.expression import Alternative, Group, ListReference, RuleReference, TextChunk
from hassil.intents import RangeSlotList
from home_assistant_intents import get_intents
from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import llm
from homeassistant.setup import async_setup_component
import pytest
import yaml

from custom_components.ws28xx import sentences
from custom_components.ws28xx.engine.effects import EFFECTS
from tests.layouts import segment, strip

BLUE = [0, 0, 255]
PARTS = (
    strip("Shelf", pixels=3),
    segment("Pantry", ("shelf", 1, 1)),
    segment("Bar", ("shelf", 2, 2)),
)
UNCLEAR = ["Red", "50 percent", "Maximum"]
ODD = ["(Kid's) {room} | <3", "🎄"]


def looks(*names):
    look = {"effect": "Ombre", "colors": [BLUE, BLUE]}
    return [{"id": f"l{at}", "name": name, **look} for at, name in enumerate(names)]


@pytest.fixture
async def say(hass, home):
    for domain in ("homeassistant", "conversation"):
        assert await async_setup_component(hass, domain, {})
    await home.setup(*PARTS, looks=looks("Film night", *UNCLEAR, *ODD))
    area = ar.async_get(hass).async_create("Cellar")
    for entity_id in ("light.pantry", "light.bar"):
        device_id = er.async_get(hass).async_get(entity_id).device_id
        dr.async_get(hass).async_update_device(device_id, area_id=area.id)

    await hass.async_block_till_done(wait_background_tasks=True)

    async def converse(text):
        await hass.async_block_till_done(wait_background_tasks=True)
        result = await conversation.async_converse(hass, text, None, Context(), "en")
        await home.run()
        return result.response.speech["plain"]["speech"]

    return converse


def sentence_file(hass):
    return Path(hass.config.path("custom_sentences/en/ws28xx.yaml"))


async def test_effects_and_looks_start_and_stop_by_light_and_by_area(home, say):
    for text, effect, lit in (
        ("set the pantry to rainbow", "Rainbow", [1]),
        ("Start the colour loop effect on the pantry.", "Color loop", [1]),
        ("start the fire effect on the pantry light", "Fire", [1]),
        ("set the pantry to kid's room 3", ODD[0], [1]),
        ("change the cellar lights to film night", "Film night", [1, 2]),
    ):
        assert await say(text) == f"Started {effect}"
        assert (home.attributes("pantry")["effect"], home.lit("shelf")) == (effect, lit)
    assert home.wire("shelf")[0] == BLUE
    await home.off("bar")
    for text in ("stop the effect in the cellar", "stop the shelf effect"):
        await home.on("pantry", effect="Film night")
        assert await say(text) == "Effect stopped"
        assert (home.attributes("pantry")["effect"], home.lit("shelf")) == ("off", [1])


async def test_only_exposed_lights_respond(hass, home, say):
    async_expose_entity(hass, "conversation", "light.pantry", False)
    assert "not exposed" in await say("set the pantry to rainbow")
    await say("set the cellar to rainbow")
    assert home.lit("shelf") == [2]


async def test_what_cannot_be_shown_is_said_and_another_makes_light_is_left_alone(hass, home, say):
    assert await say("set the pantry to plasma") == "Sorry, no light there can show Plasma now"
    hass.states.async_set("light.lamp", "off", {"friendly_name": "Lamp"})
    assert "Sorry" in await say("set the lamp to rainbow")
    assert home.lit("shelf") == []
    hass.states.async_set("light.ceiling", "off", {"friendly_name": "Cellar"})
    assert await say("set the cellar to rainbow") == "Started Rainbow"


async def test_a_look_with_the_name_of_a_colour_needs_the_word_effect(home, say):
    await say("set the pantry to red")
    assert home.wire("shelf")[0] == [255, 0, 0]
    await say("set the pantry to the red effect")
    assert home.wire("shelf")[0] == BLUE


async def test_the_sentences_follow_the_layout_and_go_with_the_entry(hass, home, say):
    await home.set_layout(*PARTS, looks=looks("Bath time"))
    assert await say("set the pantry to bath time") == "Started Bath time"
    written = sentence_file(hass).stat().st_mtime_ns
    await home.restart()
    await hass.async_block_till_done(wait_background_tasks=True)
    assert sentence_file(hass).stat().st_mtime_ns == written
    await hass.config_entries.async_remove(home.entry.entry_id)
    assert not sentence_file(hass).exists()


def spoken(expression, intents, data, lists, choose):
    """Make one sentence that a template stands for."""

    def of(part):
        return spoken(part, intents, data, lists, choose)

    if isinstance(expression, TextChunk):
        return expression.text
    if isinstance(expression, Alternative):
        return of(choose(expression.items))
    if isinstance(expression, Group):
        return "".join(map(of, expression.items))
    if isinstance(expression, RuleReference):
        return of((intents.expansion_rules | data.expansion_rules)[expression.rule_name].expression)
    assert isinstance(expression, ListReference)
    values = (intents.slot_lists | data.slot_lists | lists).get(expression.list_name)
    if isinstance(values, TextSlotList):
        return of(choose(values.values).text_in)
    if isinstance(values, RangeSlotList) or expression.is_inline_range:
        return choose(["2", "50"])
    # Where any words will do, as for a song or a timer's name, take ours.
    return choose(["rainbow", "fire effect", "the fire effect", "film night", "effect"])


async def test_no_sentence_that_assist_understands_is_one_of_ours(hass, say):
    """Ours would win, so none of several thousand of its own may match them."""
    theirs = Intents.from_dict(get_intents("en"))
    ours = Intents.from_dict(yaml.safe_load(sentence_file(hass).read_text()))
    lists = {
        "name": TextSlotList.from_tuples([("pantry", "Pantry", {"domain": "light"})]),
        "area": TextSlotList.from_strings(["cellar"]),
        "floor": TextSlotList.from_strings(["upstairs"]),
    }
    choose, context = random.Random(1).choice, {"area": "Cellar"}

    def samples(intents, each):
        return {
            " ".join(spoken(sentence.expression, intents, data, lists, choose).split())
            for intent in intents.intents.values()
            for data in intent.data
            for sentence in data.sentences
            for _ in range(each)
        }

    def understood(intents, texts):
        return [t for t in sorted(texts) if recognize(t, intents, lists, intent_context=context)]

    texts = samples(theirs, 12)
    assert len(texts) > 5000
    assert understood(ours, texts) == []
    texts = sorted(samples(ours, 1))
    assert (understood(ours, texts), understood(theirs, texts)) == (texts, [])


async def test_what_assists_looser_matcher_understands_keeps_its_meaning(hass, home, say):
    settings = (
        *UNCLEAR,
        "White drift",
        "half",
        "fifty",
        "daylight",
        "candle light",
        "twenty percent",
    )
    forms = "set the pantry to {}", "change the cellar lights to {}", "set the pantree to {}"
    texts = [form.format(setting) for form in forms for setting in settings]
    texts += ["start the pantry", "stop the pantry", "show the pantry light", "pantry on please"]
    with_ours = {text: await say(text) for text in texts}
    await sentences.async_remove_sentences(hass)
    assert "Sorry" in await say("set the pantry to rainbow")
    understood = {text: answer for text in texts if "Sorry" not in (answer := await say(text))}
    assert {"set the pantry to Maximum", "set the pantry to half"} < understood.keys()
    assert {text: with_ours[text] for text in understood} == understood


def test_the_built_in_effects_that_need_the_word_effect_are_known():
    assert sentences._means_something_else(EFFECTS) == sentences._UNCLEAR_EFFECTS


async def test_a_language_model_is_told_what_effects_look_like_and_can_start_one(hass, home, say):
    assert await async_setup_component(hass, "llm", {})
    context = llm.LLMContext("test", Context(), "en", "conversation", None)
    async_expose_entity(hass, "conversation", "light.bar", False)
    api = await llm.async_get_api(hass, "assist", context)
    assert "starts effects: Shelf, Pantry." in api.api_prompt
    assert f"- Fire: {EFFECTS['Fire'].description}" in api.api_prompt
    assert "Plasma" not in api.api_prompt
    await api.async_call_tool(
        llm.ToolInput("ws28xx__SetEffect", {"area": "cellar", "effect": "film night"})
    )
    await home.run()
    assert home.wire("shelf") == [BLUE, [0] * 3, [0] * 3]
    for name in ("shelf", "pantry"):
        async_expose_entity(hass, "conversation", f"light.{name}", False)
    api = await llm.async_get_api(hass, "assist", context)
    assert not [tool for tool in api.tools if "ws28xx" in tool.name]
