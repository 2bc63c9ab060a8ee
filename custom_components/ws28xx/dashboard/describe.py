"""Words the integration's data for the page."""

from dataclasses import MISSING, asdict, fields
from typing import Any

from homeassistant.components.automation import automations_with_device, automations_with_entity
from homeassistant.components.homeassistant.scene import scenes_with_entity
from homeassistant.components.script import scripts_with_device, scripts_with_entity
from homeassistant.const import Platform
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN, unique_id
from ..devices import device_of
from ..engine.board.detect import Board
from ..engine.board.problems import Problem
from ..engine.chips import CHIPS
from ..engine.layout import model
from ..engine.layout.model import Layout, Stream, Strip, Supply
from ..engine.outputs.base import Output
from ..engine.outputs.encoding import TIMINGS
from ..engine.outputs.pwm import PwmOutput
from ..engine.outputs.registry import OUTPUTS, offers, output_of
from ..engine.outputs.settings import Choice
from ..engine.outputs.wires import wire_with, wires_of, written_together
from ..engine.validation.fit import buses_to_time, check_for_a_bus, check_layout, check_wire
from ..hub import Hub
from .registries import area_of, id_from_name

_CONTROLS = {"speed": Platform.NUMBER, "intensity": Platform.NUMBER, "palette": Platform.SELECT}


def _defaults(kind: type[Strip | Supply | Stream]) -> dict[str, Any]:
    return {field.name: field.default for field in fields(kind) if field.default is not MISSING}


def _output_kind(kind: type[Output]) -> dict[str, Any]:
    declared = ("label", "title", "suggested", "has_clock", "no_assistant")
    settings = [
        {"key": key, "control": sort.control, "usual": kind.defaults().get(key), **asdict(sort)}
        | {"needed": key not in kind.defaults()}
        | ({"options": list(sort.options.items())} if isinstance(sort, Choice) else {})
        for key, sort in kind.asked().items()
    ]
    return {**{name: getattr(kind, name) for name in declared}, "settings": settings}


def choices(board: Board) -> dict[str, Any]:
    """Say what a strip can be on this board."""
    return {
        "chips": {
            key: {
                "name": chip.name,
                "order": chip.order,
                "clocked": chip.clocked,
                "channel_milliamps": chip.channel_milliamps,
                "idle_milliamps": chip.idle_milliamps,
                "volts": chip.volts,
                "most_per_pixel": chip.most_per_pixel,
            }
            for key, chip in CHIPS.items()
        },
        "strip_defaults": _defaults(Strip),
        "supply_defaults": _defaults(Supply),
        "stream_defaults": _defaults(Stream),
        "stream_ports": model.STREAM_PORTS,
        "timings": list(TIMINGS),
        "outputs": {name: _output_kind(kind) for name, kind in OUTPUTS.items()},
        "output_offers": offers(board),
        # The page does not read these three. They are part of the public answer.
        "spi_devices": board.spi_devices,
        "pwm_gpios": [offer["gpio"] for offer in PwmOutput.offers(board)],
        "pwm_problem": board.pwm_problem,
        "limits": {
            "strips": model.MAX_STRIPS,
            "pixels": model.MAX_PIXELS,
            "segments": model.MAX_SEGMENTS,
            "supplies": model.MAX_STRIPS,
        },
    }


def _problems(problems: list[Problem]) -> list[dict[str, Any]]:
    return [{**asdict(problem), "fatal": problem.fatal} for problem in problems]


def checks(layout: Layout, board: Board) -> dict[str, Any]:
    """Say what the board is, and what it lacks. The advice has Markdown's backticks in it."""
    wired = any(output_of(strip).real for strip in layout.strips.values())
    problems = check_layout(layout, board) if wired else check_for_a_bus(board)
    times = {device: board.bit_times.get(device) for device in buses_to_time(layout)}
    return {
        "model": board.model,
        "install": board.install,
        "problems": _problems(problems),
        "bit_times": {device: time and time.summary for device, time in times.items()},
    }


def wiring(strips: list[Strip], board: Board) -> dict[str, Any]:
    """Say how to wire the last of some strips, and what its output allows."""
    strip = strips[-1]
    wire, together = wire_with(strip, wires_of(strips)), wire_with(strip, written_together(strips))
    place = wire.strips.index(strip)
    return {
        "pins": [] if place else output_of(strip).pins(board),
        "follows": wire.strips[place - 1].name if place else None,
        "wire_fps": 1 / output_of(together.whole).frame_s,
        "most_pixels": wire.most_pixels(strip, board),
        "note": output_of(wire.whole).note,
        "problems": _problems(check_wire(wire, board)),
    }


def layout_event(hub: Hub) -> dict[str, Any]:
    """Give the layout, with the entities and area of each light."""
    entities = er.async_get(hub.hass)
    lights = {}
    for key in hub.layout.lights:
        abilities = hub.lights.states.abilities[key]
        lights[key] = {
            "channels": "".join(sorted(abilities.letters)),
            "matrix": abilities.matrix,
            "placed": abilities.placed,
            "entity_id": entities.async_get_entity_id(Platform.LIGHT, DOMAIN, key),
            "controls": {
                control: entities.async_get_entity_id(platform, DOMAIN, unique_id(key, control))
                for control, platform in _CONTROLS.items()
            },
            "area_id": area_of(hub, key),
            "id_from_name": id_from_name(hub, key),
        }
    return {
        "type": "layout",
        "layout": hub.layout.document,
        "revision": hub.revision,
        "lights": lights,
    }


def status_event(hub: Hub) -> dict[str, Any]:
    """Say how the engine and each output are doing."""
    return {
        "type": "status",
        "live": list(hub.lights.streams.brightness),
        "engine_running": not hub.engine.backing_off,
        "strips": hub.status,
        "sound": hub.sound.status,
    }


def _users_of(hub: Hub, device: dr.DeviceEntry) -> list[str]:
    hass = hub.hass
    users = {*automations_with_device(hass, device.id), *scripts_with_device(hass, device.id)}
    for entry in er.async_entries_for_device(er.async_get(hass), device.id):
        for users_of in (automations_with_entity, scripts_with_entity, scenes_with_entity):
            users.update(users_of(hass, entry.entity_id))
    return sorted(users)


def users(hub: Hub) -> dict[str, list[dict[str, str]]]:
    """List the automations, scripts and scenes that use each light."""
    states = hub.hass.states
    return {
        key: [
            {"entity_id": entity_id, "name": state.name}
            for entity_id in _users_of(hub, device)
            if (state := states.get(entity_id))
        ]
        for key in hub.layout.lights
        if (device := device_of(hub.hass, hub.entry, key))
    }
