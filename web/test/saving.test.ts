import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Layout } from "../src/model/types";
import { Api } from "../src/state/api";
import type { Choices, Saved } from "../src/state/api";
import { App } from "../src/state/app";
import type { Hass } from "../src/state/hass";
import { save } from "../src/state/saving";
import { layout, segment } from "./layouts";

const LOST = { type: "result", success: false, error: { code: 3, message: "Connection lost" } };
const STALE = { translation_key: "stale_layout" };
const SMALL = layout(segment("a", "1"));
const LARGE = layout({ ...segment("a", "1"), name: "x".repeat(4_200_000) });

const saved = (document: Layout, revision: string): Saved => ({
  type: "layout",
  layout: document,
  revision,
  lights: {},
});

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("window", globalThis);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Save a draft, with the connection coming back after each drop. */
async function saveThrough(draft: Layout, sendMessagePromise: unknown, fetchWithAuth?: unknown) {
  const hass = { connection: { connected: true, sendMessagePromise }, fetchWithAuth } as Hass;
  const app = new App(new Api(hass), {} as Choices, saved(layout(), "1"));
  app.edit(draft);
  void save(app);
  while (app.saving) {
    await vi.advanceTimersByTimeAsync(0);
    app.statusChanged.emit();
  }
  return [app.note?.text, app.editor.dirty];
}

test.each([
  ["is refused", [STALE], "Not saved"],
  ["is never answered", [LOST, LOST, LOST], "may or may not be saved"],
  ["gets no answer and is then overtaken", [LOST, STALE], "may or may not be saved"],
])("a save that %s keeps the edits and claims no more than is known", async (_, errors, words) => {
  const send = vi.fn();
  for (const error of errors) send.mockRejectedValueOnce(error);
  expect(await saveThrough(SMALL, send)).toEqual([expect.stringContaining(words), true]);
});

test("a draft too large for the websocket is posted, again if that gets no answer", async () => {
  const send = vi.fn();
  const post = vi
    .fn()
    .mockRejectedValueOnce(new TypeError("Failed to fetch"))
    .mockResolvedValueOnce({ ok: true, json: () => saved(LARGE, "2") });
  expect(await saveThrough(LARGE, send, post)).toEqual(["Saved and applied.", false]);
  expect(post).toHaveBeenLastCalledWith("/api/ws28xx/save", expect.anything());
  expect(send).not.toHaveBeenCalled();
});
