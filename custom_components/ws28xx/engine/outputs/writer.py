"""Keeps an output open, and keeps its troubles away from the frame loop."""

from collections import deque
from collections.abc import Callable, Sequence
import contextlib
import logging
import math
from queue import SimpleQueue
import threading
import time

from ..arrays import Bytes
from ..layout.model import Strip
from .base import Driver, OutputError
from .registry import output_of

_LOGGER = logging.getLogger(__name__)

RETRY_S = 0.9
BLOCKED_S = 2.0


class Writer:
    """Writes on the caller's thread. After a failure it opens the output again."""

    def __init__(self, strip: Strip, open_driver: Callable[[Strip], Driver]) -> None:
        self.strip = strip
        self.frames = 0
        self._open_driver = open_driver
        self._driver: Driver | None = None
        self._error: str | None = None
        self._retry_s = -math.inf

    @property
    def error(self) -> str | None:
        """Why frames are not getting out, if they are not."""
        driver = self._driver
        return self._error or (driver.problem if driver else None)

    def submit(self, frame: Bytes) -> None:
        """Send a (pixels, channels) frame, which must not be changed afterwards."""
        self._write(frame)

    def rest(self) -> None:
        """Close the output until the next frame. With nothing to send, it has no error."""
        self._forget()

    def read_back(self) -> Bytes | None:
        """Return what the strip shows, if the output can know."""
        driver = self._driver
        return driver.read_back() if driver else None

    def close(self) -> None:
        """Close the output once the last frame is out."""
        self._drop_driver()

    def wait_closed(self, timeout_s: float) -> bool:
        """Wait for `close` to take effect, and tell whether it has."""
        return True

    def _write(self, frame: Bytes) -> None:
        if self._error and time.monotonic() < self._retry_s:
            return
        try:
            if self._driver is None:
                self._driver = self._open_driver(self.strip)
            self._driver.write(frame)
        except Exception as err:
            if not isinstance(err, OutputError) and self._error is None:
                _LOGGER.exception("The output of %s failed", self.strip.name)
            self._error, self._retry_s = str(err) or repr(err), time.monotonic() + RETRY_S
            self._drop_driver()
        else:
            self._error = None
            self.frames += 1

    def _forget(self) -> None:
        self._drop_driver()
        self._error = None

    def _drop_driver(self) -> None:
        driver, self._driver = self._driver, None
        if driver:
            with contextlib.suppress(OSError):
                driver.close()


class ThreadedWriter(Writer):
    """Has a thread for all that can block. Only the newest frame waits, so there is no queue."""

    def __init__(
        self, strip: Strip, open_driver: Callable[[Strip], Driver], after: Sequence[Writer]
    ) -> None:
        super().__init__(strip, open_driver)
        # True when a frame waits, and False to end.
        self._bell: SimpleQueue[bool] = SimpleQueue()
        # A job is a number and a frame. None in place of the frame is the word to rest.
        self._waiting: deque[tuple[int, Bytes | None]] = deque(maxlen=1)
        # While these two are equal, the thread keeps its hands off the driver.
        self._last_job = self._done_job = 0
        self._resting = False
        self._blocked_s = math.inf
        self._thread = threading.Thread(
            target=self._run, args=(list(after),), name=f"write {strip.id}", daemon=True
        )
        self._thread.start()

    @property
    def error(self) -> str | None:
        """Why frames are not getting out, if they are not."""
        if self._resting:
            return None
        if time.monotonic() > self._blocked_s:
            return "the output does not take data: a write is blocked"
        return super().error

    def submit(self, frame: Bytes) -> None:
        """Send a frame at once if the output can, and else leave it for the thread."""
        if self._done_job == self._last_job and (driver := self._driver):
            try:
                if driver.write_at_once(frame):
                    self.frames += 1
                    return
            except Exception:
                _LOGGER.debug("The output of %s failed", self.strip.name, exc_info=True)
        self._leave(frame)

    def rest(self) -> None:
        """Take back the frame that waits, and have the thread close the output."""
        if not self._resting:
            self._leave(None)

    def _leave(self, frame: Bytes | None) -> None:
        self._resting = frame is None
        self._last_job += 1
        self._waiting.append((self._last_job, frame))
        if self._bell.empty():
            self._bell.put(True)

    def close(self) -> None:
        """Let the thread end."""
        self._bell.put(False)

    def wait_closed(self, timeout_s: float) -> bool:
        """Wait for the thread to end, and tell whether it has."""
        self._thread.join(timeout_s)
        return not self._thread.is_alive()

    def _run(self, after: list[Writer]) -> None:
        # A writer that is on its way out may still be using the same wire.
        while after:
            after.pop().wait_closed(BLOCKED_S)
        patience_s = BLOCKED_S + output_of(self.strip).frame_s
        while self._bell.get():
            if not self._waiting:
                continue
            job, frame = self._waiting.pop()
            if frame is None:
                self._forget()
            else:
                self._blocked_s = time.monotonic() + patience_s
                self._write(frame)
                self._blocked_s = math.inf
            self._done_job = job
        self._drop_driver()


def open_writer(strip: Strip, closing: Sequence[Writer]) -> Writer:
    """Give a strip the writer that its output needs."""
    output = output_of(strip)
    if not output.blocks:
        return Writer(strip, output.driver)
    on_the_wire = [writer for writer in closing if output_of(writer.strip).holds == output.holds]
    return ThreadedWriter(strip, output.driver, on_the_wire)
