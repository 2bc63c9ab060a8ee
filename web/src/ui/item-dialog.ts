import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Layout } from "../model/types";
import { patched, same } from "../model/values";
import { messageOf, wordsFor } from "../state/api";
import { button } from "./controls/buttons";
import { focusRefused } from "./controls/fields";
import { Part } from "./part";

/** A dialog that edits a copy of one item, and puts it in the draft as one step. */
export class ItemDialog<T extends { id: string; name: string }> extends Part {
  @property({ attribute: false }) item!: T;
  @state() protected error = "";
  private checking = false;

  protected readonly close = () => this.app.open();

  protected change(changes: Partial<T>): void {
    this.error = "";
    this.item = patched(this.item, changes);
    // Kept in the app, it outlasts the panel.
    if (this.app.opened) Object.assign(this.app.opened, { item: this.item });
  }

  /** Tell whether the form and the layout made from it are sound. If not, show why. */
  protected async accepts(layout: Layout, ...lists: string[]): Promise<boolean> {
    // A double click must not add the item twice.
    if (this.checking || focusRefused(this)) return false;
    this.checking = true;
    try {
      const problem = await this.app.api.check(layout);
      // A fault elsewhere in the draft is no reason to hold this item back.
      const ours = problem && lists.includes(String(problem.path[0]));
      if (!ours || same(problem, this.app.problem)) return this.isConnected;
      this.error = wordsFor(problem, this.item.name);
    } catch (error) {
      this.error = messageOf(error);
    } finally {
      this.checking = false;
    }
    return false;
  }

  /** The row of buttons. `more` is for an item that is in the draft already. */
  protected actions(noun: string, apply: () => unknown, more: unknown = nothing) {
    return html`<div class="row end">
      ${this.error ? html`<p class="error" role="alert">${this.error}</p>` : nothing}
      <span class="more">${this.item.id ? more : nothing}</span>
      ${button("Cancel", this.close, { kind: "quiet" })}
      ${button(this.item.id ? "Apply" : `Add ${noun}`, apply, { kind: "primary" })}
    </div>`;
  }
}
