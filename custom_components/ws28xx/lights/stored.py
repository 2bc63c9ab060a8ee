"""The stored state's format. Each part is checked by itself, so damage costs only that part."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
import math
from operator import itemgetter
import time
from typing import Any

import voluptuous as vol

from ..const import LOGGER
from ..engine.effects import EFFECTS, Effect
from ..engine.layout import values
from ..engine.layout.model import Playlist
from ..engine.messages import TIME_S, read_runs, read_steps
from ..engine.show import DEFAULT_PALETTE, MAX_FADE_S, PIXELS, Step, frozen
from .caption import Caption
from .command import SETTINGS, Plain
from .painting import Painting
from .state import LightState, Playing

_TEXT = vol.Schema(str)
_COLOR = vol.All(values.color, frozen)
_PERCENT = values.number(0, 100)
SETTING_CHECKS: dict[str, values.Validator] = {
    **dict.fromkeys(("color", "color_2", "color_3"), _COLOR),
    **dict.fromkeys(("speed", "intensity"), _PERCENT),
    "palette": _TEXT,
    "text": values.text,
    "image": _TEXT,
}
_OWN_FIELDS: dict[str, values.Validator] = {
    "on": values.flag,
    "brightness": values.whole(1, 255),
    "progress": values.number(0, 1),
    **SETTING_CHECKS,
}
_PLAYING_FIELDS = ("canvas", "origin_s", "run_s", "look", "set_aside")
_STATE = vol.Schema(_OWN_FIELDS, extra=vol.REMOVE_EXTRA).extend(
    {
        vol.Required("color"): _COLOR,
        # An effect's name, or "Pixels".
        vol.Optional("effect", default=None): vol.Maybe(str),
        vol.Optional("playlist"): str,
        vol.Optional("look", default=None): vol.Maybe(str),
        vol.Optional("set_aside"): SETTING_CHECKS,
        vol.Optional("canvas", default=""): str,
        vol.Optional("origin_s", default=0): TIME_S,
        vol.Optional("run_s", default=None): vol.Maybe(values.number(0, MAX_FADE_S)),
        vol.Optional("painted", default=()): read_runs,
        vol.Optional("painted_on"): str,
        vol.Optional("caption"): Caption.from_json,
    }
)


@dataclass(frozen=True)
class Stored:
    """What outlasts a restart, with times on this boot's monotonic clock."""

    now_s: float
    states: Mapping[str, LightState] = field(default_factory=dict)
    steps: Mapping[str, Sequence[Step]] = field(default_factory=dict)
    # Each relay's phase, by its switch.
    relays: Mapping[str, str] = field(default_factory=dict)


def to_json(stored: Stored) -> dict[str, Any]:
    """Word the state for its file."""
    return {
        "wall_s": time.time(),
        "monotonic_s": stored.now_s,
        "states": {key: _state_to_json(state) for key, state in stored.states.items()},
        "steps": {key: [step.as_json() for step in steps] for key, steps in stored.steps.items()},
        "relays": dict(stored.relays),
    }


def _state_to_json(state: LightState) -> dict[str, Any]:
    data = {name: getattr(state, name) for name in _OWN_FIELDS}
    if playing := state.playing:
        data |= {name: getattr(playing, name) for name in _PLAYING_FIELDS}
        effect = playing.effect
        data |= {"playlist": effect.id} if isinstance(effect, Playlist) else {"effect": effect.name}
    elif state.shows is Plain.PIXELS:
        data["effect"] = PIXELS
    if state.caption:
        data["caption"] = state.caption.as_json()
    if painting := state.painting:
        data |= {"painted": painting.runs, "painted_on": painting.canvas}
    return data


def from_json(data: Any, now_s: float, wall_s: float) -> Stored:
    """Read the file's content, whatever it is. This blocks."""
    if not isinstance(data, dict) or not isinstance(data.get("states"), dict):
        LOGGER.warning("The lights start off, since the stored state holds none")
        data = data if isinstance(data, dict) else {}
    try:
        # A Pi has no clock of its own, and may boot in the past.
        away_s = max(wall_s - TIME_S(data.get("wall_s")), 0)
        shift_s = now_s - away_s - TIME_S(data.get("monotonic_s"))
    except vol.Invalid:
        # With no clock to go by, effects start over and fades are at their ends.
        shift_s, data = math.inf, {**data, "steps": None}
    return Stored(
        now_s,
        dict(_parts(data, "states", lambda state: _read_state(state, shift_s, now_s))),
        dict(_parts(data, "steps", lambda steps: _read_fade(steps, shift_s, now_s))),
        dict(_parts(data, "relays", _TEXT)),
    )


def _parts[T](data: dict[str, Any], name: str, read: Callable[[Any], T]) -> Iterator[tuple[str, T]]:
    parts = data.get(name)
    for key, part in parts.items() if isinstance(parts, dict) else ():
        try:
            yield key, read(part)
        except vol.Invalid as err:
            LOGGER.warning("Left out the stored %s of %s, which are damaged: %s", name, key, err)


def _read_state(given: Any, shift_s: float, now_s: float) -> LightState:
    data = _STATE(given)
    state = LightState(**{name: data[name] for name in (*_OWN_FIELDS, "caption") if name in data})
    if data["painted"] or "painted_on" in data:
        runs = tuple(sorted(data["painted"], key=itemgetter(0)))
        state = replace(state, painting=Painting(data.get("painted_on", data["canvas"]), runs))
    if data["effect"] == PIXELS:
        return replace(state, shows=Plain.PIXELS)
    effect: Effect | Playlist
    if "playlist" in data:
        # The layout fills in the rest.
        effect = Playlist(id=data["playlist"], name="", entries=())
    elif data["effect"] in EFFECTS:
        effect = EFFECTS[data["effect"]]
    else:
        return state
    # Where nothing says what a look has set aside, the defaults return after it.
    defaults = {name: getattr(LightState, name) for name in SETTINGS[1:] if data["look"]}
    playing = Playing(
        effect=effect,
        canvas=data["canvas"],
        origin_s=min(data["origin_s"] + shift_s, now_s),
        run_s=data["run_s"],
        look=data["look"],
        set_aside=data.get("set_aside", defaults),
    )
    if playing.tints and "set_aside" not in data and not playing.look:
        # Release 1.0 drew these in their colour, whatever palette was left from an earlier effect.
        playing = replace(playing, set_aside={"palette": state.palette})
        state = replace(state, palette=DEFAULT_PALETTE)
    return replace(state, shows=playing)


def _read_fade(given: Any, shift_s: float, now_s: float) -> list[Step]:
    steps = [step.moved(shift_s) for step in read_steps(given)]
    starts = [step.start_s for step in steps]
    # A step in the future would hold back all that come after it.
    if starts != sorted(starts) or any(start_s > now_s + 1 for start_s in starts):
        raise vol.Invalid("the times are out of order")
    return steps
