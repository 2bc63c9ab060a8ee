import { mdiArrowDown, mdiArrowUp, mdiPlus } from "@mdi/js";
import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { tagOf } from "../../draw/tags";
import { coverageOf } from "../../model/coverage";
import { moveSegment } from "../../model/edits";
import { formatRanges } from "../../model/ranges";
import { segmentKey } from "../../model/types";
import type { Segment } from "../../model/types";
import { claim } from "../../state/actions";
import type { App } from "../../state/app";
import { button, iconButton } from "../controls/buttons";
import { powerSwitch } from "../light-controls";
import { liveBadge } from "../map/live";

const RANGES_SHOWN = 6;

/** Start a segment on the first unclaimed pixels, or else on the whole first strip. */
function addSegment(app: App): void {
  const { strips, segments } = app.layout;
  const [free] = strips.flatMap((strip) => coverageOf(strip, segments).unclaimed);
  const range = free ?? (strips[0] && { strip: strips[0].id, first: 1, last: strips[0].pixels });
  if (range) claim(app, range, false);
}

function row(app: App, segment: Segment, index: number) {
  const { id, name, ranges } = segment;
  const { strips, segments } = app.layout;
  const key = segmentKey(id);
  const selected = app.selection.light === key;
  const home = strips.find((strip) => strip.id === ranges[0]?.strip);
  const area = app.api.hass.areas[app.editor.areaOf(key) ?? ""]?.name;
  const move = (label: string, path: string, to: number) =>
    iconButton(label, path, () => app.edit(moveSegment(app.layout, id, to)), !segments[to]);
  const pixels = formatRanges(ranges.slice(0, RANGES_SHOWN), home?.id ?? "");
  return html`<li class=${selected ? "selected" : ""}>
    <button class="entry" aria-pressed=${selected} @click=${() => app.select({ light: key })}>
      <span class="tag" style=${styleMap({ background: tagOf(id) })}></span>
      <span><b>${name}</b> <small>${home?.name} ${pixels}${area ? ` · ${area}` : ""}</small></span>
    </button>
    ${segment.stream ? liveBadge(app, key) : nothing}
    ${
      selected
        ? [move("Move earlier", mdiArrowUp, index - 1), move("Move later", mdiArrowDown, index + 1)]
        : nothing
    }
    ${powerSwitch(app, key, name)}
  </li>`;
}

export function segmentList(app: App) {
  const { segments } = app.layout;
  return html`<section class="card padded stack" aria-label="Segments">
    <div class="heading">
      <h2>Segments</h2>
      ${button("Add segment", () => addSegment(app), { icon: mdiPlus, kind: "quiet" })}
    </div>
    <p class="muted">
      Drag across a strip's pixels to make a segment. Each becomes a light of its own.
      ${segments.length > 1 ? "Where they overlap, the later one is on top." : nothing}
    </p>
    <ul class="entries">
      ${repeat(
        segments,
        ({ id }) => id,
        (segment, index) => row(app, segment, index),
      )}
    </ul>
  </section>`;
}
