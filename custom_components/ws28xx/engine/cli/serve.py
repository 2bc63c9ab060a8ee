"""Drive this board's strips from DDP, E1.31 or Art-Net.

The strips take consecutive pixels of the stream, in the order of the layout. The sender corrects
the colours; only the wire order and the current budget are applied here. The strips go dark when
the stream stops. There is no authentication, so only the senders that you allow are heard.

  ws28xx serve --chip ws2805 --pixels 120 --allow 192.168.1.10
  ws28xx serve /etc/ws28xx/layout.json --allow 192.168.1.0/24 --protocol e131
"""

from argparse import ArgumentParser, Namespace
import logging
import select
import time

from ..board.detect import detect_board
from ..core import Engine
from ..layout.errors import LayoutError
from ..layout.model import STREAM_PORTS, Layout
from ..outputs.writer import open_writer
from ..process.scheduling import prefer_frames
from ..validation.fit import check_layout
from ..validation.schema import parse_layout
from .strips import UsageError, add_strip_arguments, layout_from

_LOGGER = logging.getLogger(__name__)
_FLAG_OF = {"senders": "allow", "timeout_s": "timeout"}
# The sender sets the pace, so only the wire should limit it.
_MAX_FPS = 1000


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the flags."""
    add_strip_arguments(parser)
    parser.add_argument(
        "--allow",
        action="append",
        required=True,
        metavar="ADDRESS",
        help="a sender's IPv4 address, or a network such as 192.168.1.0/24; can be repeated",
    )
    parser.add_argument("--protocol", choices=STREAM_PORTS, default="ddp", help="default: ddp")
    parser.add_argument("--port", type=int, help="default: 4048, 5568 or 6454, by the protocol")
    parser.add_argument(
        "--universe", type=int, metavar="N", help="the first; default: 1, or 0 for Art-Net"
    )
    parser.add_argument(
        "--universe-channels", type=int, metavar="N", help="default: 510, or 512 for RGBW"
    )
    parser.add_argument("--multicast", action="store_true", help="also hear E1.31 by multicast")
    parser.add_argument(
        "--timeout", type=float, default=5, metavar="SECONDS", help="until it goes dark; default: 5"
    )
    parser.add_argument(
        "--untyped-channels",
        type=int,
        default=3,
        metavar="N",
        help="channels of a pixel if the sender names no type, as xLights: 3, 4 or 5; default: 3",
    )
    parser.add_argument(
        "--first-channel", type=int, metavar="N", help="where the first strip begins; default: 1"
    )
    parser.add_argument(
        "--apply-balance", action="store_true", help="correct the stream by each strip's balance"
    )


def _listening(arguments: Namespace) -> Layout:
    document, strips, before = layout_from(arguments).document, [], 0
    stream = {
        "senders": arguments.allow,
        "protocol": arguments.protocol,
        "port": arguments.port,
        "universe": arguments.universe,
        "universe_channels": arguments.universe_channels,
        "multicast": arguments.multicast,
        "timeout_s": arguments.timeout,
        "untyped_channels": arguments.untyped_channels,
        "apply_balance": arguments.apply_balance,
    }
    for strip in document["strips"]:
        if arguments.first_channel is None:
            start = {"first_pixel": 1 + before}
        else:
            start = {"first_channel": arguments.first_channel + before * arguments.untyped_channels}
        own = {"stream": stream | start, "on_stop": "dark"}
        strips.append({"max_fps": _MAX_FPS, **strip, **own})
        before += strip["pixels"]
    try:
        return parse_layout({**document, "strips": strips, "segments": []})
    except LayoutError as err:
        flag = _FLAG_OF.get(key := str(err.path[3]), key.replace("_", "-"))
        raise UsageError(f"--{flag} {err.cause}") from err


def _serve(engine: Engine) -> None:
    errors: dict[str, str | None] = {}
    while True:
        due_s = engine.tick(time.monotonic())
        for strip_id, running in engine.strips.items():
            if (error := running.error) != errors.get(strip_id):
                errors[strip_id] = error
                _LOGGER.warning("%s: %s", running.strip.name, error or "working again")
        sockets = list(engine.receiver.sockets)
        for ready in select.select(sockets, [], [], max(due_s - time.monotonic(), 0))[0]:
            engine.receiver.read(ready, time.monotonic())


def run(arguments: Namespace) -> int:
    """Serve until stopped."""
    layout = _listening(arguments)
    for problem in check_layout(layout, detect_board()):
        _LOGGER.warning("%s.", problem.plain_advice)
    prefer_frames()
    engine = Engine(open_writer)
    try:
        engine.set_layout(layout, time.monotonic())
        if engine.receiver.errors:
            return 1
        for strip in layout.strips.values():
            assert strip.stream
            channel = strip.stream.first_channel
            start = f"channel {channel}" if channel else f"pixel {strip.stream.first_pixel}"
            _LOGGER.info("%s: port %d, from %s", strip.name, strip.stream.port, start)
        _serve(engine)
    finally:
        engine.close()
    return 0
