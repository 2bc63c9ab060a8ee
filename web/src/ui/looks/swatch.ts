import { html } from "lit";
import type { PropertyValues } from "lit";
import { customElement, property } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { NOW_PLAYING, OWN_COLORS, ownPalette } from "../../model/looks";
import { inOrder, toHex } from "../../model/palettes";
import type { Layout, Stop } from "../../model/types";
import type { Swatch } from "../../state/api";
import type { App } from "../../state/app";
import { latestOnly } from "../../state/latest";
import { Part } from "../part";

const gradient = (colors: string[]) => `linear-gradient(to right, ${colors.join(", ")})`;
const gradientOf = (swatch: Swatch) => gradient(swatch.map(toHex));

/** A palette of the user's own, blended by the engine, which keeps hues that CSS would grey. */
@customElement("ws28xx-swatch")
export class OwnSwatch extends Part {
  @property({ attribute: false }) stops!: Stop[];

  private readonly blend = latestOnly(async (stops: Stop[]) => {
    const rough = () => gradient(stops.map(({ color, position }) => `${color} ${position}%`));
    this.style.backgroundImage ||= rough();
    this.style.backgroundImage = await this.app.api.swatch(stops).then(gradientOf, rough);
  });

  protected override follow() {
    return [];
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("stops")) this.blend(inOrder(this.stops));
  }
}

export const ownSwatch = (app: App, stops: Stop[]) =>
  html`<ws28xx-swatch class="swatch" .app=${app} .stops=${stops}></ws28xx-swatch>`;

export function swatch(app: App, name: string, layout: Layout = app.layout) {
  const own = ownPalette(layout, name);
  if (own) return ownSwatch(app, own.stops);
  const colors = app.choices.palettes.find((palette) => palette.name === name)?.swatch;
  // Without a palette, the effect shows colours of the light's own.
  if (!colors) return html`<span class="swatch own"></span>`;
  return html`<span
    class="swatch"
    style=${styleMap({ backgroundImage: gradientOf(colors) })}
  ></span>`;
}

/** The light's and the cover's colours, the user's own palettes, then the built-in ones that those do not hide. */
export const paletteNames = (app: App, layout: Layout = app.layout) => [
  ...new Set([
    OWN_COLORS,
    NOW_PLAYING,
    ...[...(layout.palettes ?? []), ...app.choices.palettes].map(({ name }) => name),
  ]),
];
