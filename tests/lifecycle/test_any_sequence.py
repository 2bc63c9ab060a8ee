"""Whatever happens in whatever order, the lights end up as their states say.

The default run is seeded and short. For a long search, with new sequences each time:

    LIFECYCLE_EXAMPLES=3000 scripts/test tests/lifecycle --timeout=0
"""

import contextlib
import logging
from logging.handlers import BufferingHandler
import os
import socket

from homeassistant.exceptions import ServiceValidationError
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)
import probatio
import pytest

from custom_components.ws28xx.engine.pipeline.pace import next_on_grid
from devtools.hass import free_port
from tests.lifecycle.moves import CALLS, LONGEST_S, NAMES, PIXELS, STRIPS, layouts
from tests.lifecycle.world import World
from tests.rig import Rig

EXAMPLES = int(os.environ.get("LIFECYCLE_EXAMPLES", "0"))
# After a move, the next comes at once, half-way through a fade, or when all has settled.
PAUSES = st.sampled_from([None, None, 0, 0.1])
WHITE = [255, 255, 255]


def move(**choices):
    def declare(act):
        def run(self, pause, **chosen):
            act(self, **chosen)
            self.settle() if pause is None else self.world.wait(pause, 0.1)

        run.__name__ = act.__name__
        return rule(pause=PAUSES, **choices)(run)

    return declare


