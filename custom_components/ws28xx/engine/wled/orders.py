"""Turns WLED's colour order codes into wire orders."""

from ..layout.model import MAX_PIXELS
from .fields import Fields

_LABELS = ("GRB", "RGB", "BRG", "RBG", "BGR", "GBR")
# WLED shuffles channels as if for a GRB driver, but its WS2801 driver sends RBG.
_WS2801 = ("RBG", "GBR", "RGB", "BGR", "GRB", "BRG")
# The two bytes that each white swap exchanges, counted from 0.
_SWAPS = {1: (3, 2), 2: (3, 0), 3: (3, 1), 4: (3, 4)}
_MAX_OVERRIDES = 64

# The LEDs that an entry of hw.com covers, and its code.
Override = tuple[range, int]


def read_code(given: Fields) -> int:
    """Read a code, whose low nibble is the colour order and whose high one is the white swap."""
    code = given.whole("order", 0, 255, 0)
    if code & 0x0F >= len(_LABELS):
        given.refuse("order", "one of WLED's colour orders", code)
    return code


def read_overrides(hardware: Fields) -> list[Override]:
    """Read hw.com."""
    overrides = []
    for entry in hardware.children("com", _MAX_OVERRIDES):
        start, length = (entry.whole(key, 0, MAX_PIXELS, 0) for key in ("start", "len"))
        overrides.append((range(start, start + length), read_code(entry)))
    return overrides


def code_runs(leds: range, own: int, overrides: list[Override]) -> list[tuple[int, int]]:
    """Give each code along an output, with its number of LEDs. An LED's first override wins."""
    edges = {edge for span, _ in overrides for edge in (span.start, span.stop) if edge in leds}
    starts = sorted({leds.start, *edges})
    runs = []
    for start, stop in zip(starts, [*starts[1:], leds.stop], strict=True):
        code = next((code for span, code in overrides if start in span), own)
        # An override without a white swap keeps the output's.
        runs.append((code if code >> 4 else code | own & 0xF0, stop - start))
    return runs


def wire_order(code: int, chip: str, channels: int) -> str:
    """Spell out the bytes that WLED sent."""
    colors = (_WS2801 if chip == "ws2801" else _LABELS)[code & 0x0F]
    # Six are a pair of chips, as NeoPixelBus sends to an FW1906: the cold white comes first.
    letters = list(f"{colors}CW-" if channels == 6 else f"{colors}WC"[:channels])
    one, other = _SWAPS.get(code >> 4, (0, 0))
    if channels == 6 and other < 3:
        one = 4 if one else 0
    if max(one, other) < channels:
        letters[one], letters[other] = letters[other], letters[one]
    return "".join(letters)
