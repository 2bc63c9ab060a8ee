import { mdiArrowUp, mdiClose, mdiDeleteOutline, mdiPlus } from "@mdi/js";
import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { newId, readFreeName } from "../../model/items";
import { lookNamed } from "../../model/looks";
import { MOST_ENTRIES, putNamed, removeNamed } from "../../model/playlists";
import type { Entry, Playlist } from "../../model/types";
import { button, iconButton } from "../controls/buttons";
import { dialog } from "../controls/dialog";
import { numberField, numberFields, selectField, switchField, textField } from "../controls/fields";
import { ItemDialog } from "../item-dialog";
import { clip } from "./clip";
import { takenNames } from "./creating";

/** Adds or edits a playlist in the draft. */
@customElement("ws28xx-playlist-dialog")
export class PlaylistDialog extends ItemDialog<Playlist> {
  private async apply(): Promise<void> {
    const { app } = this;
    const playlist = { ...this.item, id: this.item.id || newId() };
    if (!(await this.accepts(putNamed(app.layout, "playlists", playlist), "playlists"))) return;
    app.edit(putNamed(app.layout, "playlists", playlist));
    if (!this.item.id) app.tell(`Added ${playlist.name}. Save, and the lights will list it.`);
    this.close();
  }

  private delete(): void {
    const { app, item } = this;
    app.edit(removeNamed(app.layout, "playlists", item.id));
    app.tell(`Deleted ${item.name}. Whatever calls it by name will fail. Undo restores it.`);
    this.close();
  }

  private get names(): string[] {
    const { layout, choices } = this.app;
    return [...new Set([...(layout.looks ?? []), ...choices.effects].map(({ name }) => name))];
  }

  private row(entry: Entry, index: number) {
    const { app } = this;
    const { entries } = this.item;
    const change = (to: Partial<Entry>) =>
      this.change({ entries: entries.with(index, { ...entry, ...to }) });
    const without = entries.toSpliced(index, 1);
    const name = this.names.find((known) => known.toLowerCase() === entry.effect.toLowerCase());
    const choices = this.names.map((known) => [known, known] as const);
    return html`<div role="group" aria-label="Entry ${index + 1}">
      ${clip(app, lookNamed(app.layout, name ?? entry.effect), "small")}
      ${selectField("Effect", name ?? "", choices, (effect) => change({ effect }))}
      ${numberField("Time (s)", entry.duration_s, (duration_s) => change({ duration_s }), {
        min: 1,
        max: 86_400,
        fractions: true,
      })}
      ${iconButton("Move earlier", mdiArrowUp, () => this.change({ entries: without.toSpliced(index - 1, 0, entry) }), !index)}
      ${iconButton("Remove", mdiClose, () => this.change({ entries: without }), !without.length)}
    </div>`;
  }

  private add(): void {
    const { entries } = this.item;
    const effect = this.names.find((name) => entries.every((entry) => entry.effect !== name));
    const duration_s = entries.at(-1)?.duration_s ?? 1;
    this.change({ entries: [...entries, { effect: effect ?? this.names[0] ?? "", duration_s }] });
  }

  protected override render() {
    const { app, item } = this;
    const rename = (text: string) =>
      this.change({ name: readFreeName(text, takenNames(app, "looks", item.id)) });
    const number = numberFields(item, { transition_s: 2 }, (changes) => this.change(changes));
    return dialog(
      item.id ? "Edit playlist" : "New playlist",
      this.close,
      html`<div class="stack body">
          <div class="pair">
            ${textField("Name", item.name, rename)}
            ${number("Cross-fade (s)", "transition_s", { min: 0, max: 60, fractions: true })}
          </div>
          ${switchField("Shuffle", Boolean(item.shuffle), (on) => this.change({ shuffle: on || undefined }))}
          <div class="stack playlist" role="group" aria-label="Entries">
            ${item.entries.map((entry, index) => this.row(entry, index))}
          </div>
          ${button("Add an entry", () => this.add(), { icon: mdiPlus, disabled: item.entries.length >= MOST_ENTRIES })}
          <small>A light skips the entries that it cannot show.</small>
        </div>
        ${this.actions(
          "playlist",
          () => this.apply(),
          iconButton("Delete", mdiDeleteOutline, () => this.delete()),
        )}`,
      "roomy",
    );
  }
}
