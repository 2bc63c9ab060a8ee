"""Output over USB, to a Pico with HyperSerial, an Arduino or a WLED."""

from collections.abc import Iterator
import contextlib
from dataclasses import dataclass
import fcntl
import os
from pathlib import Path
import select
import sys
import termios
import time
from typing import Annotated

from ..arrays import Bytes
from ..board import ports, system
from ..board.detect import Board, Install
from ..board.problems import Fault, Finding
from ..layout.model import MAX_PIXELS, Document, Strip
from ..layout.values import matching
from ..protocols import adalight
from .base import Driver, OutputError, refuse
from .encoding import Transfer
from .remote import Remote
from .settings import Choice, Picked

_USUAL_BAUD = {"adalight": 115_200, "awa": 2_000_000}
# A start and a stop bit go with each byte.
_BITS_PER_BYTE = 10
_FRAMING_BYTES = 9
_MAX_AWA_PIXELS = 4096
_STALLED_S = 1.0
_POLL_S = 0.002


def _open(device: str, baud: int) -> int:
    """Open a port for raw bytes. Nothing but a serial port is opened, and none that is locked."""
    if not ports.is_serial(Path(device).stat()):
        raise OutputError(f"{device} is not a serial port")
    descriptor = os.open(device, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK | os.O_CLOEXEC)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        speed, characters = getattr(termios, f"B{baud}"), termios.tcgetattr(descriptor)[6]
        # Without HUPCL, closing and opening again does not reset an Arduino.
        control = termios.CS8 | termios.CREAD | termios.CLOCAL
        termios.tcsetattr(descriptor, termios.TCSANOW, [0, 0, control, 0, speed, speed, characters])
    except BaseException:
        os.close(descriptor)
        raise
    return descriptor


class SerialDriver(Driver):
    """Sends only whole frames, and the next only once the last has left the kernel."""

    def __init__(self, strip: Strip) -> None:
        output = SerialOutput.of(strip)
        self._device, self._patience_s = output.device, _STALLED_S + output.frame_s
        self._pack = adalight.awa if output.protocol == "awa" else adalight.adalight
        self._unsent = b""
        self._stalled = False
        try:
            self._descriptor = _open(output.device, output.rate)
        except BlockingIOError as err:
            raise OutputError(f"another program is using {output.device}") from err
        except (OSError, termios.error) as err:
            raise OutputError(f"cannot open {output.device}: {err.args[1]}") from err

    @property
    def problem(self) -> str | None:
        """That the device takes nothing, if so."""
        return f"the device at {self._device} has stopped reading" if self._stalled else None

    def _drain(self, until_s: float) -> bool:
        """Wait until all that was begun is out. Return whether it is."""
        while self._unsent or self._queued():
            if (left_s := until_s - time.monotonic()) <= 0:
                return False
            if not self._unsent:
                time.sleep(_POLL_S)
            elif select.select([], [self._descriptor], [], left_s)[1]:
                with contextlib.suppress(BlockingIOError):
                    self._unsent = self._unsent[os.write(self._descriptor, self._unsent) :]
        return True

    def _queued(self) -> int:
        count = fcntl.ioctl(self._descriptor, termios.TIOCOUTQ, bytes(4))
        return int.from_bytes(count, sys.byteorder)

    def write(self, frame: Bytes) -> None:
        """Send the frame, unless the device has yet to take the last one."""
        until_s = time.monotonic() + self._patience_s
        try:
            # Some devices greet or report, and would stop once nobody reads that.
            termios.tcflush(self._descriptor, termios.TCIFLUSH)
            if self._drain(until_s):
                self._unsent = self._pack(frame)
            self._stalled = not self._drain(until_s)
        except (OSError, termios.error) as err:
            self._stalled = True
            raise OutputError(f"cannot write to {self._device}: it was unplugged") from err

    def close(self) -> None:
        """Close the port, which would wait half a minute for bytes that cannot leave."""
        if self._stalled:
            with contextlib.suppress(termios.error):
                termios.tcflush(self._descriptor, termios.TCOFLUSH)
        os.close(self._descriptor)


