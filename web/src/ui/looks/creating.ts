/** The ways to start a new look or palette. */

import { nameLike } from "../../model/items";
import {
  colorsFor,
  DEFAULT_PALETTE,
  NOW_PLAYING,
  OWN_COLORS,
  RESERVED_NAMES,
} from "../../model/looks";
import type { Effect } from "../../model/looks";
import type { Look, Stop } from "../../model/types";
import type { App } from "../../state/app";

/** Built-in names count as taken, since a look or palette with one would hide its namesake. */
export function takenNames(app: App, list: "looks" | "palettes", exceptId = ""): string[] {
  const { effects, palettes } = app.choices;
  const own: { id: string; name: string }[] = [
    ...(app.layout[list] ?? []),
    // Lights list playlists among the looks.
    ...(list === "looks" ? (app.layout.playlists ?? []) : []),
  ];
  const kept = own.find(({ id }) => id === exceptId)?.name;
  const [reserved, builtIn] =
    list === "looks"
      ? [RESERVED_NAMES, effects]
      : [[DEFAULT_PALETTE, OWN_COLORS, NOW_PLAYING], palettes];
  const names = [...builtIn, ...own].map(({ name }) => name);
  return [...reserved, ...names].filter((name) => name !== kept);
}

export function openNewLook(app: App, like: Omit<Look, "id">): void {
  const name = nameLike(like.name, takenNames(app, "looks"));
  app.open({ kind: "look", item: { ...like, id: "", name } });
}

export const lookOf = (effect: Effect): Omit<Look, "id"> => ({
  name: `My ${effect.name.toLowerCase()}`,
  effect: effect.name,
  colors: colorsFor(effect),
});

export function openNewPlaylist(app: App): void {
  const name = nameLike("My playlist", takenNames(app, "looks"));
  const entries = ["Aurora", "Ocean"].map((effect) => ({ effect, duration_s: 60 }));
  app.open({ kind: "playlist", item: { id: "", name, entries } });
}

export function openNewPalette(app: App, wanted: string, stops: Stop[]): void {
  const name = nameLike(wanted, takenNames(app, "palettes"));
  app.open({ kind: "palette", item: { id: "", name, stops } });
}
