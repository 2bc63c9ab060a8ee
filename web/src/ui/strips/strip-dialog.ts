import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { newStripId, putStrip } from "../../model/edits";
import { pixelsIn } from "../../model/ranges";
import type { Layout, Strip } from "../../model/types";
import { quote } from "../../model/values";
import { bare, besides, firstPixel } from "../../model/wires";
import { editWithCare } from "../../state/actions";
import { messageOf } from "../../state/api";
import { dialog } from "../controls/dialog";
import { focusRefused } from "../controls/fields";
import { ItemDialog } from "../item-dialog";
import "./assistant";
import { kindOf, missingSetting } from "./outputs";
import { stripForm } from "./strip-form";

const claimed = ({ segments }: Layout) => pixelsIn(segments.flatMap(({ ranges }) => ranges));

/** Adds or edits a strip in the draft. */
@customElement("ws28xx-strip-dialog")
export class StripDialog extends ItemDialog<Strip> {
  /** The section to unfold at first, or "assistant" to start with that. */
  @property({ attribute: false }) section?: string;
  /** While the assistant runs, the most pixels that it may try. */
  @state() private limit?: number;

  protected override firstUpdated(): void {
    if (this.section === "assistant" && !kindOf(this.app, this.item.output)?.no_assistant) {
      void this.assist();
    }
    const section = this.querySelector<HTMLDetailsElement>(
      `[data-section="${this.section ?? ""}"]`,
    );
    if (!section) return;
    section.open = true;
    requestAnimationFrame(() => section.scrollIntoView({ block: "nearest" }));
  }

  private async assist(): Promise<void> {
    const { app } = this;
    const strip = this.item;
    const before = besides(strip, app.layout.strips).filter(
      (s) => firstPixel(s) < firstPixel(strip),
    );
    try {
      const wiring = await app.api.wiring({ ...bare(strip), id: "probe", pixels: 1 }, before);
      app.update(() => (app.note = undefined));
      this.limit = wiring.most_pixels;
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  private async apply(): Promise<void> {
    const { app } = this;
    const missing = missingSetting(app, this.item.output);
    if (missing) {
      if (!focusRefused(this)) this.error = `Fill in ${quote(missing.label)}.`;
      return;
    }
    const taken = [...app.layout.strips, ...app.editor.saved.layout.strips].map(({ id }) => id);
    const strip = { ...this.item, id: this.item.id || newStripId(this.item.name, taken) };
    const layout = putStrip(app.layout, strip);
    if (!(await this.accepts(layout, "strips", "supplies"))) return;
    const shortened = claimed(layout) < claimed(app.layout);
    if (!(await editWithCare(app, (old) => putStrip(old, strip)))) return;
    this.close();
    if (shortened) app.tell("Segments were cut back to the strip's new end. Undo restores them.");
  }

  private form() {
    const { app, item: strip } = this;
    return html`<div class="stack body">
        ${stripForm(
          app,
          strip,
          (changes) => this.change(changes),
          () => void this.assist(),
        )}
      </div>
      ${this.actions("strip", () => this.apply())}`;
  }

  private assistant(limit: number) {
    const { app } = this;
    const finish = (found: Partial<Strip> = {}) => {
      this.limit = undefined;
      this.change(found);
    };
    const failure = app.note?.error ? app.note.text : app.status?.strips["+probe"]?.error;
    return html`<ws28xx-assistant
        class="stack body"
        .app=${app}
        .strip=${this.item}
        .limit=${limit}
        .finish=${finish}
      ></ws28xx-assistant>
      ${failure ? html`<p class="row end error" role="alert">${failure}</p>` : nothing}`;
  }

  protected override follow() {
    const failed = () => {
      if (this.limit) this.requestUpdate();
    };
    return [...super.follow(), this.app.statusChanged.listen(failed)];
  }

  protected override render() {
    const { limit, item: strip } = this;
    const title = limit ? "Setup assistant" : strip.id ? "Edit strip" : "Add a strip";
    return dialog(title, this.close, limit ? this.assistant(limit) : this.form());
  }
}
