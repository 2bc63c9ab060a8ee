"""Starts, watches and stops the engine's process."""

import asyncio
from asyncio.subprocess import PIPE, Process
from collections import deque
from collections.abc import Callable, Collection
import contextlib
import logging
import os
from pathlib import Path
import sys
import time
from typing import IO, cast

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.json import json_bytes
from homeassistant.util.json import json_loads_object

from .const import LOGGER
from .engine.messages import AskPreview, Message, Report, encode

_FOLDER = Path(__file__).parent
_ENGINE_LOGGER = LOGGER.getChild("engine")
_MAX_LINE_BYTES = 4 << 20

_CHECK_S = 0.5
# In checks, not seconds: when our own event loop stalls, that is not the engine's silence.
_CHECKS_TO_START = 120
_CHECKS_TO_HANG = 7
_STOP_S = 5
# An engine that has run this long has recovered.
STABLE_S = 60
_QUICK_RESTARTS = 2
_MAX_BACKOFF_S = 60


class EngineStartError(Exception):
    """The engine ended before its first report."""


class EngineProcess:
    """Remembers the last word on each topic, and tells it to whichever engine is running."""

    now = staticmethod(time.monotonic)

    def __init__(
        self,
        hass: HomeAssistant,
        on_report: Callable[[Report], None],
        on_health: Callable[[], None],
    ) -> None:
        self._hass, self._on_report, self._on_health = hass, on_report, on_health
        self._topics: dict[str, object] = {}
        self._unsent: dict[str, object] = {}
        self._previews: dict[asyncio.Future[dict[str, str]], Collection[str]] = {}
        self._has_news = asyncio.Event()
        self._first_report: asyncio.Future[None] = hass.loop.create_future()
        self._supervisor: asyncio.Task[None] | None = None
        self._checks_left = 0
        self.process: Process | None = None
        self.crashes = 0
        self.backing_off = False
        self.last_errors: deque[str] = deque(maxlen=20)

    @property
    def keeps_crashing(self) -> bool:
        """Whether restarting has not helped so far."""
        return self.crashes > _QUICK_RESTARTS

    @callback
    def send(self, message: Message) -> None:
        """Replace the last message on a topic. If the pipe is full, only the latest waits."""
        topic, value = encode(message)
        self._topics[topic] = self._unsent[topic] = value
        self._has_news.set()

    @callback
    def send_once(self, message: Message) -> None:
        """Say the last word on a topic, which a later engine need not hear."""
        self.send(message)
        del self._topics[encode(message)[0]]

    @callback
    def forget(self, *messages: Message) -> None:
        """Leave these messages' topics out from now on."""
        for topic, _ in map(encode, messages):
            self._topics.pop(topic, None)
            self._unsent.pop(topic, None)

    async def async_preview(self, strip_ids: Collection[str]) -> dict[str, str]:
        """Ask what some strips show, as base64 of their bytes in wire order."""
        future: asyncio.Future[dict[str, str]] = self._hass.loop.create_future()
        self._previews[future] = strip_ids
        self.send(AskPreview(sorted(set[str]().union(*self._previews.values()))))
        try:
            return await future
        finally:
            del self._previews[future]
            if not self._previews:
                self.forget(AskPreview(()))

    async def async_start(self) -> None:
        """Start the engine, and wait until it is up."""
        # Home Assistant cancels its own tasks while automations can still turn lights off.
        self._supervisor = self._hass.loop.create_task(self._supervise(), name="ws28xx engine")
        await self._first_report

    async def async_stop(self) -> None:
        """Stop the engine, and wait until it is gone."""
        if supervisor := self._supervisor:
            if not supervisor.cancelling():
                supervisor.cancel()
            await asyncio.wait([supervisor])

    async def _supervise(self) -> None:
        while True:
            try:
                cause = await self._run_once()
            except OSError as err:
                cause = f"cannot be started: {err}"
            if not self._first_report.done():
                last_words = f": {self.last_errors[-1]}" if self.last_errors else ""
                self._first_report.set_exception(EngineStartError(cause + last_words))
                return
            self.crashes += 1
            self.last_errors.append(f"The engine {cause}")
            self.backing_off = self.keeps_crashing
            delay_s = (
                min(2 ** (self.crashes - _QUICK_RESTARTS - 1), _MAX_BACKOFF_S) * self.backing_off
            )
            LOGGER.warning("The engine %s. Starting it again in %d s", cause, delay_s)
            self._on_health()
            await asyncio.sleep(delay_s)

    async def _run_once(self) -> str:
        """Run an engine until it ends, and say how it did."""
        self.process = process = await async_launch()
        self._unsent, self._checks_left = dict(self._topics), _CHECKS_TO_START
        self._has_news.set()
        create = self._hass.loop.create_task
        writer = create(self._write(process))
        readers = [create(self._read(process)), create(self._log(process))]
        try:
            hung = await self._watch(readers[0], process.pid)
            if hung:
                process.kill()
        finally:
            writer.cancel()
            await self._end(process)
            await asyncio.wait([writer, *readers])
        return "stopped answering" if hung else f"ended with status {process.returncode}"

    async def _watch(self, reader: asyncio.Task[None], pid: int) -> bool:
        """Wait for the engine's reports to end, and tell whether that is because it hangs."""
        started_s = self.now()
        while self._checks_left:
            if (await asyncio.wait([reader], timeout=_CHECK_S))[0]:
                return False
            # An engine that is short of processor time is slow, not hung. One that runs in
            # circles ends itself.
            if not _is_running(pid):
                self._checks_left -= 1
            if self.crashes and self.now() - started_s > STABLE_S:
                self.crashes = 0
                self._on_health()
        return True

    async def _end(self, process: Process) -> None:
        assert process.stdin
        if self._unsent and process.returncode is None:
            process.stdin.write(json_bytes(self._unsent) + b"\n")
        process.stdin.close()
        try:
            await asyncio.wait_for(process.wait(), _STOP_S)
        except TimeoutError:
            process.kill()
            await process.wait()

    async def _write(self, process: Process) -> None:
        assert process.stdin
        with contextlib.suppress(ConnectionError):
            while await self._has_news.wait():
                self._has_news.clear()
                message, self._unsent = self._unsent, {}
                process.stdin.write(json_bytes(message) + b"\n")
                await process.stdin.drain()

    async def _read(self, process: Process) -> None:
        assert process.stdout
        while (line := await process.stdout.readline()).endswith(b"\n"):
            self._checks_left = _CHECKS_TO_HANG
            if not self._first_report.done():
                self._first_report.set_result(None)
            try:
                self._take(cast("Report", json_loads_object(line)))
            except Exception:  # noqa: BLE001 (the next report must still be read)
                LOGGER.exception("Dropped a report of the engine")
            if self.backing_off:
                self.backing_off = False
                self._on_health()

    def _take(self, report: Report) -> None:
        if "preview" in report:
            answered = report["preview"].keys()
            for future, strip_ids in self._previews.items():
                # An answer to an earlier question may lack these strips. Its own follows.
                if not future.done() and answered >= set(strip_ids):
                    future.set_result(report["preview"])
        self._on_report(report)

    async def _log(self, process: Process) -> None:
        assert process.stderr
        async for raw in process.stderr:
            line = raw.decode(errors="replace").rstrip()
            word, _, rest = line.partition(" ")
            level = logging.getLevelNamesMapping().get(word)
            _ENGINE_LOGGER.log(level or logging.ERROR, "%s", rest if level else line)
            self.last_errors.append(line)


def _is_running(pid: int) -> bool:
    """Tell whether a process is on a processor or waiting for one. /proc never blocks."""
    try:
        return Path(f"/proc/{pid}/stat").read_bytes().rpartition(b") ")[2].startswith(b"R")
    except OSError:
        return False


async def async_launch(*arguments: str, stdin: IO[bytes] | int = PIPE) -> Process:
    """Start the engine, or with arguments, another of its programs."""
    # Home Assistant may have installed our requirements into a folder that only it knows.
    path = os.pathsep.join(entry for entry in sys.path if entry and Path(entry) != _FOLDER)
    return await asyncio.create_subprocess_exec(
        sys.executable,
        "-P",
        _FOLDER / "engine" / "launch.py",
        *arguments,
        stdin=stdin,
        stdout=PIPE,
        stderr=PIPE,
        limit=_MAX_LINE_BYTES,
        env={**os.environ, "PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1"},
        # Ctrl-C is for Home Assistant, which then stops the engine in its turn.
        start_new_session=True,
    )
