"""Turns the LED outputs of cfg.json into strips."""

from collections import Counter
from dataclasses import dataclass

from ..chips import CHIPS
from ..layout.model import MAX_PIXELS, MAX_STRIPS, Document
from ..outputs.virtual import STAND_IN
from .fields import Fields, WledError
from .names import slug
from .notes import Notes
from .orders import Override, count_codes, read_code, read_overrides, wire_order

_WHITE_AND_AMBER, _WS281X, _SLOW, _WS2801 = 21, 22, 24, 50
_NETWORK, _NETWORK_RGBW = range(80, 90), (88, 89)
_CHIPS = {
    _WHITE_AND_AMBER: "ws2811",
    _WS281X: "ws2811",
    _SLOW: "ws2811",
    30: "sk6812",
    32: "ws2805",
    _WS2801: "ws2801",
    **dict.fromkeys(_NETWORK, "ws2811"),
    **dict.fromkeys(_NETWORK_RGBW, "sk6812"),
}
_UNSUPPORTED = {
    **dict.fromkeys((18, 19, 20), "white, with several LEDs to a chip"),
    28: "FW1906",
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
_MAX_OUTPUTS = 64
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
    skip: int = 0
    # Whether it drew on the controller's own supply.
    local: bool = True


def assumed_output(pixels: int) -> Output:
    """Stand in for a missing cfg.json with WLED's default kind of strip."""
    strip = _strip("wled", "WLED", "ws2812b", pixels)
    return Output(strip=strip, start=0, length=pixels, given=Fields("", {}))


def read_outputs(config: Fields, notes: Notes) -> tuple[list[Output], int]:
    """Read the outputs that we can drive, and count the LEDs of all of them."""
    hardware, device = config.child("hw"), _device_name(config)
    entries = list(hardware.child("led").children("ins", _MAX_OUTPUTS))
    overrides = read_overrides(hardware)
    outputs, total, refused = [], 0, []
    for number, given in enumerate(entries, 1):
        start, length = given.whole("start", 0, MAX_PIXELS, 0), given.whole("len", 0, MAX_PIXELS)
        # Old releases keep "refresh while off" in the top bit.
        kind = given.whole("type", 0, 255, _WS281X) & 0x7F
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
        skip = 0 if kind in _NETWORK else _skip(given)
        strip_id = slug(device, "wled")[:60] + suffix.replace(" ", "_")
        output = Output(
            strip=_strip(strip_id, device + suffix, _CHIPS[kind], length + skip),
            start=start,
            length=length,
            given=given,
            reverse=given.flag("rev"),
            skip=skip,
            local=kind not in _NETWORK,
        )
        _set_order(output, kind, overrides, notes)
        _set_signal(output, kind, notes)
        outputs.append(output)
    _check_amounts(config.file, outputs, refused)
    return outputs, total


def _strip(strip_id: str, name: str, chip: str, pixels: int) -> Document:
    output = dict(STAND_IN)
    return {"id": strip_id, "name": name, "chip": chip, "pixels": pixels, "output": output}


def _device_name(config: Fields) -> str:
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


def _set_order(output: Output, kind: int, overrides: list[Override], notes: Notes) -> None:
    strip = output.strip
    if not output.local:
        strip["order"] = "RGBW" if kind in _NETWORK_RGBW else "RGB"
        notes.add("A network output in WLED. Its address was not kept.", strip["name"])
        return
    # Overrides count along the wire, skipped LEDs included.
    first = output.start + output.skip
    codes = count_codes(range(first, first + output.length), read_code(output.given), overrides)
    orders: Counter[str] = Counter()
    for code, count in codes.items():
        orders[wire_order(code, strip["chip"], len(CHIPS[strip["chip"]].order))] += count
    strip["order"] = orders.most_common(1)[0][0]
    if len(orders) > 1:
        notes.add(
            "WLED overrides the colour order of some pixels. A strip has one order, "
            "so it takes that of most pixels, and the others show wrong colours.",
            strip["name"],
        )
    if kind == _WHITE_AND_AMBER:
        strip["order"] = strip["order"].translate(str.maketrans("RGB", "WC-"))
        notes.add("Imported as tunable white, without the amber LEDs.", strip["name"])
    if len(strip["order"]) == 5 and strip["order"][3] in "RGB":
        notes.add("Check the colour order, which swaps warm white with a colour.", strip["name"])
    if kind in (_WS2801, _WHITE_AND_AMBER):
        notes.add(
            "Check the colour order. It is what WLED sends to this chip, not WLED's label for it.",
            strip["name"],
        )


def _set_signal(output: Output, kind: int, notes: Notes) -> None:
    strip = output.strip
    if kind == _WS281X:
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
    if output.skip:
        notes.add(
            "The skipped LEDs are the first pixels of the strip. They are in no segment, "
            "but the strip's own light turns them on.",
            strip["name"],
        )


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
