/** Export and import of the layout. */

import { mdiDownload, mdiImport, mdiUpload, mdiWifi } from "@mdi/js";
import { html, nothing } from "lit";
import { count } from "../../model/values";
import { editWithCare } from "../../state/actions";
import { messageOf } from "../../state/api";
import type { App } from "../../state/app";
import { button } from "../controls/buttons";
import { fileButton } from "../controls/file";

const DOWNLOAD_MS = 60_000;

function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

async function exportSaved(app: App): Promise<void> {
  try {
    download(await app.api.exportFile(), "ws28xx-layout.json");
  } catch (error) {
    app.tell(`Nothing was exported. ${messageOf(error)}`, true);
  }
}

function exportDraft(app: App): void {
  const text = `${JSON.stringify(app.layout, null, 2)}\n`;
  download(new Blob([text], { type: "application/json" }), "ws28xx-draft.json");
}

async function importFile(app: App, file: File): Promise<void> {
  try {
    const layout = await app.api.importFile(file);
    if (!(await editWithCare(app, () => layout))) return;
    const { strips, segments } = layout;
    const found = `${count(strips.length, "strip")} and ${count(segments.length, "segment")}`;
    app.tell(`Imported ${found}. Nothing changes until you save.`);
  } catch (error) {
    app.tell(`${file.name} was not imported. ${messageOf(error)}`, true);
  }
}

export const wledButton = (app: App) =>
  button("Import from WLED", () => app.open({ kind: "wled" }), { icon: mdiImport });

export const adoptButton = (app: App) =>
  button("Adopt a WLED", () => app.open({ kind: "wled", adopt: true }), { icon: mdiWifi });

export function filesView(app: App) {
  return html`<div class="page">
    <div class="cards slim">
      <section class="card padded stack">
        <h2>Export</h2>
        <p class="muted">
          Download the whole layout as JSON, to keep or to take to another Home Assistant. Its own
          backups include them already.
        </p>
        <div class="row">
          ${button("Export layout", () => exportSaved(app), { icon: mdiDownload })}
          ${app.editor.dirty ? button("Export unsaved draft", () => exportDraft(app)) : nothing}
        </div>
      </section>
      <section class="card padded stack">
        <h2>Import</h2>
        <p class="muted">
          Open an exported file in place of this layout. You can look it over and undo, and nothing
          changes until you save.
        </p>
        <div class="row">
          ${fileButton("Import layout", ".json,application/json", (file) => importFile(app, file), { icon: mdiUpload })}
        </div>
      </section>
      <section class="card padded stack">
        <h2>Coming from WLED</h2>
        <p class="muted">
          Import a backup to move its strips to this machine, or adopt a WLED that keeps them.
          Segments, presets and palettes come along, and you see a preview first.
        </p>
        <div class="row">${wledButton(app)} ${adoptButton(app)}</div>
      </section>
    </div>
  </div>`;
}