_DEVICE = Picked(matching(r"(/[^/\x00-\x1f]{1,255}){1,16}", "a path such as /dev/serial/by-id/…"))
_PROTOCOL = Choice(
    "Protocol",
    "What the device's firmware speaks.",
    {"adalight": "Adalight (Arduino, WLED)", "awa": "AWA (HyperSerial)"},
)
_RATES = 115_200, 230_400, 460_800, 500_000, 576_000, 921_600, 1_000_000, 1_500_000, 2_000_000
_BAUD = Choice(
    "Baud rate",
    "As on the device. Usually 115,200 for Adalight, and 2,000,000 for AWA.",
    {rate: f"{rate:,}" for rate in (9600, 19_200, 38_400, 57_600, *_RATES, 3_000_000, 4_000_000)},
    rare=True,
)


@dataclass(frozen=True, kw_only=True)
class SerialOutput(Remote):
    """Some pixels of a device on a serial port."""

    type = "serial"
    driver = SerialDriver
    label = "USB"
    title = "USB on {device}"
    rank = 25

    device: Annotated[str, _DEVICE]
    protocol: Annotated[str, _PROTOCOL]
    baud: Annotated[int | None, _BAUD] = None

    @classmethod
    def offers(cls, board: Board) -> list[Document]:
        """Offer each port that nothing else is known to use."""
        return [{"device": port} for port in board.free_ports]

    @classmethod
    def named(cls, word: str) -> Document | None:
        """Take a port's path."""
        return {"device": word} if ports.names_a_port(word) else None

    @property
    def rate(self) -> int:
        """The baud rate."""
        return self.baud or _USUAL_BAUD[self.protocol]

    @property
    def wire(self) -> str:
        """The port."""
        return self.device

    @property
    def frame_s(self) -> float:
        """An Arduino is deaf while it sends to its strip. HyperSerial does both at once."""
        size = self.strip.pixels * len(self.letters) + _FRAMING_BYTES
        times_s = size * _BITS_PER_BYTE / self.rate, Transfer.of(self.strip).frame_s
        return max(times_s) if self.protocol == "awa" else sum(times_s)

    @property
    def note(self) -> str:
        """What the baud rate allows."""
        fps = f"{1 / self.frame_s:.1f}" if self.frame_s > 0.1 else int(1 / self.frame_s)
        return f"At {self.rate:,} baud, this length gets up to {fps} frames a second."

    @property
    def _most_pixels(self) -> int:
        return _MAX_AWA_PIXELS if self.protocol == "awa" else MAX_PIXELS

    def check(self) -> None:
        """Refuse pixels that the protocol cannot carry."""
        channels = len(self.letters)
        if channels > 4:
            refuse("chip", f"has {channels} channels, but over USB a pixel has at most 4")
        if channels == 4 and self.protocol == "adalight":
            refuse("output.protocol", "must be AWA for 4 channels, since Adalight has only RGB")
        if self.strip.pixels > self._most_pixels:
            refuse("pixels", f"must be at most {self._most_pixels:,} with this protocol")

    def most_pixels(self, board: Board) -> int:
        """Count the pixels that the protocol allows."""
        return self._most_pixels

    def findings(self, board: Board) -> Iterator[Finding]:
        """Check that the path is a serial port, and ours to use."""
        device, path = self.device, system.path(self.device)
        users = (who for port, who in board.ports_in_use.items() if ports.same_port(port, device))
        contained, exists = board.install is Install.CONTAINER, os.access(path, os.F_OK)
        if user := next(users, None):
            yield Fault.WRONG_PORT, f"{device} is used by {user}. Choose another port"
        elif not exists and os.path.normpath(device).startswith("/dev/"):
            fix = f", and start the container with `--device {device}`" * contained
            yield Fault.UNPLUGGED, f"There is no {device}. Plug the device in{fix}"
        elif not exists or not ports.is_serial(path.stat()):
            yield Fault.WRONG_PORT, f"{device} is not a serial port. Look in /dev/serial/by-id"
        elif not os.access(path, os.R_OK | os.W_OK):
            fix = "Run `sudo usermod -aG dialout USER` for the user that runs this, and restart it"
            yield Fault.NO_PERMISSION, f"There is no permission to use {device}. {fix}"
