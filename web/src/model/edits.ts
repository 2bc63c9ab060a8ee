/** Edits that make a new layout from an old one. The server's validator has the last word. */

import { LONGEST_STEM, newId } from "./items";
import { append, high, low, pixelsIn, slice, subtract } from "./ranges";
import { segmentKey, stripKey } from "./types";
import type { End, Layout, Range, Segment, Strip } from "./types";
import { clamp, patched } from "./values";

/** A strip's id is typed in ranges, so it is made from the name. */
export function newStripId(name: string, taken: string[]): string {
  const words = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const stem = (words.match(/[a-z0-9]+/g) ?? ["strip"]).join("_").slice(0, 32);
  let id = stem;
  for (let number = 2; taken.includes(id); number++) id = `${stem}_${number}`;
  return id;
}

export function freeName(stem: string, items: { name: string }[], from = 1): string {
  const names = new Set(items.map(({ name }) => name));
  let number = from;
  while (names.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** Every light's name, by its key. */
export const lightsOf = (layout: Layout) =>
  new Map([
    ...layout.strips.map(({ id, name }) => [stripKey(id), name] as const),
    ...layout.segments.map(({ id, name }) => [segmentKey(id), name] as const),
  ]);

function replace(layout: Layout, id: string, by: (segment: Segment) => Segment[]): Layout {
  return { ...layout, segments: layout.segments.flatMap((s) => (s.id === id ? by(s) : [s])) };
}

export function addSegment(layout: Layout, id: string, range: Range): Layout {
  const segment = { id, name: freeName("Segment", layout.segments), ranges: [range] };
  return { ...layout, segments: [...layout.segments, segment] };
}

export const changeSegment = (layout: Layout, id: string, changes: Partial<Segment>) =>
  replace(layout, id, (segment) => [patched(segment, changes)]);

export const removeSegment = (layout: Layout, id: string) => replace(layout, id, () => []);

export const addRange = (layout: Layout, id: string, range: Range) =>
  replace(layout, id, (segment) => [{ ...segment, ranges: append(segment.ranges, [range]) }]);

/** Move one end of a range, as far as the strip and the segment's other ranges allow. */
export function moveEdge(layout: Layout, id: string, index: number, end: End, to: number): Layout {
  return replace(layout, id, (segment) => {
    const ranges = segment.ranges.map((range, at) => {
      if (at !== index) return range;
      let [least, most] = [1, layout.strips.find((s) => s.id === range.strip)?.pixels ?? 1];
      for (const other of segment.ranges.filter((r) => r !== range && r.strip === range.strip)) {
        if (high(other) < low(range)) least = Math.max(least, high(other) + 1);
        else most = Math.min(most, low(other) - 1);
      }
      return { ...range, [end]: clamp(to, least, most) };
    });
    return [{ ...segment, ranges }];
  });
}

/** Give the free names for a segment's pieces: Step 1, Step 2, or of Step 3, Step 3.1, Step 3.2. */
function* pieceNames(name: string, from: number, others: Segment[]): Generator<string, never> {
  const taken = new Set(others.map((other) => other.name));
  const stem = Array.from(name).slice(0, LONGEST_STEM).join("").trimEnd();
  for (let number = from; ; number++) {
    const next = `${stem}${/ [\d.]*\d$/.test(stem) ? "." : " "}${number}`;
    if (!taken.has(next)) yield next;
  }
}

/**
 * Cut a segment before each of the places. The first piece keeps the entity and the stream, and
 * the name too unless all are to be `numbered`.
 */
export function splitSegment(
  layout: Layout,
  id: string,
  places: number[],
  numbered = false,
): Layout {
  return replace(layout, id, (segment) => {
    const pieces: Segment[] = [];
    const names = pieceNames(segment.name, numbered ? 1 : 2, layout.segments);
    [0, ...places].forEach((start, index) => {
      const ranges = slice(segment.ranges, start, places[index] ?? Infinity);
      const name = index || numbered ? names.next().value : segment.name;
      const identity = index ? { id: newId(), name, stream: undefined } : { name };
      if (ranges.length) pieces.push(patched(segment, { ...identity, ranges, matrix: undefined }));
    });
    return pieces;
  });
}

/** Where to cut for parts that differ by one pixel at most. */
export const equalCuts = (segment: Segment, parts: number) =>
  Array.from({ length: parts - 1 }, (_, index) =>
    Math.ceil((pixelsIn(segment.ranges) * (index + 1)) / parts),
  );

/** Give one segment the pixels of another, which goes. */
export function mergeSegments(layout: Layout, id: string, otherId: string): Layout {
  const theirs = layout.segments.find((segment) => segment.id === otherId)?.ranges ?? [];
  return replace(removeSegment(layout, otherId), id, (segment) => {
    const [after, before] = [append(segment.ranges, theirs), append(theirs, segment.ranges)];
    const ranges = before.length < after.length ? before : after;
    return [patched(segment, { ranges, matrix: undefined })];
  });
}

export function moveSegment(layout: Layout, id: string, to: number): Layout {
  const segments = layout.segments.filter((segment) => segment.id !== id);
  const moved = layout.segments.filter((segment) => segment.id === id);
  segments.splice(clamp(to, 0, segments.length), 0, ...moved);
  return { ...layout, segments };
}

/** Take the pixels past a length out of every segment, and drop those left with none. */
function cutOff(layout: Layout, strip: string, pixels: number): Segment[] {
  const gone = { strip, first: pixels + 1, last: Number.MAX_SAFE_INTEGER };
  return layout.segments
    .map((segment) => ({ ...segment, ranges: segment.ranges.flatMap((r) => subtract(r, gone)) }))
    .filter(({ ranges }) => ranges.length);
}

/** Replace the strip that has this one's id, or else add it. */
export function putStrip(layout: Layout, strip: Strip): Layout {
  const strips = layout.strips.map((old) => (old.id === strip.id ? strip : old));
  if (!strips.includes(strip)) strips.push(strip);
  return { ...layout, strips, segments: cutOff(layout, strip.id, strip.pixels) };
}

export function removeStrip(layout: Layout, id: string): Layout {
  const strips = layout.strips.filter((strip) => strip.id !== id);
  return { ...layout, strips, segments: cutOff(layout, id, 0) };
}
