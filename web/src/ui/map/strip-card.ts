import {
  mdiChevronDown,
  mdiChevronRight,
  mdiCogOutline,
  mdiMagnifyMinusOutline,
  mdiMagnifyPlusOutline,
} from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { fittingZoom, ZOOMS } from "../../draw/grid";
import { coverageOf } from "../../model/coverage";
import type { Coverage } from "../../model/coverage";
import { pixelsIn } from "../../model/ranges";
import { stripKey } from "../../model/types";
import type { Layout, Strip } from "../../model/types";
import { count, figure } from "../../model/values";
import { button, iconButton } from "../controls/buttons";
import { powerSwitch } from "../light-controls";
import { Part, watchWidth } from "../part";
import "../segment/matrix-preview";
import "./health";
import "./strip-map";

// Room either side of the pixels for the handles.
const MARGIN = 18;

@customElement("ws28xx-strip-card")
export class StripCard extends Part {
  @property({ attribute: false }) strip!: Strip;
  @property({ attribute: false }) folded = false;
  @state() private width = 0;
  @state() private zoom?: number;
  private coverage!: Coverage;
  private covered?: Layout;

  protected override follow() {
    return [...super.follow(), watchWidth(this, (width) => (this.width = width - 2 * MARGIN))];
  }

  protected override willUpdate(): void {
    const { layout } = this.app;
    if (layout !== this.covered) this.coverage = coverageOf(this.strip, layout.segments);
    this.covered = layout;
  }

  private stage(zoom: number) {
    const { app, strip, coverage, width } = this;
    const [unclaimed, shared] = [pixelsIn(coverage.unclaimed), pixelsIn(coverage.overlaps)];
    const matrices = app.layout.segments.filter((s) => s.matrix && s.ranges[0]?.strip === strip.id);
    return html`<div class="stage">
      ${
        width > 0
          ? html`<ws28xx-strip-map
              .app=${app}
              .strip=${strip}
              .coverage=${coverage}
              .zoom=${zoom}
              .width=${width}
            ></ws28xx-strip-map>`
          : nothing
      }
      ${matrices.map(
        (segment) => html`<ws28xx-matrix .app=${app} .segment=${segment}></ws28xx-matrix>`,
      )}
      <p class="legend">
        ${unclaimed ? html`<span class="free">${figure(unclaimed)} unclaimed</span>` : nothing}
        ${shared ? html`<span class="shared">${figure(shared)} overlapping</span>` : nothing}
        ${unclaimed || shared ? nothing : "Every pixel is in one segment"}
      </p>
    </div>`;
  }

  protected override render() {
    const { app, strip, width, folded } = this;
    const key = stripKey(strip.id);
    const zoom = this.zoom ?? fittingZoom(strip.pixels, width);
    const zoomBy = (label: string, path: string, by: number) =>
      iconButton(`${label} ${strip.name}`, path, () => (this.zoom = zoom + by), !ZOOMS[zoom + by]);
    return html`<section class="card strip" aria-label=${strip.name}>
      <div class="strip-head">
        ${iconButton(`${folded ? "Unfold" : "Fold"} ${strip.name}`, folded ? mdiChevronRight : mdiChevronDown, () => app.update(() => app.folded.set(strip.id, !folded)))}
        <h2>
          ${button(strip.name, () => app.select({ light: key }), {
            kind: "name",
            pressed: app.selection.light === key,
          })}
        </h2>
        <div class="facts">
          <span>${app.choices.chips[strip.chip]?.name} · ${count(strip.pixels, "pixel")}</span>
          <ws28xx-health .app=${app} .stripId=${strip.id}></ws28xx-health>
        </div>
        <div class="tools">
          ${folded ? nothing : zoomBy("Zoom out of", mdiMagnifyMinusOutline, -1)}
          ${folded ? nothing : zoomBy("Zoom in on", mdiMagnifyPlusOutline, 1)}
          ${iconButton(`Edit ${strip.name}`, mdiCogOutline, () =>
            app.open({ kind: "strip", item: strip }),
          )}
          ${powerSwitch(app, key, strip.name)}
        </div>
      </div>
      ${folded ? nothing : this.stage(zoom)}
    </section>`;
  }
}
