/** Pixel ranges: as people type them (`1-30, 45, porch: 90-61`), and cut into pieces. */

import type { Range, Strip } from "./types";
import { figure, InputError, quote } from "./values";

// Phones and word processors turn a hyphen into one of the dashes.
const RANGE = /^(\p{Nd}{1,9})(?:\s*[-\u2010-\u2015\u2212]\s*(\p{Nd}{1,9}))?$/u;
// Pasted text can hold these unseen. They count as spaces.
const UNSEEN = /[\p{Cc}\ufeff]/gu;
const MAX_CHARACTERS = 16 * 65_536;
const EXAMPLE = "Write like 1-30, 45, 90-61.";

export const low = (range: Range) => Math.min(range.first, range.last);
export const high = (range: Range) => Math.max(range.first, range.last);
export const lengthOf = (range: Range) => high(range) - low(range) + 1;
export const stepOf = (range: Range) => (range.first > range.last ? -1 : 1);
export const pixelsIn = (ranges: Range[]) => ranges.reduce((sum, r) => sum + lengthOf(r), 0);

export const holds = (range: Range, strip: string, pixel: number) =>
  range.strip === strip && low(range) <= pixel && pixel <= high(range);

function findStrip(strips: Strip[], word: string): Strip {
  const strip =
    strips.find(({ id }) => id === word) ??
    strips.find(({ name }) => name.toLowerCase() === word.toLowerCase());
  if (strip) return strip;
  const known = strips.map(({ id }) => id).join(", ");
  throw new InputError(`There is no strip called ${quote(word)}. There are: ${known}.`);
}

/** Read the digits of any script, as the engine does. Unicode has each set in a run from 0 to 9. */
function numberIn(digits: string): number {
  const plain = digits.replace(/[^0-9]/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let start = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
    return String((code - start) % 10);
  });
  return Number(plain);
}

function refuseRepeats(ranges: Range[]): void {
  const sorted = [...ranges].sort((a, b) => a.strip.localeCompare(b.strip) || low(a) - low(b));
  sorted.forEach((range, index) => {
    const before = sorted[index - 1];
    if (before && holds(before, range.strip, low(range))) {
      throw new InputError(`Pixel ${low(range)} is in the segment twice.`);
    }
  });
}

/** Read ranges that start on the strip `home`. A strip's id or name and a colon moves on. */
export function parseRanges(text: string, home: string, strips: Strip[]): Range[] {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(`This is longer than ${figure(MAX_CHARACTERS)} characters.`);
  }
  let strip = findStrip(strips, home);
  const parts = text.split(/[,;\n]/).map((part) => part.replace(UNSEEN, " ").trim());
  const ranges = parts.filter(Boolean).map((part) => {
    const colon = part.lastIndexOf(":");
    const [, first, last] = RANGE.exec(part.slice(colon + 1).trim()) ?? [];
    if (!first || colon === 0) {
      throw new InputError(`${quote(part)} is not a pixel or a range. ${EXAMPLE}`);
    }
    if (colon > 0) strip = findStrip(strips, part.slice(0, colon).trim());
    const range = { strip: strip.id, first: numberIn(first), last: numberIn(last ?? first) };
    if (low(range) < 1 || high(range) > strip.pixels) {
      const pixels = `pixels 1 to ${figure(strip.pixels)}`;
      throw new InputError(`${quote(part)} is off the strip: ${strip.name} has ${pixels}.`);
    }
    return range;
  });
  if (!ranges.length) throw new InputError(`A segment needs at least one pixel. ${EXAMPLE}`);
  refuseRepeats(ranges);
  return ranges;
}

export function formatRanges(ranges: Range[], home: string): string {
  return ranges
    .map(({ strip, first, last }, index) => {
      const prefix = strip === (ranges[index - 1]?.strip ?? home) ? "" : `${strip}: `;
      return first === last ? `${prefix}${first}` : `${prefix}${first}-${last}`;
    })
    .join(", ");
}

/** Take the pixels from place `start` up to `end`, counted from 0 along the ranges. */
export function slice(ranges: Range[], start: number, end: number): Range[] {
  let passed = 0;
  return ranges.flatMap((range) => {
    const from = Math.max(start - passed, 0);
    const to = Math.min(end - passed, lengthOf(range)) - 1;
    passed += lengthOf(range);
    const at = (place: number) => range.first + stepOf(range) * place;
    return from <= to ? [{ ...range, first: at(from), last: at(to) }] : [];
  });
}

/** Count how many pixels come before this one along the ranges, or give -1. */
export function placeOf(ranges: Range[], strip: string, pixel: number): number {
  const index = ranges.findIndex((range) => holds(range, strip, pixel));
  const range = ranges[index];
  return range ? pixelsIn(ranges.slice(0, index)) + Math.abs(pixel - range.first) : -1;
}

export function subtract(range: Range, taken: Range): Range[] {
  if (range.strip !== taken.strip || high(taken) < low(range) || low(taken) > high(range)) {
    return [range];
  }
  const places = [low(taken), high(taken)].map((pixel) => (pixel - range.first) * stepOf(range));
  return [
    ...slice([range], 0, Math.min(...places)),
    ...slice([range], Math.max(...places) + 1, Infinity),
  ];
}

function continues(before: Range, next: Range): boolean {
  const step = next.first - before.last;
  const runsOn = (range: Range) => lengthOf(range) === 1 || stepOf(range) === step;
  return before.strip === next.strip && Math.abs(step) === 1 && runsOn(before) && runsOn(next);
}

/** Append the pixels that are not there yet, joining runs that continue each other. */
export function append(ranges: Range[], more: Range[]): Range[] {
  const joined = [...ranges];
  for (const range of more) {
    const fresh = joined.reduce((left, taken) => left.flatMap((r) => subtract(r, taken)), [range]);
    for (const next of fresh) {
      const before = joined.at(-1);
      if (before && continues(before, next)) joined.splice(-1, 1, { ...before, last: next.last });
      else joined.push(next);
    }
  }
  return joined;
}
