/** The pixels in their places, and the ways to put them there. */

import {
  mdiCctv,
  mdiCursorMove,
  mdiFitToScreen,
  mdiImage,
  mdiLasso,
  mdiMinus,
  mdiPlus,
  mdiRotate3dVariant,
  mdiVideo,
} from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { lightsOf } from "../../model/edits";
import { firstShape } from "../../model/shapes";
import type { Kind } from "../../model/shapes";
import { count, figure } from "../../model/values";
import { pullFrames } from "../../state/frames";
import { button, iconButton } from "../controls/buttons";
import { numberField, selectField } from "../controls/fields";
import { fileButton } from "../controls/file";
import { Part } from "../part";
import { welcome } from "../strips/strips-view";
import "./bring";
import { card, chosenCard, effectsCard, nameField, shapeCard } from "./cards";
import { keepPhoto, keptPhoto, readPhoto } from "./photo";
import "./scan-dialog";
import "./stage";
import { Work } from "./work";

const SHAPES: [Kind, string][] = [
  ["line", "Line"],
  ["path", "Path"],
  ["arc", "Arc"],
  ["cone", "Cone"],
];

@customElement("ws28xx-space-view")
export class SpaceView extends Part {
  private work!: Work;
  @state() private scanning?: "film" | "camera";
  /** The part of a light to draw, if not all of it. */
  @state() private span?: { light: string; first: number; last: number };

  protected override follow() {
    const { app } = this;
    const work = (this.work = new Work(app));
    void keptPhoto().then((photo) => {
      work.photo ??= photo;
      if (photo) work.fit();
    });
    return [...super.follow(), pullFrames(app.api.frames, (frames) => app.showFrames(frames))];
  }

  private async choosePhoto(file: File): Promise<void> {
    const { app, work } = this;
    const { middle, width, height, scale } = work.view;
    try {
      work.view.turn();
      work.set({
        scanned: undefined,
        photo: await readPhoto(file, middle, width / scale, height / scale),
      });
      if (!keepPhoto(work.photo)) app.tell("This browser has no room to keep the photo for later.");
    } catch {
      app.tell(
        `${file.name} is no picture that this browser can show. Choose a JPEG or PNG.`,
        true,
      );
    }
  }

  private tools() {
    const { app, work } = this;
    const tool = (name: string, key: Work["tool"], icon: string) =>
      button(name, () => work.set({ tool: key }), { icon, pressed: work.tool === key });
    const zoom = (by: number) => () => app.update(() => (work.view.scale *= by));
    return html`<div class="row" role="group" aria-label="Tools">
      ${tool("Move", "move", mdiCursorMove)} ${tool("Lasso", "lasso", mdiLasso)}
      ${tool("Turn", "turn", mdiRotate3dVariant)}
      <span class="zoom">
        ${iconButton("Zoom out", mdiMinus, zoom(1 / 1.4))}
        ${iconButton("Zoom in", mdiPlus, zoom(1.4))}
        ${iconButton("Show all from the front", mdiFitToScreen, () => work.fit())}
      </span>
    </div>`;
  }

  private drawing(indexes: number[]) {
    const { work } = this;
    const { light, view } = work;
    const whole = { light, first: 1, last: indexes.length };
    const part = this.span?.light === light ? this.span : whole;
    const end = (label: string, key: "first" | "last") =>
      numberField(label, part[key], (to) => (this.span = { ...part, [key]: to }), {
        min: 1,
        max: indexes.length,
      });
    const lay = (kind: Kind) => {
      const own = indexes.slice(
        Math.min(part.first, part.last) - 1,
        Math.max(part.first, part.last),
      );
      const reach = (0.38 * Math.min(view.width, view.height)) / view.scale;
      view.turn();
      [work.tool, work.chosen] = ["move", new Set()];
      work.lay(
        firstShape(kind, [view.middle[0], view.middle[1], 0], reach),
        part.first > part.last ? own.reverse() : own,
      );
    };
    const drop = () => {
      if (!work.scanned) keepPhoto();
      work.set(work.scanned ? { scanned: undefined } : { photo: undefined });
    };
    return html`<div class="pair">${end("From pixel", "first")} ${end("To pixel", "last")}</div>
      <div class="row">${SHAPES.map(([kind, name]) => button(name, () => lay(kind)))}</div>
      <div class="row">
        ${fileButton("Draw over a photo", "image/*", (file) => this.choosePhoto(file), { icon: mdiImage })}
        ${work.picture ? button("Remove the picture", drop, { kind: "quiet" }) : nothing}
      </div>`;
  }

  private side() {
    const { app, work } = this;
    const { indexes, points, laid, light } = work;
    if (laid) return shapeCard(work, laid.shape, laid.indexes);
    const placed = indexes.filter((index) => points[index]);
    const guessed = work.guessed.length;
    const selectAll = () => work.set({ chosen: new Set(placed), tool: "move" });
    return html`${work.chosen.size ? chosenCard(work) : nothing}
      <section class="card padded stack">
        ${selectField("Light", light, [...lightsOf(app.layout)], (key) => app.select({ light: key }))}
        ${nameField(work)}
        <p class="muted">
          ${figure(placed.length)} of ${count(indexes.length, "pixel")} placed.
          ${guessed ? `Guessed, in amber rings: ${figure(guessed)}. Drag any that is wrong.` : nothing}
        </p>
        <div class="row">
          ${button("Film it", () => (this.scanning = "film"), { icon: mdiVideo })}
          ${button("Use a camera", () => (this.scanning = "camera"), { icon: mdiCctv })}
          ${placed.length ? button("Select its pixels", selectAll) : nothing}
          ${keyed(light, html`<ws28xx-bring .app=${app} .work=${work}></ws28xx-bring>`)}
        </div>
      </section>
      ${card("Draw it", this.drawing(indexes))} ${placed.length ? effectsCard(work) : nothing}`;
  }

  protected override render() {
    const { app, work, scanning } = this;
    if (!app.layout.strips.length) return welcome(app);
    // An undo may have taken their places.
    const gone = [...work.chosen].some((index) => !work.points[index]);
    if (gone) work.chosen = new Set();
    const empty = !work.picture && !work.points.some(Boolean);
    return html`<div class="space">
      <div class="scene">
        ${this.tools()}
        <ws28xx-space-stage .app=${app} .work=${work}></ws28xx-space-stage>
        <p ?hidden=${!empty}>
          Say where the pixels are, and effects move through the room. Film a light, draw it or
          import a file.
        </p>
      </div>
      <div class="column">${this.side()}</div>
      ${
        scanning
          ? html`<ws28xx-scan-dialog
              .app=${app}
              .work=${work}
              .by=${scanning}
              .close=${() => (this.scanning = undefined)}
            ></ws28xx-scan-dialog>`
          : nothing
      }
    </div>`;
  }
}
