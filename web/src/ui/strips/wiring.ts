import { html, nothing } from "lit";
import type { PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Strip } from "../../model/types";
import { count, figure } from "../../model/values";
import { bare, besides } from "../../model/wires";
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
  private strips?: Strip[];
  private turn = 0;

  protected override willUpdate(changed: PropertyValues): void {
    const { strips } = this.app.layout;
    if (changed.has("strip") || strips !== this.strips) void this.load(this.strip);
    this.strips = strips;
  }

  private async load(strip: Strip): Promise<void> {
    const { app } = this;
    const [turn, named] = [++this.turn, { ...bare(strip), id: strip.id || "this_new_strip" }];
    const answer = missingSetting(app, strip.output)
      ? undefined
      : await app.api.wiring(named, besides(strip, app.layout.strips)).catch(messageOf);
    if (turn === this.turn) this.answer = answer;
  }

  protected override render() {
    const { answer, strip } = this;
    if (!answer) return nothing;
    if (typeof answer === "string") return html`<small class="error">${answer}</small>`;
    const { pins, follows, note, wire_fps, most_pixels, problems } = answer;
    const fps = wire_fps < 10 ? wire_fps.toFixed(1) : figure(Math.floor(wire_fps));
    return html`${pins.length ? pinout(pins) : nothing}
      ${follows ? html`<p>Wire its data in to the end of <b>${follows}</b>.</p>` : nothing}
      <p>
        With ${count(strip.pixels, "pixel")}, the wire allows <b>${fps} frames a second</b>.
        <span class=${strip.pixels > most_pixels ? "error" : ""}>
          This output takes up to ${count(most_pixels, "pixel")}.
        </span>
      </p>
      ${note ? html`<small>${note}</small>` : nothing} ${this.advise ? advice(problems) : nothing}`;
  }
}
