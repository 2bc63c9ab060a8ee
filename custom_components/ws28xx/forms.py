"""The forms of the config and options flows, and how their answers become layout entries."""

from collections.abc import Iterable, Mapping
from typing import Any

from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector
from homeassistant.util import slugify
import probatio

from .engine.board.detect import Board
from .engine.chips import CHIPS
from .engine.layout.model import MAX_PIXELS, Document, Layout, Strip
from .engine.layout.ranges import format_ranges, read_ranges
from .engine.outputs.encoding import TIMINGS
from .engine.outputs.registry import OUTPUTS, offers, output_named, output_of
from .engine.outputs.settings import Asked, Choice, Flag, Host, Whole
from .engine.outputs.virtual import STAND_IN
from .engine.validation.schema import ON_START, ON_STOP

type Answers = Mapping[str, Any]

_NEW_STRIP = {"chip": "ws2811", "pixels": 30}
# The share of a supply's rating that becomes the budget.
_BUDGET_SHARE = 0.9
_FOLDED = ("gamma", "transition_s", "on_start", "on_stop")
_CHIP_FIELDS = ("order", "timing", "clock_hz", "invert", "channel_milliamps", "idle_milliamps")


def _number(low: float, high: float, unit: str = "", step: float = 1) -> selector.NumberSelector:
    config = selector.NumberSelectorConfig(
        min=low, max=high, step=step, mode=selector.NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return selector.NumberSelector(config)


def choice(labels: Mapping[str, str]) -> selector.SelectSelector:
    """Offer values by their labels."""
    options = [selector.SelectOptionDict(value=key, label=label) for key, label in labels.items()]
    return selector.SelectSelector(
        selector.SelectSelectorConfig(options=options, mode=selector.SelectSelectorMode.DROPDOWN)
    )


def _translated(key: str, options: Iterable[str]) -> selector.SelectSelector:
    return selector.SelectSelector(
        selector.SelectSelectorConfig(options=list(options), translation_key=key)
    )


def _form(fields: Mapping[str, Any], defaults: Answers) -> probatio.Schema:
    return probatio.Schema(
        {
            probatio.Required(key, default=defaults.get(key, probatio.UNDEFINED)): field
            for key, field in fields.items()
        }
    )


def new_id(name: str, taken: Iterable[str]) -> str:
    """Make an id from a name."""
    stem, used = slugify(name)[:56] or "light", set(taken)
    return next(
        id_
        for n in range(1, len(used) + 2)
        if (id_ := stem if n == 1 else f"{stem}_{n}") not in used
    )


def _outputs(strip: Document, board: Board) -> dict[str, Document]:
    """Give the outputs to choose from, by the word that stands for each in the form."""
    outputs = offers(board)
    if own := strip.get("output"):
        outputs = [own if offer.items() <= own.items() else offer for offer in outputs]
        outputs += [] if own in outputs else [own]
    words: dict[str, Document] = {}
    for output in outputs:
        kind = OUTPUTS[output["type"]]
        picked = [str(output[key]) for key in kind.settings() if key not in kind.asked()]
        word = " ".join(picked) or kind.type
        words[f"{kind.type} {word}" if word in words else word] = output
    return words


def is_complete(output: Document) -> bool:
    """Tell whether an output has all the fields that it needs."""
    kind = OUTPUTS[output["type"]]
    return kind.settings().keys() <= {*output, *kind.defaults()}


def _title(output: Document) -> str:
    kind = OUTPUTS[output["type"]]
    try:
        return kind.title.format(**kind.defaults() | output)
    except KeyError:
        return kind.label


def _suits_a_new_strip(output: Document, layout: Layout) -> bool:
    if not OUTPUTS[output["type"]].suggested:
        return False
    new = Strip.from_document({"id": "", "name": "", **_NEW_STRIP, "output": output})
    wire = output_of(new).wire
    return not wire or all(output_of(strip).wire != wire for strip in layout.strips.values())


def so_far(strip: Document) -> Document:
    """Make a strip fit to be checked while the second form has yet to complete its output."""
    return strip if is_complete(strip["output"]) else {**strip, "output": STAND_IN}


def strip_form(strip: Document, board: Board, layout: Layout) -> probatio.Schema:
    """Ask what a strip is and where it is wired. A new one gets the first free bus."""
    outputs = _outputs(strip, board)
    output = next(
        word
        for word, offer in outputs.items()
        if (offer == strip["output"] if "output" in strip else _suits_a_new_strip(offer, layout))
    )
    count = len(layout.strips)
    defaults = {"name": f"LED strip {count + 1}" if count else "LED strip", **_NEW_STRIP}
    fields = {
        "name": selector.TextSelector(),
        "chip": choice({key: chip.name for key, chip in CHIPS.items()}),
        "pixels": _number(1, MAX_PIXELS),
        "output": choice({word: _title(offer) for word, offer in outputs.items()}),
    }
    return _form(fields, {**defaults, **strip, "output": output})


def first_form(board: Board, layout: Layout) -> probatio.Schema:
    """Ask for all that a first strip needs. What few people change is folded away."""
    usual = _settings({"id": "", "name": "", **_NEW_STRIP, "output": STAND_IN})
    fields = _general_fields()
    folded = _form({key: fields[key] for key in _FOLDED}, usual)
    more = probatio.Schema({probatio.Optional("order"): fields["order"], **folded.schema})
    return strip_form({}, board, layout).extend(
        {
            probatio.Optional("volts"): fields["volts"],
            probatio.Optional("amps"): _number(0.1, 1000, "A", 0.1),
            probatio.Required("more", default=more({})): section(more, {"collapsed": True}),
        }
    )


def with_first_answers(answers: Answers, board: Board, layout: Layout) -> Document:
    """Apply the first run's form."""
    basics = {key: answers[key] for key in ("name", "chip", "pixels", "output")}
    settings = {key: value for key, value in answers["more"].items() if value != ""}
    if "volts" in answers:
        settings["volts"] = answers["volts"]
    if "amps" in answers:
        settings["max_milliamps"] = round(1000 * _BUDGET_SHARE * answers["amps"])
    return with_settings_answers(with_strip_answers({}, basics, board, layout), settings)


def _placed(offer: Document, strip: Document, layout: Layout) -> Document:
    """Put a strip after those that have this bus or port already."""
    others = [
        output_of(other)
        for other in layout.strips.values()
        if len(offer) > 1 and offer.items() <= other.output.items() and other.id != strip.get("id")
    ]
    if not others:
        return offer
    last = max(others, key=lambda other: other.first_pixel)
    return {**last.strip.output, "first_pixel": last.pixel_after}


def with_strip_answers(strip: Document, answers: Answers, board: Board, layout: Layout) -> Document:
    """Apply the first form. Another chip starts from its own datasheet."""
    if answers["chip"] != strip.get("chip"):
        strip = {key: value for key, value in strip.items() if key not in _CHIP_FIELDS}
    # A bus can be gone by the time that the form comes back.
    output = _outputs(strip, board).get(answers["output"]) or output_named(answers["output"])
    if output != strip.get("output"):
        output = _placed(output, strip, layout)
    return {"id": new_id(answers["name"], layout.strips), **strip, **answers, "output": output}


def _settings(strip: Document) -> dict[str, Any]:
    parsed = Strip.from_document(strip)
    return {**vars(parsed), "max_milliamps": parsed.max_milliamps or 0}


def _control(sort: Asked) -> selector.Selector[Any]:
    if isinstance(sort, Whole):
        return _number(sort.low, sort.high)
    if isinstance(sort, Choice):
        return choice(sort.options)
    return selector.BooleanSelector() if isinstance(sort, Flag) else selector.TextSelector()


def _general_fields() -> dict[str, selector.Selector[Any]]:
    return {
        "order": selector.TextSelector(),
        "warm_kelvin": _number(1500, 10_000, "K"),
        "cold_kelvin": _number(1500, 10_000, "K"),
        "gamma": _number(1, 4, step=0.1),
        "transition_s": _number(0, 60, "s", 0.1),
        "max_fps": _number(1, 1000, "fps"),
        "volts": _number(1, 60, "V", 0.1),
        "max_milliamps": _number(0, 1_000_000, "mA"),
        "on_start": _translated("on_start", ON_START),
        "on_stop": _translated("on_stop", ON_STOP),
    }


def output_form(strip: Document) -> probatio.Schema:
    """Ask for the output's own fields."""
    kind = OUTPUTS[strip["output"]["type"]]
    fields = {key: _control(sort) for key, sort in kind.asked().items() if not sort.rare}
    blank = {key: "" for key, sort in kind.asked().items() if isinstance(sort, Host)}
    return _form(fields, blank | kind.defaults() | strip["output"])


def settings_form(strip: Document) -> probatio.Schema:
    """Ask for the output's fields, and for those settings that apply to the strip."""
    fields, settings = _general_fields(), _settings(strip)
    for letter, key in (("W", "warm_kelvin"), ("C", "cold_kelvin")):
        if letter not in settings["order"]:
            del fields[key]
    if CHIPS[strip["chip"]].clocked:
        fields["clock_hz"] = _number(50_000, 25_000_000, "Hz")
        fields["invert"] = selector.BooleanSelector()
    else:
        fields["timing"] = _translated("timing", TIMINGS)
    return output_form(strip).extend(_form(fields, settings).schema)


def with_settings_answers(strip: Document, answers: Answers) -> Document:
    """Apply the second form, leaving out what is the default."""
    asked = OUTPUTS[strip["output"]["type"]].asked()
    output = strip["output"] | {key: answers[key] for key in asked if key in answers}
    if output.get("first_pixel") == 1:
        del output["first_pixel"]
    others = {key: value for key, value in strip.items() if key not in answers}
    defaults = _settings(others)
    own = {k: v for k, v in answers.items() if k not in asked and v != defaults[k]}
    return {**others, **own, "output": output}


def segment_form(segment: Document, layout: Layout) -> probatio.Schema:
    """Ask for a segment's name and pixels."""
    first = next(iter(layout.strips.values()))
    ranges = segment.get("ranges") or [{"strip": first.id, "first": 1, "last": first.pixels}]
    triples = [(part["strip"], part["first"], part["last"]) for part in ranges]
    defaults = {
        "name": segment.get("name", f"Segment {len(layout.segments) + 1}"),
        "strip": ranges[0]["strip"],
        "ranges": format_ranges(triples, ranges[0]["strip"]),
    }
    fields = {
        "name": selector.TextSelector(),
        "strip": choice({strip.id: strip.name for strip in layout.strips.values()}),
        "ranges": selector.TextSelector(),
    }
    return _form(fields, defaults)


def with_segment_answers(segment: Document, answers: Answers, layout: Layout) -> Document:
    """Apply the segment form, or raise a `RangeError`."""
    return {
        "id": new_id(answers["name"], (other.id for other in layout.segments)),
        **segment,
        "name": answers["name"],
        "ranges": read_ranges(answers["ranges"], answers["strip"], layout.strips),
    }
