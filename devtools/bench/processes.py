"""Whole processes side by side, each sending a moving gradient over DDP on loopback."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
import socket
import statistics
import sys
import time

from . import ledfx
from .child import MIXED, cpu_s, engine, started
from .rows import Row
from .timing import document

# Takes the pixels of a strip and a port for each strip, and gives the id of a running process.
type Program = Callable[[int, Sequence[int]], AbstractContextManager[int]]

_ROUNDS, _ROUND_S, _SETTLE_S, _START_S = 3, 8, 2, 120
# Receivers look this often. Waking one for each packet would be charged to the sender.
_LOOK_S = 0.05


class _Receiver:
    """Counts the frames that arrive whole and differ from the one before."""

    def __init__(self, pixels: int) -> None:
        self._socket = socket.socket(type=socket.SOCK_DGRAM | socket.SOCK_NONBLOCK)
        self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 20)
        self._socket.bind(("127.0.0.1", 0))
        self.port: int = self._socket.getsockname()[1]
        self.frames = 0
        self._size, self._last, self._next = 3 * pixels, b"", b""

    def look(self) -> None:
        with suppress(BlockingIOError):
            while packet := self._socket.recv(2000):
                self._next += packet[10:]
                if packet[0] & 1:
                    self.frames += len(self._next) == self._size and self._next != self._last
                    self._last, self._next = self._next, b""

    def close(self) -> None:
        self._socket.close()


@dataclass(frozen=True)
class _Cost:
    fps: float
    percent: float
    frame_s: float


def _count(receivers: Sequence[_Receiver], seconds: float) -> list[int]:
    before, end_s = [receiver.frames for receiver in receivers], time.monotonic() + seconds
    while time.monotonic() < end_s:
        time.sleep(_LOOK_S)
        for receiver in receivers:
            receiver.look()
    return [receiver.frames - start for receiver, start in zip(receivers, before, strict=True)]


def _cost(program: Program, strips: int, pixels: int) -> _Cost:
    with ExitStack() as stack:
        receivers = [stack.enter_context(closing(_Receiver(pixels))) for _ in range(strips)]
        pid = stack.enter_context(program(pixels, [receiver.port for receiver in receivers]))
        if not any(all(_count(receivers, 1)) for _ in range(_START_S)):
            raise TimeoutError(f"Not every strip got frames from {program}")
        _count(receivers, _SETTLE_S)
        start_s, before_s = time.monotonic(), cpu_s(pid)
        frames = sum(_count(receivers, _ROUND_S))
        used_s, passed_s = cpu_s(pid) - before_s, time.monotonic() - start_s
    return _Cost(frames / strips / passed_s, 100 * used_s / passed_s, used_s / frames)


@contextmanager
def _ours(
    pixels: int, ports: Sequence[int], segments: int = 0, effects: Sequence[str] = ("Rainbow",)
) -> Iterator[int]:
    layout = document(len(ports), pixels, segments)
    for strip, port in zip(layout["strips"], ports, strict=True):
        # Or the pace would be that of one wire at the receiver.
        strip["output"] = {"type": "ddp", "host": "127.0.0.1", "port": port, "wires": 4}
    with engine(layout, effects) as child:
        yield child.usage.pid


@contextmanager
def _bare_loop(pixels: int, ports: Sequence[int]) -> Iterator[int]:
    script = Path(__file__).with_name("bare_loop.py")
    with started([sys.executable, "-P", script, *map(str, (pixels, *ports))]) as process:
        yield process.pid


def _medians(programs: Sequence[Program], strips: int, pixels: int) -> list[_Cost]:
    """Let the programs take turns, so that a busy spell slows all alike."""
    rounds = [[_cost(program, strips, pixels) for program in programs] for _ in range(_ROUNDS)]
    return [
        statistics.median_low((cost.frame_s, turn, cost) for turn, cost in enumerate(costs))[2]
        for costs in zip(*rounds, strict=True)
    ]


def measure() -> Iterator[Row]:
    """Compare the processor time for each frame that arrives."""
    for strips, pixels, leaner, within in ((1, 1024, {"at_least": 1.5}, 1.5), (32, 2048, {}, 2)):
        ours, theirs, loop = _medians([_ours, ledfx.running, _bare_loop], strips, pixels)
        work = f"{strips} × {pixels:,} pixels"  # noqa: RUF001
        for name, cost in (("our engine", ours), ("LedFx", theirs), ("the bare loop", loop)):
            yield Row(f"{work}: {name}, at {cost.fps:.1f} fps", cost.percent, "% of a core")
        yield Row(f"{work}: times leaner than LedFx", theirs.frame_s / ours.frame_s, "x", **leaner)
        yield Row(f"{work}: against the loop", ours.frame_s / loop.frame_s, "x", at_most=within)
    # The count can be off by a frame at each end.
    yield Row(f"{work}: our frame rate", ours.fps, "fps", at_least=59.5)
    (mixed,) = _medians([partial(_ours, segments=16, effects=MIXED[::3][:12])], 32, 2048)
    what = f"The same in 512 segments of 12 effects, on {mixed.percent:.0f} % of a core"
    yield Row(what, mixed.fps, "fps", at_least=59.5)
