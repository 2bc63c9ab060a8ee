"""Keeps the sentences by which Assist finds our intent.

Home Assistant reads sentences only from the configuration folder, so a file there follows the
layout. Such sentences win over its own, and so must never match what it understands by itself.
"""

import asyncio
from collections.abc import Callable, Iterable
import contextlib
import hashlib
from pathlib import Path
import re
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import SERVICE_RELOAD, __version__
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.json import json_bytes
from homeassistant.setup import async_when_setup
from homeassistant.util.file import WriteError, write_utf8_file
from homeassistant.util.yaml import dump

from .const import DOMAIN, INTENT_SET_EFFECT, LOGGER
from .engine.effects import EFFECTS
from .engine.layout.model import Layout
from .signals import SIGNAL_LAYOUT

_CONVERSATION = "conversation"
_HEADER = "# WS28xx LED strips writes this file, and overwrites any change. {}\n"

_NAMED = "[the] {ws28xx_effect} (effect|look|playlist)"
# These leave out the word "effect", so only names that mean nothing else to Assist go there.
_BARE = ("(set|change) TARGET to {ws28xx_bare}", "start {ws28xx_bare} (on|in) TARGET")
_START = (
    *_BARE,
    f"(set|change) TARGET to {_NAMED}",
    "(set|change) [the] effect (on|in|of) TARGET to {ws28xx_effect}",
    "(set|change) TARGET effect to {ws28xx_effect}",
    f"(start|show|run) {_NAMED} (on|in) TARGET",
)
_STOP = ("stop [the] (effect|effects) (on|in) TARGET", "stop TARGET (effect|effects)")
_TARGETS: dict[str, dict[str, Any]] = {
    "[the|my] {name} [light|lights]": {"requires_context": {"domain": "light"}},
    "[the|my] {area} [light|lights]": {},
}
# Said to a voice satellite, these mean the area that it stands in.
_HERE = {"requires_context": {"area": {"slot": True}}}


def _spoken(name: str) -> str:
    """Keep a name's words, and nothing that a sentence would take for syntax."""
    return " ".join(re.findall(r"[^\W_]+(?:['\u2019][^\W_]+)*", name.lower()))


def _values(names: Iterable[str]) -> dict[str, Any]:
    values = []
    for name in names:
        said = re.sub(r"\bcolou?r", "colo[u]r", _spoken(name))
        values += [{"in": said, "out": name}] if said else []
    return {"values": values}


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


def _document(own: list[str], unclear: set[str]) -> dict[str, Any]:
    names = list({name.casefold(): name for name in (*EFFECTS, *own)}.values())
    stop = {"slots": {"effect": "off"}}
    data = [
        {"sentences": [line.replace("TARGET", target) for line in lines], **context, **slots}
        for target, context in _TARGETS.items()
        for lines, slots in ((_START, {}), (_STOP, stop))
    ]
    data += [
        {"sentences": [f"(start|show|run) {_NAMED} [[in] here]"], **_HERE},
        {"sentences": ["stop the (effect|effects) [[in] here]"], **_HERE, **stop},
    ]
    for block in data:
        block["sentences"] = [re.sub(r"(ws28xx_\w+)", r"\1:effect", s) for s in block["sentences"]]
    return {
        "language": "en",
        "intents": {INTENT_SET_EFFECT: {"data": data}},
        "lists": {
            "ws28xx_effect": _values(names),
            "ws28xx_bare": _values(name for name in names if name not in unclear),
        },
    }


def _path(hass: HomeAssistant) -> Path:
    return Path(hass.config.path("custom_sentences", "en", f"{DOMAIN}.yaml"))


def _write(path: Path, layout: Layout) -> bool:
    """Bring the file up to date, and tell whether that changed it. This blocks."""
    own = [item.name for items in (layout.looks, layout.playlists) for item in items.values()]
    # Asking Assist's sentences about the names takes a while, so it is not done at each start.
    source = json_bytes([__version__, _document(own, set())])
    header = _HEADER.format(hashlib.sha256(source).hexdigest()[:16])
    with contextlib.suppress(FileNotFoundError):
        if path.read_bytes().startswith(header.encode()):
            return False
    path.parent.mkdir(parents=True, exist_ok=True)
    unclear = _means_something_else([*EFFECTS, *own])
    write_utf8_file(str(path), header + dump(_document(own, unclear)))
    return True


async def _async_reload(hass: HomeAssistant) -> None:
    if hass.services.has_service(_CONVERSATION, SERVICE_RELOAD):
        await hass.services.async_call(_CONVERSATION, SERVICE_RELOAD, blocking=True)


@callback
def async_keep_sentences(
    hass: HomeAssistant, entry: ConfigEntry, layout: Callable[[], Layout]
) -> None:
    """Write the sentences once Assist is there, and again when names change."""
    writing, running = asyncio.Lock(), [True]

    async def write(*_: object) -> None:
        async with writing:
            if not running:
                return
            try:
                if await hass.async_add_executor_job(_write, _path(hass), layout()):
                    await _async_reload(hass)
            except (OSError, WriteError, ImportError) as err:
                LOGGER.warning("Assist gets no sentences for effects: %s", err)

    @callback
    def changed() -> None:
        if _CONVERSATION in hass.config.components:
            entry.async_create_task(hass, write())

    entry.async_on_unload(running.clear)
    entry.async_on_unload(async_dispatcher_connect(hass, SIGNAL_LAYOUT, changed))
    if _CONVERSATION not in hass.config.components:
        async_when_setup(hass, _CONVERSATION, write)


async def async_remove_sentences(hass: HomeAssistant) -> None:
    """Take the file away again."""
    with contextlib.suppress(OSError):
        await hass.async_add_executor_job(_path(hass).unlink)
        await _async_reload(hass)
