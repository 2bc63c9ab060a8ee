/** Lays pixels evenly along a shape, which a few handles describe. */

import { between } from "./positions";
import type { Point } from "./positions";

export type Kind = "line" | "path" | "arc" | "cone";

export interface Shape {
  kind: Kind;
  /** An arc's are its start, its middle and its end. A cone's are its foot's two sides, and its tip. */
  handles: Point[];
  /** How often the string goes round a cone. */
  turns: number;
}

const STEPS = 2000;
const FIRST_HANDLES: Record<Kind, [number, number][]> = {
  line: [
    [-1, 0],
    [1, 0],
  ],
  path: [
    [-1, -0.3],
    [0, 0.4],
    [1, -0.3],
  ],
  arc: [
    [-1, -0.4],
    [0, 0.6],
    [1, -0.4],
  ],
  cone: [
    [-0.65, -1],
    [0.65, -1],
    [0, 1],
  ],
};

/** A shape to start from, which reaches so far from a middle. */
export const firstShape = (kind: Kind, [x, y, z]: Point, reach: number): Shape => ({
  kind,
  handles: FIRST_HANDLES[kind].map(([right, up]) => [x + right * reach, y + up * reach, z]),
  turns: 8,
});

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
const traced = (at: (share: number) => Point) =>
  Array.from({ length: STEPS + 1 }, (_, step) => at(step / STEPS));

function arc(a: Point, b: Point, c: Point): Point[] {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [bb, cc, twice] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  if (Math.abs(twice) <= 1e-4 * Math.sqrt(bb * cc)) return [a, b, c];
  const [x, y] = [(cy * bb - by * cc) / twice, (bx * cc - cx * bb) / twice];
  const [start, end, way] = [Math.atan2(-y, -x), Math.atan2(cy - y, cx - x), Math.sign(twice)];
  const sweep = way * ((way * (end - start) + 2 * Math.PI) % (2 * Math.PI));
  return traced((share) => [
    a[0] + x + Math.hypot(x, y) * Math.cos(start + sweep * share),
    a[1] + y + Math.hypot(x, y) * Math.sin(start + sweep * share),
    between(a, c, share)[2],
  ]);
}

function cone(left: Point, right: Point, tip: Point, turns: number): Point[] {
  return traced((share) => {
    const turn = 2 * Math.PI * turns * share;
    const [x, y, z] = between(left, right, (1 - Math.cos(turn)) / 2);
    return between([x, y, z + (Math.sin(turn) * distance(left, right)) / 2], tip, share);
  });
}

export function outline({ kind, handles, turns }: Shape): Point[] {
  const [a, b, c] = handles;
  if (!a || !b || !c || kind === "path") return handles;
  return kind === "arc" ? arc(a, b, c) : cone(a, b, c, turns);
}

/** Give so many points, the same length of wire apart. */
export function along(shape: Shape, pixels: number): Point[] {
  const corners = outline(shape);
  let length = 0;
  const legs = corners.map((to, at) => {
    const [from, start] = [corners[at - 1] ?? to, length];
    return { from, to, start, end: (length += distance(from, to)) };
  });
  let at = 0;
  return Array.from({ length: pixels }, (_, pixel) => {
    const reached = (length * pixel) / Math.max(pixels - 1, 1);
    while (at < legs.length - 1 && (legs[at]?.end ?? 0) < reached) at++;
    const leg = legs[at];
    if (!leg) return [0, 0, 0];
    return between(leg.from, leg.to, (reached - leg.start) / (leg.end - leg.start || 1));
  });
}
