/** Follows the links that lead here from a device's page and from the first run. */

import { stripKey } from "../model/types";
import type { App } from "./app";

export function followLink(app: App): void {
  const query = new URLSearchParams(location.search);
  const strip = app.layout.strips.find(({ id }) => id === query.get("assistant"));
  const light = strip ? stripKey(strip.id) : query.get("light");
  if (!light) return;
  history.replaceState(history.state, "", location.pathname);
  app.select({ light });
  if (strip) app.open({ kind: "strip", item: strip, section: "assistant" });
}
