/** What a finger or the mouse does on the stage. */

import { inside } from "../../draw/space";
import type { Spot } from "../../draw/space";
import type { Point } from "../../model/positions";
import type { Work } from "./work";

export interface Drag {
  move?: (by: Spot) => void;
  /** With whether the pointer stayed where it went down. */
  end?: (tapped: boolean) => void;
  /** A line to draw meanwhile. */
  trail?: Spot[];
}

function nearest({ view }: Work, points: (Point | null)[], [x, y]: Spot, reach: number) {
  let found: number | undefined;
  points.forEach((point, index) => {
    const [right, down] = point ? view.spot(point) : [Infinity, 0];
    const away = Math.hypot(right - x, down - y);
    if (away < reach) [found, reach] = [index, away];
  });
  return found;
}

function lasso(work: Work, start: Spot, adding: boolean): Drag {
  const trail = [start];
  return {
    trail,
    move([right, down]) {
      const [x, y] = trail.at(-1) ?? start;
      trail.push([x + right, y + down]);
    },
    end() {
      const caught = work.points.flatMap((point, index) =>
        point && inside(work.view.spot(point), trail) ? index : [],
      );
      work.set({ chosen: new Set(adding ? [...work.chosen, ...caught] : caught) });
    },
  };
}

/** Drag a handle or the whole shape. A tap makes a path longer. */
function reshape(work: Work, start: Spot, reach: number, pan: Drag): Drag | undefined {
  const { view, laid, points } = work;
  if (!laid) return undefined;
  const { shape, indexes } = laid;
  let { handles } = shape;
  const held = nearest(work, handles, start, 2 * reach);
  const onIt = indexes.map((index) => points[index] ?? null);
  const gesture = {};
  if (held !== undefined || nearest(work, onIt, start, reach) !== undefined) {
    return {
      move(by) {
        handles = handles.map((point, at) => ((held ?? at) === at ? view.moved(point, by) : point));
        work.lay({ ...shape, handles }, indexes, gesture);
      },
    };
  }
  const end = (tapped: boolean) => {
    const last = handles.at(-1);
    if (!tapped || !last || shape.kind !== "path") return;
    const [x, y] = view.spot(last);
    const added = view.moved(last, [start[0] - x, start[1] - y]);
    work.lay({ ...shape, handles: [...handles, added] }, indexes);
  };
  return { ...pan, end };
}

/** Decide what a drag from a spot does. */
export function dragFrom(work: Work, start: Spot, event: PointerEvent): Drag {
  const { view, tool } = work;
  if (tool === "turn") return { move: (by) => view.turn(by) };
  if (tool === "lasso") return lasso(work, start, event.shiftKey);
  const reach = event.pointerType === "touch" ? 16 : 9;
  const pan: Drag = { move: ([x, y]) => (view.middle = view.moved(view.middle, [-x, -y])) };
  const shaping = reshape(work, start, reach, pan);
  if (shaping) return shaping;
  const held = nearest(work, work.points, start, reach);
  if (held === undefined) {
    return { ...pan, end: (tapped) => tapped && work.set({ chosen: new Set() }) };
  }
  if (!work.chosen.has(held)) work.set({ chosen: new Set([held]) });
  const gesture = {};
  return { move: (by) => work.moveChosen((point) => view.moved(point, by), gesture) };
}
