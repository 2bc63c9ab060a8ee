/** Tries a light through Home Assistant's ordinary actions. */

import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { kelvinToCss } from "../draw/colors";
import type { App } from "../state/app";
import type { EntityState } from "../state/hass";
import { selectField, toggle } from "./controls/fields";
import { slider } from "./controls/slider";
import { effectControls } from "./looks/effect-controls";
import { tryNamed } from "./looks/trying";

type Attributes = EntityState["attributes"];
type TurnOn = (data: object) => void;

const NO_EFFECT = "off";
const COLOR_MODES = ["rgb", "rgbw", "rgbww", "hs"];
const HUES = {
  Red: 0,
  Orange: 28,
  Yellow: 55,
  Green: 120,
  Cyan: 180,
  Blue: 230,
  Violet: 275,
  Pink: 320,
};

const hueCss = (hue: number) => `hsl(${hue} 100% 50%)`;

export function powerSwitch(app: App, key: string, name: string) {
  const light = app.stateOf(key);
  if (!light || light.state === "unavailable") return nothing;
  return toggle(`${name} power`, light.state === "on", (on) =>
    app.callLight([on ? "light.turn_on" : "light.turn_off", { entity_id: light.entity_id }]),
  );
}

function colorControls({ hs_color, color_mode }: Attributes, turnOn: TurnOn) {
  // A white reports a pale hue, from which the hue slider would seem to do little.
  const [hue, saturation] = (color_mode !== "color_temp" && hs_color) || [30, 100];
  return html`<div class="swatches" role="group" aria-label="Colours">
      ${Object.entries(HUES).map(
        ([name, value]) =>
          html`<button
            aria-label=${name}
            title=${name}
            style=${styleMap({ background: hueCss(value) })}
            @click=${() => turnOn({ hs_color: [value, 100] })}
          ></button>`,
      )}
    </div>
    <div class="pair">
      ${slider({
        label: "Hue",
        value: hue,
        min: 0,
        max: 360,
        unit: "°",
        track: [0, 60, 120, 180, 240, 300, 360].map(hueCss),
        commit: (value) => turnOn({ hs_color: [value, saturation || 100] }),
      })}
      ${slider({
        label: "Saturation",
        value: saturation,
        min: 0,
        max: 100,
        unit: "%",
        track: ["#fff", hueCss(hue)],
        commit: (value) => turnOn({ hs_color: [hue, value] }),
      })}
    </div>`;
}

function whiteControl(attributes: Attributes, turnOn: TurnOn) {
  const { min_color_temp_kelvin: min = 2000, max_color_temp_kelvin: max = 6500 } = attributes;
  return slider({
    label: "White temperature",
    value: attributes.color_temp_kelvin ?? (min + max) / 2,
    min,
    max,
    unit: " K",
    track: [min, (min + max) / 2, max].map(kelvinToCss),
    commit: (value) => turnOn({ color_temp_kelvin: value }),
  });
}

export function lightControls(app: App, key: string) {
  const light = app.stateOf(key);
  if (!light) return html`<p class="muted">Save, and this becomes a light to try here.</p>`;
  if (light.state === "unavailable") {
    return html`<p class="muted">This light is unavailable, because its output is not working.</p>`;
  }
  const { attributes, entity_id } = light;
  const { supported_color_modes: modes = [], effect_list: effects = [] } = attributes;
  const turnOn: TurnOn = (data) => app.callLight(["light.turn_on", { entity_id, ...data }]);
  return [
    slider({
      label: "Brightness",
      value: Math.ceil((attributes.brightness ?? 0) / 2.55 - 0.4),
      min: 0,
      max: 100,
      unit: "%",
      track: ["#33363d", "#ffe9b8"],
      commit: (value) => turnOn({ brightness_pct: value }),
    }),
    modes.some((mode) => COLOR_MODES.includes(mode)) ? colorControls(attributes, turnOn) : nothing,
    modes.includes("color_temp") ? whiteControl(attributes, turnOn) : nothing,
    selectField(
      "Effect",
      attributes.effect ?? NO_EFFECT,
      [...new Set([NO_EFFECT, ...effects])].map((name) => [
        name,
        name === NO_EFFECT ? "None" : name,
      ]),
      (effect) => (effect === NO_EFFECT ? turnOn({ effect }) : tryNamed(app, key, effect)),
    ),
    effectControls(app, key),
  ];
}
