/** Turns the bytes on the wire into what a screen must show to look like the LEDs. */

import type { Color } from "../model/types";

export type Rgb = readonly [number, number, number];

export interface Calibration {
  order: string;
  warm_kelvin: number;
  cold_kelvin: number;
}

const STEPS = 4095;
// An unlit LED is drawn this grey, so that it can be seen and pointed at.
const UNLIT = 44;

/** IEC 61966-2-1. */
const encode = (light: number) =>
  light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;

const DISPLAY = Uint8Array.from({ length: STEPS + 1 }, (_, step) =>
  Math.round(255 * encode(step / STEPS)),
);

/** A black body in linear RGB, the strongest at 1, by Krystek's fit in CIE 1960 space. */
export function kelvinToLinear(t: number): Rgb {
  const u =
    (0.860117757 + 1.54118254e-4 * t + 1.28641212e-7 * t * t) /
    (1 + 8.42420235e-4 * t + 7.08145163e-7 * t * t);
  const v =
    (0.317398726 + 4.22806245e-5 * t + 4.20481691e-8 * t * t) /
    (1 - 2.89741816e-5 * t + 1.61456053e-7 * t * t);
  const [x, y, z] = [1.5 * u, v, 2 - 0.5 * u - 5 * v];
  const red = 3.2406 * x - 1.5372 * y - 0.4986 * z;
  const green = -0.9689 * x + 1.8758 * y + 0.0415 * z;
  const blue = Math.max(0.0557 * x - 0.204 * y + 1.057 * z, 0);
  const top = Math.max(red, green, blue);
  return [red / top, green / top, blue / top];
}

const kelvinToRgb = (kelvin: number) =>
  kelvinToLinear(kelvin).map((light) => Math.round(255 * encode(light)));

export const hueCss = (hue: number) => `hsl(${hue} 100% 50%)`;

export const kelvinToCss = (kelvin: number) => `rgb(${kelvinToRgb(kelvin).join(" ")})`;

/** Roughly what a look's colour is on a screen, whose whites are not known. */
export function colorToRgb(color: Color): number[] {
  if (typeof color === "number") return kelvinToRgb(color);
  const white = color.slice(3).reduce((a, b) => a + b, 0);
  return color.slice(0, 3).map((byte) => Math.min(byte + white, 255));
}

function emitters({ order, warm_kelvin, cold_kelvin }: Calibration): Rgb[] {
  const colors: Record<string, Rgb> = {
    R: [1, 0, 0],
    G: [0, 1, 0],
    B: [0, 0, 1],
    W: kelvinToLinear(warm_kelvin),
    C: kelvinToLinear(cold_kelvin),
  };
  return Array.from(order, (letter) => colors[letter] ?? [0, 0, 0]);
}

/** Give RGBA for each pixel. `wire` has a character per byte, which is a duty cycle: linear light. */
export function toDisplay(wire: string, calibration: Calibration): Uint8ClampedArray {
  const outputs = emitters(calibration);
  const rgba = new Uint8ClampedArray(4 * Math.floor(wire.length / outputs.length));
  for (let at = 0, from = 0; at < rgba.length; at += 4) {
    let red = 0;
    let green = 0;
    let blue = 0;
    for (const output of outputs) {
      const byte = wire.charCodeAt(from++);
      red += byte * output[0];
      green += byte * output[1];
      blue += byte * output[2];
    }
    // Light beyond what a screen can show keeps its hue.
    const scale = STEPS / Math.max(red, green, blue, 255);
    red = DISPLAY[Math.round(red * scale)] ?? 0;
    green = DISPLAY[Math.round(green * scale)] ?? 0;
    blue = DISPLAY[Math.round(blue * scale)] ?? 0;
    const grey = UNLIT * (1 - Math.max(red, green, blue) / 255);
    rgba[at] = red + grey;
    rgba[at + 1] = green + grey;
    rgba[at + 2] = blue + grey;
    rgba[at + 3] = 255;
  }
  return rgba;
}

export const UNLIT_RGBA = [UNLIT, UNLIT, UNLIT, 255] as const;
