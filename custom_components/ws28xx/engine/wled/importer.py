"""Puts the parts of an import together."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ..layout.errors import LayoutError
from ..layout.model import EMPTY, VERSION, Document, Layout
from ..validation.schema import parse_layout
from .fields import WledError
from .ledmaps import choose_ledmap
from .looks import Looks
from .notes import Notes
from .offers import Offer
from .outputs import assumed_output, read_outputs
from .power import set_budgets
from .presets import choose_preset
from .segments import build_segments, default_bounds
from .settings import boot_preset, common_settings, note_the_rest
from .sources import Sources, read_sources
from .space import assumed_space, known_space


@dataclass(frozen=True)
class Imported:
    """A valid layout whose strips are all virtual, and how it came about."""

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
) -> Imported:
    """Import WLED's files, given as names and contents in any order, or raise a `WledError`.

    `only` and `without` choose looks by the number of any of their presets. A look is also left
    out if the layout that it is to go `beside` has it already, or has no room for it.
    """
    notes = Notes()
    notes.add("Imported strips are virtual until you choose an output for each.")
    sources = read_sources(files, notes)
    config = sources.config
    boot = boot_preset(config) if config else 0
    chosen = choose_preset(sources.presets, preset, boot, notes)
    at_boot = sources.presets.get(boot) if boot else None
    # A ledmap stays loaded until a preset names another.
    wanted = (found.ledmap for found in (chosen, at_boot) if found and found.ledmap is not None)
    ledmap = choose_ledmap(sources.ledmaps, next(wanted, None), notes)
    parts: dict[str, list[Document]] = {}
    if config:
        outputs, total = read_outputs(config, notes)
        space = known_space(config, total, sources, ledmap, notes)
        parts["supplies"] = set_budgets(config.child("hw").child("led"), outputs, notes)
        common = common_settings(config, notes)
        for output in outputs:
            output.strip.update(common)
        note_the_rest(config, outputs, notes)
    else:
        space = assumed_space(ledmap, chosen, notes)
        outputs = [assumed_output(int(space.leds.max()) + 1)]
        notes.add(
            f"Without cfg.json, one WS2812B strip of {outputs[0].length:,} pixels with no power "
            "budget is assumed. Check its chip, length and colour order."
        )
        if sources.gaps:
            notes.add("The list of gaps was not used, since it needs the panels of cfg.json.")
    if chosen:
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
    usable = [(number, found.name) for number, found in sources.presets.items() if found.shape]
    number = chosen.number if chosen else None
    # These may call looks of the layout that they go beside, and are checked together with that.
    playlists = {"playlists": made.playlists} if made.playlists else {}
    return Imported(
        _validated(document, sources) | playlists, notes.lines(), usable, number, made.offers
    )


def _validated(document: Document, sources: Sources) -> Document:
    try:
        return parse_layout(document).document
    except LayoutError as err:
        files = ", ".join(sources.files.values())
        raise WledError(f"{files}: the layout from this would be refused. {err}") from None
