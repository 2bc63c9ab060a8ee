/** Saves the draft, and says only what is known to be true of how that went. */

import { lightsOf } from "../model/edits";
import type { Draft, Layout } from "../model/types";
import { isStale, isUnanswered, messageOf } from "./api";
import type { Saved } from "./api";
import type { App } from "./app";

const ATTEMPTS = 3;

function renamedLights(before: Layout, after: Layout): string[] {
  const names = lightsOf(before);
  return [...lightsOf(after)].flatMap(([key, name]) =>
    (names.get(key) ?? name) === name ? [] : key,
  );
}

/** A save without an answer may have arrived. The server takes the same one twice, so ask again. */
async function deliver(app: App, draft: Draft, revision: string): Promise<Saved | undefined> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await app.api.save(draft, revision);
    } catch (error) {
      const cause = isStale(error) ? "The layout was changed elsewhere." : messageOf(error);
      if (isUnanswered(error) && attempt < ATTEMPTS) {
        await app.statusChanged.next();
        continue;
      }
      const unknown = isUnanswered(error) || attempt > 1;
      const outcome = unknown
        ? "The connection dropped, so this may or may not be saved. Your edits are kept."
        : "Not saved, and your edits are kept.";
      app.tell(`${outcome} ${cause}`, true);
      return undefined;
    }
  }
}

export async function save(app: App): Promise<void> {
  const { editor } = app;
  if (app.saving || !editor.dirty) return;
  const { draft, base } = editor;
  const lights = lightsOf(draft.layout);
  const areas = Object.fromEntries(Object.entries(draft.areas).filter(([key]) => lights.has(key)));
  app.update(() => {
    app.saving = true;
    app.note = undefined;
  });
  const saved = await deliver(app, { ...draft, areas }, base.revision);
  if (saved) {
    editor.confirm(draft, saved);
    app.selection = { light: app.selection.light };
    app.renamed = [...new Set([...app.renamed, ...renamedLights(base.layout, saved.layout)])];
    app.tell("Saved and applied.");
  }
  app.update(() => (app.saving = false));
}
