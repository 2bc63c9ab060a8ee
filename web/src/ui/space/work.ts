/** What is being done in the Space view, and the edits that follow from it. */

import { boundsOf, Viewpoint } from "../../draw/space";
import {
  asPoint,
  between,
  filled,
  indexesOf,
  lightOf,
  place,
  pointsOf,
  withBearing,
} from "../../model/positions";
import type { Listed, Point } from "../../model/positions";
import { along } from "../../model/shapes";
import type { Shape } from "../../model/shapes";
import { stripKey } from "../../model/types";
import type { Layout } from "../../model/types";
import { same } from "../../model/values";
import type { App } from "../../state/app";
import type { Photo } from "./photo";

const MARGIN = 36;

/** A shape that is being dragged into place, and the pixels on it. */
interface Laid {
  shape: Shape;
  indexes: number[];
}

// By the draft that it led to, so that undo brings its handles back too.
const shapes = new WeakMap<Layout, Laid>();

export class Work {
  readonly view = new Viewpoint();
  tool: "move" | "lasso" | "turn" = "move";
  chosen = new Set<number>();
  /** The person's own photo, and what the last scan saw, which shows in its place. */
  photo?: Photo;
  scanned?: Photo;
  private readonly guesses = new Map<number, Point | null | undefined>();

  constructor(readonly app: App) {}

  /** The key of the light to place. */
  get light(): string {
    const { selection, layout } = this.app;
    const strip = layout.strips.find(({ positions }) => positions) ?? layout.strips[0];
    return selection.light ?? stripKey(strip?.id ?? "");
  }

  get indexes(): number[] {
    return indexesOf(this.app.layout, this.light);
  }

  get points(): (Point | null)[] {
    return pointsOf(this.app.layout);
  }

  get picture(): Photo | undefined {
    return this.scanned ?? this.photo;
  }

  get laid(): Laid | undefined {
    return shapes.get(this.app.layout);
  }

  /** The pixels that are still where they were guessed to be. */
  get guessed(): number[] {
    const { points } = this;
    return [...this.guesses].flatMap(([index, at]) => (same(at, points[index]) ? index : []));
  }

  get middleOfChosen(): Point | undefined {
    return boundsOf([...this.chosen].map((index) => this.points[index] ?? null))?.middle;
  }

  /** Make a change that is no edit. */
  set(changes: Partial<Pick<Work, "tool" | "chosen" | "photo" | "scanned">>): void {
    this.app.update(() => Object.assign(this, changes));
  }

  fit(points = [...this.points, ...(this.picture?.corners ?? [])]): void {
    this.view.turn();
    this.view.fit(points, MARGIN);
    this.app.update();
  }

  private edit(layout: Layout, gesture?: unknown, laid?: Laid): void {
    const { app } = this;
    // The first pixel to be placed must not change which light is meant.
    app.selection = { light: this.light };
    app.update(() => {
      app.editor.edit({ layout }, gesture);
      if (laid) shapes.set(app.layout, laid);
    });
  }

  lay(shape: Shape, indexes: number[], gesture?: unknown): void {
    const layout = place(this.app.layout, indexes, along(shape, indexes.length));
    this.edit(layout, gesture, { shape, indexes });
  }

  endShape(): void {
    this.app.update(() => shapes.delete(this.app.layout));
  }

  /** Move the chosen pixels, or unplace them. A whole light takes its centre along. */
  moveChosen(to: (point: Point) => Point | null, gesture?: unknown): void {
    const { chosen, points, light } = this;
    const moved = [...chosen].map((index) => (points[index] ? to(points[index]) : null));
    const layout = place(this.app.layout, [...chosen], moved);
    const old = lightOf(layout, light)?.center;
    const whole = old && this.indexes.every((index) => chosen.has(index) || !points[index]);
    const center = whole ? (to(asPoint(old)) ?? undefined) : old;
    this.edit(withBearing(layout, light, { center }), gesture);
  }

  scaleChosen(by: number): void {
    const middle = this.middleOfChosen;
    if (middle) this.moveChosen((point) => between(middle, point, by), this.chosen);
  }

  /** Show what a scan or a file found, with the rest guessed. Its units are new to the centre. */
  take(listed: Listed, gesture?: unknown): void {
    const { indexes, light, app } = this;
    const points = filled(indexes.map((_, at) => listed[at] ?? null));
    [this.chosen, this.tool] = [new Set(), "move"];
    this.edit(
      withBearing(place(app.layout, indexes, points), light, { center: undefined }),
      gesture,
    );
    indexes.forEach((index, at) => {
      if (listed[at]) this.guesses.delete(index);
      else this.guesses.set(index, this.points[index]);
    });
    this.fit(points);
  }
}
