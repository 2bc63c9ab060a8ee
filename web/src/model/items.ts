/** What looks, palettes, playlists and supplies share: each is an optional list of named items. */

import type { Layout } from "./types";
import { InputError, patched, quote, readName } from "./values";

type ListName = "looks" | "palettes" | "playlists" | "supplies";
type Item<L extends ListName> = NonNullable<Layout[L]>[number];

// Leaves room for a number within the 100 characters of a name.
export const LONGEST_STEM = 95;

/** An id is never used twice, or a new item would inherit what is tied to a deleted one. */
export const newId = () => Math.random().toString(36).slice(2, 10);

/** Replace the item that has this one's id, or else add it. */
export function putItem<L extends ListName>(layout: Layout, list: L, item: Item<L>): Layout {
  const items = (layout[list] ?? []).map((old) => (old.id === item.id ? item : old));
  return { ...layout, [list]: items.includes(item) ? items : [...items, item] };
}

/** An emptied list goes too, so that adding and then deleting leaves nothing to save. */
export function removeItem(layout: Layout, list: ListName, id: string): Layout {
  const items = (layout[list] ?? []).filter((item) => item.id !== id);
  return patched(layout, { [list]: items.length ? items : undefined });
}

/** Automations and voices choose by name, in any letter case. */
const isTaken = (name: string, taken: string[]) =>
  taken.some((other) => other.toLowerCase() === name.toLowerCase());

export function readFreeName(text: string, taken: string[]): string {
  const name = readName(text);
  if (isTaken(name, taken)) throw new InputError(`${quote(name)} is taken. Choose another name.`);
  return name;
}

/** Give the wanted name, or else the next that is free: Fire, Fire 2, Fire 3. */
export function nameLike(wanted: string, taken: string[]): string {
  const stem = wanted.replace(/ \d+$/, "").slice(0, LONGEST_STEM);
  let name = wanted;
  for (let number = 2; isTaken(name, taken); number++) name = `${stem} ${number}`;
  return name;
}
