import { mdiRefresh } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { count } from "../../model/values";
import { messageOf } from "../../state/api";
import type { Checks } from "../../state/api";
import { latestOnly } from "../../state/latest";
import { iconButton } from "../controls/buttons";
import { pill } from "../controls/pill";
import { Part } from "../part";
import { advice, severity } from "./advice";

/** The board that Home Assistant runs on, and what the saved strips need of it. */
@customElement("ws28xx-board")
export class Board extends Part {
  @state() private checks?: Checks | string;
  @state() private measuring = false;
  private revision?: string;

  private readonly check = latestOnly<boolean>(async (measure) => {
    this.measuring = measure;
    this.checks = await this.app.api.checks(measure).catch(messageOf);
    this.measuring = false;
  });

  protected override willUpdate(): void {
    const { revision } = this.app.editor.saved;
    if (revision !== this.revision) this.check(false);
    this.revision = revision;
  }

  private findings({ problems }: Checks) {
    const { strips } = this.app.editor.saved.layout;
    return advice(problems, (id) => strips.find((strip) => strip.id === id)?.name);
  }

  private bitTimes({ bit_times }: Checks) {
    const words = (time: string | null) =>
      this.measuring ? "measuring…" : (time ?? "not measured yet. Check again to do that");
    return Object.entries(bit_times).map(
      ([device, time]) => html`<p class="muted">A bit on ${device}: ${words(time)}</p>`,
    );
  }

  protected override render() {
    const { checks } = this;
    const known = typeof checks === "object" ? checks : undefined;
    const problems = known?.problems ?? [];
    const state = problems.length ? severity(problems) : "good";
    return html`<section class="card padded stack" aria-label="Board">
      <div class="heading">
        <h2>
          Board<small
            >${known ? `Running on ${known.model}, in ${known.install}` : checks ? "Not checked" : "Checking…"}</small
          >
        </h2>
        ${known ? pill(problems.length ? count(problems.length, "problem") : "No problems", `dot ${state}`) : nothing}
        ${iconButton("Check again", mdiRefresh, () => this.check(true))}
      </div>
      ${typeof checks === "string" ? html`<p class="error" role="alert">${checks}</p>` : nothing}
      ${known && [this.bitTimes(known), this.findings(known)]}
    </section>`;
  }
}
