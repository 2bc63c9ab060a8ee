"""Frame rates against what the wire allows."""

from collections.abc import Iterator

from custom_components.ws28xx.engine.chips import CHIPS
from custom_components.ws28xx.engine.outputs.encoding import Wire
from custom_components.ws28xx.engine.validation.schema import parse_layout

from .child import on_spi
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
            wire = Wire.of(parse_layout(layout).strips["s0"])
            with on_spi(layout, ["Rainbow"]) as spi:
                limit = min(1 / wire.frame_s, _MAX_FPS)
                shares[f"{pixels} {chip.name}"] = 100 * spi.run(2)[0] / limit
    worst = min(shares, key=shares.__getitem__)
    what = f"Of the wire's limit, the worst of {len(shares)} chips and lengths ({worst})"
    yield Row(what, shares[worst], "%", at_least=95)
