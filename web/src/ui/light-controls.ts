/** Tries a light through Home Assistant's ordinary actions. */

import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { hueCss, kelvinToCss } from "../draw/colors";
import type { App } from "../state/app";
import { hasColor, percentOf } from "../state/hass";
import type { EntityState } from "../state/hass";
import { hexFields } from "./controls/color";
import { selectField, toggle } from "./controls/fields";
import { slider } from "./controls/slider";
import { effectControls } from "./looks/effect-controls";
import { tryNamed } from "./looks/trying";
import { together } from "./together";

type Attributes = EntityState["attributes"];
type TurnOn = (data: object) => void;

const NO_EFFECT = "off";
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

export function powerSwitch(app: App, key: string, name: string) {
  const light = app.stateOf(key);
  if (!light || light.state === "unavailable") return nothing;
  return toggle(`${name} power`, light.state === "on", (on) =>
    app.callLight([on ? "light.turn_on" : "light.turn_off", { entity_id: light.entity_id }]),
  );
}

function colorControls({ hs_color, rgb_color, color_mode }: Attributes, turnOn: TurnOn) {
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
    </div>
    <div class="color">
      ${hexFields("Colour", rgb_color ?? [255, 255, 255], (rgb) => turnOn({ rgb_color: rgb }))}
    </div>`;
}

export const brightnessSlider = (label: string, attributes: Attributes, turnOn: TurnOn) =>
  slider({
    label,
    value: percentOf(attributes),
    min: 0,
    max: 100,
    unit: "%",
    track: ["#33363d", "#ffe9b8"],
    commit: (value) => turnOn({ brightness_pct: value }),
  });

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
  const { attributes } = light;
  const entity_id = app.entitiesWith(key);
  const { supported_color_modes: modes = [], effect_list: effects = [] } = attributes;
  const turnOn: TurnOn = (data) => app.callLight(["light.turn_on", { entity_id, ...data }]);
  return [
    brightnessSlider("Brightness", attributes, turnOn),
    hasColor(attributes) ? colorControls(attributes, turnOn) : nothing,
    modes.includes("color_temp") ? whiteControl(attributes, turnOn) : nothing,
    selectField(
      "Effect",
      attributes.effect ?? NO_EFFECT,
      [...new Set([NO_EFFECT, ...effects, attributes.effect ?? NO_EFFECT])].map((name) => [
        name,
        name === NO_EFFECT ? "None" : name,
      ]),
      (effect) => (effect === NO_EFFECT ? turnOn({ effect }) : tryNamed(app, key, effect)),
    ),
    effectControls(app, key),
    together(app, key),
  ];
}
