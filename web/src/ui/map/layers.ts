/** What is drawn over a strip's pixels. */

import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { LANE, RULER } from "../../draw/grid";
import type { Grid, Piece } from "../../draw/grid";
import { tagOf } from "../../draw/tags";
import type { Bar, Coverage } from "../../model/coverage";
import { formatRanges, lengthOf, stepOf } from "../../model/ranges";
import type { End, Range } from "../../model/types";

const LABEL_WIDTH = 36;
const HANDLE_WIDTH = 28;

const box = ({ x, y, width }: Piece, down: number, more = {}) =>
  styleMap({ left: `${x}px`, top: `${y + down}px`, width: `${width}px`, ...more });

const words = (range: Range) => formatRanges([range], range.strip).replace("-", "–");

export const ruler = (grid: Grid) =>
  grid.ticks().map((pixel) => {
    const place = grid.place(pixel);
    return html`<span
      class="tick ${place.x ? "" : "start"}"
      style=${box({ ...place, width: grid.cell }, 0)}
      >${pixel}</span
    >`;
  });

function bar(grid: Grid, { segment, index, range, lane }: Bar, selected: boolean) {
  const backwards = stepOf(range) < 0 !== Boolean(segment.reverse);
  const pieces = grid.pieces(range);
  const arrowAt = backwards ? 0 : pieces.length - 1;
  return pieces.map(
    (piece, at) =>
      html`<div
        class="bar ${selected ? "selected" : ""} ${backwards ? "back" : "on"}${
          at === arrowAt ? "-end" : ""
        }"
        data-segment=${segment.id}
        data-index=${index}
        title="${segment.name}: ${words(range)}"
        style=${box(piece, grid.lanesTop + lane * LANE, { "--tag": tagOf(segment.id) })}
      >
        ${piece.width < LABEL_WIDTH ? nothing : html`<b>${segment.name}</b> ${words(range)}`}
      </div>`,
  );
}

export const bars = (grid: Grid, coverage: Coverage, selected?: string) => [
  coverage.unclaimed.map((range) =>
    grid
      .pieces(range)
      .map(
        (piece) =>
          html`<div
            class="bar unclaimed"
            title="Unclaimed: ${words(range)}"
            style=${box(piece, grid.lanesTop)}
          >
            ${piece.width < 2 * LABEL_WIDTH ? nothing : `Unclaimed ${words(range)}`}
          </div>`,
      ),
  ),
  coverage.overlaps.map((range) =>
    grid
      .pieces(range)
      .map((piece) => html`<div class="overlap" style=${box(piece, grid.lanesTop - 5)}></div>`),
  ),
  coverage.bars.map((each) => bar(grid, each, each.segment.id === selected)),
];

export const outline = (grid: Grid, range: Range, kind: string) =>
  grid.pieces(range).map((piece) => html`<div class=${kind} style=${box(piece, RULER)}></div>`);

export function flag(grid: Grid, pixel: number) {
  const place = { ...grid.place(pixel), width: grid.cell };
  return html`<div class="flag" style=${box(place, -1)}><span>${pixel}</span></div>`;
}

/**
 * A grip on one end of a range's bar. It covers no pixel, so that a drag from the next one makes
 * the next segment. Only while `adjusting` does it reach out of a bar that is too short to hold.
 */
export function handle(grid: Grid, each: Bar, end: End, adjusting: boolean, active: boolean) {
  const { segment, index, range, lane } = each;
  const { x, y } = grid.place(range[end]);
  const right = (end === "last") === stepOf(range) > 0;
  const inside = Math.min(HANDLE_WIDTH, (lengthOf(range) * grid.cell) / 2);
  const outside = adjusting ? HANDLE_WIDTH - inside : 0;
  const place = { x: right ? x + grid.cell - inside : x - outside, y, width: inside + outside };
  return html`<div
    class="handle ${right ? "right" : "left"} ${active ? "active" : ""}"
    role="slider"
    tabindex="0"
    aria-label="${end === "first" ? "First" : "Last"} pixel of ${segment.name}, range ${index + 1}"
    aria-valuemin="1"
    aria-valuemax=${grid.pixels}
    aria-valuenow=${range[end]}
    data-index=${index}
    data-end=${end}
    style=${box(place, grid.lanesTop + lane * LANE, { "--outside": `${outside}px` })}
  ></div>`;
}
