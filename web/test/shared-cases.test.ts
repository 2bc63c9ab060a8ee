/** The cases that the engine's ranges and geometry have to pass too. */

import { expect, test } from "vitest";
import cases from "../../tests/engine/layout/cases.json";
import { eachPixel, lineCells, matrixCells, matrixPixels, MAX_CELLS } from "../src/model/geometry";
import { formatRanges, parseRanges } from "../src/model/ranges";
import type { Segment } from "../src/model/types";
import { InputError } from "../src/model/values";
import { KITCHEN } from "./layouts";

const STRIPS = cases.strips.map((strip) => ({ ...KITCHEN, ...strip }));
const HOME = STRIPS[0]?.id ?? "";
const WORDS: Record<string, string> = {
  empty: "at least one pixel",
  unreadable: "is not a pixel or a range",
  too_long: "is longer than",
  outside: "is off the strip",
  past_the_end: "is off the strip",
  no_strip: "no strip called",
  twice: "is in the segment twice",
};

const read = (text: string) => parseRanges(text, HOME, STRIPS);

test.each(cases.ranges)("ranges are read and written back, with $about", (given) => {
  expect([read(given.text), read(given.written)]).toEqual([given.ranges, given.ranges]);
  expect(formatRanges(given.ranges, HOME)).toBe(given.written);
});

test.each(cases.bad_ranges)("ranges $text are refused as $fault", (given) => {
  const attempt = () => read(given.text.repeat(given.times ?? 1));
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(WORDS[given.fault] ?? given.fault);
  expect(attempt).toThrow(given.names);
});

test.each(cases.geometry)("pixels $ranges with $settings show $cells", (given) => {
  const segment: Segment = { id: "a", name: "A", ranges: read(given.ranges), ...given.settings };
  const cells = segment.matrix ? matrixCells(segment.matrix) : lineCells(segment);
  const shown: (number | undefined)[] = [];
  eachPixel(segment.ranges).forEach(({ strip, pixel }, place) => {
    if (strip === HOME && cells[place] !== -1) shown[pixel - 1] = cells[place];
  });
  expect(Array.from(shown, (cell) => cell ?? ".").join(" ")).toBe(given.cells);
});

test.each(cases.bad_matrices)("a matrix on $ranges needs $needs pixels", ({ matrix, needs }) => {
  expect(matrixPixels(matrix)).toBe(needs);
});

test("a matrix has the engine's limit of cells", () => {
  expect(MAX_CELLS).toBe(cases.most_cells);
});
