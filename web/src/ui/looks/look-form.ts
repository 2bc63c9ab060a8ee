/** A look's controls. Only those that its effect uses are shown. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import {
  colorsFor,
  colorUses,
  CONTENT,
  DEFAULT_PALETTE,
  NORMAL,
  takesPalette,
} from "../../model/looks";
import type { Effect } from "../../model/looks";
import type { Look } from "../../model/types";
import type { App } from "../../state/app";
import { colorRow } from "../controls/color";
import { switchField } from "../controls/fields";
import { contentField } from "./content";
import { effectSliders } from "./effect-sliders";
import { paletteNames, swatch } from "./swatch";

type Change = (changes: Partial<Look>) => void;

function colors(look: Look, effect: Effect, change: Change) {
  const uses = colorUses(effect, look.palette);
  if (!uses.length) return nothing;
  const own = !look.colors?.length;
  const shown = own ? [] : colorsFor(effect, look.colors, look.palette);
  return [
    shown.map((color, index) =>
      colorRow(uses[index] ?? "", color, (to) => change({ colors: shown.with(index, to) })),
    ),
    switchField("Use the light's own colour", own, (on) =>
      change({ colors: on ? undefined : colorsFor(effect, [], look.palette) }),
    ),
  ];
}

function palettes(app: App, look: Look, usual: string, change: Change) {
  const choice = (name: string) =>
    html`<label>
      <input
        type="radio"
        name="palette"
        .checked=${live(name === (look.palette ?? DEFAULT_PALETTE))}
        @change=${() => change({ palette: name })}
      />
      ${swatch(app, name === DEFAULT_PALETTE ? usual : name)}<span>${name}</span>
    </label>`;
  return html`<div class="field" role="radiogroup" aria-label="Palette">
    <span>Palette</span>
    <div class="palettes">${[DEFAULT_PALETTE, ...paletteNames(app)].map(choice)}</div>
  </div>`;
}

function content(app: App, look: Look, change: Change) {
  const key = CONTENT[look.effect];
  return key ? contentField(app, key, look[key] ?? "", (to) => change({ [key]: to })) : nothing;
}

export const lookForm = (app: App, look: Look, effect: Effect, change: Change) => [
  content(app, look, change),
  effectSliders(
    effect,
    (amount) => look[amount] ?? NORMAL,
    (amount, value) => change({ [amount]: value }),
  ),
  colors(look, effect, change),
  takesPalette(effect) ? palettes(app, look, effect.palette ?? "", change) : nothing,
];
