"""The engine as Home Assistant's child: a line of JSON a message, on its standard streams."""

from collections.abc import Iterable
import contextlib
import faulthandler
import json
import logging
import os
import select
import signal
import socket
import time
from typing import Any, TypeAlias

from ..core import Engine
from ..messages import Report
from ..outputs.writer import open_writer
from .conversation import Conversation
from .scheduling import prefer_frames

# A hung engine ends itself with a traceback, even when no Home Assistant is left to do it.
_WATCHDOG_S = 15
_REST_OF_LINE_S = 0.002

# A stream's socket, or the descriptor of the source of sound.
_Input: TypeAlias = socket.socket | int


class _Pipe:
    """Never blocks, so that a busy Home Assistant cannot hold a frame up."""

    def __init__(self) -> None:
        self._in, self._out = os.dup(0), os.dup(1)
        # What libraries print must not end up among the messages.
        os.dup2(2, 1)
        os.set_blocking(self._out, False)
        self._received = bytearray()
        self._garbled = False
        self.messages: list[dict[str, Any]] = []
        self.unsent = b""

    def send(self, message: Report) -> None:
        self.unsent = json.dumps(message, separators=(",", ":")).encode() + b"\n"
        self._flush()

    def _flush(self) -> None:
        with contextlib.suppress(BlockingIOError):
            self.unsent = self.unsent[os.write(self._out, self.unsent) :]

    def wait(self, timeout_s: float, inputs: Iterable[_Input]) -> list[_Input]:
        """Wait until there is something to read. Return the inputs that have it."""
        writing = [self._out] if self.unsent else []
        reading: list[Any] = [self._in, *inputs]
        readable, writable, _ = select.select(reading, writing, [], max(timeout_s, 0))
        if writable:
            self._flush()
        if self._in in readable:
            readable.remove(self._in)
            self._read()
        return readable

    def _read(self) -> None:
        """Read on while a line keeps coming, since a frame between its parts can take long."""
        while data := os.read(self._in, 1 << 16):
            self._received += data
            if b"\n" in data:
                *lines, self._received = self._received.split(b"\n")
                self.messages += filter(None, map(self._parse, lines))
                return
            if not select.select([self._in], [], [], _REST_OF_LINE_S)[0]:
                return
        raise EOFError

    def _parse(self, line: bytes | bytearray) -> dict[str, Any] | None:
        with contextlib.suppress(ValueError, RecursionError):
            if isinstance(topics := json.loads(line), dict):
                self._garbled = False
                return topics
        if not self._garbled:
            logging.getLogger(__name__).error("Dropped a line that is no message: %r", line[:60])
        self._garbled = True
        return None


def _run(conversation: Conversation, pipe: _Pipe) -> None:
    receiver, ear = conversation.engine.receiver, conversation.engine.ear
    # The first report says that the first message is being shown, so it waits for that.
    while not pipe.messages:
        pipe.wait(_WATCHDOG_S, ())
    due_s = watchdog_s = 0.0
    while True:
        inputs = pipe.wait(due_s - time.monotonic(), [*receiver.sockets, *ear.descriptors])
        now_s = time.monotonic()
        if now_s > watchdog_s:
            faulthandler.dump_traceback_later(_WATCHDOG_S, exit=True)
            watchdog_s = now_s + _WATCHDOG_S / 3
        while pipe.messages:
            conversation.receive(pipe.messages.pop(0), now_s)
        for ready in inputs:
            if isinstance(ready, int):
                ear.read(now_s)
            else:
                receiver.read(ready, now_s)
        due_s = conversation.engine.tick(now_s)
        if not pipe.unsent and (report := conversation.report(now_s)):
            pipe.send(report)
        due_s = min(due_s, conversation.status_due_s if not pipe.unsent else now_s + 1)


def main() -> None:
    """Serve until the pipe closes, which it also does when Home Assistant is killed."""
    logging.basicConfig(format="%(levelname)s %(message)s", level=logging.INFO)
    faulthandler.enable()
    prefer_frames()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    conversation = Conversation(Engine(open_writer), time.monotonic())
    try:
        with contextlib.suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
            _run(conversation, _Pipe())
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        conversation.close(time.monotonic())
    finally:
        faulthandler.cancel_dump_traceback_later()
