/** The canvas with the photo, the live pixels in their places, and what is being done to them. */

import { html } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { paintDots, radiusFor } from "../../draw/space";
import type { Spot } from "../../draw/space";
import { asPoint, lightOf, startsOf } from "../../model/positions";
import type { Point } from "../../model/positions";
import { Part, watchWidth } from "../part";
import { dragFrom } from "./gestures";
import type { Drag } from "./gestures";
import type { Work } from "./work";

const [CHOSEN, GUESSED] = ["#5cd0ff", "#ffb020"];
// A pointer that moves less than this has tapped.
const TAP = 4;
const NUDGES: Record<string, Spot | undefined> = {
  ArrowLeft: [-4, 0],
  ArrowRight: [4, 0],
  ArrowUp: [0, -4],
  ArrowDown: [0, 4],
};

@customElement("ws28xx-space-stage")
export class Stage extends Part {
  @property({ attribute: false }) work!: Work;
  @query("canvas") private canvas?: HTMLCanvasElement;
  private held?: { drag: Drag; pointer: number; at: Spot; moved: boolean };
  private fitted = false;

  protected override follow() {
    const resized = () => {
      this.paint();
      if (!this.fitted) this.work.fit();
      this.fitted = true;
    };
    return [
      ...super.follow(),
      this.app.framed.listen(() => this.paint()),
      watchWidth(this, resized),
    ];
  }

  protected override updated(): void {
    this.paint();
  }

  private paint(): void {
    const { app, work } = this;
    const { view, points, picture: photo, laid } = work;
    const context = this.canvas && view.open(this.canvas);
    if (!context) return;
    if (photo && !view.turned) {
      const [[left, bottom], [right, top]] = [
        view.spot(photo.corners[0]),
        view.spot(photo.corners[1]),
      ];
      context.globalAlpha = 0.55;
      context.drawImage(photo.image, left, top, right - left, bottom - top);
    }
    const colors = new Uint8ClampedArray(4 * points.length);
    for (const [{ id, pixels }, start] of startsOf(app.layout)) {
      colors.set(app.pictures.get(id)?.subarray(0, 4 * pixels) ?? [], 4 * start);
    }
    paintDots(context, view, points, colors);

    const rings = (
      places: (Point | null | undefined)[],
      radius: number,
      color: string,
      width = 1.2,
    ) => {
      context.beginPath();
      for (const [x, y] of places.flatMap((point) => (point ? [view.spot(point)] : []))) {
        context.moveTo(x + radius, y);
        context.arc(x, y, radius, 0, 2 * Math.PI);
      }
      [context.strokeStyle, context.lineWidth] = [color, width];
      context.stroke();
    };
    const placesOf = (indexes: Iterable<number> = []) => [...indexes].map((index) => points[index]);
    const radius = radiusFor(view, points.filter(Boolean).length) + 2;
    rings(placesOf(work.guessed), radius, GUESSED);
    rings(placesOf(work.chosen), radius, CHOSEN);
    rings(laid?.shape.handles ?? [], 11, "#fff", 2.5);
    // The wire starts here.
    rings(placesOf(laid?.indexes.slice(0, 1)), 6, "#4be37a", 3);
    const center = lightOf(app.layout, work.light)?.center;
    if (center) rings([asPoint(center)], 16, "#fff9");
    context.beginPath();
    for (const [x, y] of this.held?.drag.trail ?? []) context.lineTo(x, y);
    context.closePath();
    [context.strokeStyle, context.lineWidth] = [CHOSEN, 2];
    context.stroke();
  }

  private spotOf({ clientX, clientY }: MouseEvent): Spot {
    const { left, top } = this.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private down(event: PointerEvent): void {
    if (this.held || event.button) return;
    const at = this.spotOf(event);
    this.canvas?.setPointerCapture(event.pointerId);
    this.held = {
      drag: dragFrom(this.work, at, event),
      pointer: event.pointerId,
      at,
      moved: false,
    };
  }

  private move(event: PointerEvent): void {
    const { held } = this;
    if (held?.pointer !== event.pointerId) return;
    const at = this.spotOf(event);
    const by: Spot = [at[0] - held.at[0], at[1] - held.at[1]];
    if (!held.moved && Math.hypot(...by) < TAP) return;
    Object.assign(held, { at, moved: true });
    held.drag.move?.(by);
    this.requestUpdate();
  }

  private up(event: PointerEvent): void {
    const { held } = this;
    if (held?.pointer !== event.pointerId) return;
    this.held = undefined;
    if (event.type === "pointerup") held.drag.end?.(!held.moved);
    this.app.update();
  }

  /** Zoom about the pointer. */
  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const { view } = this.work;
    const [[x, y], by] = [this.spotOf(event), event.deltaY < 0 ? 1.15 : 1 / 1.15];
    const share = 1 - 1 / by;
    view.middle = view.moved(view.middle, [
      (x - view.width / 2) * share,
      (y - view.height / 2) * share,
    ]);
    view.scale *= by;
    this.requestUpdate();
  }

  private key(event: KeyboardEvent): void {
    const { work } = this;
    const by = NUDGES[event.key];
    if (!by) return;
    event.preventDefault();
    if (work.tool === "turn") this.app.update(() => work.view.turn([4 * by[0], 4 * by[1]]));
    else work.moveChosen((point) => work.view.moved(point, by), work.chosen);
  }

  protected override render() {
    return html`<canvas
      role="img"
      tabindex="0"
      aria-label="The pixels in their places. Arrow keys move the selected ones."
      class=${this.work.tool}
      @pointerdown=${(event: PointerEvent) => this.down(event)}
      @pointermove=${(event: PointerEvent) => this.move(event)}
      @pointerup=${(event: PointerEvent) => this.up(event)}
      @pointercancel=${(event: PointerEvent) => this.up(event)}
      @wheel=${(event: WheelEvent) => this.wheel(event)}
      @keydown=${(event: KeyboardEvent) => this.key(event)}
    ></canvas>`;
  }
}
