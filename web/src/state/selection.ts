/** What is being worked on, and how that looks on the real strip. */

import type { End, Layout, Range, Segment } from "../model/types";
import { same } from "../model/values";
import type { Mark, Pointing } from "./api";

// Moderate levels, since a long selection must not strain a supply that nobody has described.
const BODY = [0, 70, 130];
const TIP = [255, 150, 0];
// All the marks go in one websocket message, with every move of the hand.
const MOST_RANGES = 10_000;
const WIRING = ["chip", "pixels", "output", "order", "timing", "clock_hz", "invert"] as const;

export interface Selection {
  /** The selected light's key. */
  light?: string;
  /** The end of one of the selected segment's ranges that the step buttons move. */
  edge?: { index: number; end: End };
  /** Pixels being picked. `last` is the one under the hand. */
  span?: Range;
  /** Whether the next span joins the selected segment, instead of becoming a new one. */
  adding?: boolean;
  /** Whether the real strip shows the selection, instead of its lights: only to choose pixels. */
  shown?: boolean;
}

export function tipOf({ span, edge }: Selection, segment?: Segment): Range | undefined {
  if (span) return { ...span, first: span.last };
  const range = edge && segment?.ranges[edge.index];
  return range && { strip: range.strip, first: range[edge.end], last: range[edge.end] };
}

export function pointingFor(
  selection: Selection,
  segment: Segment | undefined,
  draft: Layout,
  running: Layout,
): Pointing {
  if (!selection.shown) return { marks: [] };
  const { span, adding } = selection;
  const picking = span && span.first !== span.last && !adding;
  const ranges = picking ? [] : (segment?.ranges ?? []);
  const body = [...ranges.slice(0, MOST_RANGES), ...(span ? [span] : [])];
  const tip = tipOf(selection, segment);
  const marks: Mark[] = body.map(({ strip, first, last }) => ({ strip, first, last, color: BODY }));
  if (tip) marks.push({ ...tip, color: TIP });

  // A strip that is new or rewired in the draft is driven as the draft describes it.
  const strip = draft.strips.find(({ id }) => id === marks.at(-1)?.strip);
  const old = running.strips.find(({ id }) => id === strip?.id);
  if (strip && WIRING.some((key) => !same(strip[key], old?.[key]))) {
    return { strip, marks: marks.filter((mark) => mark.strip === strip.id) };
  }
  return { marks: marks.filter((mark) => running.strips.some(({ id }) => id === mark.strip)) };
}
