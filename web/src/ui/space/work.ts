/** What is being done in the Space view, and the edits that follow from it. */

import { boundsOf, Viewpoint } from "../../draw/space";
import { between, filled, indexesOf, place, pointsOf } from "../../model/positions";
import type { Listed, Point } from "../../model/positions";
import { along } from "../../model/shapes";
import type { Shape } from "../../model/shapes";
import { stripKey } from "../../model/types";
import type { Layout } from "../../model/types";
import type { App } from "../../state/app";
import type { Photo } from "./photo";

const MARGIN = 36;

/** What goes with one state of the draft, so that undo brings it back too. */
interface Sketch {
  /** A shape that is being dragged into place, and the pixels on it. */
  laid?: { shape: Shape; indexes: number[] };
  guessed?: Set<number>;
}

const sketches = new WeakMap<Layout, Sketch>();

export class Work {
  readonly view = new Viewpoint();
  tool: "move" | "lasso" | "turn" = "move";
  chosen = new Set<number>();
  /** The person's own photo, and what the last scan saw, which shows in its place. */
  photo?: Photo;
  scanned?: Photo;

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

  get sketch(): Sketch {
    return sketches.get(this.app.layout) ?? {};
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

  place(indexes: number[], points: (Point | null)[], sketch: Sketch, gesture?: unknown): void {
    const { app } = this;
    // The first pixel to be placed must not change which light is meant.
    app.selection = { light: this.light };
    app.update(() => {
      app.editor.edit({ layout: place(app.layout, indexes, points) }, gesture);
      sketches.set(app.layout, sketch);
    });
  }

  lay(shape: Shape, indexes: number[], gesture?: unknown): void {
    this.place(indexes, along(shape, indexes.length), { laid: { shape, indexes } }, gesture);
  }

  endShape(): void {
    this.app.update(() => sketches.set(this.app.layout, { guessed: this.sketch.guessed }));
  }

  /** Move the chosen pixels, which are then no longer guesses. */
  moveChosen(to: (point: Point) => Point, gesture?: unknown): void {
    const { chosen, points, sketch } = this;
    const guessed = new Set([...(sketch.guessed ?? [])].filter((index) => !chosen.has(index)));
    const moved = [...chosen].map((index) => (points[index] ? to(points[index]) : null));
    this.place([...chosen], moved, { guessed }, gesture);
  }

  scaleChosen(by: number): void {
    const middle = this.middleOfChosen;
    if (middle) this.moveChosen((point) => between(middle, point, by), this.chosen);
  }

  /** Show what a scan or a file found for some pixels, with the rest guessed. */
  take(indexes: number[], listed: Listed, gesture?: unknown): void {
    const points = filled(indexes.map((_, at) => listed[at] ?? null));
    [this.chosen, this.tool] = [new Set(), "move"];
    this.place(
      indexes,
      points,
      { guessed: new Set(indexes.filter((_, at) => !listed[at])) },
      gesture,
    );
    this.fit(points);
  }
}
