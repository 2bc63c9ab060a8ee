import { mdiCogOutline, mdiDeleteOutline, mdiPlus } from "@mdi/js";
import { html } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { freeName, removeStrip } from "../../model/edits";
import type { Strip } from "../../model/types";
import { same } from "../../model/values";
import { editWithCare, hasRoom } from "../../state/actions";
import type { App } from "../../state/app";
import { button } from "../controls/buttons";
import { adoptButton, wledButton } from "../files/files-view";
import "../map/health";
import "./board";
import { kindOf, outputName, outputsFor } from "./outputs";
import "./wiring";

const USUAL_CHIP = "ws2811";

function addStrip(app: App): void {
  const { strips } = app.layout;
  const free = outputsFor(app).find(({ output, user }) => !user && kindOf(app, output)?.suggested);
  if (!free || !hasRoom(app, "strips")) return;
  const { output } = free;
  const strip = { id: "", name: freeName("Strip", strips), chip: USUAL_CHIP, pixels: 60, output };
  app.open({ kind: "strip", item: strip });
}

const addButton = (app: App) =>
  button("Add a strip", () => addStrip(app), { icon: mdiPlus, kind: "primary" });

export const welcome = (app: App) =>
  html`<section class="welcome stack">
    <div class="garland" aria-hidden="true">
      ${Array.from({ length: 10 }, (_, index) => html`<i style="--hue: ${index * 32}"></i>`)}
    </div>
    <h2>No strips yet</h2>
    <p class="muted">
      You only need to know the chip. You will be shown which pins to wire, and an assistant can
      find the colour order and the length. With no hardware, try a virtual strip.
    </p>
    <div class="row">${addButton(app)} ${adoptButton(app)} ${wledButton(app)}</div>
  </section>`;

async function remove(app: App, { id, name }: Strip): Promise<void> {
  if (await editWithCare(app, (layout) => removeStrip(layout, id))) {
    app.tell(`Removed ${name} and the segments on it. Undo restores them.`);
  }
}

/** The board's card has the problems of the saved strips. */
const isSaved = (app: App, strip: Strip) =>
  app.editor.saved.layout.strips.some((saved) => same(saved, strip));

const card = (app: App, strip: Strip) =>
  html`<section class="card padded stack" aria-label=${strip.name}>
    <div class="heading">
      <h2>
        ${strip.name}
        <small>
          ${app.choices.chips[strip.chip]?.name} · ${app.orderOf(strip)} ·
          ${outputName(app, strip.output)}
        </small>
      </h2>
    </div>
    <ws28xx-health detailed .app=${app} .stripId=${strip.id}></ws28xx-health>
    <ws28xx-wiring
      class="inset stack"
      .app=${app}
      .strip=${strip}
      .advise=${!isSaved(app, strip)}
    ></ws28xx-wiring>
    <div class="row">
      ${button("Edit", () => app.open({ kind: "strip", item: strip }), { icon: mdiCogOutline })}
      ${button("Remove", () => remove(app, strip), { icon: mdiDeleteOutline, kind: "danger" })}
    </div>
  </section>`;

export function stripsView(app: App) {
  const { strips } = app.layout;
  const board = html`<ws28xx-board .app=${app}></ws28xx-board>`;
  if (!strips.length) return html`<div class="page">${board}${welcome(app)}</div>`;
  return html`<div class="page">
    ${board}
    <div class="heading">
      <h2>Strips</h2>
      ${adoptButton(app)} ${addButton(app)}
    </div>
    <div class="cards">
      ${repeat(
        strips,
        ({ id }) => id,
        (strip) => card(app, strip),
      )}
    </div>
  </div>`;
}
