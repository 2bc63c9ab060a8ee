"""The whole engine on a clock that the test moves, with every strip's wire tapped."""

from dataclasses import replace
import json
import select

from custom_components.ws28xx.engine.core import Engine
from custom_components.ws28xx.engine.outputs.base import Driver
from custom_components.ws28xx.engine.outputs.decoder import Chain
from custom_components.ws28xx.engine.outputs.encoding import Encoder
from custom_components.ws28xx.engine.outputs.writer import Writer
from custom_components.ws28xx.engine.process.conversation import Conversation
from custom_components.ws28xx.engine.show import Picture, Step


class Tap(Driver):
    """Keeps the bytes that SPI would send."""

    def __init__(self, strip, sent):
        self._strip, self._encoder, self._sent = strip, Encoder(strip), sent

    def write(self, frame):
        wire = self._encoder.encode(frame).tobytes()
        self._sent.append((self._strip, wire, self._encoder.transfer.clock_hz))

    def close(self):
        pass


def decode(strip, wire, clock_hz):
    chip = replace(strip.chip, order=strip.order)
    reading = Chain(chip, strip.pixels, inverted=strip.invert).receive(wire, clock_hz)
    assert not reading.faults
    return reading.frame.astype(int)


class Rig:
    def __init__(self):
        self.now_s = 1000.0
        self.sent = {}
        self.reports = []
        self.restart()

    def restart(self):
        self.engine = Engine(self._open_writer)
        self.conversation = Conversation(self.engine, self.now_s)

    def _open_writer(self, strip, after):
        return Writer(strip, lambda strip: Tap(strip, self.sent.setdefault(strip.id, [])))

    def tell(self, message):
        self.conversation.receive(json.loads(json.dumps(message)), self.now_s)

    def show(self, light, color=(255, 255, 255), *, brightness=1, fade_s=0, **picture):
        """Start a step now. With no colour, the light goes out."""
        shown = color and Picture(colors=(color,), **{"origin_s": self.now_s, **picture})
        step = Step(start_s=self.now_s, fade_s=fade_s, picture=shown, brightness=brightness)
        self.tell({f"light/{light}": [step.as_json()]})

    def run(self, seconds=0.05):
        """Let time pass, sending every frame that falls due."""
        for listening in list(self.engine.receiver.sockets):
            self.engine.receiver.read(listening, self.now_s)
        if select.select(self.engine.ear.descriptors, [], [], 0)[0]:
            self.engine.ear.read(self.now_s)
        end_s = self.now_s + seconds
        while (due_s := self.engine.tick(self.now_s)) <= end_s:
            self.now_s = due_s
        self.now_s = end_s

    def skip(self, seconds):
        """Let time pass with a frame only at its end."""
        self.now_s += seconds
        self.engine.tick(self.now_s)

    def frames(self, strip="kitchen"):
        """Decode the frames sent since the last call."""
        sent = self.sent.setdefault(strip, [])
        frames = [decode(*entry) for entry in sent]
        sent.clear()
        return frames

    def last(self, strip="kitchen"):
        """Decode the latest frame, as (pixels, channels in wire order)."""
        return decode(*self.sent[strip][-1])
