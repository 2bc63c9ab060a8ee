"""Keeps the sentences by which Assist finds our intent.

Home Assistant reads sentences only from the configuration folder, so a file there follows the
layout. Such sentences win over its own, and so must never match what it understands by itself.
"""

import asyncio
from collections.abc import Callable, Iterable, Iterator, Mapping
import contextlib
from functools import partial
import hashlib
from pathlib import Path
import re
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_COMPONENT_LOADED, SERVICE_RELOAD, __version__
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.json import json_bytes
from homeassistant.util.file import WriteError, write_utf8_file
from homeassistant.util.yaml import dump

from .const import DOMAIN, INTENT_SET_EFFECT, LOGGER
from .engine.effects import EFFECTS
from .engine.layout.model import Layout
from .signals import SIGNAL_LAYOUT

_CONVERSATION = "conversation"
_HEADER = "# WS28xx LED strips writes this file, and overwrites any change. {}\n"

_START = (
    "(set|change) TARGET to [the] EFFECT effect",
    "(set|change) [the] effect (on|in|of) TARGET to EFFECT",
    "(set|change) TARGET effect to EFFECT",
    "(start|show|run) [the] EFFECT effect (on|in) TARGET",
)
_STOP = ("stop [the] (effect|effects) (on|in) TARGET", "stop TARGET (effect|effects)")
# These leave out the word "effect". So they are only for names that mean nothing else to Assist,
# and each name is spelled out: with a list in its place, "set the lamp to half" would count as ours
# with an unknown effect, and never reach the looser matcher that understands it.
_BARE = ("(set|change) TARGET to EFFECT", "start EFFECT (on|in) TARGET")
# What `_means_something_else` finds among the built-in effects, which a test holds.
_UNCLEAR_EFFECTS = {"Twelve-hour clock", "White drift", "White gradient"}
_ANY_EFFECT = "{ws28xx_effect:effect}"
_TARGETS: dict[str, dict[str, Any]] = {
    "[the|my] {name} [light|lights]": {"requires_context": {"domain": "light"}},
    "[the|my] {area} [light|lights]": {},
}
# Said to a voice satellite, these mean the area that it stands in.
_HERE = {"requires_context": {"area": {"slot": True}}}


def _spoken(name: str) -> str:
    """Keep a name's words, and nothing that a sentence would take for syntax."""
    return " ".join(re.findall(r"[^\W_]+(?:['\u2019][^\W_]+)*", name.lower()))


def _template(name: str) -> str:
    return re.sub(r"\bcolou?r", "colo[u]r", _spoken(name))


def _means_something_else(names: Iterable[str]) -> set[str]:
    """Find the names, such as Red or Maximum, that Assist takes for something else."""
    # These come with the conversation integration, which need not be there.
    from gazetteer_matcher import GazetteerMatcher  # noqa: PLC0415
    from hassil import Intents, TextSlotList, recognize  # noqa: PLC0415
    from home_assistant_intents import get_intents  # noqa: PLC0415

    intents = Intents.from_dict(get_intents("en") or {})
    lists: dict[str, Any] = {
        "name": TextSlotList.from_tuples([("cornice", "cornice", {"domain": "light"})]),
        "area": TextSlotList.from_strings(["den"]),
        "floor": TextSlotList.from_strings([]),
    }
    light = {"name": "cornice", "domain": "light", "area": "den"}
    matcher = GazetteerMatcher(
        home={"areas": {"den": {"name": "den"}}, "entities": {"light.a": light}}
    )

    def understood(text: str) -> bool:
        return bool(
            recognize(text, intents, lists, language="en") or matcher.interpret(text).accepted
        )

    forms = "set the cornice to {}", "set the den to {}", "start {} in the den"
    return {name for name in names if any(understood(f.format(_spoken(name))) for f in forms)}


def _blocks(lines: Iterable[str], effect: str, slots: dict[str, str]) -> Iterator[dict[str, Any]]:
    for target, context in _TARGETS.items():
        said = [line.replace("TARGET", target).replace("EFFECT", effect) for line in lines]
        yield {"sentences": said, "slots": slots, **context}


def _document(names: list[str], unclear: set[str]) -> dict[str, Any]:
    data = [
        *_blocks(_START, _ANY_EFFECT, {}),
        *_blocks(_STOP, "", {"effect": "off"}),
        {"sentences": [f"(start|show|run) [the] {_ANY_EFFECT} effect [[in] here]"], **_HERE},
        {"sentences": ["stop the effect [[in] here]"], "slots": {"effect": "off"}, **_HERE},
    ]
    for name in names:
        data += () if name in unclear else _blocks(_BARE, _template(name), {"effect": name})
    values = [{"in": _template(name), "out": name} for name in names]
    return {
        "language": "en",
        "intents": {INTENT_SET_EFFECT: {"data": data}},
        "lists": {"ws28xx_effect": {"values": values}},
    }


def _path(hass: HomeAssistant) -> Path:
    return Path(hass.config.path("custom_sentences", "en", f"{DOMAIN}.yaml"))


def _write(path: Path, layout: Layout) -> bool:
    """Bring the file up to date, and tell whether that changed it. This blocks."""
    own = [item.name for items in (layout.looks, layout.playlists) for item in items.values()]
    names = list({_spoken(name): name for name in (*EFFECTS, *own) if _spoken(name)}.values())
    # Asking Assist's sentences about the names takes a while, so it is not done at each start.
    source = json_bytes([__version__, _document(names, set())])
    header = _HEADER.format(hashlib.sha256(source).hexdigest()[:16])
    with contextlib.suppress(FileNotFoundError):
        if path.read_bytes().startswith(header.encode()):
            return False
    path.parent.mkdir(parents=True, exist_ok=True)
    unclear = _UNCLEAR_EFFECTS | (_means_something_else(own) if own else set())
    write_utf8_file(str(path), header + dump(_document(names, unclear)))
    return True


async def _async_reload(hass: HomeAssistant) -> None:
    if not hass.services.has_service(_CONVERSATION, SERVICE_RELOAD):
        return
    reload = partial(hass.services.async_call, _CONVERSATION, SERVICE_RELOAD, blocking=True)
    try:
        await reload()
    except OSError, HomeAssistantError:
        # That covers every kind of English, but reads configuration.yaml, which may be half edited.
        for language in {"en", hass.config.language}:
            await reload({"language": language})


@callback
def async_keep_sentences(
    hass: HomeAssistant, entry: ConfigEntry, layout: Callable[[], Layout]
) -> None:
    """Write the sentences once Assist is there, and again when names change."""
    writing = asyncio.Lock()

    async def write() -> None:
        async with writing:
            try:
                if await hass.async_add_executor_job(_write, _path(hass), layout()):
                    await _async_reload(hass)
            except (OSError, WriteError, ImportError) as err:
                LOGGER.warning("Assist gets no sentences for effects: %s", err)

    @callback
    def changed(_: Event[Any] | None = None) -> None:
        if _CONVERSATION in hass.config.components:
            entry.async_create_background_task(hass, write(), "sentences")

    @callback
    def is_assist(data: Mapping[str, Any]) -> bool:
        return bool(data["component"] == _CONVERSATION)

    entry.async_on_unload(async_dispatcher_connect(hass, SIGNAL_LAYOUT, changed))
    entry.async_on_unload(hass.bus.async_listen(EVENT_COMPONENT_LOADED, changed, is_assist))


async def async_remove_sentences(hass: HomeAssistant) -> None:
    """Take the file away again."""
    with contextlib.suppress(OSError):
        await hass.async_add_executor_job(_path(hass).unlink)
        await _async_reload(hass)
