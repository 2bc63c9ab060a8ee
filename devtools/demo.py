"""Start a real Home Assistant with segments on virtual strips of each chip."""

import argparse
from collections.abc import Iterator, Mapping
import contextlib
import json
from pathlib import Path
import signal
from tempfile import TemporaryDirectory
from typing import Any

from .hass import Hass, wait_for
from .music import radio, song
from .tree import tree


def _strip(name: str, chip: str, pixels: int, **more: object) -> dict[str, Any]:
    basics = {"id": name.lower(), "name": name, "chip": chip, "pixels": pixels}
    return {**basics, "output": {"type": "virtual"}, **more}


def _segment(name: str, strip: str, *ranges: tuple[int, int], **more: object) -> dict[str, Any]:
    parts = [{"strip": strip, "first": first, "last": last} for first, last in ranges]
    return {"id": name.lower().replace(" ", "_"), "name": name, "ranges": parts, **more}


def _look(name: str, effect: str, **more: object) -> dict[str, Any]:
    return {"id": name.lower().replace(" ", "_"), "name": name, "effect": effect, **more}


LAYOUT = {
    "version": 1,
    "strips": [
        _strip("Kitchen", "ws2805", 120, volts=24, max_milliamps=4000, supply="cupboard"),
        _strip(
            "Hallway", "ws2805", 60, volts=24, order="RGBW-", warm_kelvin=3000, supply="cupboard"
        ),
        _strip("Porch", "ws2811", 150, volts=12, max_milliamps=5000),
        _strip("Panel", "ws2801", 128),
        _strip("Staircase", "sk6812", 48, on_off={"style": "from_start", "by_segment": True}),
        _strip("Tree", "ws2811", 500, positions=tree(500).round(3).tolist()),
    ],
    "segments": [
        _segment("Sink", "kitchen", (1, 30), (90, 61)),
        _segment("Worktop", "kitchen", (31, 60)),
        _segment("Coat rack", "hallway", (1, 24)),
        _segment("Skirting", "hallway", (31, 60)),
        _segment("Roofline", "porch", (1, 100)),
        _segment("Door frame", "porch", (101, 150), mirror=True),
        _segment(
            "Picture", "panel", (1, 128), matrix={"width": 16, "height": 8, "serpentine": True}
        ),
        *(_segment(f"Step {n}", "staircase", (4 * n - 3, 4 * n)) for n in range(1, 13)),
    ],
    "supplies": [{"id": "cupboard", "name": "Cupboard", "max_milliamps": 5000}],
    "palettes": [
        {
            "id": "harbour",
            "name": "Harbour",
            "stops": [
                {"position": 0, "color": "#0028c8"},
                {"position": 40, "color": "#00c8c8"},
                {"position": 75, "color": "#ff3c78"},
                {"position": 100, "color": "#ffaa28"},
            ],
        }
    ],
    "looks": [
        _look("Harbour lights", "Lava lamp", palette="Harbour", speed=40, intensity=70),
        _look("Film night", "Ombre", colors=[[255, 50, 0], [70, 0, 255]]),
        _look("Runway", "Chase", colors=[[0, 140, 255], [0, 0, 40], [255, 255, 255]], speed=45),
    ],
    "playlists": [
        {
            "id": "evening",
            "name": "Evening",
            "entries": [
                {"effect": effect, "duration_s": 20}
                for effect in ("Harbour lights", "Embers", "Ocean")
            ],
        }
    ],
    "favorites": ["Rainbow", "Fire", "Harbour lights", "Fairy lights", "Aurora", "Evening"],
}
LIGHTS: dict[str, dict[str, object]] = {
    "light.sink": {"color_temp_kelvin": 2700},
    "light.worktop": {"color_temp_kelvin": 5500},
    "light.coat_rack": {"rgbw_color": [255, 60, 0, 40]},
    "light.skirting": {"effect": "Runway"},
    "light.roofline": {"effect": "Rainbow"},
    "light.door_frame": {"effect": "Fire"},
    "light.picture": {"effect": "Plasma"},
    "light.tree": {"effect": "Helix"},
}
_SENSORS = {"start_sensor": "input_boolean.foot", "end_sensor": "input_boolean.head"}
_YAML = """\
input_boolean:
  foot: {name: Motion below, icon: mdi:stairs-up}
  head: {name: Motion above, icon: mdi:stairs-down}
"""
_STAIRS = {
    "id": "stairs",
    "alias": "Stairs",
    "use_blueprint": {
        "path": "ws28xx/stairs.yaml",
        "input": {
            "light": "light.staircase",
            "stay_seconds": 5,
            "night_brightness": 30,
            **_SENSORS,
        },
    },
}


