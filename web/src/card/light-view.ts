/** One light for everyone in the house: the whole card, or one part of it as a tile's feature. */

import { mdiPower, mdiSkipNext } from "@mdi/js";
import { html, LitElement, nothing, unsafeCSS } from "lit";
import type { PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { hueCss, kelvinToCss } from "../draw/colors";
import { messageOf } from "../state/api";
import { hasColor, percentOf } from "../state/hass";
import type { EntityState, Hass } from "../state/hass";
import { latestOnly } from "../state/latest";
import { button } from "../ui/controls/buttons";
import { ask } from "./api";
import type { Description } from "./api";
import { bar } from "./bar";
import styles from "./card.css?inline";
import "./screens";

export type Part = "pixels" | "brightness" | "color" | "favorites" | "controls";

const NO_EFFECT = "off";

@customElement("ws28xx-light")
export class LightView extends LitElement {
  static override styles = unsafeCSS(styles);

  @property({ attribute: false }) hass?: Hass;
  @property({ attribute: false }) entity?: string;
  @property({ attribute: false }) name?: string;
  @property({ attribute: false }) parts: Part[] = [];
  @property({ type: Boolean, reflect: true }) card = false;
  @state() private light?: EntityState;
  @state() private description?: Description;
  @state() private error = "";

  /** Home Assistant hands over a new `hass` for every change in the house. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    const light = this.hass?.states[this.entity ?? ""];
    if (light === this.light) return changed.size > 1 || !changed.has("hass");
    this.light = light;
    if (light && light.state !== "unavailable") this.describe(light.entity_id);
    return true;
  }

  private readonly describe = latestOnly(async (entity: string) => {
    await this.attempt(async (hass) => (this.description = await ask(hass, "describe", entity)));
  });

  private async attempt(work: (hass: Hass) => Promise<unknown>): Promise<void> {
    try {
      if (this.hass) await work(this.hass);
      this.error = "";
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  private call(domain: string, action: string, data: object = {}): void {
    void this.attempt((hass) =>
      hass.callService(domain, action, { entity_id: this.entity, ...data }),
    );
  }

  private turnOn(data: object): void {
    this.call("light", "turn_on", data);
  }

  private control(fields: object): void {
    void this.attempt((hass) => ask(hass, "control", this.entity ?? "", fields));
  }

  private heading({ state, attributes, entity_id }: EntityState) {
    const name = this.name ?? attributes.friendly_name ?? entity_id;
    const effect = attributes.effect === NO_EFFECT ? undefined : attributes.effect;
    const words = { on: effect ?? "On", off: "Off" }[state] ?? "Unavailable";
    const detail = { entityId: entity_id };
    const moreInfo = () =>
      this.dispatchEvent(
        new CustomEvent("hass-more-info", { detail, bubbles: true, composed: true }),
      );
    return html`<div class="heading">
      ${button(nothing, () => this.call("light", "toggle"), {
        icon: mdiPower,
        kind: "round",
        label: `${name} power`,
        pressed: state === "on",
        disabled: state === "unavailable",
      })}
      ${button(html`<b>${name}</b><small>${words}</small>`, moreInfo, { kind: "name" })}
    </div>`;
  }

  private colors({ attributes }: EntityState) {
    const { min_color_temp_kelvin: min = 2000, max_color_temp_kelvin: max = 6500 } = attributes;
    const white = attributes.color_mode === "color_temp";
    const bars = [
      hasColor(attributes) &&
        bar({
          label: "Colour",
          value: (!white && attributes.hs_color?.[0]) || 0,
          max: 360,
          track: [0, 60, 120, 180, 240, 300, 360].map(hueCss),
          commit: (hue) => this.turnOn({ hs_color: [hue, 100] }),
        }),
      attributes.supported_color_modes?.includes("color_temp") &&
        bar({
          label: "White temperature",
          value: attributes.color_temp_kelvin ?? min,
          min,
          max,
          track: [min, (min + max) / 2, max].map(kelvinToCss),
          commit: (color_temp_kelvin) => this.turnOn({ color_temp_kelvin }),
        }),
    ].filter(Boolean);
    return bars.length ? html`<div class="row">${bars}</div>` : nothing;
  }

  private favorites({ attributes, entity_id: entity }: EntityState) {
    const look = [attributes.rgb_color, this.description?.controls.palette?.value];
    const tile = (effect: string) => {
      const pressed = attributes.effect === effect;
      const face = html`<ws28xx-preview
          .hass=${this.hass}
          .request=${{ entity, effect, look }}
        ></ws28xx-preview>
        <span>${effect}</span>`;
      return button(face, () => this.turnOn({ effect: pressed ? NO_EFFECT : effect }), { pressed });
    };
    return html`<div class="favorites" role="group" aria-label="Effects">
      ${this.description?.favorites.map(tile)}
    </div>`;
  }

  private controls() {
    const { controls = {}, playlist } = this.description ?? {};
    const { speed, intensity, palette } = controls;
    const choose = (event: Event) =>
      this.control({ palette: (event.target as HTMLSelectElement).value });
    const shown = [
      speed && bar({ ...speed, commit: (value) => this.control({ speed: value }) }),
      intensity && bar({ ...intensity, commit: (value) => this.control({ intensity: value }) }),
      palette &&
        html`<select aria-label="Palette" @change=${choose}>
          ${palette.options.map(
            (name, index) =>
              html`<option value=${name} .selected=${live(name === palette.value)}>
                ${index ? name : "Usual palette"}
              </option>`,
          )}
        </select>`,
      playlist &&
        button("Next", () => this.call("ws28xx", "next"), { icon: mdiSkipNext, kind: "next" }),
    ].filter(Boolean);
    if (shown.length) return html`<div class="row controls">${shown}</div>`;
    return this.card ? nothing : html`<p class="idle">No effect to adjust</p>`;
  }

  private section(part: Part, light: EntityState) {
    switch (part) {
      case "pixels":
        return html`<ws28xx-live-pixels
          role="img"
          aria-label="Live pixels"
          .hass=${this.hass}
          .light=${light}
          .places=${this.card ? this.description?.places : null}
        ></ws28xx-live-pixels>`;
      case "brightness":
        return bar({
          label: "Brightness",
          value: percentOf(light.attributes),
          commit: (brightness_pct) => this.turnOn({ brightness_pct }),
        });
      case "color":
        return this.colors(light);
      case "favorites":
        return this.favorites(light);
      case "controls":
        return this.controls();
    }
  }

  protected override render() {
    const { light, card } = this;
    const error = light ? this.error : `There is no light ${this.entity ?? ""} for you to see.`;
    const works = light && light.state !== "unavailable" && this.description;
    const content = [
      light && card ? this.heading(light) : nothing,
      works ? this.parts.map((part) => this.section(part, light)) : nothing,
      error ? html`<p class="error" role="alert">${error}</p>` : nothing,
    ];
    const tone = { "--tone": light?.state === "on" ? undefined : "var(--disabled-color, #bdbdbd)" };
    const body = html`<div class="body" style=${styleMap(tone)}>${content}</div>`;
    return card ? html`<ha-card>${body}</ha-card>` : body;
  }
}
