/** The details of the selected light. */

import { mdiAutoFix, mdiClose, mdiPlus, mdiRayStartEnd } from "@mdi/js";
import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { tagOf } from "../../draw/tags";
import { changeSegment, lightsOf } from "../../model/edits";
import { formatRanges, parseRanges, pixelsIn } from "../../model/ranges";
import { stripKey } from "../../model/types";
import type { Segment } from "../../model/types";
import { count, readName } from "../../model/values";
import { adjustEdges } from "../../state/actions";
import type { App } from "../../state/app";
import { button, iconButton } from "../controls/buttons";
import { selectField, textField } from "../controls/fields";
import { lightControls, powerSwitch } from "../light-controls";
import { liveBadge } from "../map/live";
import { onOffSection } from "../on-off-form";
import { streamSection } from "../stream-form";
import { patternForm } from "./pattern";
import "./reshape";

function areaField(app: App, key: string) {
  const { editor } = app;
  const areas = Object.values(app.api.hass.areas).sort((a, b) => a.name.localeCompare(b.name));
  return selectField(
    "Area",
    editor.areaOf(key) ?? "",
    [["", "No area"], ...areas.map(({ area_id, name }) => [area_id, name] as const)],
    (id) => app.update(() => editor.edit({ areas: { ...editor.draft.areas, [key]: id || null } })),
  );
}

function segmentForm(app: App, key: string, segment: Segment) {
  const change = (changes: Partial<Segment>) =>
    app.edit(changeSegment(app.layout, segment.id, changes));
  const { strips } = app.layout;
  const home = segment.ranges[0]?.strip ?? "";
  const other = strips.find(({ id }) => id !== home);
  const elsewhere = other ? `, ${other.id}: 1-10` : "";
  const setRanges = (text: string) => {
    change({ ranges: parseRanges(text, home, strips) });
    adjustEdges(app, segment.id);
  };
  return html`<div class="pair">
      ${textField("Name", segment.name, (text) => change({ name: readName(text) }))}
      ${areaField(app, key)}
    </div>
    ${textField(
      `Pixels on ${strips.find(({ id }) => id === home)?.name ?? home}`,
      formatRanges(segment.ranges, home),
      setRanges,
      { hint: `${count(pixelsIn(segment.ranges), "pixel")}. Write like 1-30, 90-61${elsewhere}` },
    )}
    <div class="row">
      ${button("Adjust edges", () => adjustEdges(app, segment.id), { icon: mdiRayStartEnd })}
      ${button("Add a range", () => app.select({ light: key, adding: true, shown: true }), {
        icon: mdiPlus,
        pressed: Boolean(app.selection.adding),
      })}
    </div>
    <details>
      <summary>Split, merge or delete</summary>
      <ws28xx-reshape class="stack" .app=${app} .segment=${segment}></ws28xx-reshape>
    </details>
    <details>
      <summary>Pattern and matrix</summary>
      <div class="stack">${patternForm(app, segment, change)}</div>
    </details>
    ${onOffSection(segment.on_off, (on_off) => change({ on_off }))}
    ${streamSection(app, segment.stream, (stream) => change({ stream }))}`;
}

function stripForm(app: App, key: string) {
  const item = app.layout.strips.find(({ id }) => stripKey(id) === key);
  const assist = () => app.open(item && { kind: "strip", item, section: "assistant" });
  return html`<div class="pair action">
    ${areaField(app, key)} ${button("Setup assistant", assist, { icon: mdiAutoFix })}
  </div>`;
}

export function inspector(app: App) {
  const { segment } = app;
  const key = app.selection.light;
  if (!key) return nothing;
  const name = lightsOf(app.layout).get(key) ?? "";
  return html`<section class="card padded stack" aria-label="Selected light">
    <div class="heading">
      ${
        segment
          ? html`<span class="tag" style=${styleMap({ background: tagOf(segment.id) })}></span>`
          : nothing
      }
      <h2>${name}<small>${app.stateOf(key)?.entity_id ?? "Not saved yet"}</small></h2>
      ${liveBadge(app, key)} ${powerSwitch(app, key, name)}
      ${iconButton("Deselect", mdiClose, () => app.select({}))}
    </div>
    ${segment ? segmentForm(app, key, segment) : stripForm(app, key)}
    <details class="try" open>
      <summary>Try it</summary>
      <div class="stack">${lightControls(app, key)}</div>
    </details>
  </section>`;
}
