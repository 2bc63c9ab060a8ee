"""Seeded walks over actions and edits, after which no trace of the way may be left."""

import logging
import random

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.ws28xx.engine.effects import EFFECTS
from tests.layouts import layout, segment, strip
from tests.rig import Rig

COLORS = [255, 0, 0], [0, 0, 255], [10, 200, 90]
STRIPS = "kitchen", "porch"


def some_layout(rng):
    quick = {"pixels": 12, "transition_s": 0.2, "max_fps": 10}
    segments = [
        segment(
            name,
            *(
                (s, rng.randint(1, 12), rng.randint(1, 12))
                for s in rng.sample(STRIPS, rng.randint(1, 2))
            ),
            **rng.choice([{}, {}, {"mirror": True}, {"spacing": 1}]),
        )
        for name in rng.sample("ABC", rng.randint(1, 3))
    ]
    return layout(
        strip(chip=rng.choice(["ws2811", "ws2805", "sk6812"]), gamma=rng.choice([1, 2.2]), **quick),
        strip("Porch", order=rng.choice(["GRB", "GRB", "WC-", "W--"]), **quick),
        *segments,
        looks=[{"id": "mine", "name": "Mine", "effect": "Chase", "speed": rng.choice([20, 60])}],
    )


def some_call(rng, name):
    light, fade = f"light.{name}", rng.choice([{}, {}, {"transition": 0}, {"transition": 1}])
    effect = rng.choice(["Rainbow", "Gradient", "Breathe", "Mine", "off"])
    color = rng.choice(COLORS)
    return rng.choice(
        [
            ("light.turn_off", light, fade),
            ("light.turn_on", light, fade),
            *[("light.turn_on", light, {"effect": effect, **fade})] * 3,
            *[("light.turn_on", light, {"brightness": rng.choice([1, 90, 255]), **fade})] * 2,
            ("light.turn_on", light, {"rgb_color": color, **fade}),
            *[("number.set_value", f"number.{name}_speed", {"value": rng.randint(0, 100)})] * 2,
            ("number.set_value", f"number.{name}_intensity", {"value": rng.randint(0, 100)}),
            ("select.select_option", f"select.{name}_palette", {"option": "Lava"}),
            ("ws28xx.set_pixels", light, {"pixels": "1", "color": color}),
            ("ws28xx.alert", light, {"duration": 0.5}),
            ("ws28xx.set_effect", light, {"effect": rng.choice(list(EFFECTS)), "duration": 1}),
            ("ws28xx.set_layout", None, {"layout": some_layout(rng)}),
        ]
    )


def fresh_engine(home):
    """Start an engine that is told only where each light has got to."""
    lights, fresh = home.hub.lights, Rig()
    fresh.now_s = home.rig.now_s
    steps = {f"light/{key}": [lights._target(key, 0).as_json()] for key in lights.states.by_key}
    fresh.tell({"layout": home.hub.layout.document, **steps})
    fresh.skip(0)
    return fresh


@pytest.mark.parametrize("seed", range(12))
async def test_the_wire_settles_on_what_a_fresh_engine_shows(home, caplog, seed):
    rng, refused = random.Random(seed), set()
    await home.setup(**some_layout(rng))
    for _ in range(30):
        for _ in range(rng.randint(1, 3)):
            name = rng.choice(list(home.hub.layout.lights.values())).id
            action, entity_id, data = some_call(rng, name)
            try:
                await home.call(action, entity_id, **data)
            except ServiceValidationError as err:
                refused.add(err.translation_key)
            await home.run(rng.choice([0, 0.1, 0.5]))
        await home.run(1.3)
        home.rig.skip(2)
        fresh = fresh_engine(home)
        for name in STRIPS:
            assert abs(fresh.last(name) - home.rig.last(name)).max() <= 1
            assert home.state(name) == "on" or not home.lit(name)
    assert refused <= {"unsuited_effect"}
    assert not [record for record in caplog.records if record.levelno >= logging.ERROR]
