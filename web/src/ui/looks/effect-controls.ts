/** The running effect's controls, through the light's number and select entities. */

import { mdiBookmarkPlusOutline } from "@mdi/js";
import { html, nothing } from "lit";
import {
  colorsFor,
  colorUses,
  CONTENT,
  DEFAULT_PALETTE,
  takesPalette,
  WARM_WHITE,
} from "../../model/looks";
import type { Effect } from "../../model/looks";
import type { Color } from "../../model/types";
import type { App } from "../../state/app";
import { colorOf } from "../../state/hass";
import { button } from "../controls/buttons";
import { colorRow } from "../controls/color";
import { selectField } from "../controls/fields";
import { contentField } from "./content";
import { lookOf, openNewLook } from "./creating";
import { effectSliders } from "./effect-sliders";
import { paletteNames, swatch } from "./swatch";

function paletteControl(app: App, key: string, effect: Effect) {
  const select = app.stateOf(key, "palette");
  if (!select || !takesPalette(effect)) return nothing;
  const { layout } = app.editor.saved;
  const names = paletteNames(app, layout).map((name) => [name, name] as const);
  const choose = (option: string) =>
    app.callLight([
      "select.select_option",
      { entity_id: app.entitiesWith(key, "palette"), option },
    ]);
  return html`<div class="pair action">
    ${selectField("Palette", select.state, [[DEFAULT_PALETTE, DEFAULT_PALETTE], ...names], choose)}
    ${swatch(app, select.state === DEFAULT_PALETTE ? (effect.palette ?? "") : select.state, layout)}
  </div>`;
}

export function effectControls(app: App, key: string) {
  const attributes = app.stateOf(key)?.attributes ?? {};
  const name = attributes.effect;
  const running = app.editor.saved.layout.looks?.find((look) => look.name === name);
  const effect = app.effectNamed(running?.effect ?? name);
  if (!effect) return nothing;
  const amountOf = (amount: "speed" | "intensity") => {
    const value = Number(app.stateOf(key, amount)?.state);
    return Number.isNaN(value) ? undefined : value;
  };
  const palette = app.stateOf(key, "palette")?.state ?? DEFAULT_PALETTE;
  const [first, second, third] = [colorOf(attributes), attributes.color_2, attributes.color_3];
  const given = [
    first ?? WARM_WHITE,
    second ?? running?.colors?.[1],
    third ?? running?.colors?.[2],
  ];
  const colors = colorsFor(effect, given, palette);
  const settings = { speed: amountOf("speed"), intensity: amountOf("intensity") };
  const content = CONTENT[effect.name];
  const shown = content && (attributes[content] ?? running?.[content] ?? "");
  const show = (value: string) =>
    app.callLight([
      `ws28xx.show_${content ?? ""}`,
      { entity_id: app.entitiesWith(key), [content ?? ""]: value },
    ]);
  const keep = () =>
    openNewLook(app, {
      ...lookOf(effect),
      ...settings,
      ...(content && { [content]: shown }),
      colors,
      palette: paletteNames(app).includes(palette) ? palette : undefined,
    });
  // All is named, since what came with a look would go with it.
  const recolor = ([color, color_2, color_3]: Color[]) => {
    const fields = { effect: effect.name, ...settings, palette, color, color_2, color_3 };
    app.callLight(["ws28xx.set_effect", { entity_id: app.entitiesWith(key), ...fields }]);
  };
  const uses = colorUses(effect, palette);
  return [
    content ? contentField(app, content, shown ?? "", show) : nothing,
    colors.map((color, index) =>
      index ? colorRow(uses[index] ?? "", color, (to) => recolor(colors.with(index, to))) : nothing,
    ),
    effectSliders(effect, amountOf, (amount, value) =>
      app.callLight(["number.set_value", { entity_id: app.entitiesWith(key, amount), value }]),
    ),
    paletteControl(app, key, effect),
    running ? nothing : button("Keep as a look", keep, { icon: mdiBookmarkPlusOutline }),
  ];
}