class Household(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.world = World()
        self.home, self.plug, self.do = self.world.home, self.world.plug, self.world.do
        self.port = free_port(kind=socket.SOCK_DGRAM)
        self.streaming = False
        # How often the plug had been closed when a hand opened it, until a command overrules that.
        self.closings_at_hand = None
        self.scene = None
        self.log = BufferingHandler(10_000)
        self.log.setLevel(logging.ERROR)
        logging.getLogger().addHandler(self.log)

    def teardown(self):
        logging.getLogger().removeHandler(self.log)
        self.world.close()

    @property
    def names(self):
        return [name for name in NAMES if self.home.hass.states.get(f"light.{name}")]

    @initialize(data=st.data())
    def set_up(self, data):
        self.do(self.home.setup(**data.draw(layouts(self.port))))

    def send(self, action, entity_ids, **data):
        """Call an action, which may refuse its values. It may overrule a hand on the mains."""
        self.check_the_mains()
        with contextlib.suppress(ServiceValidationError, probatio.Invalid):
            self.do(self.home.call(action, entity_ids, **data))
            if action.startswith(("light.turn_on", "light.toggle", "ws28xx", "scene")):
                self.closings_at_hand = None

    def call(self, call, names):
        action, entity, data = call
        if names := [name for name in names if name in self.names]:
            self.send(action, [entity.format(name) for name in names], **data)

    _TARGETS = st.lists(st.sampled_from(NAMES), min_size=1, max_size=2)
    # Hypothesis picks among rules evenly, and calls are most of what a home does.
    call_1, call_2, call_3, call_4 = (
        move(call=CALLS, names=targets)(act) for act, targets in [(call, _TARGETS)] * 4
    )

    @rule()
    def take_a_snapshot(self):
        self.settle()
        lights = [f"light.{name}" for name in self.names]
        self.do(self.home.call("scene.create", scene_id="then", snapshot_entities=lights))
        self.scene = self.do(self.home.get_layout()), self.reported()

    @precondition(lambda self: self.scene)
    @move(transition=st.sampled_from([0, 1]))
    def restore_the_snapshot(self, transition):
        available = "unavailable" not in map(self.home.state, self.names)
        self.send("scene.turn_on", "scene.then", transition=transition)
        layout, then = self.scene
        plain = all(state != "unavailable" and a.get("effect") != "Live" for state, a in then)
        if available and plain and not self.streaming and layout == self.do(self.home.get_layout()):
            assert self.reported() == then

    def reported(self):
        return [(self.home.state(name), dict(self.home.attributes(name))) for name in self.names]

    @move(data=st.data())
    def edit(self, data):
        self.do(self.home.call("ws28xx.set_layout", layout=data.draw(layouts(self.port))))

    @move(how=st.sampled_from(["restart", "boot", "kill_engine"]))
    def start_again(self, how):
        if how == "boot" and not self.plug.reachable:
            # If the hand was never seen, that is what a power cut looks like.
            self.closings_at_hand = None
        self.do(getattr(self.home, how)())

    @move(fault=st.sampled_from([None, "raises", "ignores"]), reachable=st.booleans())
    def let_the_plug_fail_or_recover(self, fault, reachable):
        self.do(self.plug.set(fault=fault, reachable=reachable))

    @move()
    def switch_the_plug_by_hand(self):
        self.settle()
        self.check_the_mains()
        lit = self.plug.closed and self.plug.reachable and self.home.state("porch") == "on"
        self.closings_at_hand = self.plug.closings if lit else None
        self.do(self.plug.set(closed=not self.plug.closed))

    @move(strip=st.sampled_from(STRIPS))
    def let_an_output_fail_or_recover(self, strip):
        self.world.broken ^= {strip}

    @move()
    def start_or_stop_a_stream(self):
        self.streaming = not self.streaming
        self.stream()

    def stream(self):
        if self.streaming:
            header = bytes.fromhex(f"41 00 0b 01 00000000 {6 * PIXELS:04x}")
            with socket.socket(type=socket.SOCK_DGRAM) as sender:
                sender.sendto(header + b"\xff" * 6 * PIXELS, ("127.0.0.1", self.port))

    @rule()
    def mend_all_and_switch_each_light_on(self):
        self.world.broken.clear()
        self.streaming = False
        self.do(self.plug.set(fault=None, reachable=True))
        self.settle()
        self.send("light.turn_off", "all")
        for name in self.names:
            self.send(
                "light.turn_on", f"light.{name}", effect="off", rgb_color=WHITE, brightness=99
            )
            # That is the longest pause between two tries at a switch.
            self.world.wait(0 if self.plug.closed else 60, 5)
            self.settle()
            assert self.home.state(name) == "on"
            assert self.pixels_of(name) <= {(s, p) for s in STRIPS for p in self.lit(s)}
            self.send("light.turn_off", f"light.{name}")

    def lit(self, strip):
        return self.home.lit(strip) if self.world.rig.sent.get(strip) else []

    def pixels_of(self, name):
        if name in STRIPS:
            return {(name, pixel) for pixel in range(1, PIXELS + 1)}
        ranges = self.home.hub.layout.lights[f"segment:{name}"].ranges
        ends = ((part.strip, *sorted((part.first, part.last))) for part in ranges)
        return {(on, pixel) for on, first, last in ends for pixel in range(first, last + 1)}

    def settle(self):
        still_s = 0
        while still_s < LONGEST_S + 3:
            closed = self.plug.closed
            self.stream()
            self.world.wait(1)
            still_s = still_s + 1 if self.plug.closed == closed else 0
        assert not [record.getMessage() for record in self.log.buffer]
        assert self.do(self.home.get_layout()) == self.world.stored["ws28xx.layout"]["data"]
        self.check_the_mains()
        rig = self.world.rig
        self.home.hub.engine.deliver()
        for sent in rig.sent.values():
            sent.clear()
        self.stream()
        # End on the very moment of a frame, so that another engine can draw the same one.
        frame_s = next_on_grid(rig.now_s + 1.3, 0.1)
        rig.run(frame_s - rig.now_s + 1e-9)
        rig.now_s = frame_s
        for strip in set(STRIPS) - self.world.broken:
            sending = bool(rig.sent.get(strip))
            if strip == "kitchen" or self.plug.reachable:
                assert sending == (strip == "kitchen" or self.plug.closed)
            if sending:
                self.check_the_wire(strip)

    def check_the_mains(self):
        assert self.closings_at_hand in (None, self.plug.closings)

    def check_the_wire(self, strip):
        """Hold each pixel to the entity on top of it, and effects to an engine with no past."""
        home, layout = self.home, self.home.hub.layout
        assert home.state(strip) != "unavailable"
        wire = home.wire(strip)
        plain = layout.strips[strip].order == "RGB" and layout.strips[strip].gamma == 1
        streamed = {
            place
            for name in self.names
            if name not in STRIPS and home.attributes(name).get("effect") == "Live"
            for place in self.pixels_of(name)
        }
        for pixel, sent in enumerate(wire, 1):
            if (strip, pixel) in streamed:
                assert any(sent)
            elif not streamed:
                self.check_a_pixel(self.on_top(strip, pixel), sent, plain)
        if not streamed:
            fresh, lights = Rig(), home.hub.lights
            fresh.now_s = home.rig.now_s
            steps = {
                f"light/{key}": [lights._target(key, fresh.now_s).as_json()]
                for key in layout.lights
            }
            fresh.tell({"layout": without_streams(layout.document), **steps})
            fresh.skip(0)
            assert abs(fresh.last(strip) - home.rig.last(strip)).max() <= 1

    def on_top(self, strip, pixel):
        """Give the attributes of the light that shows on a pixel, if any does."""
        segments = [segment.id for segment in self.home.hub.layout.segments]
        over = [name for name in segments if (strip, pixel) in self.pixels_of(name)]
        lit = [name for name in over or [strip] if self.home.state(name) == "on"]
        attributes = self.home.attributes(lit[-1]) if lit else None
        return attributes if attributes and attributes.get("unclaimed_lit", True) else None

    def check_a_pixel(self, light, sent, plain):
        if light is None:
            assert not any(sent)
        elif light["effect"] == "off" and plain and light["color_mode"] == "rgb":
            wanted = [value * light["brightness"] / 255 for value in light["rgb_color"]]
            assert sent == pytest.approx(wanted, abs=1)
        elif light["effect"] == "off" and light["color_mode"] == "color_temp":
            assert any(sent)


def without_streams(document):
    return document | {"segments": [item | {"stream": None} for item in document["segments"]]}


@pytest.mark.usefixtures("socket_enabled")
def test_any_sequence_leaves_the_lights_as_their_states_say():
    run_state_machine_as_test(
        Household,
        settings=settings(
            max_examples=EXAMPLES or 15,
            stateful_step_count=40,
            derandomize=not EXAMPLES,
            database=None,
            deadline=None,
            suppress_health_check=list(HealthCheck),
            report_multiple_bugs=False,
            phases=[Phase.generate, *[Phase.shrink] * ("LIFECYCLE_SHRINK" in os.environ)],
        ),
    )