def _card(name: str, **more: object) -> dict[str, object]:
    return {"type": "custom:ws28xx-card", "entity": f"light.{name}", **more}


def _tile(entity_id: str, *features: str, **more: object) -> dict[str, object]:
    listed = [{"type": f"custom:ws28xx-{feature}"} for feature in features]
    return {"type": "tile", "entity": entity_id, "features": listed, **more}


def demo_home(folder: Path, port: int = 0, env: Mapping[str, str] | None = None) -> Hass:
    """Prepare a Home Assistant with a dashboard of cards, and switches that stand for sensors."""
    hass = Hass(folder, port=port, env=env, yaml=_YAML)
    stairs = [
        _card("staircase", hide=["color", "favorites", "controls"]),
        *(_tile(sensor, tap_action={"action": "toggle"}) for sensor in _SENSORS.values()),
        _tile("light.door_frame", "pixels", "favorites", "controls", grid_options={"columns": 12}),
    ]
    picture = _card("picture", hide=["color", "controls"])
    tree_card = _card("tree", hide=["color", "favorites", "controls"])
    hass.add_dashboard("my-lights", "Lights", [[_card("roofline")], [picture, tree_card], stairs])
    return hass


def furnish(hass: Hass) -> None:
    """Add the integration, give it the demo's layout and switch some lights on."""
    hass.add_integration()
    hass.call("ws28xx.set_layout", layout=LAYOUT)
    wait_for(lambda: all(map(hass.state, LIGHTS)), "the lights")
    for entity_id, settings in LIGHTS.items():
        hass.call("light.turn_on", entity_id=entity_id, **settings)
    (hass.folder / "automations.yaml").write_text(json.dumps([_STAIRS]))
    hass.call("automation.reload")


@contextlib.contextmanager
def music(hass: Hass) -> Iterator[None]:
    """Play made music from a stream on loopback into two lights, and write on the matrix."""
    with radio(song(116, 8)[0]) as url:
        hass.call("ws28xx.set_layout", layout={**LAYOUT, "sound": {"type": "ffmpeg", "input": url}})
        hass.call("light.turn_on", entity_id="light.skirting", effect="Music pulses")
        hass.call("light.turn_on", entity_id="light.roofline", effect="Spectrum")
        hass.call(
            "ws28xx.show_text", entity_id="light.picture", text="Hello! It is 21.5 °C", over=True
        )
        yield


def main() -> None:
    """Run until interrupted. Nothing is kept."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument("--port", type=int, default=8123, help="another is used if it is taken")
    port = parser.parse_args().port
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    print("Starting Home Assistant...", flush=True)
    with (
        contextlib.suppress(KeyboardInterrupt),
        TemporaryDirectory(prefix="ws28xx-demo-") as folder,
        demo_home(Path(folder), port) as hass,
        contextlib.ExitStack() as later,
    ):
        furnish(hass)
        later.enter_context(music(hass))
        print(f"Open {hass.url} (no login needed). Ctrl-C stops it.", flush=True)
        print("Its sidebar has the cards under Lights, and the dashboard under LED strips.")
        print(f"Its log is {folder}/output.log", flush=True)
        hass.process.wait()


if __name__ == "__main__":
    main()
