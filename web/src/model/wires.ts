/** Strips that follow one another on a wire. */

import type { Output, Strip } from "./types";
import { patched, same } from "./values";

export const firstPixel = ({ output }: Strip) => output.first_pixel ?? 1;

export const within = (part: Output, whole: Output) => same({ ...whole, ...part }, whole);

/** Only what bears on the wire. */
export function bare(strip: Strip): Strip {
  const { id, name, chip, pixels, output, order, timing, clock_hz, invert } = strip;
  return patched<Strip>({ id, name, chip, pixels, output }, { order, timing, clock_hz, invert });
}

/** The strips that may share a wire or a device with one. */
export const besides = (strip: Strip, strips: Strip[]) =>
  strips.filter((s) => s.id !== strip.id && s.output.type === strip.output.type).map(bare);

/** The last of the strips on an offer's bus or port. One that names none has room for many. */
export function lastOn(offer: Output, strips: Strip[]): Strip | undefined {
  const users = Object.keys(offer).length > 1 ? strips.filter((s) => within(offer, s.output)) : [];
  return users.sort((a, b) => firstPixel(b) - firstPixel(a))[0];
}

/**
 * Give a strip another output, after the strip that has it already. A strip that is waiting for its
 * first real output keeps the place that it was given, as by an import, if that is free.
 */
export function moved(strip: Strip, offer: Output, last?: Strip): Output {
  const given = strip.output.type === "virtual" ? firstPixel(strip) : 1;
  const first = Math.max(given, last ? firstPixel(last) + last.pixels : 1);
  return patched(last?.output ?? offer, { first_pixel: first > 1 ? first : undefined });
}
