/**
 * Where the pixels are. All strips share one space, with y up, so a pixel is known here by one
 * index: its place, from 0, among the pixels of all strips in turn.
 */

import { eachPixel } from "./geometry";
import { segmentKey, stripKey } from "./types";
import type { Bearing, Layout, Range, Segment, Strip } from "./types";
import { patched } from "./values";

export type Point = [x: number, y: number, z: number];
/** As the server lists them. */
export type Listed = (number[] | null)[];

const FARTHEST = 1e9;
const CHUNK = 8192;
const unpacked = new WeakMap<Strip, (Point | null)[]>();
const joined = new WeakMap<Strip[], (Point | null)[]>();

/** A strip's `positions` are base64 of three 32-bit floats for each pixel, with NaN for none. */
function unpack({ positions = "", pixels }: Strip): (Point | null)[] {
  const numbers = new Float32Array(Uint8Array.from(atob(positions), (c) => c.charCodeAt(0)).buffer);
  return Array.from({ length: pixels }, (_, pixel) => {
    const [x = NaN, y = NaN, z = NaN] = numbers.subarray(3 * pixel, 3 * pixel + 3);
    return Number.isNaN(x) ? null : [x, y, z];
  });
}

function pack(points: (Point | null)[]): string | undefined {
  let end = points.length;
  while (end && !points[end - 1]) end--;
  const numbers = new Float32Array(3 * end).fill(NaN);
  points.forEach((point, pixel) => point && numbers.set(point, 3 * pixel));
  const bytes = new Uint8Array(numbers.buffer);
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return btoa(text) || undefined;
}

function remembered<K extends object, V>(memory: WeakMap<K, V>, key: K, make: (key: K) => V): V {
  const value = memory.get(key) ?? make(key);
  memory.set(key, value);
  return value;
}

/** Every pixel's place, by index. */
export const pointsOf = ({ strips }: Layout) =>
  remembered(joined, strips, () => strips.flatMap((strip) => remembered(unpacked, strip, unpack)));

/** Each strip, with the index of its first pixel. */
export function startsOf({ strips }: Layout): [Strip, number][] {
  let next = 0;
  return strips.map((strip) => [strip, (next += strip.pixels) - strip.pixels]);
}

export const lightOf = (layout: Layout, key: string): Strip | Segment | undefined =>
  layout.strips.find(({ id }) => stripKey(id) === key) ??
  layout.segments.find(({ id }) => segmentKey(id) === key);

export function rangesOf(layout: Layout, key: string): Range[] {
  const light = lightOf(layout, key);
  if (!light) return [];
  return "ranges" in light ? light.ranges : [{ strip: light.id, first: 1, last: light.pixels }];
}

/** A light's pixels, in the order of its wire. */
export function indexesOf(layout: Layout, key: string): number[] {
  const starts = new Map(startsOf(layout).map(([{ id }, start]) => [id, start]));
  return eachPixel(rangesOf(layout, key)).map(
    ({ strip, pixel }) => (starts.get(strip) ?? 0) + pixel - 1,
  );
}

export function asRanges(layout: Layout, indexes: Set<number>): Range[] {
  const ranges: Range[] = [];
  for (const [{ id: strip, pixels }, start] of startsOf(layout)) {
    for (let pixel = 1; pixel <= pixels; pixel++) {
      if (!indexes.has(start + pixel - 1)) continue;
      const open = ranges.at(-1);
      if (open?.strip === strip && open.last === pixel - 1) open.last = pixel;
      else ranges.push({ strip, first: pixel, last: pixel });
    }
  }
  return ranges;
}

/** Give each of some pixels a place, or none. A place that the server would refuse is ignored. */
export function place(layout: Layout, indexes: number[], points: (Point | null)[]): Layout {
  const [before, after] = [pointsOf(layout), [...pointsOf(layout)]];
  indexes.forEach((index, at) => {
    const point = points[at] ?? null;
    if (!point || point.every((n) => Math.abs(n) <= FARTHEST)) after[index] = point;
  });
  const strips = startsOf(layout).map(([strip, start]) => {
    const own = after.slice(start, start + strip.pixels);
    const changed = own.some((point, pixel) => point !== before[start + pixel]);
    return changed ? patched(strip, { positions: pack(own) }) : strip;
  });
  return { ...layout, strips };
}

export function withBearing(layout: Layout, key: string, changes: Bearing): Layout {
  const light = lightOf(layout, key);
  const change = <T extends Bearing>(item: T) =>
    (item as Bearing) === light ? patched(item, changes as Partial<T>) : item;
  return { ...layout, strips: layout.strips.map(change), segments: layout.segments.map(change) };
}

export const asPoint = ([x = 0, y = 0, z = 0]: number[]): Point => [x, y, z];

export const between = (a: Point, b: Point, share: number) =>
  a.map((n, axis) => n + ((b[axis] ?? 0) - n) * share) as Point;

/** Put unknown pixels evenly between their known neighbours, and at the ends, on the last. */
export function filled(listed: Listed): (Point | null)[] {
  const known = listed.flatMap((given, at) => (given ? [{ at, point: asPoint(given) }] : []));
  let next = 0;
  return listed.map((_, at) => {
    if (at > (known[next]?.at ?? Infinity)) next++;
    const [from, to] = [known[next - 1] ?? known[next], known[next] ?? known[next - 1]];
    if (!from || !to) return null;
    return between(to.point, from.point, from === to ? 0 : (to.at - at) / (to.at - from.at));
  });
}
