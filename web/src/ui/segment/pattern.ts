/** How effects are laid on a segment: along a line, or over a grid. */

import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { lineCells, matrixPixels, MAX_CELLS, squarest } from "../../model/geometry";
import { pixelsIn } from "../../model/ranges";
import type { Matrix, Segment } from "../../model/types";
import { count, figure, InputError, patched, readNumber } from "../../model/values";
import type { App } from "../../state/app";
import { numberField, selectField, switchField, textField } from "../controls/fields";
import "./matrix-preview";

type Change = (changes: Partial<Segment>) => void;

const SAMPLE_PIXELS = 60;
const NO_LINE = {
  reverse: undefined,
  mirror: undefined,
  grouping: undefined,
  spacing: undefined,
  offset: undefined,
};
const CORNERS = [
  ["top_left", "Top left"],
  ["top_right", "Top right"],
  ["bottom_left", "Bottom left"],
  ["bottom_right", "Bottom right"],
] as const;
const DIRECTIONS = [
  ["rows", "Rows"],
  ["columns", "Columns"],
] as const;

function lineForm(segment: Segment, change: Change) {
  const cells = lineCells(segment, SAMPLE_PIXELS);
  const [least, most] = [Math.min(...cells.filter((cell) => cell >= 0)), Math.max(...cells)];
  const shade = (cell: number) => `hsl(${(270 * (cell - least)) / (most - least || 1)} 85% 58%)`;
  const number = (
    label: string,
    key: "grouping" | "spacing" | "offset",
    usual: number,
    min = usual,
  ) =>
    numberField(
      label,
      segment[key] ?? usual,
      (n) => change({ [key]: n === usual ? undefined : n }),
      {
        min,
        max: MAX_CELLS,
      },
    );
  return html`<div class="pair">
      ${switchField("Reverse", Boolean(segment.reverse), (on) => change({ reverse: on || undefined }))}
      ${switchField("Mirror", Boolean(segment.mirror), (on) => change({ mirror: on || undefined }))}
    </div>
    <div class="trio">
      ${number("Grouping", "grouping", 1)} ${number("Spacing", "spacing", 0)}
      ${number("Offset", "offset", 0, -MAX_CELLS)}
    </div>
    <div class="sample" aria-hidden="true">
      ${cells.map((cell) => html`<i style=${styleMap({ background: cell < 0 ? null : shade(cell) })}></i>`)}
    </div>
    <small>How a rainbow would lie on the first ${count(cells.length, "pixel")}.</small>`;
}

function matrixForm(app: App, segment: Segment, matrix: Matrix, change: Change) {
  const { width, height, gaps = [] } = matrix;
  const pixels = pixelsIn(segment.ranges);
  const set = (changes: Partial<Matrix>) => change({ matrix: patched(matrix, changes) });
  const setGaps = (cells: number[]) =>
    set({ gaps: cells.length ? [...new Set(cells)].sort((a, b) => a - b) : undefined });
  const readGaps = (text: string) =>
    (text.match(/[^\s,;]+/g) ?? []).map((word) =>
      readNumber(word, { min: 1, max: width * height }),
    );
  const side = (label: string, key: "width" | "height", other: "width" | "height") => {
    const resize = (size: number) => {
      // The other side follows where that makes the grid fit the pixels.
      const fit = (pixels + gaps.length) / size;
      const across = Number.isInteger(fit) ? fit : matrix[other];
      if (size * across > MAX_CELLS) {
        throw new InputError(`A matrix can have ${figure(MAX_CELLS)} cells at most.`);
      }
      set({ [key]: size, [other]: across });
    };
    return numberField(label, matrix[key], resize, { min: 1, max: MAX_CELLS });
  };
  const toggleGap = (cell: number) =>
    setGaps(gaps.includes(cell) ? gaps.filter((gap) => gap !== cell) : [...gaps, cell]);
  return html`<div class="pair">
      ${side("Width", "width", "height")} ${side("Height", "height", "width")}
      ${selectField("Start corner", matrix.start ?? "top_left", CORNERS, (start) => set({ start }))}
      ${selectField("Wired in", matrix.direction ?? "rows", DIRECTIONS, (direction) => set({ direction }))}
    </div>
    ${switchField("Serpentine", Boolean(matrix.serpentine), (on) => set({ serpentine: on || undefined }))}
    <div class="stage">
      <ws28xx-matrix .app=${app} .segment=${segment} .toggleGap=${toggleGap}></ws28xx-matrix>
    </div>
    ${
      matrixPixels(matrix) === pixels
        ? nothing
        : html`<small class="error">
            This grid needs ${count(matrixPixels(matrix), "pixel")}, and the segment has
            ${figure(pixels)}.
          </small>`
    }
    ${textField("Gaps", gaps.join(", "), (text) => setGaps(readGaps(text)), {
      hint: "Cells with no pixel, counted row by row from the top left. Or tap them above.",
    })}`;
}

export function patternForm(app: App, segment: Segment, change: Change) {
  const { matrix } = segment;
  return [
    switchField("Matrix", Boolean(matrix), (on) =>
      change({ ...NO_LINE, matrix: on ? squarest(pixelsIn(segment.ranges)) : undefined }),
    ),
    matrix ? matrixForm(app, segment, matrix, change) : lineForm(segment, change),
    switchField("Add to the light under it", segment.blend === "add", (on) =>
      change({ blend: on ? "add" : undefined }),
    ),
  ];
}
