import { html, LitElement } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";

// Long enough for the light's new state to have come back.
const HOLD_MS = 1200;

interface Options {
  label: string;
  value: number;
  min?: number;
  max?: number;
  /** Colours for the whole track. Without them, it fills up to the value. */
  track?: string[];
  commit: (value: number) => void;
}

/** A thick slider with its label inside. It reports on release, so scrolling past does no harm. */
@customElement("ws28xx-bar")
export class Bar extends LitElement {
  @property({ attribute: false }) options!: Options;
  @state() private held?: number;
  private timer?: number;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  private slide(event: Event): void {
    this.held = (event.target as HTMLInputElement).valueAsNumber;
    clearTimeout(this.timer);
    if (event.type !== "change") return;
    this.options.commit(this.held);
    this.timer = window.setTimeout(() => (this.held = undefined), HOLD_MS);
  }

  protected override render() {
    const { label, min = 0, max = 100, track } = this.options;
    const value = Math.round(this.held ?? this.options.value);
    const style = track
      ? { background: `linear-gradient(to right, ${track.join(", ")})` }
      : { "--part": `${(100 * (value - min)) / (max - min)}%` };
    return html`<input
        type="range"
        class=${track ? "scale" : "fill"}
        aria-label=${label}
        min=${min}
        max=${max}
        style=${styleMap(style)}
        .value=${live(String(value))}
        @input=${this.slide}
        @change=${this.slide}
        @pointercancel=${() => (this.held = undefined)}
      />
      ${track ? "" : html`<span aria-hidden="true"><span>${label}</span><b>${value}%</b></span>`}`;
  }
}

export const bar = (options: Options) => html`<ws28xx-bar .options=${options}></ws28xx-bar>`;
