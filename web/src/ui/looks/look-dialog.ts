import { mdiContentCopy, mdiDeleteOutline, mdiPlay } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { newId, readFreeName } from "../../model/items";
import { hurryNote, trimmed } from "../../model/looks";
import { playlistsWith, putNamed, removeNamed } from "../../model/playlists";
import type { Look } from "../../model/types";
import { button, iconButton } from "../controls/buttons";
import { dialog } from "../controls/dialog";
import { selectField, textField } from "../controls/fields";
import { ItemDialog } from "../item-dialog";
import { clip } from "./clip";
import { openNewLook, takenNames } from "./creating";
import { lookForm } from "./look-form";
import { lightPicker, triedLight, tryLook } from "./trying";

/** Tunes an effect, tries it, and keeps it in the draft as a look. */
@customElement("ws28xx-look-dialog")
export class LookDialog extends ItemDialog<Look> {
  /** Whether the tried light follows each change. */
  @state() private trying = false;

  /** The item holds on to settings that its effect does not use, in case the next one does. */
  private get look(): Look {
    const effect = this.app.effectNamed(this.item.effect);
    return effect ? trimmed(this.item, effect) : this.item;
  }

  protected override change(changes: Partial<Look>): void {
    super.change(changes);
    this.showOnLight();
  }

  private showOnLight(): void {
    this.error = (this.trying && tryLook(this.app, this.look)) || "";
  }

  private async apply(): Promise<void> {
    const { app } = this;
    const look = { ...this.look, id: this.item.id || newId() };
    if (!(await this.accepts(putNamed(app.layout, "looks", look), "looks"))) return;
    app.edit(putNamed(app.layout, "looks", look));
    if (!this.item.id)
      app.tell(`Added ${look.name} to My looks. Save, and the lights will list it.`);
    this.close();
  }

  private delete(): void {
    const { app, item } = this;
    const playlists = playlistsWith(app.layout, item.name).map(({ name }) => name);
    const also = playlists.length ? `, also from ${playlists.join(", ")}` : "";
    app.edit(removeNamed(app.layout, "looks", item.id));
    app.tell(`Deleted ${item.name}${also}. Whatever calls it by name will fail. Undo restores it.`);
    this.close();
  }

  private tryRow() {
    const { app } = this;
    if (!triedLight(app)) return nothing;
    const toggle = () => {
      this.trying = !this.trying;
      this.showOnLight();
    };
    const failure = this.trying && app.note?.error ? app.note.text : "";
    const hurried = this.trying && hurryNote(app.effectNamed(this.look.effect), this.look.speed);
    return html`<div class="trying">
        ${lightPicker(app, () => this.showOnLight())}
        ${button("Try it", toggle, { icon: mdiPlay, pressed: this.trying })}
      </div>
      ${hurried ? html`<p class="muted" role="status">${hurried}</p>` : nothing}
      ${failure ? html`<p class="error" role="alert">${failure}</p>` : nothing}`;
  }

  protected override render() {
    const { app, item } = this;
    const effect = app.effectNamed(item.effect);
    const rename = (text: string) =>
      this.change({ name: readFreeName(text, takenNames(app, "looks", item.id)) });
    const effects = app.choices.effects.map(({ name }) => [name, name] as const);
    return dialog(
      item.id ? "Edit look" : "New look",
      this.close,
      html`${clip(app, this.look, "large")}
        <div class="stack body">
          ${this.tryRow()}
          <div class="pair">
            ${textField("Name", item.name, rename)}
            ${selectField("Effect", item.effect, effects, (name) => this.change({ effect: name }))}
          </div>
          <p class="muted">${effect?.description}</p>
          ${effect && lookForm(app, item, effect, (changes) => this.change(changes))}
        </div>
        ${this.actions("look", () => this.apply(), [
          iconButton("Delete", mdiDeleteOutline, () => this.delete()),
          iconButton("Duplicate", mdiContentCopy, () => openNewLook(app, item)),
        ])}`,
      "roomy",
    );
  }
}
