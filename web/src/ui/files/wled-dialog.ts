import { mdiClose, mdiUpload } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { rebase } from "../../model/rebase";
import type { Layout } from "../../model/types";
import { messageOf } from "../../state/api";
import type { ReadWled, WledImport } from "../../state/api";
import { button, iconButton } from "../controls/buttons";
import { dialog } from "../controls/dialog";
import { selectField, switchField } from "../controls/fields";
import { Part } from "../part";
import "./wled-devices";
import { wledLooks } from "./wled-looks";
import { wledPreview } from "./wled-preview";

/** Gathers WLED's files and previews their import. The draft changes only at the end. */
@customElement("ws28xx-wled-dialog")
export class WledDialog extends Part {
  /** Whether the files come from a device, which then keeps its LEDs. */
  @property({ attribute: false }) adopt = false;
  @state() private files: File[] = [];
  @state() private looks = true;
  @state() private without: number[] = [];
  @state() private preview?: { before: Layout; found: WledImport };
  @state() private error = "";
  @state() private busy = false;
  /** The last answer's presets stay on offer when one of them is refused. */
  private presets: WledImport["presets"] = [];
  private preset?: string;
  private host?: string;
  private reads = 0;

  private readonly close = () => this.app.open();

  private async read(): Promise<void> {
    const { app, files, looks, without, preset, host } = this;
    const [mine, before] = [++this.reads, app.layout];
    this.busy = true;
    const found = files.length
      ? await app.api.importWled(files, before, { looks, without, preset, host }).catch(messageOf)
      : "";
    if (mine !== this.reads) return;
    this.busy = false;
    if (typeof found === "string") [this.preview, this.error] = [undefined, found];
    else [this.preview, this.error, this.presets] = [{ before, found }, "", found.presets];
  }

  private setFiles(files: File[]): void {
    // The numbers of the looks may mean others once a file has gone.
    if (!this.files.every((old) => files.includes(old))) this.without = [];
    [this.files, this.preset, this.presets] = [files, undefined, []];
    void this.read();
  }

  /** A file that is chosen again replaces the one of its name. */
  private addFiles(list?: FileList | null): void {
    const fresh = [...(list ?? [])];
    const kept = this.files.filter((old) => !fresh.some(({ name }) => name === old.name));
    if (fresh.length) this.setFiles([...kept, ...fresh]);
  }

  private accept(): void {
    const { app, preview } = this;
    if (!preview) return;
    // Someone may have saved since the preview was made.
    app.edit(rebase(preview.before, preview.found.layout, app.layout));
    const next = this.adopt
      ? "Save to start sending"
      : "Choose an output for each new strip, then save";
    app.tell(`Added to the draft. ${next}.`);
    this.close();
  }

  private devices() {
    const found = (device?: ReadWled) => {
      this.host = device?.host;
      this.setFiles(device?.files ?? []);
    };
    return html`<ws28xx-wled-devices
      class="stack"
      .app=${this.app}
      .found=${found}
    ></ws28xx-wled-devices>`;
  }

  private chooser() {
    const chosen = ({ target }: Event) => {
      const input = target as HTMLInputElement;
      this.addFiles(input.files);
      input.value = "";
    };
    const chip = (file: File) =>
      html`<li>
        ${file.name}
        ${iconButton(`Remove ${file.name}`, mdiClose, () => this.setFiles(this.files.filter((f) => f !== file)))}
      </li>`;
    return html`<div class="drop stack">
      ${
        this.files.length
          ? html`<ul class="chips" aria-label="Files">
              ${this.files.map(chip)}
            </ul>`
          : html`<p>
                In WLED, open Config, then Security &amp; Updates, and back up the
                <b>configuration</b> and the <b>presets</b>. Drop those files here, with any ledmaps
                and palettes.
              </p>
              <small>Network settings and passwords are not imported.</small>`
      }
      ${button(this.files.length ? "Add files" : "Choose files", () => this.querySelector<HTMLElement>("[type=file]")?.click(), { icon: mdiUpload, kind: "accent" })}
      <input hidden multiple type="file" @change=${chosen} />
    </div>`;
  }

  private options() {
    const presets = this.presets.map(
      ([number, name]) => [String(number), number ? `${number}: ${name}` : name] as const,
    );
    const choose = (preset: string) => {
      this.preset = preset;
      void this.read();
    };
    const include = (on: boolean) => {
      this.looks = on;
      void this.read();
    };
    return [
      presets.length
        ? selectField(
            "Take the segments from preset",
            this.preset ?? String(this.preview?.found.preset),
            presets,
            choose,
          )
        : nothing,
      switchField("Bring presets and palettes along as looks", this.looks, include),
    ];
  }

  protected override render() {
    const { app, preview, error, busy } = this;
    const choose = (without: number[]) => {
      this.without = without;
      void this.read();
    };
    const looks = wledLooks(preview?.found.looks ?? [], this.without, busy, choose);
    const drop = (event: DragEvent) => {
      event.preventDefault();
      if (!this.adopt) this.addFiles(event.dataTransfer?.files);
    };
    return dialog(
      this.adopt ? "Adopt a WLED" : "Import from WLED",
      this.close,
      html`<div
          class="stack body"
          aria-busy=${busy}
          @dragover=${(event: Event) => event.preventDefault()}
          @drop=${drop}
        >
          ${this.adopt ? this.devices() : this.chooser()}
          ${this.files.length ? this.options() : nothing}
          ${preview ? wledPreview(app, preview.before, preview.found, looks) : nothing}
        </div>
        <div class="row end">
          ${error ? html`<p class="error" role="alert">${error}</p>` : nothing}
          ${button("Cancel", this.close, { kind: "quiet" })}
          ${button(busy ? "Reading…" : "Add to the draft", () => this.accept(), { kind: "primary", disabled: busy || !preview })}
        </div>`,
      "roomy",
    );
  }
}
