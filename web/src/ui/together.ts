/** Tries several lights at once, and keeps what they show as a scene. */

import { mdiClose, mdiPaletteOutline } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { lightsOf } from "../model/edits";
import { segmentKey, stripKey } from "../model/types";
import { readName } from "../model/values";
import { messageOf } from "../state/api";
import type { App } from "../state/app";
import { saveScene } from "../state/scenes";
import { button } from "./controls/buttons";
import { dialog } from "./controls/dialog";
import { focusRefused, selectField, textField } from "./controls/fields";
import { Part } from "./part";

export function together(app: App, key: string) {
  const lights = lightsOf(app.editor.saved.layout);
  const keys = app.triedWith(key);
  const choose = (others: string[]) => app.update(() => (app.alsoTried = others));
  const rest = [...lights].filter(([other]) => !keys.includes(other));
  const chip = (other: string) =>
    button(lights.get(other), () => choose(app.alsoTried.filter((kept) => kept !== other)), {
      icon: mdiClose,
      kind: "accent",
      label: `Leave out ${lights.get(other) ?? ""}`,
    });
  return html`<div class="pair action">
      ${
        rest.length
          ? selectField("Together with", "", [["", "Add a light"], ...rest], (other) =>
              choose([...app.alsoTried, other]),
            )
          : nothing
      }
      ${button("Save as a scene", () => app.open({ kind: "scene", lights: keys }), { icon: mdiPaletteOutline })}
    </div>
    ${keys.length > 1 ? html`<div class="row">${keys.slice(1).map(chip)}</div>` : nothing}`;
}

@customElement("ws28xx-scene-dialog")
export class SceneDialog extends Part {
  @property({ attribute: false }) lights: string[] = [];
  @state() private name = "My scene";
  @state() private error = "";
  @state() private saving = false;

  /** A strip's segments are in the scene too, since each can show something of its own. */
  private get states() {
    const { app, lights } = this;
    const inside = app.editor.saved.layout.segments
      .filter(({ ranges }) => ranges.some(({ strip }) => lights.includes(stripKey(strip))))
      .map(({ id }) => segmentKey(id));
    return [...new Set([...lights, ...inside])]
      .flatMap((key) => app.stateOf(key) ?? [])
      .filter(({ state }) => state !== "unavailable");
  }

  private async save(): Promise<void> {
    const { app } = this;
    if (focusRefused(this)) return;
    this.saving = true;
    try {
      const entity = await saveScene(() => app.api.hass, this.name, this.states);
      app.open();
      app.tell(`Saved as ${entity}. It is under Settings > Automations & scenes.`);
    } catch (error) {
      this.error = messageOf(error);
    }
    this.saving = false;
  }

  protected override render() {
    const close = () => this.app.open();
    const names = this.states.map(({ attributes }) => attributes.friendly_name);
    return dialog(
      "Save as a scene",
      close,
      html`<div class="stack body">
          ${textField("Name", this.name, (text) => (this.name = readName(text)))}
          <p class="muted">Keeps what these lights show now: ${names.join(", ")}.</p>
        </div>
        <div class="row end">
          ${this.error ? html`<p class="error" role="alert">${this.error}</p>` : nothing}
          ${button("Cancel", close, { kind: "quiet" })}
          ${button("Save scene", () => this.save(), { kind: "primary", disabled: this.saving })}
        </div>`,
    );
  }
}
