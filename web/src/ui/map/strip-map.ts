import { html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { styleMap } from "lit/directives/style-map.js";
import { Grid, RULER } from "../../draw/grid";
import { paintStrip } from "../../draw/paint";
import type { Coverage } from "../../model/coverage";
import type { Strip } from "../../model/types";
import { tipOf } from "../../state/selection";
import { Part } from "../part";
import { Gestures } from "./gestures";
import { bars, flag, handle, outline, ruler } from "./layers";

/** One strip's pixels, live, with its segments under them. */
@customElement("ws28xx-strip-map")
export class StripMap extends Part {
  @property({ attribute: false }) strip!: Strip;
  @property({ attribute: false }) coverage!: Coverage;
  @property({ attribute: false }) zoom = 0;
  @property({ attribute: false }) width = 0;
  grid!: Grid;
  private lanes = 1;
  private shownTip?: number;
  private readonly gestures = new Gestures(this);

  get stripId(): string {
    return this.strip.id;
  }

  protected override follow() {
    return [...super.follow(), this.app.framed.listen(() => this.paint())];
  }

  protected override willUpdate(): void {
    // Rows that changed height in mid-drag would move from under the hand.
    if (!this.gestures.dragging) this.lanes = this.coverage.lanes;
    this.grid = new Grid(this.strip.pixels, this.width, this.zoom, this.lanes);
  }

  protected override updated(): void {
    this.paint();
    if (this.gestures.dragging) return;
    const tip = this.tip;
    if (tip !== this.shownTip) {
      this.querySelector(".flag")?.scrollIntoView({ block: "nearest" });
    }
    this.shownTip = tip;
  }

  private get tip(): number | undefined {
    const { selection, segment } = this.app;
    const tip = tipOf(selection, segment);
    return selection.shown && tip?.strip === this.strip.id ? tip.last : undefined;
  }

  private paint(): void {
    const canvas = this.querySelector("canvas");
    if (!canvas || this.isUpdatePending) return;
    paintStrip(canvas, this.strip.pixels, this.app.pictures.get(this.strip.id));
  }

  protected override render() {
    const { grid, gestures, coverage, strip, tip } = this;
    const { span, edge, adding, shown = false } = this.app.selection;
    const selected = this.app.segment?.id;
    const own = coverage.bars.filter(({ segment }) => segment.id === selected);
    const shape = [strip.pixels, grid.columns, grid.cell, grid.rowHeight];
    return html`<div
      class="board"
      role="application"
      tabindex="0"
      aria-label="Pixels of ${strip.name}"
      aria-description="Arrow keys move, Shift extends, Enter makes a segment."
      style=${styleMap({
        width: `${grid.columns * grid.cell}px`,
        height: `${grid.rows * grid.rowHeight}px`,
        "--cell": `${grid.cell}px`,
        "--row": `${grid.rowHeight}px`,
        "--led-y": `${RULER + grid.cell / 2}px`,
      })}
      @pointerdown=${gestures.down}
      @pointermove=${gestures.move}
      @pointerup=${gestures.up}
      @pointercancel=${gestures.up}
      @keydown=${gestures.key}
    >
      <canvas class="leds" width=${grid.columns} height=${grid.rows}></canvas>
      <div aria-hidden="true">
        ${guard(shape, () => ruler(grid))}
        ${guard([...shape, coverage, selected], () => bars(grid, coverage, selected))}
        ${own.map(({ range }) => outline(grid, range, "outline"))}
        ${span?.strip === strip.id ? outline(grid, span, "outline picked") : nothing}
        ${tip ? flag(grid, tip) : nothing}
      </div>
      ${(adding ? [] : own).map((bar) =>
        (["first", "last"] as const).map((end) =>
          handle(grid, bar, end, shown, shown && edge?.index === bar.index && edge.end === end),
        ),
      )}
    </div>`;
  }
}
