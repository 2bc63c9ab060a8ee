"""Which lights show a stream. That lies over their state, which returns when it stops."""

from collections.abc import Collection
from itertools import filterfalse

from ..engine.messages import SetStreams
from ..process import EngineProcess
from .command import Command, Plain
from .groups import Reached, Request
from .state import LightState
from .states import States


class Streams:
    """Holds a brightness for each running stream. At 0 it has been turned off."""

    def __init__(self, engine: EngineProcess) -> None:
        self._engine = engine
        self.brightness: dict[str, int] = {}
        self._covered: dict[str, LightState] = {}

    def shown(self, key: str) -> bool:
        """Tell whether a light shows its stream."""
        return bool(self.brightness.get(key))

    def set_running(self, keys: Collection[str]) -> set[str]:
        """Take the engine's word on which streams run. Return those that began or ended."""
        if changed := self.brightness.keys() ^ set(keys):
            self.brightness = {key: self.brightness.get(key, 255) for key in keys}
            self._send()
        return changed

    def is_for_stream(self, key: str, command: Command) -> bool:
        """Tell whether a command only chooses or dims a stream, and leaves the state under it."""
        return command.show is Plain.STREAM or (_only_dims(command) and self.shown(key))

    def apply(self, members: list[str], command: Command) -> None:
        """Show, dim or turn off the streams of a light and its segments, as a command asks."""
        running = [member for member in members if member in self.brightness]
        if command.show is Plain.STREAM and command.on:
            changed = dict.fromkeys(running, command.brightness or 255)
        elif _only_dims(command):
            changed = {
                k: command.brightness or self.brightness[k] for k in running if self.shown(k)
            }
        else:
            changed = {} if command.only_control else dict.fromkeys(running, 0)
        if changed:
            self.brightness |= changed
            self._send()

    def remember(self, states: States) -> None:
        """Note the states around the streams. A snapshot says only Live of them."""
        for key in filter(self.shown, self.brightness.keys() & states.by_key.keys()):
            for strip in states.strips_of(key):
                self._covered |= {member: states[member] for member in states.members_of(strip)}

    def put_back(self, states: States, request: Request) -> Reached:
        """Restore those states for a scene's Live."""
        assert request.scene
        keys = {request.key, *filterfalse(request.scene.holds, states.segments_of(request.key))}
        keys &= self._covered.keys()
        for key in keys:
            states[key] = self._covered[key]
        return dict.fromkeys(keys, request)

    def _send(self) -> None:
        self._engine.send(SetStreams({key: value / 255 for key, value in self.brightness.items()}))


def _only_dims(command: Command) -> bool:
    return bool(command.on) and command.show is None and command.color is None
