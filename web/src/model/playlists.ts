/** Playlists, favourites and hidden effects call others by name, and so follow their edits. */

import { putItem, removeItem } from "./items";
import type { Layout, Look, Playlist } from "./types";
import { patched } from "./values";

export const MOST_ENTRIES = 100;

export type Marking = "favorites" | "hidden";
type Named = { looks: Look; playlists: Playlist };

const isSame = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();
const unlessEmpty = <T>(items?: T[]) => (items?.length ? items : undefined);

export const isMarked = (layout: Layout, list: Marking, name: string) =>
  layout[list]?.some((marked) => isSame(marked, name)) ?? false;

/** Mark or unmark a name. A favourite is not hidden, and the other way round. */
export function toggled(layout: Layout, list: Marking, name: string): Layout {
  const others = (marking: Marking) => layout[marking]?.filter((n) => !isSame(n, name)) ?? [];
  const lists = { favorites: others("favorites"), hidden: others("hidden") };
  if (!isMarked(layout, list, name)) lists[list].push(name);
  return patched(layout, {
    favorites: unlessEmpty(lists.favorites),
    hidden: unlessEmpty(lists.hidden),
  });
}

export const playlistsWith = (layout: Layout, name: string) =>
  layout.playlists?.filter(({ entries }) => entries.some(({ effect }) => isSame(effect, name))) ??
  [];

/** Follow an item to its new name, or with none, leave it out. An emptied playlist goes too. */
function followed(layout: Layout, list: keyof Named, id: string, to?: string): Layout {
  const from = layout[list]?.find((item) => item.id === id)?.name;
  if (from === undefined || from === to) return layout;
  const follow = (name: string) => (isSame(name, from) ? (to === undefined ? [] : [to]) : [name]);
  const marked = patched(layout, {
    favorites: unlessEmpty(layout.favorites?.flatMap(follow)),
    hidden: unlessEmpty(layout.hidden?.flatMap(follow)),
  });
  return (list === "looks" ? playlistsWith(layout, from) : []).reduce((edited, playlist) => {
    const entries = playlist.entries.flatMap((entry) =>
      follow(entry.effect).map((effect) => ({ ...entry, effect })),
    );
    return entries.length
      ? putItem(edited, "playlists", { ...playlist, entries })
      : removeNamed(edited, "playlists", playlist.id);
  }, marked);
}

export const putNamed = (layout: Layout, list: keyof Named, item: Look | Playlist): Layout =>
  putItem(followed(layout, list, item.id, item.name), list, item);

export const removeNamed = (layout: Layout, list: keyof Named, id: string): Layout =>
  removeItem(followed(layout, list, id), list, id);
