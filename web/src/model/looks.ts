/** Looks, and how they stand to the engine's effects. */

import type { Color, Layout, Look, Palette } from "./types";
import { count, InputError, patched, quote, same } from "./values";

export interface Effect {
  name: string;
  description: string;
  kind: string;
  /** What each colour is for. */
  colors: string[];
  /** What intensity changes, if anything. */
  intensity: string | null;
  /** The palette that it takes unless another is chosen, if it takes any. */
  palette: string | null;
  /** Set if it draws in a colour, and can take a palette in its place. */
  tint?: string | null;
  needs_color: boolean;
  needs_matrix: boolean;
  has_speed: boolean;
  /** 0 for an effect that stands still. */
  runs_s: number | null;
}

export const NORMAL = 50;
export const DEFAULT_PALETTE = "Default";
export const OWN_COLORS = "Own colors";
export const NOW_PLAYING = "Now playing";
/** What each effect shows that has no picture of its own. */
export const CONTENT: Record<string, "text" | "image" | undefined> = {
  Text: "text",
  Image: "image",
};
export const WARM_WHITE = 3000;
/** What lights report besides effects and looks. */
export const RESERVED_NAMES = ["off", "Pixels", "Live"];
/** How long a slow effect that runs once takes when it is tried. */
export const TRIAL_S = 10;
const BLACK = [0, 0, 0];

export const takesPalette = (effect: Effect) => Boolean(effect.palette ?? effect.tint);

/** Say what each colour is for, of those that an effect uses with a palette. */
export const colorUses = (effect: Effect, palette?: string): string[] =>
  effect.palette && palette === OWN_COLORS
    ? ["First colour", "Second colour", "Third colour"]
    : effect.colors;

/** Give a colour for each that the effect uses, as the engine fills them in. */
export const colorsFor = (
  effect: Effect,
  given: (Color | undefined)[] = [],
  palette?: string,
): Color[] =>
  colorUses(effect, palette).map((_, index) => given[index] ?? (index ? BLACK : WARM_WHITE));

/** Leave out the defaults, and whatever the effect does not use. */
export function trimmed(look: Look, effect: Effect): Look {
  const unusual = <T>(used: unknown, value: T, usual: T) =>
    used && value !== usual ? value : undefined;
  const colors = look.colors?.length ? colorsFor(effect, look.colors, look.palette) : [];
  return patched(look, {
    colors: colors.length ? colors : undefined,
    speed: unusual(effect.has_speed, look.speed, NORMAL),
    intensity: unusual(effect.intensity, look.intensity, NORMAL),
    palette: unusual(takesPalette(effect), look.palette, DEFAULT_PALETTE),
    text: unusual(CONTENT[effect.name] === "text", look.text, ""),
    image: unusual(CONTENT[effect.name] === "image", look.image, ""),
  });
}

/** Give the look of a name, or else the effect of that name as a look. */
export const lookNamed = (layout: Layout, name: string): Look =>
  layout.looks?.find((look) => look.name.toLowerCase() === name.toLowerCase()) ?? {
    id: "",
    name,
    effect: name,
  };

export const ownPalette = (layout: Layout, name?: string): Palette | undefined =>
  layout.palettes?.find((palette) => palette.name === name);

/** The name by which the running lights know one of the draft's palettes. */
function runningPalette(name: string, draft: Layout, running: Layout): string {
  const own = ownPalette(draft, name);
  if (!own) return name;
  const saved = running.palettes?.find(({ id }) => id === own.id);
  if (saved && same(saved.stops, own.stops)) return saved.name;
  throw new InputError(
    `Save first: the lights do not have the palette ${quote(name)} as it is now.`,
  );
}

/** The fields of `ws28xx.set_effect` that show a look, whether or not it is saved. */
export function effectFields(look: Look, draft: Layout, running: Layout): object {
  const palette = runningPalette(look.palette ?? DEFAULT_PALETTE, draft, running);
  // Called by its name, a look is also what the light reports.
  if (running.looks?.some((saved) => same(saved, look))) return { effect: look.name };
  const { effect, speed = NORMAL, intensity = NORMAL } = look;
  const [color, color_2 = BLACK, color_3 = BLACK] = look.colors ?? [];
  return { effect, speed, intensity, palette, color_2, color_3, ...(color ? { color } : {}) };
}

/** For an effect that would take too long to watch, say what is done when it is tried. */
export function hurryNote(effect: Effect | undefined, speed = NORMAL): string | undefined {
  // The pace is a tenth of the normal one at speed 0, and ten times it at 100.
  const seconds = Math.round((effect?.runs_s ?? 0) / 10 ** (speed / NORMAL - 1));
  if (!effect || seconds <= TRIAL_S) return undefined;
  const time = seconds < 120 ? count(seconds, "second") : count(Math.round(seconds / 60), "minute");
  return `${effect.name} takes ${time} at this speed. Tried here, it plays in ${TRIAL_S} seconds.`;
}

/** Tell whether each word of a search is somewhere in the texts. */
export function matches(search: string, ...texts: (string | null | undefined)[]): boolean {
  const plain = (text: string) =>
    text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("colour", "color");
  const all = plain(texts.join(" "));
  return plain(search)
    .split(/\s+/)
    .every((word) => all.includes(word));
}
