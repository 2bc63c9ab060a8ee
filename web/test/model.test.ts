import { describe, expect, test } from "vitest";
import { orderFrom, searchLength } from "../src/model/assistant";
import type { Sight } from "../src/model/assistant";
import { coverageOf } from "../src/model/coverage";
import * as edits from "../src/model/edits";
import { formatRanges } from "../src/model/ranges";
import { rebase } from "../src/model/rebase";
import type { Layout } from "../src/model/types";
import { readNumber } from "../src/model/values";
import { KITCHEN, layout, segment } from "./layouts";

const texts = ({ segments }: Layout) => segments.map((s) => formatRanges(s.ranges, "kitchen"));

describe("typed input", () => {
  test("numbers take either comma, within their bounds", () => {
    const bounds = { min: 1, max: 5000, fractions: true };
    expect(["2,2", "4,000"].map((text) => readNumber(text, bounds))).toEqual([2.2, 4000]);
    expect(() => readNumber("", bounds)).toThrow("from 1 to 5,000");
  });
});

describe("edits", () => {
  const two = layout(segment("a", "1-5, 20-16"), segment("b", "4-9"));
  test("dividing follows the ranges, and the first part keeps the id", () => {
    const divided = edits.splitSegment(two, "a", edits.equalCuts(segment("a", "1-10"), 3));
    expect(texts(divided)).toEqual(["1-4", "5, 20-19", "18-16", "4-9"]);
    expect(divided.segments.map(({ name }) => name)).toEqual(["a", "a 2", "a 3", "b"]);
    expect(divided.segments[0]?.id).toBe("a");
  });
  test.each([
    ["Step", ["Step 1", "Step 3", "Step 4"]],
    ["Step 7", ["Step 7.1", "Step 7.2", "Step 7.3"]],
    ["x".repeat(100), [1, 2, 3].map((number) => `${"x".repeat(95)} ${number}`)],
  ])("equal parts of %s are all numbered, with names that are free and fit", (name, names) => {
    const before = layout({ ...segment("a", "1-9"), name }, segment("Step 2", "10"));
    const { segments } = edits.splitSegment(before, "a", [3, 6], true);
    expect(segments.map((piece) => piece.name)).toEqual([...names, "Step 2"]);
  });
  test("merging takes each pixel once and joins neighbours", () => {
    expect(texts(edits.mergeSegments(two, "a", "b"))).toEqual(["1-5, 20-16, 6-9"]);
    const halves = layout(segment("a", "1-5"), segment("b", "6-9"));
    expect(texts(edits.mergeSegments(halves, "b", "a"))).toEqual(["1-9"]);
  });
  test("an edge stops at the strip's end and at the segment's other ranges", () => {
    expect(texts(edits.moveEdge(two, "a", 0, "last", 99))[0]).toBe("1-15, 20-16");
    expect(texts(edits.moveEdge(two, "b", 0, "last", 99))[1]).toBe("4-30");
  });
  test("segments are reordered, extended and cut back with their strip", () => {
    expect(texts(edits.moveSegment(two, "b", 0))[0]).toBe("4-9");
    expect(texts(edits.addRange(two, "b", { strip: "porch", first: 2, last: 1 }))[1]).toBe(
      "4-9, porch: 2-1",
    );
    expect(texts(edits.putStrip(two, { ...KITCHEN, pixels: 3 }))).toEqual(["1-3"]);
    expect(edits.removeStrip(two, "kitchen").segments).toEqual([]);
  });
  test("unknown keys are kept", () => {
    const rich = { ...layout({ ...segment("a", "1-5"), ...{ extra: 1 } }), later: [{ id: "x" }] };
    const edited = edits.putStrip(
      edits.splitSegment(edits.changeSegment(rich, "a", { mirror: true }), "a", [2]),
      KITCHEN,
    );
    expect(edited).toMatchObject({ later: [{ id: "x" }], segments: [{ extra: 1 }, { extra: 1 }] });
  });
  test("rebasing keeps both sides' changes", () => {
    const mine = edits.removeSegment(edits.changeSegment(two, "a", { name: "Mine" }), "b");
    const theirs = layout(segment("a", "2-3"), segment("b", "4-9"), segment("c", "30"));
    expect(rebase(two, mine, theirs)).toEqual(
      layout({ ...segment("a", "2-3"), name: "Mine" }, segment("c", "30")),
    );
  });
  test("overlaps and unclaimed pixels are found", () => {
    const { overlaps, unclaimed, lanes } = coverageOf(KITCHEN, two.segments);
    expect([overlaps, unclaimed].map((r) => formatRanges(r, "kitchen"))).toEqual([
      "4-5",
      "10-15, 21-30",
    ]);
    expect(lanes).toBe(2);
  });
});

describe("the assistant", () => {
  const order = (seen: string) => orderFrom(Array.from(seen) as Sight[]);
  test("finds every length, up to 4,095 in twelve answers", () => {
    for (let pixels = 1; pixels <= 9000; pixels++) {
      const answers: boolean[] = [];
      let search;
      while ((search = searchLength(answers, 9000)).least < search.most)
        answers.push(search.pixel <= pixels);
      expect(search.least).toBe(pixels);
      if (pixels < 4096) expect(answers.length).toBeLessThanOrEqual(12);
    }
  }, 60_000);
  test("spells unconnected outputs, a lone cold white and a single colour", () => {
    expect(order("GRB-C")).toEqual({ order: "GRB-W", warm_kelvin: 6500 });
    expect(order("RR-")).toEqual({ order: "WW-" });
  });
  test.each([
    ["---", "Nothing lit"],
    ["RGBWW", "looked the same"],
    ["RG-", "Only some"],
  ])("questions %s", (seen, cause) => {
    expect(() => order(seen)).toThrow(cause);
  });
});
