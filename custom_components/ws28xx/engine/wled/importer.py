"""Puts the parts of an import together."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from ..layout.errors import LayoutError
from ..layout.model import EMPTY, VERSION, Document, Layout
from ..validation.schema import parse_layout
from .device import as_streamed_to, device_outputs, note_distortions
from .fields import WledError
from .ledmaps import Ledmap, choose_ledmap
from .looks import Looks
from .notes import Notes
from .offers import Offer
from .outputs import Output, assumed_output, read_outputs
from .power import set_budgets
from .presets import Bounds, Preset, choose_preset
from .segments import build_segments, default_bounds
from .settings import boot_preset, common_settings, note_the_rest
from .sources import Sources, read_sources
from .space import Space, assumed_space, known_space


@dataclass(frozen=True)
class Imported:
    """A valid layout, and how it came about."""

    document: Document
    # What was assumed, and what could not be carried over.
    notes: list[str]
    # The number and name of each preset that has segment bounds, and the one that was used.
    presets: list[tuple[int, str]]
    preset: int | None
    # The looks to choose from, if any were asked for.
    looks: list[Offer]


def import_wled(
    files: Sequence[tuple[str, bytes]],
    *,
    preset: int | None = None,
    looks: bool = False,
    only: Collection[int] | None = None,
    without: Collection[int] = (),
    beside: Layout | None = None,
    host: str | None = None,
) -> Imported:
    """Import WLED's files, given as names and contents in any order, or raise a `WledError`.

    `only` and `without` choose looks by the number of any of their presets. A look is also left
    out if the layout that it is to go `beside` has it already, or has no room for it.
    With the `host` of the device that they were read from, the strips send to that over DDP.
    """
    notes = Notes()
    if host is None:
        notes.add("Imported strips are virtual until you choose an output for each.")
    sources = read_sources(files, notes, from_device=host is not None)
    config, state = sources.config, sources.state
    boot = boot_preset(config) if config else 0
    states = ({0: state} if state else {}) | sources.presets
    if preset is None and state and state.shape:
        preset = 0
    chosen = choose_preset(states, preset, boot, notes)
    # A ledmap stays loaded until a preset names another.
    naming = chosen, state, sources.presets.get(boot) if boot else None
    wanted = (found.ledmap for found in naming if found and found.ledmap is not None)
    ledmap = choose_ledmap(sources.ledmaps, next(wanted, None), notes)
    outputs, space = _wiring(sources, ledmap, chosen, host, notes)
    parts: dict[str, list[Document]] = {}
    if config:
        parts["supplies"] = set_budgets(config.child("hw").child("led"), outputs, notes)
        common = common_settings(config, notes)
        for output in outputs:
            output.strip.update(common)
    if config and host is None:
        note_the_rest(config, outputs, notes)
    if chosen and not (chosen is state and _is_as_it_comes(chosen, space)):
        named = [(s.name or f"Segment {s.id}", s.bounds) for s in chosen.slots if s.bounds]
    else:
        per_output = bool(config and config.child("light").flag("aseg"))
        named = default_bounds(space, outputs, per_output=per_output)
    strips = [output.strip for output in outputs]
    parts["segments"] = build_segments(named, space, outputs, notes)
    two_whites = any("C" in strip.get("order", "") for strip in strips)
    made = Looks(beside or Layout(EMPTY), notes)
    if looks:
        made.add_palettes(sources.palettes)
        presets = sources.presets.values()
        made.add_presets(presets, two_whites=two_whites, only=only, without=without)
        made.add_playlists(presets)
        parts |= {"palettes": made.palettes, "looks": made.looks}
    elif sources.presets or sources.palettes:
        notes.add("Effects, colours and palettes were left out, since looks were not asked for.")
    document = {"version": VERSION, "strips": strips, **{k: v for k, v in parts.items() if v}}
    usable = [(number, found.name) for number, found in states.items() if found.shape]
    number = chosen.number if chosen else None
    # These may call looks of the layout that they go beside, and are checked together with that.
    playlists = {"playlists": made.playlists} if made.playlists else {}
    return Imported(
        _validated(document, sources) | playlists, notes.lines(), usable, number, made.offers
    )


def _wiring(
    sources: Sources, ledmap: Ledmap | None, chosen: Preset | None, host: str | None, notes: Notes
) -> tuple[list[Output], Space]:
    config = sources.config
    if host is not None:
        if not (config and sources.info and sources.state):
            raise WledError("The device's settings and state are needed. Read it again")
        note_distortions(config, sources.info, sources.state.given, notes)
        outputs, total = device_outputs(config, host, notes)
        space = known_space(config, total, sources, ledmap, notes)
        return as_streamed_to(config, outputs, space, notes)
    if config:
        outputs, total = read_outputs(config, notes)
        return outputs, known_space(config, total, sources, ledmap, notes)
    space = assumed_space(ledmap, chosen, notes)
    output = assumed_output(int(space.leds.max()) + 1)
    notes.add(
        f"Without cfg.json, one WS2812B strip of {output.length:,} pixels with no power "
        "budget is assumed. Check its chip, length and colour order."
    )
    if sources.gaps:
        notes.add("The list of gaps was not used, since it needs the panels of cfg.json.")
    return [output], space


def _is_as_it_comes(state: Preset, space: Space) -> bool:
    """Tell whether a device has only the one segment that nobody made."""
    whole = Bounds(start=0, stop=len(space.leds))
    shape = [replace(bounds, stop_y=0) for bounds in state.shape]
    return shape == [whole] and not state.slots[0].name


def _validated(document: Document, sources: Sources) -> Document:
    try:
        return parse_layout(document).document
    except LayoutError as err:
        files = ", ".join(sources.files.values())
        raise WledError(f"{files}: the layout from this would be refused. {err}") from None
