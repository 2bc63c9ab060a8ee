import { html } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { Plain } from "../part";

// Long enough for the echoes of a drag to have come back.
const HOLD_MS = 800;

export const PLAIN_TRACK = ["var(--tint)", "var(--brand)"];

interface Options {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  unit: string;
  /** The colours along the track. */
  track: string[];
  commit: (value: number) => void;
}

/** Reports while it is dragged, and is not pulled back by late answers to that. */
@customElement("ws28xx-slider")
export class Slider extends Plain {
  @property({ attribute: false }) options!: Options;
  @state() private held?: number;
  private timer?: number;

  private slide(event: Event): void {
    this.held = (event.target as HTMLInputElement).valueAsNumber;
    this.options.commit(this.held);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => (this.held = undefined), HOLD_MS);
  }

  protected override render() {
    const { label, min, max, step = 1, unit, track } = this.options;
    const value = Math.round(this.held ?? this.options.value);
    return html`<label class="field">
      <span class="spread">${label}<span>${value}${unit}</span></span>
      <input
        type="range"
        aria-label=${label}
        min=${min}
        max=${max}
        step=${step}
        style=${styleMap({ background: `linear-gradient(to right, ${track.join(", ")})` })}
        .value=${live(String(value))}
        @input=${this.slide}
      />
    </label>`;
  }
}

export const slider = (options: Options) =>
  html`<ws28xx-slider .options=${options}></ws28xx-slider>`;
