import { html, nothing } from "lit";
import type { PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Strip } from "../../model/types";
import { count, figure } from "../../model/values";
import { messageOf } from "../../state/api";
import type { Wiring } from "../../state/api";
import { Part } from "../part";
import { advice } from "./advice";
import { missingSetting } from "./outputs";

const GROUND_PINS = [6, 9, 14, 20, 25, 30, 34, 39];
const WIRES: Record<string, string> = { data: "Data in", clock: "Clock in", ground: "Ground" };

function pinout(signals: Wiring["pins"]) {
  const distance = (pin: number) => Math.abs(pin - (signals[0]?.pin ?? 0));
  const ground = GROUND_PINS.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const pins = [...signals, { signal: "ground", pin: ground, gpio: null }];
  const dot = (_: unknown, index: number) => {
    const used = pins.find(({ pin }) => pin === index + 1);
    // Seen from above with pin 1 at the left, the even pins are the upper row.
    return html`<i class="${used?.signal ?? ""} ${index % 2 ? "even" : "odd"}"></i>`;
  };
  return html`<div class="header" aria-hidden="true">${Array.from({ length: 40 }, dot)}</div>
    <ul class="pins">
      ${pins.map(
        ({ signal, pin, gpio }) =>
          html`<li>
            <i class=${signal}></i>${WIRES[signal] ?? signal} to
            <b>pin ${pin}</b>${gpio === null ? "" : ` (GPIO ${gpio})`}
          </li>`,
      )}
    </ul>
    <small>The square is pin 1. Power the strip from its own supply, and join the grounds.</small>`;
}

/** The pins to wire for a strip's output, and the frame rate that its length allows. */
@customElement("ws28xx-wiring")
export class WiringGuide extends Part {
  @property({ attribute: false }) strip!: Strip;
  /** Whether to list what the board lacks for it. */
  @property({ attribute: false }) advise = true;
  @state() private answer?: Wiring | string;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("strip")) void this.load(this.strip);
  }

  private async load(strip: Strip): Promise<void> {
    const { chip, pixels, output, timing, clock_hz } = strip;
    const bare = { id: "strip", name: "This strip", chip, pixels, output, timing, clock_hz };
    const answer = missingSetting(this.app, output)
      ? undefined
      : await this.app.api.wiring(bare).catch(messageOf);
    if (strip === this.strip) this.answer = answer;
  }

  protected override render() {
    const { answer, strip } = this;
    if (!answer) return nothing;
    if (typeof answer === "string") return html`<small class="error">${answer}</small>`;
    const { pins, wire_fps, most_pixels, problems } = answer;
    const fps = wire_fps < 10 ? wire_fps.toFixed(1) : figure(Math.floor(wire_fps));
    return html`${pins.length ? pinout(pins) : nothing}
      <p>
        With ${count(strip.pixels, "pixel")}, the wire allows <b>${fps} frames a second</b>.
        <span class=${strip.pixels > most_pixels ? "error" : ""}>
          This output takes up to ${count(most_pixels, "pixel")}.
        </span>
      </p>
      ${this.advise ? advice(problems) : nothing}`;
  }
}
