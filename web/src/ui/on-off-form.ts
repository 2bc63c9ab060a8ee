/** How a light goes on and off when a call does not say. */

import { html, nothing } from "lit";
import type { OnOff } from "../model/types";
import { patched } from "../model/values";
import { numberFields, selectField, switchField } from "./controls/fields";

const STYLES = {
  "": "The usual fade",
  all: "All at once",
  from_start: "From the start",
  from_end: "From the end",
  from_middle: "From the middle",
  from_ends: "From both ends",
  dissolve: "Dissolve",
};

export function onOffSection(own: OnOff | undefined, commit: (to?: OnOff) => void, strip = false) {
  const style = (own ? (own.style ?? "all") : "") as keyof typeof STYLES;
  const change = (changes: Partial<OnOff>) => commit(patched(own ?? {}, changes));
  const number = numberFields(own ?? {}, { duration_s: 2 }, change);
  return html`<details>
    <summary>On and off<span class="muted">${STYLES[style]}</span></summary>
    <div class="pair">
      ${selectField("Style", style, Object.entries(STYLES), (to) => (to ? change({ style: to }) : commit()))}
      ${own ? number("Time (s)", "duration_s", { min: 0, max: 60, fractions: true }) : nothing}
      ${
        own && strip && style !== "all"
          ? html`<div class="whole">
              ${switchField("Segment by segment", Boolean(own.by_segment), (on) => change({ by_segment: on || undefined }))}
            </div>`
          : nothing
      }
    </div>
  </details>`;
}
