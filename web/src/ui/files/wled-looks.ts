/** The choice of which looks an import from WLED takes. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { WledLook } from "../../state/api";
import { button } from "../controls/buttons";

const NAMES_SHOWN = 3;

/** A look goes by the number of its first preset. */
const numberOf = (look: WledLook) => look.presets[0][0];

function about({ effect, presets }: WledLook): string {
  const others = presets.slice(1).map(([, name]) => name);
  if (!others.length) return effect;
  const more = others.length > NAMES_SHOWN ? ` and ${others.length - NAMES_SHOWN} more` : "";
  return `${effect} · also for ${others.slice(0, NAMES_SHOWN).join(", ")}${more}`;
}

/** `without` is the choice as it is now, which `looks` lag behind while they are `stale`. */
export function wledLooks(
  looks: WledLook[],
  without: number[],
  stale: boolean,
  choose: (without: number[]) => void,
) {
  if (!looks.length) return nothing;
  const chosen = (look: WledLook) => !without.includes(numberOf(look));
  const row = (look: WledLook) => {
    const number = numberOf(look);
    const flip = () =>
      choose(chosen(look) ? [...without, number] : without.filter((other) => other !== number));
    return html`<li>
      <label>
        <input type="checkbox" .checked=${live(chosen(look))} @change=${flip} />
        <span><b>${look.name}</b> <span class="muted">${about(look)}</span></span>
        ${chosen(look) && !look.taken && !stale ? html`<span class="error">No room</span>` : nothing}
      </label>
    </li>`;
  };
  return html`<div class="field">
    <div class="row tally">
      <span>Looks: ${looks.filter(chosen).length} of ${looks.length} chosen</span>
      ${button("All", () => choose([]), { kind: "quiet", label: "All looks" })}
      ${button("None", () => choose(looks.map(numberOf)), { kind: "quiet", label: "None of the looks" })}
    </div>
    <ul class="ticks" aria-label="Looks">
      ${looks.map(row)}
    </ul>
  </div>`;
}
