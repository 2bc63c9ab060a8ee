/** What the person can do from more than one place on the page. */

import { addRange, addSegment, lightsOf, moveEdge } from "../model/edits";
import { newId } from "../model/items";
import { segmentKey } from "../model/types";
import type { Layout, Range } from "../model/types";
import { clamp, figure } from "../model/values";
import { messageOf } from "./api";
import type { App } from "./app";
import { tipOf } from "./selection";

/** Select a segment to choose its pixels, which the real strip then shows. */
export function adjustEdges(app: App, id: string): void {
  app.select({ light: segmentKey(id), edge: { index: 0, end: "last" }, shown: true });
}

/** Tell whether the draft can take one more. If not, say so. */
export function hasRoom(app: App, list: "strips" | "segments" | "supplies"): boolean {
  const most = app.choices.limits[list];
  const room = (app.layout[list]?.length ?? 0) < most;
  if (!room) app.tell(`There can be ${most} ${list} at most. Delete one first.`, true);
  return room;
}

/** Make pixels a new segment, or a further range of the selected one. */
export function claim(app: App, range: Range, adding = app.selection.adding): void {
  const most = app.choices.limits.segments;
  const joined = adding ? app.segment : undefined;
  if (!joined && app.layout.segments.length >= most) {
    app.tell(`There can be ${figure(most)} segments at most. Merge or delete some first.`, true);
    return;
  }
  const id = joined?.id ?? newId();
  app.update(() => {
    app.editor.edit({ layout: (joined ? addRange : addSegment)(app.layout, id, range) });
    app.selection = { light: segmentKey(id), shown: true };
    app.selection.edge = { index: (app.segment?.ranges.length ?? 1) - 1, end: "last" };
  });
}

/** Move the selected edge, or else the picked pixel. */
export function moveTip(app: App, pixel: number, gesture?: unknown): void {
  const { selection, segment, layout } = app;
  const { span, edge } = selection;
  if (span) {
    const last = clamp(pixel, 1, layout.strips.find(({ id }) => id === span.strip)?.pixels ?? 1);
    const first = span.first === span.last ? last : span.first;
    app.select({ ...selection, span: { ...span, first, last }, shown: true });
  } else if (segment && edge) {
    app.selection = { ...selection, shown: true };
    app.edit(moveEdge(layout, segment.id, edge.index, edge.end, pixel), gesture);
  }
}

/** Steps of one edge in a row are undone together. */
export function stepTip(app: App, by: number): void {
  const tip = tipOf(app.selection, app.segment);
  if (tip) moveTip(app, tip.last + by, app.selection.edge);
}

/** Go ahead if nothing uses the lights, or else if the person agrees. */
async function unusedOrAgreed(app: App, keys: string[], title: string, action: string) {
  const names = lightsOf(app.layout);
  let lines: string[];
  try {
    const users = keys.length ? await app.api.users() : {};
    lines = keys.flatMap((key) =>
      (users[key] ?? []).map(
        ({ entity_id, name }) =>
          `${names.get(key) ?? "It"} is used by the ${entity_id.replace(/\..*/, "")} “${name}”.`,
      ),
    );
  } catch (error) {
    lines = [`Automations and scenes could not be checked. ${messageOf(error)}`];
  }
  return !lines.length || app.ask({ title, lines, action });
}

/** Give renamed lights the entity IDs that go with their names. */
export async function matchIds(app: App, keys: string[]): Promise<void> {
  const title = "Change an entity ID that is in use?";
  if (!(await unusedOrAgreed(app, keys, title, "Change anyway"))) return;
  try {
    await app.api.matchIds(keys);
    app.update(() => (app.renamed = []));
  } catch (error) {
    app.tell(messageOf(error), true);
  }
}

/** Make an edit that may delete lights, asking first if anything uses them. */
export async function editWithCare(app: App, edit: (layout: Layout) => Layout): Promise<boolean> {
  const kept = lightsOf(edit(app.layout));
  const lost = [...lightsOf(app.layout).keys()].filter(
    (key) => !kept.has(key) && app.editor.saved.lights[key],
  );
  const title = "Delete a light that is in use?";
  if (!(await unusedOrAgreed(app, lost, title, "Delete anyway"))) return false;
  app.edit(edit(app.layout));
  return true;
}
