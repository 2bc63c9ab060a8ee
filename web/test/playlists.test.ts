import { expect, test } from "vitest";
import { putNamed, removeNamed, toggled } from "../src/model/playlists";
import type { Layout } from "../src/model/types";

const LOOK = { id: "a", name: "Calm", effect: "Ocean" };
const entries = (...names: string[]) => names.map((effect) => ({ effect, duration_s: 9 }));
const BARE: Layout = { version: 1, strips: [], segments: [] };
const HOME: Layout = {
  ...BARE,
  looks: [LOOK],
  playlists: [
    { id: "p", name: "Mixed", entries: entries("calm", "Fire") },
    { id: "q", name: "Only", entries: entries("Calm") },
  ],
  favorites: ["Only", "CALM", "Fire"],
};

test("all that calls a look follows its new name", () => {
  const { playlists, favorites } = putNamed(HOME, "looks", { ...LOOK, name: "Still" });
  expect(playlists?.map((p) => p.entries)).toEqual([entries("Still", "Fire"), entries("Still")]);
  expect(favorites).toEqual(["Only", "Still", "Fire"]);
});

test("a deleted look takes its entries along, and a playlist that had no other", () => {
  const playlists = [{ id: "p", name: "Mixed", entries: entries("Fire") }];
  expect(removeNamed(HOME, "looks", "a")).toEqual({ ...BARE, playlists, favorites: ["Fire"] });
});

test("a name is a favourite or hidden, and unmarking leaves nothing to save", () => {
  const hidden = toggled(toggled(BARE, "favorites", "Fire"), "hidden", "fire");
  expect(hidden).toEqual({ ...BARE, hidden: ["fire"] });
  expect(toggled(hidden, "hidden", "Fire")).toEqual(BARE);
});
