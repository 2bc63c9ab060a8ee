/** Shows placed pixels on a canvas, seen from any side. */

import type { Point } from "../model/positions";
import { clamp } from "../model/values";
import { UNLIT_RGBA } from "./colors";

export type Spot = [x: number, y: number];

// With more dots than this, they are plain squares, which cost far less.
const MOST_GLOWING = 2000;

export function boundsOf(points: (Point | null)[]): { middle: Point; size: Point } | undefined {
  const known = points.filter((point) => point !== null);
  if (!known.length) return undefined;
  const ends = (pick: (a: number, b: number) => number, axis: 0 | 1 | 2) =>
    known.map((point) => point[axis]).reduce((a, b) => pick(a, b));
  const axes = ([0, 1, 2] as const).map((n) => [ends(Math.min, n), ends(Math.max, n)] as const);
  return {
    middle: axes.map(([low, high]) => (low + high) / 2) as Point,
    size: axes.map(([low, high]) => high - low) as Point,
  };
}

/** Where the viewer stands. There is no perspective, so a drag moves all depths alike. */
export class Viewpoint {
  width = 1;
  height = 1;
  middle: Point = [0.5, 0.35, 0];
  /** CSS pixels for each unit. */
  scale = 1;
  private yaw = 0;
  private pitch = 0;
  private axes: [right: Point, up: Point] = [
    [1, 0, 0],
    [0, 1, 0],
  ];

  get turned(): boolean {
    return this.yaw !== 0 || this.pitch !== 0;
  }

  /** Turn by a drag, or with nothing, back to the front. */
  turn(by?: Spot): void {
    this.yaw = by ? this.yaw + by[0] / 120 : 0;
    this.pitch = by ? clamp(this.pitch + by[1] / 120, -Math.PI / 2, Math.PI / 2) : 0;
    const [sin, cos, tilt] = [Math.sin(this.yaw), Math.cos(this.yaw), Math.sin(this.pitch)];
    this.axes = [
      [cos, 0, sin],
      [sin * tilt, Math.cos(this.pitch), -cos * tilt],
    ];
  }

  fit(points: (Point | null)[], margin: number): void {
    const { middle, size } = boundsOf(points) ?? {
      middle: this.middle,
      size: [1, 0.7, 0] as Point,
    };
    const [wide, high] = [Math.max(size[0], size[2]), size[1]];
    const room = (side: number) => Math.max(side - 2 * margin, 1);
    this.middle = middle;
    this.scale = Math.min(room(this.width) / (wide || high ? wide : 1), room(this.height) / high);
  }

  spot([x, y, z]: Point): Spot {
    const { middle, scale, axes } = this;
    const along = (axis: Point) =>
      (x - middle[0]) * axis[0] + (y - middle[1]) * axis[1] + (z - middle[2]) * axis[2];
    return [this.width / 2 + along(axes[0]) * scale, this.height / 2 - along(axes[1]) * scale];
  }

  /** Give the point that appears so far from another on the screen. */
  moved(point: Point, [right, down]: Spot): Point {
    const [across, up] = this.axes;
    return point.map(
      (n, axis) => n + (right * (across[axis] ?? 0) - down * (up[axis] ?? 0)) / this.scale,
    ) as Point;
  }

  /** Size a canvas for its box and the screen, and give a clear context that counts in CSS pixels. */
  open(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
    const density = Math.min(devicePixelRatio, 2);
    [this.width, this.height] = [canvas.clientWidth, canvas.clientHeight];
    [canvas.width, canvas.height] = [this.width * density, this.height * density];
    const context = canvas.getContext("2d");
    context?.scale(density, density);
    return context;
  }
}

/** Give a radius at which so many dots mostly keep apart. */
export const radiusFor = ({ width, height }: Viewpoint, dots: number) =>
  clamp(Math.sqrt((width * height) / dots) / 9, 1.2, 4.5);

/** Draw a dot for each point, in display colours. */
export function paintDots(
  context: CanvasRenderingContext2D,
  view: Viewpoint,
  points: (Point | null)[],
  colors: Uint8ClampedArray,
): void {
  const count = points.filter(Boolean).length;
  const radius = radiusFor(view, count);
  const pass = (size: number, alpha: number) => {
    context.globalAlpha = alpha;
    points.forEach((point, index) => {
      if (!point) return;
      const [x, y] = view.spot(point);
      const color = colors[4 * index + 3] ? colors.subarray(4 * index, 4 * index + 4) : UNLIT_RGBA;
      context.fillStyle = `rgb(${color[0]} ${color[1]} ${color[2]})`;
      context.beginPath();
      if (count > MOST_GLOWING) context.rect(x - size, y - size, 2 * size, 2 * size);
      else context.arc(x, y, size, 0, 2 * Math.PI);
      context.fill();
    });
  };
  if (count <= MOST_GLOWING) pass(2.4 * radius, 0.16);
  // A dark pixel in front does not hide a lit one behind it.
  context.globalCompositeOperation = "lighten";
  pass(radius, 1);
  context.globalCompositeOperation = "source-over";
}

/** Tell whether a spot is within a closed line. */
export const inside = ([x, y]: Spot, corners: Spot[]) =>
  corners.filter(([ax, ay], at) => {
    const [bx, by] = corners.at(at - 1) ?? [ax, ay];
    return ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay);
  }).length %
    2 ===
  1;
