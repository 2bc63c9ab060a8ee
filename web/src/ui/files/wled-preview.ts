/** What an import from WLED would add. */

import { html, nothing } from "lit";
import { formatRanges } from "../../model/ranges";
import type { Layout, Segment } from "../../model/types";
import { amps, count } from "../../model/values";
import type { WledImport } from "../../state/api";
import type { App } from "../../state/app";

const RANGES_SHOWN = 4;
const ON_DEVICE = "On the device: ";

function noteList(title: string, label: string, notes: string[]) {
  if (!notes.length) return nothing;
  return html`<div class="inset stack">
    <b>${title}</b>
    <ul class="notes" aria-label=${label}>
      ${notes.map((note) => html`<li>${note.replace(ON_DEVICE, "")}</li>`)}
    </ul>
  </div>`;
}

function shapeOf({ ranges, matrix }: Segment): string {
  if (matrix) return `${matrix.width} by ${matrix.height} matrix`;
  const text = formatRanges(ranges.slice(0, RANGES_SHOWN), ranges[0]?.strip ?? "");
  return ranges.length > RANGES_SHOWN ? `${text}, …` : text;
}

export function wledPreview(
  app: App,
  before: Layout,
  { layout, notes }: WledImport,
  looks: unknown,
) {
  const added = <T extends { id: string; name: string }>(
    title: string,
    listOf: (layout: Layout) => T[] | undefined,
    about: (item: T) => string,
  ) => {
    const old = new Set(listOf(before)?.map(({ id }) => id));
    const items = listOf(layout)?.filter(({ id }) => !old.has(id)) ?? [];
    if (!items.length) return nothing;
    return html`<div class="field">
      <span>${title}</span>
      <ul class="chips" aria-label=${title}>
        ${items.map((item) => html`<li><b>${item.name}</b> <span class="muted">${about(item)}</span></li>`)}
      </ul>
    </div>`;
  };
  const theirs = notes.filter((note) => note.startsWith(ON_DEVICE));
  // The looks come before all that a tick changes, so that they stay under the pointer.
  return html`${added(
    "Strips",
    (l) => l.strips,
    (strip) =>
      [
        strip.output.host ? "DDP" : app.choices.chips[strip.chip]?.name,
        app.orderOf(strip),
        count(strip.pixels, "pixel"),
      ].join(" · "),
  )}
  ${added("Segments", (l) => l.segments, shapeOf)}
  ${added(
    "Supplies",
    (l) => l.supplies,
    ({ max_milliamps }) => (max_milliamps ? amps(max_milliamps) : ""),
  )}
  ${noteList("Settings on the device that change what it shows", "On the device", theirs)} ${looks}
  ${noteList(
    "Assumed or left behind",
    "Notes",
    notes.filter((note) => !theirs.includes(note)),
  )}
  ${added(
    "Playlists",
    (l) => l.playlists,
    ({ entries }) => count(entries.length, "look"),
  )}
  ${added(
    "Palettes",
    (l) => l.palettes,
    ({ stops }) => count(stops.length, "stop"),
  )}`;
}
