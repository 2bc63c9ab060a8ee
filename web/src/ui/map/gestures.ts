/** What the mouse, a finger and the keyboard do on a strip's map. */

import type { Grid } from "../../draw/grid";
import { holds } from "../../model/ranges";
import { segmentKey } from "../../model/types";
import type { End } from "../../model/types";
import { clamp } from "../../model/values";
import { claim, moveTip, stepTip } from "../../state/actions";
import type { App } from "../../state/app";
import { tipOf } from "../../state/selection";

// A press that wanders less than this is a tap.
const SLOP = 5;

export interface Board {
  app: App;
  stripId: string;
  grid: Grid;
}

interface Drag {
  pointer: number;
  x: number;
  y: number;
  moved: boolean;
  move(x: number, y: number): void;
  finish(event: PointerEvent): void;
}

const dataOf = (event: Event) =>
  (event.target as Element).closest<HTMLElement>("[data-index]")?.dataset ?? {};

function pointIn(event: PointerEvent): { x: number; y: number } {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/** A phone hands a touch to a control nearby, which for a pixel may be a neighbour's handle. */
function isWithinTarget({ target, clientX, clientY }: PointerEvent): boolean {
  const { left, right, top, bottom } = (target as Element).getBoundingClientRect();
  return left <= clientX && clientX <= right && top <= clientY && clientY <= bottom;
}

export class Gestures {
  private drag?: Drag;

  constructor(private readonly board: Board) {}

  get dragging(): boolean {
    return Boolean(this.drag);
  }

  down = (event: PointerEvent) => {
    if (event.button || !event.isPrimary) return;
    const { x, y } = pointIn(event);
    const kind =
      isWithinTarget(event) && this.takeEdge(event)
        ? this.edgeDrag(x, y)
        : this.spanDrag(event, x, y);
    this.drag = { pointer: event.pointerId, x, y, moved: false, ...kind };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  };

  move = (event: PointerEvent) => {
    const { drag } = this;
    if (drag?.pointer !== event.pointerId) return;
    const { x, y } = pointIn(event);
    drag.moved ||= Math.hypot(x - drag.x, y - drag.y) > SLOP;
    if (drag.moved) drag.move(x, y);
  };

  up = (event: PointerEvent) => {
    const { drag } = this;
    if (drag?.pointer !== event.pointerId) return;
    this.drag = undefined;
    // The browser cancels a touch that turns out to be a scroll.
    if (event.type === "pointerup") drag.finish(event);
    else if (drag.moved) this.board.app.select({ light: this.board.app.selection.light });
    this.board.app.update();
  };

  key = (event: KeyboardEvent) => {
    const { app, grid, stripId } = this.board;
    const span = app.selection.span?.strip === stripId ? app.selection.span : undefined;
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -grid.columns,
      ArrowDown: grid.columns,
      PageUp: -10,
      PageDown: 10,
      Home: -grid.pixels,
      End: grid.pixels,
    };
    const step = steps[event.key];
    if (event.key === "Escape") this.drag = undefined;
    if (event.key === "Enter" && span) claim(app, span);
    else if (!step || event.altKey) return;
    else if (this.takeEdge(event)) stepTip(app, step);
    else {
      const last = clamp((span?.last ?? 0) + step, 1, grid.pixels);
      this.pick(event.shiftKey ? (span?.first ?? 1) : last, last);
    }
    event.preventDefault();
  };

  /** Select the edge whose handle the event is on, if it is on one. */
  private takeEdge(event: Event): boolean {
    const { app } = this.board;
    const { index, end } = dataOf(event);
    if (!end) return false;
    const { light, edge, shown } = app.selection;
    const held = edge?.index === Number(index) && edge.end === end;
    app.select({
      light,
      edge: held ? edge : { index: Number(index), end: end as End },
      shown,
    });
    return true;
  }

  private pick(first: number, last: number): void {
    const { app, stripId } = this.board;
    const { light, adding } = app.selection;
    app.select({ light, adding, span: { strip: stripId, first, last }, shown: true });
  }

  private edgeDrag(fromX: number, fromY: number): Pick<Drag, "move" | "finish"> {
    const { app, grid } = this.board;
    const start = grid.place(tipOf(app.selection, app.segment)?.last ?? 1);
    const gesture = Symbol();
    // The handle is not on its pixel, so the edge moves by as much as the hand does.
    const [dx, dy] = [start.x + grid.cell / 2 - fromX, start.y + grid.rowHeight / 2 - fromY];
    return {
      move: (x, y) => moveTip(app, grid.pixelAt(x + dx, y + dy), gesture),
      finish: () => undefined,
    };
  }

  private spanDrag(event: PointerEvent, x: number, y: number): Pick<Drag, "move" | "finish"> {
    const { app, grid, stripId } = this.board;
    const { segment } = dataOf(event);
    const first = grid.pixelAt(x, y);
    let last = first;
    return {
      move: (toX, toY) => this.pick(first, (last = grid.pixelAt(toX, toY))),
      finish: ({ shiftKey }) => {
        const span = { strip: stripId, first, last };
        const adding = shiftKey || app.selection.adding;
        if (first !== last) claim(app, span, adding);
        else if (adding) app.select({ ...app.selection, adding, span, shown: true });
        else if (segment) app.select({ light: segmentKey(segment) });
        else {
          const top = app.layout.segments.findLast(({ ranges }) =>
            ranges.some((range) => holds(range, stripId, first)),
          );
          app.select({ light: top && segmentKey(top.id), span, shown: true });
        }
      },
    };
  }
}
