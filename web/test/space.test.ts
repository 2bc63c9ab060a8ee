import { expect, test } from "vitest";
import { inside, Viewpoint } from "../src/draw/space";
import { asRanges, filled, indexesOf, place, pointsOf } from "../src/model/positions";
import type { Point } from "../src/model/positions";
import { formatRanges } from "../src/model/ranges";
import { along, firstShape } from "../src/model/shapes";
import { layout, segment } from "./layouts";

const rounded = (points: number[][]) =>
  points.map((p) => p.map((n) => Math.round(n * 100) / 100 + 0));
const shape = (kind: "path" | "arc", ...handles: Point[]) => ({ kind, handles, turns: 1 });

test("a segment's pixels are placed on their own strips, as the server packs them", () => {
  const before = layout(segment("both", "2-1, porch: 1"));
  const indexes = indexesOf(before, "segment:both");
  const after = place(before, indexes, [[1, 2, 0], null, [0, 0, 1]]);
  expect(indexes).toEqual([1, 0, 30]);
  expect(after.strips.map((strip) => strip.positions)).toEqual([
    "AADAfwAAwH8AAMB/AACAPwAAAEAAAAAA",
    "AAAAAAAAAAAAAIA/",
  ]);
  expect(pointsOf(after).slice(0, 3)).toEqual([null, [1, 2, 0], null]);
  expect(place(after, indexes, [])).toEqual(before);
  expect(place(after, [1], [[Infinity, 0, 0]])).toEqual(after);
});

test("lassoed pixels become as few ranges as can be", () => {
  const ranges = asRanges(layout(), new Set([29, 4, 2, 3, 30, 31]));
  expect(formatRanges(ranges, "kitchen")).toBe("3-5, 30, porch: 1-2");
});

test("unknown pixels go between their neighbours", () => {
  const xs = filled([null, [1, 0], null, null, [4, 0], null]).map((point) => point?.[0]);
  expect(rounded([xs as number[]])).toEqual([[1, 1, 2, 3, 4, 4]]);
  expect(filled([null])).toEqual([null]);
});

test("pixels are the same length of wire apart on every shape", () => {
  const path = along(shape("path", [0, 0, 0], [3, 0, 0], [3, 1, 0]), 3);
  expect(rounded(path)).toEqual([
    [0, 0, 0],
    [2, 0, 0],
    [3, 1, 0],
  ]);
  for (const up of [1, -1]) {
    const arc = along(shape("arc", [-1, 0, 0], [0, up, 0], [0, -up, 0]), 4);
    expect(rounded(arc)).toEqual([
      [-1, 0, 0],
      [0, up, 0],
      [1, 0, 0],
      [0, -up, 0],
    ]);
  }
  expect(rounded(along(shape("arc", [0, 0, 0], [1, 0, 0], [4, 0, 0]), 3))[1]).toEqual([2, 0, 0]);
  for (const [x, y, z] of along(firstShape("cone", [0, 0, 0], 1), 50)) {
    expect(Math.hypot(x, z)).toBeCloseTo((0.65 * (1 - y)) / 2);
  }
});

test("a dragged point stays under the pointer, however the view is turned", () => {
  const view = Object.assign(new Viewpoint(), { width: 400, height: 300 });
  view.fit(
    [
      [0, 0, 0],
      [1, 2, 1],
    ],
    50,
  );
  expect(view.spot([0, 0, 0])).toEqual([150, 250]);
  view.turn([70, 40]);
  const [x, y] = view.spot([1, 1, 1]);
  expect(rounded([view.spot(view.moved([1, 1, 1], [30, -20]))])).toEqual(
    rounded([[x + 30, y - 20]]),
  );
});

test("a lasso holds what is within its bends", () => {
  const holds = (x: number, y: number) =>
    inside(
      [x, y],
      [
        [0, 0],
        [4, 0],
        [4, 4],
        [2, 1],
        [0, 4],
      ],
    );
  expect([holds(1, 1), holds(2, 3), holds(5, 1)]).toEqual([true, false, false]);
});
