import { html } from "lit";
import { colorToRgb, kelvinToCss } from "../../draw/colors";
import { WARM_WHITE } from "../../model/looks";
import { fromHex, readHex, toHex } from "../../model/palettes";
import type { Color } from "../../model/types";
import { button } from "./buttons";
import { colorWell, textField } from "./fields";
import { slider } from "./slider";

const [WARMEST, COLDEST] = [2000, 6500];

/** A colour to pick or to type. */
export const hexFields = (label: string, rgb: number[], commit: (rgb: number[]) => void) => [
  colorWell(label, toHex(rgb), (hex) => commit(fromHex(hex))),
  textField(`${label} (hex)`, toHex(rgb), (text) => commit(fromHex(readHex(text)))),
];

/** The same, or a white by its temperature. */
export function colorRow(label: string, color: Color, commit: (color: Color) => void) {
  const rgb = colorToRgb(color);
  const white = typeof color === "number";
  const [well, hex] = hexFields(label, rgb, commit);
  return html`<div class="color" role="group" aria-label=${label}>
    ${well}
    ${
      white
        ? slider({
            label: `${label}: white`,
            value: color,
            min: WARMEST,
            max: COLDEST,
            unit: " K",
            track: [WARMEST, (WARMEST + COLDEST) / 2, COLDEST].map(kelvinToCss),
            commit,
          })
        : hex
    }
    ${button("White", () => commit(white ? rgb : WARM_WHITE), { pressed: white })}
  </div>`;
}
