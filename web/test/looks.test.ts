import { describe, expect, test } from "vitest";
import { nameLike, putItem, readFreeName, removeItem } from "../src/model/items";
import { effectFields, matches, trimmed } from "../src/model/looks";
import type { Effect } from "../src/model/looks";
import * as palettes from "../src/model/palettes";
import { rebase } from "../src/model/rebase";
import type { Layout, Look, Palette } from "../src/model/types";
import { layout } from "./layouts";

const stops = (...positions: number[]) =>
  positions.map((position, index) => ({ position, color: `#00000${index}` }));
const SEA: Palette = { id: "p", name: "Sea", stops: stops(0, 100) };
const SWELL: Look = { id: "l", name: "Swell", effect: "Ocean", palette: "Sea" };
const SAVED: Layout = { ...layout(), palettes: [SEA], looks: [SWELL] };
const OMBRE: Effect = {
  name: "Ombre",
  description: "",
  kind: "calm",
  colors: ["Start", "End"],
  intensity: "Softness",
  palette: null,
  needs_color: false,
  needs_matrix: false,
  runs_s: 0,
  has_speed: false,
};

describe("named items", () => {
  test("adding and then deleting leaves the layout as it was", () => {
    expect(removeItem(putItem(layout(), "looks", SWELL), "looks", "l")).toStrictEqual(layout());
  });
  test("a name is taken in any letter case, and a copy gets the next number", () => {
    expect(() => readFreeName(" FIRE ", ["Fire"])).toThrow("“FIRE” is taken");
    expect(() => readFreeName("x".repeat(101), [])).toThrow("100 characters");
    expect(nameLike("Sea 2", ["sea 2", "Sea 3"])).toBe("Sea 4");
    expect(nameLike("x".repeat(100), ["x".repeat(100)]).length).toBeLessThanOrEqual(100);
  });
  test("deleting the last look keeps one that someone else added meanwhile", () => {
    const other = { ...SWELL, id: "other" };
    const [emptied, added] = [removeItem(SAVED, "looks", "l"), putItem(SAVED, "looks", other)];
    expect(rebase(SAVED, emptied, added).looks).toEqual([other]);
    expect(rebase(SAVED, added, emptied).looks).toEqual([other]);
    expect(rebase(SAVED, emptied, SAVED)).toStrictEqual(emptied);
  });
});

describe("looks", () => {
  test("keep only what their effect uses, and no defaults", () => {
    const look = { ...SWELL, colors: [2700, [1, 2, 3, 4], 4000], speed: 9, intensity: 50 };
    expect(trimmed(look, OMBRE)).toStrictEqual({
      id: "l",
      name: "Swell",
      effect: "Ocean",
      colors: [2700, [1, 2, 3, 4]],
    });
  });
  test("are tried by name once saved, and before that with every setting spelt out", () => {
    expect(effectFields(SWELL, SAVED, SAVED)).toEqual({ effect: "Swell" });
    expect(effectFields({ ...SWELL, speed: 0, colors: [2700] }, SAVED, SAVED)).toEqual({
      effect: "Ocean",
      speed: 0,
      intensity: 50,
      palette: "Sea",
      color: 2700,
      color_2: [0, 0, 0],
      color_3: [0, 0, 0],
    });
  });
  test("are tried with a renamed palette, but not with colours that the lights lack", () => {
    const renamed = palettes.putPalette(SAVED, { ...SEA, name: "Bay" });
    expect(effectFields({ ...SWELL, palette: "Bay" }, renamed, SAVED)).toMatchObject({
      palette: "Sea",
    });
    const edited = palettes.putPalette(SAVED, { ...SEA, stops: stops(0, 50) });
    expect(() => effectFields(SWELL, edited, SAVED)).toThrow("Save first");
  });
  test("are found by every word, however it is spelt", () => {
    expect(matches(" LOOP colour", "Color loop")).toBe(true);
    expect(matches("kuche", null, "Küche")).toBe(true);
    expect(matches("loop fire", "Color loop")).toBe(false);
  });
});

describe("palettes", () => {
  test("take their looks along when renamed or deleted", () => {
    expect(palettes.putPalette(SAVED, { ...SEA, name: "Bay" }).looks?.[0]?.palette).toBe("Bay");
    expect(palettes.removePalette(SAVED, "p")).toStrictEqual({
      ...layout(),
      looks: [{ id: "l", name: "Swell", effect: "Ocean" }],
    });
  });
  test("leave alone the looks of other palettes, and those of none", () => {
    const plain = putItem(SAVED, "looks", { id: "plain", name: "Plain", effect: "Fire" });
    expect(palettes.putPalette(plain, { ...SEA, id: "new", name: "Bay" }).looks).toEqual(
      plain.looks,
    );
  });
  test("store their stops in order", () => {
    const [stored] = palettes.putPalette(layout(), { ...SEA, stops: stops(90, 10) }).palettes ?? [];
    expect(stored?.stops.map(({ color }) => color)).toEqual(["#000001", "#000000"]);
  });
  test("are reversed, spread and added to", () => {
    const positions = (list: { position: number }[]) => list.map(({ position }) => position);
    expect(positions(palettes.reversed(stops(0, 33.3, 90)))).toEqual([10, 66.7, 100]);
    expect(positions(palettes.spread(stops(9, 1, 5, 7)))).toEqual([0, 33.3, 66.7, 100]);
    expect([palettes.roomiest(stops(100, 0, 20)), palettes.roomiest(stops(80, 90))]).toEqual([
      60, 40,
    ]);
  });
  test("read colours in the usual ways", () => {
    expect([" FF8000", "#f80"].map(palettes.readHex)).toEqual(["#ff8000", "#ff8800"]);
    expect(() => palettes.readHex("red")).toThrow("such as #ff8000");
    expect(palettes.toHex(palettes.fromHex("#0a80ff"))).toBe("#0a80ff");
  });
});
