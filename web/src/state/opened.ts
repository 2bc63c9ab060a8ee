import type { Look, Palette, Playlist, Strip, Supply } from "../model/types";

/** A supply, with the ids of the strips that it feeds. */
export type Feeding = Supply & { strips: string[] };

/** The dialog that is open, and what is being edited in it. A new item has an empty id. */
export type Opened =
  | { kind: "strip"; item: Strip; section?: string }
  | { kind: "look"; item: Look }
  | { kind: "palette"; item: Palette }
  | { kind: "playlist"; item: Playlist }
  | { kind: "scene"; lights: string[] }
  | { kind: "supply"; item: Feeding }
  | { kind: "wled"; adopt?: boolean };
