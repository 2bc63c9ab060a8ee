"""Frame rates against what the wire allows."""

from collections.abc import Iterator
import time

from custom_components.ws28xx.engine.board.detect import PIO_DEVICE
from custom_components.ws28xx.engine.chips import CHIPS
from custom_components.ws28xx.engine.outputs.encoding import Transfer
from custom_components.ws28xx.engine.validation.schema import parse_layout

from ..hass import wait_for
from .child import engine, kernel_for, on_spi
from .rows import Row
from .timing import document

_MAX_FPS = 200


def measure() -> Iterator[Row]:
    """Run Rainbow on each chip, from one pixel to a long strip."""
    for what, layout in (
        ("1024 WS2811 pixels", document(1, 1024)),
        ("1024 WS2805 pixels over two buses", document(2, 512, chip="ws2805")),
    ):
        with on_spi(layout, ["Rainbow"]) as spi:
            yield Row(what, spi.run(4)[0], "fps", at_least=30)

    shares = {}
    for key, chip in CHIPS.items():
        # The second length is about where the wire, and not max_fps, becomes the limit.
        for pixels in (1, 170 if chip.clocked else 440 // len(chip.order), 400, 3000):
            layout = document(1, pixels, chip=key, max_fps=_MAX_FPS)
            transfer = Transfer.of(parse_layout(layout).strips["s0"])
            with on_spi(layout, ["Rainbow"]) as spi:
                limit = min(1 / transfer.frame_s, _MAX_FPS)
                shares[f"{pixels} {chip.name}"] = 100 * spi.run(2)[0] / limit
    worst = min(shares, key=shares.__getitem__)
    what = f"Of the wire's limit, the worst of {len(shares)} chips and lengths ({worst})"
    yield Row(what, shares[worst], "%", at_least=95)
    yield Row("Of the wire's limit, 16 lanes of 500 pixels on PIO", _pio_share(), "%", at_least=95)


def _pio_share() -> float:
    layout = document(16, 500, max_fps=_MAX_FPS)
    with kernel_for(layout) as (kernel, env):
        kernel.put(PIO_DEVICE)
        for gpio, strip in enumerate(layout["strips"], 4):
            strip["output"] = {"type": "pio", "gpio": gpio}
        with engine(layout, ["Rainbow"], env):
            wait_for(lambda: kernel.transfers(PIO_DEVICE), "the first frames")
            time.sleep(4.5)
        times = [call.time_s for call in kernel.transfers(PIO_DEVICE)][40:]
    # Only the bits and the latch count, not the margin that the driver adds.
    return 100 * (500 * 24 * 1.28e-6 + 280e-6) * (len(times) - 1) / (times[-1] - times[0])
