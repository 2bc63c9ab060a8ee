import { html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Strip } from "../../model/types";
import { amps } from "../../model/values";
import type { App } from "../../state/app";
import { pill } from "../controls/pill";
import { StatusPart } from "../part";

/** The current that some strips are estimated to draw, against a budget if they have one. */
@customElement("ws28xx-meter")
export class Meter extends StatusPart {
  @property({ attribute: false }) strips: Strip[] = [];
  @property({ attribute: false }) budget?: number;

  protected override render() {
    const { app, budget } = this;
    const known = this.strips.flatMap((strip) => {
      const status = app.status?.strips[strip.id];
      return status ? [{ ...status, volts: app.voltsOf(strip) }] : [];
    });
    const drawn = known.reduce((sum, { milliamps }) => sum + milliamps, 0);
    const watts = known.reduce((sum, { milliamps, volts }) => sum + (milliamps * volts) / 1000, 0);
    const limited = known.some((strip) => strip.limited && strip.powered);
    const off = known.length > 0 && !known.some(({ powered }) => powered);
    const over = limited || drawn > (budget ?? Infinity);
    return html`<p class="reading">
        <span>
          <b>${known.length ? amps(drawn) : "No estimate"}</b>
          ${budget ? html`<span class="muted">of ${amps(budget)}</span>` : nothing}
        </span>
        ${limited ? pill("Power limited", "dot warn") : nothing}
        ${known.some(({ error }) => error) ? pill("Output failed", "dot bad") : nothing}
        ${off ? pill("Supply off", "dot") : nothing}
        ${known.length ? html`<span class="muted">${watts.toFixed(1)} W</span>` : nothing}
      </p>
      ${
        budget
          ? html`<div class="gauge ${over ? "warn" : "good"}" aria-hidden="true">
              <i style=${styleMap({ width: `${Math.min((100 * drawn) / budget, 100)}%` })}></i>
            </div>`
          : nothing
      }`;
  }
}

export const meter = (app: App, strips: Strip[], budget?: number) =>
  html`<ws28xx-meter .app=${app} .strips=${strips} .budget=${budget}></ws28xx-meter>`;
