/** The Space view's cards for a shape, for the selected pixels and for a light's direction. */

import { html, nothing } from "lit";
import { changeSegment, freeName } from "../../model/edits";
import { newId } from "../../model/items";
import { asRanges, lightOf, withBearing } from "../../model/positions";
import type { Kind, Shape } from "../../model/shapes";
import { segmentKey } from "../../model/types";
import type { Bearing } from "../../model/types";
import { count, readName } from "../../model/values";
import { hasRoom } from "../../state/actions";
import { button } from "../controls/buttons";
import { numberField, selectField, textField } from "../controls/fields";
import { lightControls } from "../light-controls";
import type { Work } from "./work";

const HINTS: Record<Kind, string> = {
  line: "Drag its ends into place.",
  path: "Drag its corners, and tap the stage to add one.",
  arc: "Drag its ends and its middle.",
  cone: "Drag its tip and the sides of its foot.",
};
const DIRECTIONS = [
  ["", "Along its longer side"],
  ["0", "To the right"],
  ["90", "Up"],
  ["180", "To the left"],
  ["270", "Down"],
  ["45", "At an angle"],
  ["outwards", "Outwards from the centre"],
  ["wire", "Along the wire"],
] as const;

export const card = (title: string, content: unknown) =>
  html`<section class="card padded stack" aria-label=${title}>
    <h2>${title}</h2>
    ${content}
  </section>`;

export function shapeCard(work: Work, shape: Shape, indexes: number[]) {
  const turn = (turns: number) => work.lay({ ...shape, turns }, indexes);
  return card(
    `${count(indexes.length, "pixel")} on ${shape.kind === "arc" ? "an" : "a"} ${shape.kind}`,
    html`<p class="muted">${HINTS[shape.kind]} The wire starts at the green ring.</p>
      ${
        shape.kind === "cone"
          ? numberField("Turns", shape.turns, turn, {
              min: -100,
              max: 100,
              fractions: true,
              hint: "Below 0, it winds the other way",
            })
          : nothing
      }
      <div class="row">
        ${button("Start at the other end", () => work.lay(shape, [...indexes].reverse()))}
        ${button("Done", () => work.endShape(), { kind: "primary" })}
      </div>`,
  );
}

function makeSegment(work: Work): void {
  const { app } = work;
  if (!hasRoom(app, "segments")) return;
  const { layout } = app;
  const name = freeName("Segment", layout.segments);
  const segment = { id: newId(), name, ranges: asRanges(layout, work.chosen) };
  app.selection = { light: segmentKey(segment.id), shown: true };
  [work.chosen, work.tool] = [new Set(), "move"];
  app.edit({ ...layout, segments: [...layout.segments, segment] });
}

export function chosenCard(work: Work) {
  const { app, chosen } = work;
  const center = () =>
    app.edit(withBearing(app.layout, work.light, { center: work.middleOfChosen }));
  const unplace = () => {
    work.moveChosen(() => null);
    work.set({ chosen: new Set() });
  };
  return card(
    `${count(chosen.size, "pixel")} selected`,
    html`<div class="row">
      ${button("Make a segment", () => makeSegment(work), { kind: "primary" })}
      ${button("Centre effects here", center)}
      ${button("Larger", () => work.scaleChosen(1.2), { disabled: chosen.size < 2 })}
      ${button("Smaller", () => work.scaleChosen(1 / 1.2), { disabled: chosen.size < 2 })}
      ${button("Unplace", unplace, { kind: "danger" })}
    </div>`,
  );
}

/** A segment that was just lassoed needs a name. */
export function nameField({ app }: Work) {
  const { segment } = app;
  if (!segment) return nothing;
  return textField("Name", segment.name, (text) =>
    app.edit(changeSegment(app.layout, segment.id, { name: readName(text) })),
  );
}

export function effectsCard({ app, light }: Work) {
  const { angle = "", center } = lightOf(app.layout, light) ?? {};
  const change = (changes: Bearing) => app.edit(withBearing(app.layout, light, changes));
  const slanted = typeof angle === "number" && ![0, 90, 180, 270].includes(angle);
  const direct = (word: string) =>
    change({ angle: /^\d/.test(word) ? Number(word) : word || undefined });
  return card(
    "Effects",
    html`${selectField("Effects and wipes run", slanted ? "45" : String(angle), DIRECTIONS, direct)}
    ${slanted ? numberField("Degrees", angle, (to) => change({ angle: to }), { min: 0, max: 360, fractions: true, hint: "0 is to the right, and 90 is up" }) : nothing}
    ${center ? button("Put the centre back in the middle", () => change({ center: undefined })) : nothing}
    ${lightControls(app, light)}`,
  );
}
