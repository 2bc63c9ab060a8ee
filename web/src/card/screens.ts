/** The live pixels and the effects' previews. Both ask for frames only while they can be seen. */

import { html, LitElement } from "lit";
import type { PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { toDisplay } from "../draw/colors";
import { paintFrame, paintStrip } from "../draw/paint";
import { paintDots, Viewpoint } from "../draw/space";
import type { Point } from "../model/positions";
import { same } from "../model/values";
import { Projector } from "../state/films";
import { pullFrames } from "../state/frames";
import type { EntityState, Hass } from "../state/hass";
import { ask } from "./api";
import type { Frame } from "./api";

const LINEAR = { order: "RGB", warm_kelvin: 2700, cold_kelvin: 6500 };
const FRAME_MS = 50;
// A picture that has not changed for so many frames is looked at only now and then.
const [STEADY_FRAMES, STEADY_MS] = [10, 500];
// With more pixels than this in a row, they are drawn as a band of light, not as dots.
const MOST_DOTS = 64;
const CLIP_WIDTH = 16;

abstract class Watched extends LitElement {
  private readonly observer = new IntersectionObserver((entries) => {
    this.seen = entries.at(-1)?.isIntersecting ?? false;
    this.restart();
  });
  private seen = false;
  private stop?: () => void;

  /** Start showing, and return the function that stops it. */
  protected abstract start(): () => void;

  protected restart(): void {
    this.stop?.();
    this.stop = this.seen && this.isConnected ? this.start() : undefined;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    this.restart();
  }
}

@customElement("ws28xx-live-pixels")
export class LivePixels extends Watched {
  @property({ attribute: false, hasChanged: () => false }) hass!: Hass;
  @property({ attribute: false }) light!: EntityState;
  @property({ attribute: false }) places?: Point[] | null;
  @state() private frame?: Frame;
  private readonly view = new Viewpoint();

  protected start() {
    let unchanged = 0;
    return pullFrames(
      () => ask(this.hass, "frame", this.light.entity_id, { placed: !!this.places }),
      (frame) => {
        unchanged = same(frame, this.frame) ? unchanged + 1 : 0;
        if (!unchanged) this.frame = frame;
      },
      () => (unchanged > STEADY_FRAMES ? STEADY_MS : FRAME_MS),
    );
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("light") || changed.has("places")) this.restart();
    const { width = 1, height = 1, rgb = "" } = this.frame ?? {};
    const picture = toDisplay(atob(rgb), LINEAR);
    for (const canvas of this.querySelectorAll("canvas")) {
      if (this.places) this.paintInPlace(canvas, this.places, picture);
      else paintStrip(canvas, width * height, picture);
    }
  }

  private paintInPlace(canvas: HTMLCanvasElement, places: Point[], picture: Uint8ClampedArray) {
    const context = this.view.open(canvas);
    this.view.fit(places, 8);
    if (context) paintDots(context, this.view, places, picture);
  }

  /** A drag sideways turns a light that has depth. Up and down, it scrolls the page. */
  private turn({ buttons, movementX }: PointerEvent): void {
    if (!buttons || this.places?.every(([, , z]) => z === this.places?.[0]?.[2])) return;
    this.view.turn([movementX, 0]);
    this.requestUpdate();
  }

  protected override render() {
    if (this.places) {
      return html`<canvas
        class="placed"
        @pointermove=${(event: PointerEvent) => this.turn(event)}
      ></canvas>`;
    }
    const { width = MOST_DOTS + 1, height = 1 } = this.frame ?? {};
    const grid = { "--columns": width, "--rows": height };
    const shape = height > 1 ? "grid dots" : width > MOST_DOTS ? "band" : "line dots";
    return html`<canvas class="glow" width=${width} height=${height}></canvas>
      <canvas class=${shape} width=${width} height=${height} style=${styleMap(grid)}></canvas>`;
  }
}

/** `look` changes with all else that makes the light show an effect differently. */
export interface PreviewRequest {
  entity: string;
  effect: string;
  look: unknown;
}

let latest: Hass;
const projector = new Projector<PreviewRequest>(({ entity, effect }, start_s) =>
  ask(latest, "clip", entity, { effect, start_s }),
);

@customElement("ws28xx-preview")
export class Preview extends Watched {
  @property({ attribute: false, hasChanged: () => false }) hass!: Hass;
  @property({ attribute: false, hasChanged: (now, was) => !same(now, was) })
  request!: PreviewRequest;

  protected start() {
    latest = this.hass;
    return projector.show(this);
  }

  draw(frame: Uint8Array): void {
    const canvas = this.querySelector("canvas");
    if (!canvas) return;
    canvas.height = frame.length / 3 / CLIP_WIDTH;
    paintFrame(canvas, frame, false);
  }

  fail(why: string): void {
    this.title = why;
  }

  protected override render() {
    return html`<canvas width=${CLIP_WIDTH} height="1"></canvas>`;
  }
}
