import { mdiArrowDown, mdiArrowUp, mdiPlus } from "@mdi/js";
import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { tagOf } from "../../draw/tags";
import { coverageOf } from "../../model/coverage";
import { moveSegment } from "../../model/edits";
import { matches } from "../../model/looks";
import { quote } from "../../model/values";
import { searchField } from "../controls/fields";
import { formatRanges } from "../../model/ranges";
import { segmentKey } from "../../model/types";
import type { Segment } from "../../model/types";
import { claim } from "../../state/actions";
import type { App } from "../../state/app";
import { button, iconButton } from "../controls/buttons";
import { powerSwitch } from "../light-controls";
import { liveBadge } from "../map/live";

const RANGES_SHOWN = 6;
const SEARCHED_FROM = 8;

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

export function segmentList(app: App, typed: string, type: (text: string) => void) {
  const { strips, segments } = app.layout;
  const searchable = segments.length >= SEARCHED_FROM;
  const search = searchable ? typed : "";
  const found = [...segments.entries()].filter(([, { id, name, ranges }]) =>
    matches(
      search,
      name,
      strips.find((strip) => strip.id === ranges[0]?.strip)?.name,
      app.api.hass.areas[app.editor.areaOf(segmentKey(id)) ?? ""]?.name,
    ),
  );
  return html`<section class="card padded stack" aria-label="Segments">
    <div class="heading">
      <h2>Segments</h2>
      ${button("Add segment", () => addSegment(app), { icon: mdiPlus, kind: "quiet" })}
    </div>
    <p class="muted">
      Drag across a strip's pixels to make a segment. Each becomes a light of its own.
      ${segments.length > 1 ? "Where they overlap, the later one is on top." : nothing}
    </p>
    ${searchable ? searchField("Search segments", type) : nothing}
    ${search && !found.length ? html`<p class="muted" role="status">No segment, strip or area matches ${quote(search)}.</p>` : nothing}
    <ul class="entries">
      ${repeat(
        found,
        ([, { id }]) => id,
        ([index, segment]) => row(app, segment, index),
      )}
    </ul>
  </section>`;
}
