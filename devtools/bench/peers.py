"""Our encoder and whole frames beside the Python peers, at 1024 pixels."""

from collections.abc import Callable, Iterator
from unittest.mock import patch

from neopixel_spi import NeoPixel_SPI
from pi5neo.pi5neo import Pi5Neo
from rpi5_ws2812.ws2812 import WS2812SpiDriver

from custom_components.ws28xx.engine.arrays import Bytes
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.outputs.encoding import Encoder

from .rows import Row
from .timing import Frames, document, microseconds

PIXELS = 1024
PEER = "rpi5-ws2812"


class _NoBus:
    """Takes the place of the SPI device, so that only the peers' encoding is timed."""

    def _ignore(self, *_: object, **__: object) -> bool:
        return True

    open = writebytes2 = xfer3 = write = try_lock = unlock = configure = _ignore


def _peers(frame: Bytes) -> dict[str, Callable[[], object]]:
    with patch("rpi5_ws2812.ws2812.SpiDev", _NoBus), patch("spidev.SpiDev", _NoBus):
        rpi5 = WS2812SpiDriver(0, 0, PIXELS)
        pi5neo = Pi5Neo(num_leds=PIXELS, quiet_mode=True)
    adafruit = NeoPixel_SPI(_NoBus(), PIXELS, auto_write=False)
    for number, color in enumerate(frame.tolist()):
        pi5neo.set_led_color(number, *color)
        adafruit[number] = tuple(color)
    return {
        PEER: lambda: rpi5.write(frame),
        "neopixel_spi": adafruit.show,
        "Pi5Neo": lambda: pi5neo.update_strip(sleep_duration=None),
    }


def _frames(effect: str) -> Frames:
    layout = document(1, PIXELS, 1)
    if not EFFECTS[effect].suits("RGBWC", matrix=False):
        layout["segments"][0]["matrix"] = {"width": 32, "height": 32, "serpentine": True}
    if not EFFECTS[effect].suits("RGB", matrix=True):
        layout["strips"][0]["chip"] = "ws2805"
    return Frames(layout, [effect])


def measure() -> Iterator[Row]:
    """All encode the same Rainbow frame."""
    rainbow = _frames("Rainbow")
    rainbow()
    (running,) = rainbow.engine.strips.values()
    frame, encoder = running.limiter.frame, Encoder(running.strip)
    peers = _peers(frame)
    times = microseconds({"ours": lambda: encoder.encode(frame), **peers, "frame": rainbow})
    yield Row("Encoding 1024 pixels", times["ours"], "µs")
    for name in peers:
        target = {"at_least": 5} if name == PEER else {}
        yield Row(
            f"Times faster than {name} ({times[name]:,.0f} µs)",
            times[name] / times["ours"],
            "x",
            **target,
        )
    yield Row(
        f"A whole Rainbow frame, against {PEER}'s encode",
        times["frame"] / times[PEER],
        "x",
        at_most=3,
    )

    times = microseconds({PEER: peers[PEER], **{name: _frames(name) for name in EFFECTS}})
    slowest = max(EFFECTS, key=times.__getitem__)
    yield Row(
        f"The slowest effect's frame ({slowest}), likewise",
        times[slowest] / times[PEER],
        "x",
        at_most=10,
    )
