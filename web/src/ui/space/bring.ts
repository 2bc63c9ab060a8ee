/** Takes a light's positions from another program's file, and shows them while they are set up. */

import { mdiUpload } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Layout } from "../../model/types";
import { count, figure } from "../../model/values";
import { messageOf } from "../../state/api";
import type { Brought } from "../../state/api";
import { selectField, switchField } from "../controls/fields";
import { fileButton } from "../controls/file";
import { Part } from "../part";
import type { Work } from "./work";

const UPS = ["y", "-y", "x", "-x", "z", "-z"];

interface Open extends Brought {
  file: File;
  mended: boolean;
  /** The draft that it led to. After any other edit, its choices are over. */
  layout?: Layout;
}

@customElement("ws28xx-bring")
export class Bring extends Part {
  @property({ attribute: false }) work!: Work;
  @state() private open?: Open;

  private async read(file: File, up?: string, mended = false): Promise<void> {
    const { app } = this;
    try {
      const brought = await app.api.importPositions(file, up);
      if (this.isConnected) this.show({ ...brought, file, mended });
    } catch (error) {
      app.tell(`${file.name} was not imported. ${messageOf(error)}`, true);
    }
  }

  private show(open: Open): void {
    const { app, work } = this;
    const far = new Set(open.mended ? open.outliers : []);
    app.note = work.scanned = undefined;
    work.take(
      open.positions.map((point, at) => (far.has(at) ? null : point)),
      open.file,
    );
    this.open = { ...open, layout: app.layout };
  }

  private choices(open: Open) {
    const { positions, outliers, file } = open;
    const pixels = this.work.indexes.length;
    const rest = positions.length > pixels ? "the rest are left out" : "the rest are guessed";
    const ups = positions.some((point) => point?.length === 3) ? UPS : UPS.slice(0, 4);
    return html`<div class="inset stack">
      <p>Read ${count(positions.length, "pixel")} from ${open.kind}.</p>
      ${positions.length === pixels ? nothing : html`<p class="error">This light has ${figure(pixels)}, so ${rest}.</p>`}
      ${selectField(
        "The file's axis that points up",
        open.up,
        ups.map((up) => [up, up]),
        (up) => this.read(file, up, open.mended),
      )}
      ${
        outliers.length
          ? switchField(
              `Mend ${count(outliers.length, "pixel")} far from their neighbours`,
              open.mended,
              (mended) => this.show({ ...open, mended }),
            )
          : nothing
      }
    </div>`;
  }

  protected override render() {
    const { open } = this;
    return html`${fileButton("Import a file", "", (file) => this.read(file), { icon: mdiUpload })}
    ${open?.layout === this.app.layout ? this.choices(open) : nothing}`;
  }
}
