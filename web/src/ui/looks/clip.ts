import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { paintFrame } from "../../draw/paint";
import { ownPalette } from "../../model/looks";
import type { Look, Palette } from "../../model/types";
import { same } from "../../model/values";
import type { ClipRequest } from "../../state/api";
import type { App } from "../../state/app";
import type { Screen } from "../../state/films";
import { Part } from "../part";

const SIZES = {
  small: { line: { width: 28, height: 1 }, matrix: { width: 24, height: 10 } },
  large: { line: { width: 48, height: 1 }, matrix: { width: 36, height: 10 } },
};

/** A film of a look, which runs while it is on the screen. */
@customElement("ws28xx-clip")
export class ClipScreen extends Part implements Screen {
  @property({ attribute: false, hasChanged: (now, was) => !same(now, was) }) request!: ClipRequest;
  @state() private failure = "";
  private leave?: () => void;

  protected override follow() {
    const observer = new IntersectionObserver((entries) => {
      this.watch(entries.at(-1)?.isIntersecting ?? false);
    });
    observer.observe(this);
    return [() => observer.disconnect(), () => this.watch(false)];
  }

  private watch(seen: boolean): void {
    this.leave?.();
    this.leave = seen ? this.app.projector.show(this) : undefined;
  }

  protected override willUpdate(): void {
    this.dataset.shape = this.request.height > 1 ? "grid" : "line";
  }

  draw(frame: Uint8Array): void {
    this.failure = "";
    for (const canvas of this.querySelectorAll("canvas")) {
      paintFrame(canvas, frame, canvas.className === "dots");
    }
  }

  fail(why: string): void {
    this.failure = why;
  }

  protected override render() {
    const { width, height } = this.request;
    const grid = {
      aspectRatio: `${width} / ${height}`,
      "--tile": `${100 / width}% ${100 / height}%`,
    };
    return html`<canvas class="glow" width=${width} height=${height}></canvas>
      <canvas class="dots" width=${width} height=${height} style=${styleMap(grid)}></canvas>
      ${this.failure ? html`<small>No preview. ${this.failure}</small>` : nothing}`;
  }
}

/** `own` stands in for the draft's palette of the name that the look gives. */
export function clip(
  app: App,
  { effect, colors, speed, intensity, palette, text, image }: Omit<Look, "id" | "name">,
  size: keyof typeof SIZES,
  own: Palette | undefined = ownPalette(app.layout, palette),
) {
  const named = app.effectNamed(effect);
  const request: ClipRequest = {
    look: { effect, colors, speed, intensity, palette, text, image },
    palettes: own ? [own] : [],
    ...SIZES[size][named?.needs_matrix || named?.kind === "space" ? "matrix" : "line"],
  };
  return html`<ws28xx-clip class=${size} .app=${app} .request=${request}></ws28xx-clip>`;
}
