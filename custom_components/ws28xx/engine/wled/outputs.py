"""Turns the LED outputs of cfg.json into strips."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from string import ascii_lowercase

from ..chips import CHIPS
from ..layout.model import MAX_PIXELS, MAX_STRIPS, Document
from ..outputs.virtual import STAND_IN
from .fields import Fields, WledError
from .names import slug
from .notes import Notes
from .orders import Override, code_runs, read_code, read_overrides, wire_order

_WHITE_AND_AMBER, _WS281X, _SLOW, _TWO_CHIPS, _WS2801 = 21, 22, 24, 28, 50
_NETWORK, _NETWORK_RGBW = range(80, 90), (88, 89)
_CHIPS = {
    _WHITE_AND_AMBER: "ws2811",
    _WS281X: "ws2811",
    _SLOW: "ws2811",
    _TWO_CHIPS: "ws2811",
    30: "sk6812",
    32: "ws2805",
    _WS2801: "ws2801",
    **dict.fromkeys(_NETWORK, "ws2811"),
    **dict.fromkeys(_NETWORK_RGBW, "sk6812"),
}
_UNSUPPORTED = {
    **dict.fromkeys((18, 19, 20), "white, with several LEDs to a chip"),
    31: "TM1814",
    34: "SM16825",
    40: "on/off",
    **dict.fromkeys(range(41, 47), "analogue PWM"),
    51: "APA102",
    52: "LPD8806",
    53: "P9813",
    54: "LPD6803",
    **dict.fromkeys((65, 66), "HUB75"),
}
MAX_OUTPUTS = 64
# In place of an LED's milliamps, this chooses WLED's model of that chip.
WS2815_MODEL = 255
# What WLED runs a two-wire chip at when `freq` is 0.
_DEFAULT_KHZ = 2000


@dataclass(frozen=True, kw_only=True)
class Output:
    """A strip, and its place in WLED's count of all LEDs."""

    strip: Document
    start: int
    length: int
    given: Fields
    reverse: bool = False
    # Whether it drew on the controller's own supply.
    local: bool = True


def assumed_output(pixels: int) -> Output:
    """Stand in for a missing cfg.json with WLED's default kind of strip."""
    strip = _strip("wled", "WLED", "ws2812b", pixels)
    return Output(strip=strip, start=0, length=pixels, given=Fields("", {}))


def kind_of(given: Fields) -> int:
    """Read an output's type. Old releases keep "refresh while off" in its top bit."""
    return given.whole("type", 0, 255, _WS281X) & 0x7F


def read_outputs(config: Fields, notes: Notes) -> tuple[list[Output], int]:
    """Read the outputs that we can drive, and count the LEDs of all of them."""
    hardware, device = config.child("hw"), device_name(config)
    entries = list(hardware.child("led").children("ins", MAX_OUTPUTS))
    overrides = read_overrides(hardware)
    outputs: list[Output] = []
    total, refused = 0, []
    for number, given in enumerate(entries, 1):
        start, length = given.whole("start", 0, MAX_PIXELS, 0), given.whole("len", 0, MAX_PIXELS)
        kind = kind_of(given)
        if not length:
            notes.add("Left out for having no LEDs.", f"Output {number}")
            continue
        total = max(total, start + length)
        if kind not in _CHIPS:
            refused.append(_UNSUPPORTED.get(kind, f"WLED's type {kind}"))
            notes.add(
                "Left out, since LEDs of that kind cannot be driven.",
                f"Output {number} ({refused[-1]})",
            )
            continue
        suffix = f" {number}" if len(entries) > 1 else ""
        strip_id = slug(device, "wled")[:58] + suffix.replace(" ", "_")
        whole = Output(
            strip=_strip(strip_id, device + suffix, _CHIPS[kind], length),
            start=start,
            length=length,
            given=given,
            reverse=given.flag("rev"),
            local=kind not in _NETWORK,
        )
        room = MAX_STRIPS - len(outputs) - (len(entries) - number)
        for output in _pieces(whole, _orders(whole, overrides, room, notes), notes):
            _finish_order(output.strip, kind, notes)
            _set_signal(output, kind, hardware.child("led"), notes)
            outputs.append(output)
    _check_amounts(config.file, outputs, refused)
    return outputs, total


def _strip(strip_id: str, name: str, chip: str, pixels: int) -> Document:
    output = dict(STAND_IN)
    return {"id": strip_id, "name": name, "chip": chip, "pixels": pixels, "output": output}


def device_name(config: Fields) -> str:
    """Take the name that WLED shows, unless that is its host name."""
    identity = config.child("id")
    name = identity.name("name")
    hosts = identity.name("mdns"), f"{identity.name('mdns')}.local"
    return name if name and name not in hosts else "WLED"


def _skip(given: Fields) -> int:
    # Old releases could skip only the first LED, with a flag.
    if isinstance(flag := given.raw("skip"), bool):
        return int(flag)
    return given.whole("skip", 0, MAX_PIXELS, 0)


