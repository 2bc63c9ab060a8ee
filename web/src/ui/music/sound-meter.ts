import { html } from "lit";
import { customElement, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { same } from "../../model/values";
import type { Heard } from "../../state/api";
import { pullFrames } from "../../state/frames";
import { pill } from "../controls/pill";
import { Part } from "../part";

const SILENT = Array.from({ length: 16 }, () => 0);
const UNTUNED = { sensitivity: undefined, delay_ms: undefined };

/** The live sound. While it is on the page, the lights follow the draft's sensitivity and delay. */
@customElement("ws28xx-sound-meter")
export class SoundMeter extends Part {
  @state() private heard?: Heard;

  protected override follow() {
    const ask = () => {
      const { sensitivity = 50, delay_ms = 0 } = this.app.layout.sound ?? {};
      return this.app.api.meter({ sensitivity, delay_ms });
    };
    const periodMs = () => (this.heard?.state === "listening" ? 33 : 400);
    return [...super.follow(), pullFrames(ask, (heard) => (this.heard = heard), periodMs)];
  }

  private words(): [label: string, kind: string, text: string] {
    const [draft, saved] = [this.app.layout.sound, this.app.editor.saved.layout.sound];
    if (!same({ ...draft, ...UNTUNED }, { ...saved, ...UNTUNED })) {
      return ["Not saved", "warn", "Save, and the lights will use this source."];
    }
    const { state, error, meter } = this.heard ?? {};
    if (state === "failed")
      return ["No sound", "bad", `${error ?? ""} It is tried again by itself.`];
    if (state !== "listening") {
      return ["Off", "", "Sound is captured only while a light shows a music effect."];
    }
    if (meter && !meter.quiet)
      return ["Listening", "good", "The bar at the right marks each beat."];
    const hint =
      saved?.type === "sendspin"
        ? "In Music Assistant, group LED strips with the player that is playing."
        : "Play something, or raise the sensitivity.";
    return ["Quiet", "good", `The lights rest at a glow. ${hint}`];
  }

  protected override render() {
    const { bands = SILENT, level = 0, beat = false } = this.heard?.meter ?? {};
    const [label, kind, text] = this.words();
    const height = (value: number) => `${100 * value}%`;
    return html`<div class="stack">
      <div class="bands" role="img" aria-label="The sound, from bass to treble">
        ${bands.map(
          (band, at) => html`<i style=${styleMap({ height: height(band), "--hue": 18 * at })}></i>`,
        )}
        <i class="level ${beat ? "beat" : ""}" style=${styleMap({ height: height(level) })}></i>
      </div>
      <p class="hearing" role="status">${pill(label, `dot ${kind}`)} ${text}</p>
    </div>`;
  }
}
