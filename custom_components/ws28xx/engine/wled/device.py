"""Makes DDP strips of a WLED that goes on driving its LEDs.

The device itself still applies each output's colour order, direction and skipped LEDs, and
usually its ledmap and panels too. So none of those may be applied here as well.
"""

from itertools import pairwise

import numpy as np

from ..layout.model import MAX_PIXELS, MAX_STRIPS, Document
from ..outputs.ddp import DdpOutput
from .fields import Fields, WledError
from .names import slug
from .notes import Notes
from .outputs import MAX_OUTPUTS, Output, device_name, kind_of
from .space import Space

# WLED's types of output with two whites, with nothing but white, and with any white.
_TWO_WHITES = (21, 28, 32, 34, 42, 45)
_NO_COLOR = (18, 19, 21, 41, 42)
_WHITE = (29, 30, 31, 44, 88, 89, *_TWO_WHITES, *_NO_COLOR)
_NO_OVERRIDE = 255
# Steady light is sent once a second, and WLED counts in tenths.
_SHORTEST_TIMEOUT = 15


def _strip(name: str, suffix: str, pixels: int, output: Document, *, white: bool) -> Document:
    return {
        "id": slug(name, "wled")[:60] + suffix.replace(" ", "_"),
        "name": name + suffix,
        "chip": "ws2814" if white else "ws2811",
        "order": "RGBW" if white else "RGB",
        "pixels": pixels,
        "output": {"type": DdpOutput.type, **output},
    }


def device_outputs(config: Fields, host: str, notes: Notes) -> tuple[list[Output], int]:
    """Read every output, whatever its chip, and count their LEDs."""
    entries = config.child("hw").child("led").children("ins", MAX_OUTPUTS)
    used = [given for given in entries if given.whole("len", 0, MAX_PIXELS)]
    if not used:
        raise WledError(f"{config.file} has no LED outputs in hw.led.ins")
    outputs = []
    for number, given in enumerate(used, 1):
        start, length = given.whole("start", 0, MAX_PIXELS, 0), given.whole("len", 0, MAX_PIXELS)
        suffix, kind = f" {number}" * (len(used) > 1), kind_of(given)
        place = {"host": host, "first_pixel": start + 1}
        strip = _strip(device_name(config), suffix, length, place, white=kind in _WHITE)
        if kind in _NO_COLOR:
            strip["order"] = "W---"
        outputs.append(Output(strip=strip, start=start, length=length, given=given))
        if kind in _TWO_WHITES:
            notes.add("DDP gives a WLED one white, and the device sets its warmth.", strip["name"])
    if (total := max(output.start + output.length for output in outputs)) > MAX_PIXELS:
        raise WledError(f"{config.file} has {total:,} LEDs, and the limit is {MAX_PIXELS:,}")
    return outputs, total


def as_streamed_to(
    config: Fields, outputs: list[Output], space: Space, notes: Notes
) -> tuple[list[Output], Space]:
    """Give the pixels that DDP reaches. Where those are not an output's own, all are one strip."""
    straight = np.arange(len(space.leds))
    mapped = config.child("if").child("live").flag("rlm", default=True) and not np.array_equal(
        space.leds, straight
    )
    spans = sorted((output.start, output.start + output.length) for output in outputs)
    overlap = any(later[0] < earlier[1] for earlier, later in pairwise(spans))
    if not mapped and not overlap and len(outputs) <= MAX_STRIPS:
        return outputs, space
    if mapped:
        notes.add("The device applies its ledmap or panels itself, so it is one strip here.")
        space = Space(straight, space.width, space.height)
    first, pixels = outputs[0], len(straight)
    place = {"host": first.strip["output"]["host"], "wires": len(outputs)}
    white = any("W" in output.strip["order"] for output in outputs)
    budgets = [output.given.whole("maxpwr", 0, 65_535, 0) for output in outputs]
    currents = {"ledma": first.given.raw("ledma"), "maxpwr": sum(budgets) * all(budgets)}
    strip = _strip(device_name(config), "", pixels, place, white=white)
    return [Output(strip=strip, start=0, length=pixels, given=Fields(config.file, currents))], space


def note_distortions(config: Fields, info: Fields, state: Fields, notes: Notes) -> None:
    """Name each setting of the device that changes what it shows of our frames."""
    live, led = config.child("if").child("live"), config.child("hw").child("led")
    white = led.raw("rgbwm", _NO_OVERRIDE)
    outputs = list(led.children("ins", MAX_OUTPUTS))
    own_white = any(given.raw("rgbwm") and kind_of(given) in _WHITE for given in outputs)
    sync, leds = "In its Sync settings,", "In its LED settings,"
    for applies, sentence in (
        (
            not live.flag("maxbri"),
            f"The device's own brightness dims all that we send. {sync} tick Force max brightness.",
        ),
        (
            not live.flag("no-gc", default=True),
            f"Gamma is applied twice. {sync} tick Disable realtime gamma correction.",
        ),
        (
            live.flag("mso"),
            f"Only its main segment shows what we send. {sync} untick Use main segment only.",
        ),
        (
            live.raw("offset"),
            f"Our pixels are shifted. {sync} set Realtime LED offset to 0.",
        ),
        (
            live.child("dmx").whole("addr", 0, 512, 1) >= 3,
            f"Our pixels are shifted. {sync} set DMX start address to 1.",
        ),
        (
            live.child("dmx").flag("seqskip"),
            f"Frames of several strips may be lost. {sync} untick Skip out-of-sequence packets.",
        ),
        (
            live.whole("timeout", 0, 65_535, 25) < _SHORTEST_TIMEOUT,
            f"Its own light returns between steady frames. {sync} set Timeout to 2500 ms.",
        ),
        (
            own_white if white == _NO_OVERRIDE else white,
            f"It may work white out from RGB, in place of ours. {leds} set that to None.",
        ),
        (led.raw("cct"), f"It tints our colours. {leds} untick White Balance correction."),
        (
            config.child("light").raw("scale-bri", 100) != 100,
            f"It scales our brightness. {leds} set Brightness factor to 100 %.",
        ),
        (
            led.raw("maxpwr") or any(given.raw("maxpwr") for given in outputs),
            "Its brightness limiter stays on, and dims bright frames. The budget here is the same.",
        ),
        (state.raw("lor"), "It is set to ignore streams. End the live override in its own page."),
        (info.raw("live"), "Something is streaming to it now. Two senders make it flicker."),
    ):
        if applies:
            notes.add(sentence, "On the device")
