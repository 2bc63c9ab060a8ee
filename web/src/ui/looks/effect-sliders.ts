import { html, nothing } from "lit";
import type { Effect } from "../../model/looks";
import { PLAIN_TRACK, slider } from "../controls/slider";

type Amount = "speed" | "intensity";

/** Sliders for those of speed and intensity that the effect uses and that have a value. */
export function effectSliders(
  effect: Effect,
  valueOf: (amount: Amount) => number | undefined,
  commit: (amount: Amount, value: number) => void,
) {
  const labels: [Amount, string | null][] = [
    ["speed", effect.has_speed ? "Speed" : null],
    ["intensity", effect.intensity && `Intensity: ${effect.intensity.toLowerCase()}`],
  ];
  const sliders = labels.flatMap(([amount, label]) => {
    const value = valueOf(amount);
    if (!label || value === undefined) return [];
    const bounds = { min: 0, max: 100, unit: "%", track: PLAIN_TRACK };
    return slider({ label, value, ...bounds, commit: (to) => commit(amount, to) });
  });
  return sliders.length ? html`<div class="flow">${sliders}</div>` : nothing;
}