def _orders(
    output: Output, overrides: list[Override], room: int, notes: Notes
) -> list[tuple[str, int]]:
    """Give each wire order along an output, with its number of pixels."""
    strip, kind = output.strip, kind_of(output.given)
    if not output.local:
        notes.add("A network output in WLED. Its address was not kept.", strip["name"])
        return [("RGBW" if kind in _NETWORK_RGBW else "RGB", output.length)]
    # Overrides count along the wire, skipped LEDs included.
    first = output.start + _skip(output.given)
    channels = 6 if kind == _TWO_CHIPS else len(CHIPS[strip["chip"]].order)
    runs = code_runs(range(first, first + output.length), read_code(output.given), overrides)
    grouped = groupby(runs, lambda run: wire_order(run[0], strip["chip"], channels))
    orders = [(order, sum(count for _, count in same)) for order, same in grouped]
    if len(orders) <= max(min(room, len(ascii_lowercase)), 1):
        return orders
    notes.add(
        "There is no room for a strip for each of WLED's colour order overrides. "
        "It takes the order of its longest part, and the others show wrong colours.",
        strip["name"],
    )
    return [(max(orders, key=lambda order: order[1])[0], output.length)]


def _pieces(whole: Output, orders: list[tuple[str, int]], notes: Notes) -> Iterator[Output]:
    """Make a strip of each order, at its place on the wire."""
    before, skip = 0, _skip(whole.given) if whole.local else 0
    for letter, (order, length) in zip(ascii_lowercase, orders, strict=False):
        strip: Document = whole.strip | {"order": order, "pixels": length}
        if len(orders) > 1:
            strip |= {"id": f"{strip['id']}_{letter}", "name": f"{strip['name']} {letter.upper()}"}
            notes.add(
                f"Parts of one wire in WLED, {whole.strip['name']}. Give them one output.",
                strip["name"],
            )
        if skip + before:
            strip["output"] = STAND_IN | {"first_pixel": skip + before + 1}
        after = whole.length - before - length
        start = whole.start + (after if whole.reverse else before)
        yield replace(whole, strip=strip, start=start, length=length)
        before += length


def _finish_order(strip: Document, kind: int, notes: Notes) -> None:
    if kind == _WHITE_AND_AMBER:
        strip["order"] = strip["order"].translate(str.maketrans("RGB", "WC-"))
        notes.add("Imported as tunable white, without the amber LEDs.", strip["name"])
    if len(strip["order"]) > 4 and not set(strip["order"][:3]) <= set("RGB"):
        notes.add("Check the colour order, which swaps warm white with a colour.", strip["name"])
    if kind in (_WS2801, _WHITE_AND_AMBER):
        notes.add(
            "Check the colour order. It is what WLED sends to this chip, not WLED's label for it.",
            strip["name"],
        )
    if kind == _TWO_CHIPS:
        notes.add(
            "WLED's FW1906 was taken as two WS2811 to a pixel, which it mimics.", strip["name"]
        )


def _set_signal(output: Output, kind: int, led: Fields, notes: Notes) -> None:
    strip = output.strip
    if kind == _WS281X and output.given.raw("ledma", led.raw("ledma")) == WS2815_MODEL:
        strip["chip"] = "ws2815"
    elif kind == _WS281X:
        strip["chip"] = "ws2812b" if strip["order"] == "GRB" else "ws2811"
        notes.add(
            f"Taken to be {CHIPS[strip['chip']].name} by the colour order, "
            "since WLED has one type for all WS281x chips.",
            strip["name"],
        )
    elif kind == _SLOW:
        strip["timing"] = "slow"
    elif kind == _WS2801:
        wanted_hz = 1000 * (output.given.whole("freq", 0, 65_535, 0) or _DEFAULT_KHZ)
        strip["clock_hz"] = min(max(wanted_hz, 50_000), 25_000_000)
        if strip["clock_hz"] != wanted_hz:
            notes.add("The clock was brought within 50 kHz to 25 MHz.", strip["name"])


def _check_amounts(file: str, outputs: list[Output], refused: list[str]) -> None:
    if refused and not outputs:
        kinds = ", ".join(list(dict.fromkeys(refused))[:5])
        raise WledError(
            f"{file} has only LEDs that cannot be driven ({kinds}). "
            "Leave this file out to import the rest onto an assumed strip"
        )
    if not outputs:
        raise WledError(f"{file} has no LED outputs in hw.led.ins")
    if len(outputs) > MAX_STRIPS:
        raise WledError(f"{file} has {len(outputs)} outputs, and the limit is {MAX_STRIPS}")
    if (pixels := sum(output.strip["pixels"] for output in outputs)) > MAX_PIXELS:
        raise WledError(f"{file} has {pixels:,} LEDs, and the limit is {MAX_PIXELS:,}")
