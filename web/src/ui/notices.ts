/** What the page has to say. It goes below the map, so that nothing moves under a drag. */

import { mdiClose } from "@mdi/js";
import { html, nothing } from "lit";
import { count } from "../model/values";
import { matchIds } from "../state/actions";
import { wordsFor } from "../state/api";
import type { App, Question } from "../state/app";
import { button, iconButton } from "./controls/buttons";
import { dialog } from "./controls/dialog";

export const notice = (kind: "good" | "warn" | "bad", text: string, actions: unknown = nothing) =>
  html`<div class="notice ${kind}" role=${kind === "good" ? "status" : "alert"}>
    <p>${text}</p>
    ${actions}
  </div>`;

function conflict(app: App) {
  const resolve = (how: "combine" | "discard") => () =>
    app.update(() => {
      app.editor[how]();
      app.note = undefined;
    });
  return notice("warn", "Someone saved a different layout while you were editing.", [
    button("Keep both sets of changes", resolve("combine")),
    button("Discard mine", resolve("discard")),
  ]);
}

function idOffer(app: App) {
  const { lights } = app.editor.saved;
  const keys = app.renamed.filter((key) => lights[key]?.entity_id !== lights[key]?.id_from_name);
  const first = lights[keys[0] ?? ""];
  if (!first) return nothing;
  const more = keys.length > 1 ? `, and ${count(keys.length - 1, "other")} likewise` : "";
  return notice(
    "good",
    `Should ${first.entity_id ?? ""} become ${first.id_from_name ?? ""}${more}?`,
    [
      button(`Change entity ${more ? "IDs" : "ID"}`, () => matchIds(app, keys)),
      button(`Keep ${more ? "them" : "it"}`, () => app.update(() => (app.renamed = [])), {
        kind: "quiet",
      }),
    ],
  );
}

export function notices(app: App) {
  const { note, problem, editor, saving } = app;
  const dismiss = iconButton("Dismiss", mdiClose, () => app.update(() => (app.note = undefined)));
  return [
    editor.stale && !saving ? conflict(app) : nothing,
    problem ? notice("warn", `This cannot be saved yet. ${wordsFor(problem)}`) : nothing,
    idOffer(app),
    note ? notice(note.error ? "bad" : "good", note.text, dismiss) : nothing,
  ];
}

export const questionDialog = ({ title, lines, action, answer }: Question) =>
  dialog(
    title,
    () => answer(false),
    html`<div class="stack body">${lines.map((line) => html`<p>${line}</p>`)}</div>
      <div class="row end">
        ${button("Cancel", () => answer(false), { kind: "quiet" })}
        ${button(action, () => answer(true), { kind: "danger" })}
      </div>`,
  );
