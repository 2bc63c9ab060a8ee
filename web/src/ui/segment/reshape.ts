import { mdiContentCut, mdiDeleteOutline } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { equalCuts, mergeSegments, removeSegment, splitSegment } from "../../model/edits";
import { pixelsIn } from "../../model/ranges";
import { segmentKey } from "../../model/types";
import type { Segment } from "../../model/types";
import { figure } from "../../model/values";
import { editWithCare } from "../../state/actions";
import type { App } from "../../state/app";
import { button } from "../controls/buttons";
import { focusRefused, numberField, selectField } from "../controls/fields";
import { Part } from "../part";

/** Cut a segment into pieces that stay in its area. */
export function split(app: App, segment: Segment, places: number[], numbered = false): void {
  const { editor } = app;
  const most = app.choices.limits.segments;
  if (app.layout.segments.length + places.length > most) {
    app.tell(`That would make more than ${figure(most)} segments, which is the limit.`, true);
    return;
  }
  const layout = splitSegment(app.layout, segment.id, places, numbered);
  const areas = { ...editor.draft.areas };
  const area = editor.areaOf(segmentKey(segment.id));
  for (const piece of layout.segments) {
    if (area && !app.layout.segments.includes(piece)) areas[segmentKey(piece.id)] = area;
  }
  editor.edit({ layout, areas });
  app.select({ light: segmentKey(segment.id) });
}

/** The edits that change how many segments there are. */
@customElement("ws28xx-reshape")
export class Reshape extends Part {
  @property({ attribute: false }) segment!: Segment;
  @state() private parts = 2;

  private divideForm() {
    const { app, segment } = this;
    const pixels = pixelsIn(segment.ranges);
    if (segment.matrix || pixels < 2) return nothing;
    const parts = Math.min(this.parts, pixels);
    const divide = () => {
      if (!focusRefused(this)) split(app, segment, equalCuts(segment, parts), true);
    };
    return html`<div class="pair action">
        ${numberField("Equal parts", parts, (value) => (this.parts = value), { min: 2, max: pixels })}
        ${button("Divide", divide, { icon: mdiContentCut })}
      </div>
      <small>To split at one pixel, tap it on the map and choose Split here.</small>`;
  }

  protected override render() {
    const { app, segment } = this;
    const others = app.layout.segments.filter(({ id }) => id !== segment.id);
    return html`${this.divideForm()}
    ${
      others.length
        ? selectField(
            "Merge with",
            "",
            [["", "Choose a segment"], ...others.map(({ id, name }) => [id, name] as const)],
            (id) => editWithCare(app, (layout) => mergeSegments(layout, segment.id, id)),
          )
        : nothing
    }
    ${button("Delete segment", () => editWithCare(app, (old) => removeSegment(old, segment.id)), {
      icon: mdiDeleteOutline,
      kind: "danger",
    })}`;
  }
}
