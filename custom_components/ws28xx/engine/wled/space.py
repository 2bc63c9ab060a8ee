"""The positions that WLED's segments are counted in, and the LED at each of them."""

from dataclasses import dataclass
from itertools import chain, repeat

import numpy as np

from ..arrays import Indices
from ..layout.model import MAX_PIXELS
from .fields import Fields, WledError
from .ledmaps import GAP, Ledmap, check_size
from .notes import Notes
from .presets import Preset
from .sources import Sources

_MAX_PANELS = 256
_DEFAULT_LEDS = 30


@dataclass(frozen=True, eq=False)
class Space:
    """A line of positions, of which the first may form a matrix, row by row."""

    # WLED's number of the LED at each position, or GAP.
    leds: Indices
    width: int = 0
    height: int = 0

    @property
    def cells(self) -> int:
        """How many of the positions are in the matrix."""
        return self.width * self.height


def wiring(
    width: int, height: int, *, bottom: bool, right: bool, columns: bool, snake: bool
) -> Indices:
    """List a panel's cells, numbered row by row from the top left, as its wire passes them."""
    grid = np.arange(width * height).reshape(height, width)
    grid = grid[:: -1 if bottom else 1, :: -1 if right else 1]
    lines = (grid.T if columns else grid).copy()
    if snake:
        lines[1::2] = lines[1::2, ::-1]
    return lines.ravel()


def known_space(
    config: Fields, total: int, sources: Sources, ledmap: Ledmap | None, notes: Notes
) -> Space:
    """Lay out the LEDs of cfg.json. A ledmap takes the place of the panels' own wiring."""
    panels = _panels(config.child("hw").child("led").child("matrix"), sources.gaps, notes)
    # Only the map that WLED loads at boot sets the size of the matrix.
    default = sources.ledmaps.get(0)
    width, height = (default and default.size) or (panels.width, panels.height)
    leds = np.arange(max(total, width * height))
    mapped = ledmap.leds if ledmap else panels.leds
    if ledmap and (mapped[len(leds) :] != GAP).any():
        notes.add(f"Only the first {len(leds):,} entries count, as in WLED.", ledmap.file)
    leds[: len(mapped)] = mapped[: len(leds)]
    if (mapped[: len(leds)] >= total).any():
        notes.add(
            f"Some positions point past the {total:,} LEDs of the outputs, and light nothing.",
            ledmap.file if ledmap else "The 2D panels",
        )
    return Space(np.where(leds < total, leds, GAP), width, height)


def assumed_space(ledmap: Ledmap | None, preset: Preset | None, notes: Notes) -> Space:
    """Make just enough room for the ledmap and the segments."""
    shape = preset.shape if preset else ()
    width, height = (ledmap and ledmap.size) or (0, 0)
    if preset and not width and (tall := [bounds for bounds in shape if bounds.stop_y > 1]):
        width, height = max(b.stop for b in tall), max(b.stop_y for b in tall)
        check_size(preset.given.file, width, height)
        wired = "" if ledmap else ", wired row by row from the top left"
        notes.add(f"The segments suggest a matrix of {width} x {height}{wired}.")
    mapped = ledmap.leds if ledmap else np.arange(0)
    length = max(len(mapped), width * height, *(bounds.stop for bounds in shape))
    if preset and length > MAX_PIXELS:
        raise WledError(
            f"{preset.given.file}: preset {preset.number} reaches LED {length:,}, "
            f"and the limit is {MAX_PIXELS:,}"
        )
    leds = np.arange(length or _DEFAULT_LEDS)
    leds[: len(mapped)] = mapped
    if ledmap and leds.max() == GAP:
        raise WledError(f"{ledmap.file}: map has nothing but gaps")
    return Space(leds, width, height)


def _place(panel: Fields) -> tuple[int, int, int, int]:
    x, y = (panel.whole(key, 0, MAX_PIXELS, 0) for key in "xy")
    return x, y, panel.whole("w", 1, MAX_PIXELS), panel.whole("h", 1, MAX_PIXELS)


def _tiled(matrix: Fields, panels: list[Fields]) -> list[tuple[Fields, int, int, int, int]]:
    """Place the panels of WLED 0.14.0-b1: all of one size, in a grid that is wired like a panel."""
    w, h = (matrix.whole(key, 1, MAX_PIXELS) for key in ("pw", "ph"))
    across, down = (matrix.whole(key, 1, _MAX_PANELS, 1) for key in ("mph", "mpv"))
    check_size(matrix.file, w * across, h * down)
    bottom, right, columns, snake = map(matrix.flag, ("pb", "pr", "pv", "ps"))
    tiles = wiring(across, down, bottom=bottom, right=right, columns=columns, snake=snake)
    # A panel that is not listed has every switch off.
    wired = chain(panels, repeat(Fields(matrix.file, {})))
    return [
        (panel, tile % across * w, tile // across * h, w, h)
        for tile, panel in zip(tiles.tolist(), wired, strict=False)
    ]


def _placed(matrix: Fields) -> list[tuple[Fields, int, int, int, int]]:
    panels = list(matrix.children("panels", _MAX_PANELS))
    # Forks keep the old keys beside the new ones, which then decide.
    if "pw" in matrix and not any("w" in panel for panel in panels):
        return _tiled(matrix, panels)
    used = panels[: matrix.whole("mpc", 0, _MAX_PANELS, 0) or None]
    return [(panel, *_place(panel)) for panel in used]


def _panels(matrix: Fields, gaps: list[int], notes: Notes) -> Space:
    panels = _placed(matrix)
    width = max((x + w for _, x, _, w, _ in panels), default=0)
    height = max((y + h for _, _, y, _, h in panels), default=0)
    check_size(matrix.file, width, height)
    if gaps and not 0 < width * height <= len(gaps):
        notes.add("The list of gaps does not cover a matrix of panels, and was not used.")
        gaps = []
    if min(width, height) <= 1:
        if panels:
            notes.add("The panels form a single line, which WLED does not treat as a matrix.")
        return Space(np.arange(0))
    # In the list of gaps, -1 is a cell without an LED, 0 an unused LED and 1 a used one.
    kinds = np.array(gaps) if gaps else np.ones(width * height)
    leds, count = np.full(width * height, GAP), 0
    for panel, x, y, w, h in panels:
        bottom, right, columns, snake = map(panel.flag, "brvs")
        own = wiring(w, h, bottom=bottom, right=right, columns=columns, snake=snake)
        cells = (y + own // w) * width + x + own % w
        cells = cells[kinds[cells] >= 0]
        used = kinds[cells] > 0
        leds[cells[used]] = count + np.flatnonzero(used)
        count += len(cells)
    return Space(leds, width, height)
