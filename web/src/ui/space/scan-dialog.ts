/** Finds a light's pixels in a phone's film, or with a camera of Home Assistant's. */

import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { lightOf, rangesOf } from "../../model/positions";
import { figure, same } from "../../model/values";
import { messageOf } from "../../state/api";
import type { Scanned } from "../../state/api";
import { button } from "../controls/buttons";
import { dialog } from "../controls/dialog";
import { selectField } from "../controls/fields";
import { fileButton } from "../controls/file";
import { Part } from "../part";
import { scanPhoto } from "./photo";
import type { Work } from "./work";

// The server ends the loop two minutes after it was last asked for.
const RENEW_MS = 15_000;
const LEVELS = [
  ["6", "Dim, for pixels close together"],
  ["25", "Normal"],
  ["100", "Bright, for daylight"],
] as const;

@customElement("ws28xx-scan-dialog")
export class ScanDialog extends Part {
  @property({ attribute: false }) work!: Work;
  @property() by: "film" | "camera" = "film";
  @property({ attribute: false }) close!: () => void;
  @state() private percent = 25;
  @state() private camera?: string;
  @state() private error = "";
  /** The timer that keeps the loop going. */
  @state() private looping?: number;
  @state() private running?: AbortController;
  @state() private progress?: number;

  protected override follow() {
    return [...super.follow(), () => this.stop()];
  }

  private stop(): void {
    if (this.looping) this.app.api.endCode().catch(() => undefined);
    clearInterval(this.looping);
    this.running?.abort();
    this.looping = this.running = this.progress = undefined;
  }

  private async loop(): Promise<void> {
    const ask = () => this.app.api.loopCode(this.work.light, this.percent);
    clearInterval(this.looping);
    // The connection may be down for a while when the person comes back from the camera app.
    this.looping = window.setInterval(() => void ask().catch(() => undefined), RENEW_MS);
    this.error = "";
    try {
      await ask();
    } catch (error) {
      this.stop();
      this.error = messageOf(error);
    }
  }

  private async find(scan: (signal: AbortSignal) => Promise<Scanned>): Promise<void> {
    const { work, app } = this;
    this.stop();
    const { signal } = (this.running = new AbortController());
    this.error = "";
    try {
      const { positions, picture } = await scan(signal);
      const photo = await scanPhoto(picture);
      signal.throwIfAborted();
      work.scanned = photo;
      work.take(positions);
      const seen = `${figure(positions.filter(Boolean).length)} of ${figure(positions.length)}`;
      app.tell(`Saw ${seen} pixels. Nothing changes until you save.`);
      this.close();
    } catch (error) {
      if (signal.aborted) return;
      this.stop();
      this.error = messageOf(error);
    }
  }

  private film() {
    const { app, work, looping, running } = this;
    const take = (file: File) => this.find((signal) => app.api.scanFilm(work.light, file, signal));
    return {
      words: html`<ol>
        <li>Dim the room, and prop up a phone so that it sees the pixels.</li>
        <li>Start the flashing. It goes on for two minutes while you are in another app.</li>
        <li>Film for 15 seconds with the phone's own camera app.</li>
        <li>Come back here, and choose the film.</li>
      </ol>`,
      buttons: html`${button(
        looping ? "Stop flashing" : "Start flashing",
        () => (looping ? this.stop() : this.loop()),
        { kind: looping ? "" : "primary", disabled: !!running },
      )}
      ${fileButton("Choose the film", "video/*", take, { kind: looping ? "primary" : "", disabled: !!running })}`,
    };
  }

  private cameras() {
    const { api } = this.app;
    const choices = Object.entries(api.hass.states).flatMap(([id, camera]) =>
      id.startsWith("camera.") ? [[id, camera?.attributes.friendly_name ?? id] as const] : [],
    );
    const camera = this.camera ?? choices[0]?.[0];
    if (!camera)
      return { words: html`<p>Home Assistant has no camera. Film with a phone instead.</p>` };
    const fields = { light: this.work.light, camera, brightness_pct: this.percent };
    const scan = () =>
      this.find((signal) => api.scan(fields, signal, (share) => (this.progress = share)));
    return {
      words: html`<p>
          The camera must stand still and see the pixels. A slow one takes some minutes.
        </p>
        ${selectField("Camera", camera, choices, (id) => (this.camera = id))}`,
      buttons: button("Scan", scan, { kind: "primary", disabled: !!this.running }),
    };
  }

  protected override render() {
    const { app, work, running } = this;
    const saved = same(
      rangesOf(app.layout, work.light),
      rangesOf(app.editor.saved.layout, work.light),
    );
    const { words, buttons } = this.by === "film" ? this.film() : this.cameras();
    const dim = (percent: string) => {
      this.percent = Number(percent);
      if (this.looping) void this.loop();
    };
    const doing = this.by === "film" ? "Reading the film…" : "Scanning…";
    return dialog(
      `Find the pixels of ${lightOf(app.layout, work.light)?.name ?? ""}`,
      this.close,
      html`<div class="body stack">
          ${saved ? words : html`<p>Save first, so that its pixels can flash.</p>`}
          ${buttons ? selectField("Brightness", String(this.percent), LEVELS, dim) : nothing}
          <p class="muted">
            The pixels flash almost three times a second. No film or picture is kept.
          </p>
          ${running ? html`<label class="stack">${doing}<progress value=${this.progress ?? nothing}></progress></label>` : nothing}
          <p class="error" role="alert" ?hidden=${!this.error}>${this.error}</p>
        </div>
        <div class="row end">${button("Cancel", this.close)}${saved ? buttons : nothing}</div>`,
    );
  }
}
