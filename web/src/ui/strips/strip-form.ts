import { mdiAutoFix } from "@mdi/js";
import { html, nothing } from "lit";
import type { Strip } from "../../model/types";
import { InputError, patched, readName, same } from "../../model/values";
import { moved } from "../../model/wires";
import type { App } from "../../state/app";
import { button } from "../controls/buttons";
import {
  numberField,
  numberFields,
  optionalNumberField,
  selectField,
  switchField,
  textField,
} from "../controls/fields";
import { onOffSection } from "../on-off-form";
import { streamSection } from "../stream-form";
import { kindOf, outputFields, outputName, outputsFor } from "./outputs";
import "./wiring";

type Change = (changes: Partial<Strip>) => void;

const KELVIN = { min: 1500, max: 10_000 };
const TIMINGS: Record<string, string> = {
  standard: "Standard",
  long_one: "Long ones",
  slow: "Slow",
};
const ON_START = [
  ["restore", "As it was"],
  ["off", "Off"],
  ["on", "On"],
] as const;
const ON_STOP = [
  ["hold", "Stay lit"],
  ["dark", "Go dark"],
] as const;
const LETTERS: Record<string, string> = {
  R: "Red",
  G: "Green",
  B: "Blue",
  W: "White",
  C: "Cold white",
};
// What holds for one chip may be refused for another.
const CHIP_DEFAULTS = {
  order: undefined,
  timing: undefined,
  clock_hz: undefined,
  invert: undefined,
};

function readOrder(text: string, outputs: number, chips = 1): string | undefined {
  const order = text.trim().toUpperCase();
  const fits = [outputs, chips * outputs].includes(order.length) && /^[RGBWC-]+$/.test(order);
  if (!order || fits) return order || undefined;
  const twice = chips > 1 ? ` With two chips to a pixel, give ${chips * outputs}.` : "";
  throw new InputError(
    `Must be ${outputs} letters out of R, G, B, W, C and - for not connected.${twice}`,
  );
}

function supplyField(app: App, strip: Strip, change: Change) {
  const supplies = app.layout.supplies?.map(({ id, name }) => [id, name] as const) ?? [];
  const none = supplies.length ? "None" : "None. Add one under Power";
  return html`<div class="whole">
    ${selectField("Shared supply", strip.supply ?? "", [["", none], ...supplies], (id) =>
      change({ supply: id || undefined }),
    )}
  </div>`;
}

function assistOffer(app: App, { output }: Strip, assist: () => void) {
  const whyNot = kindOf(app, output)?.no_assistant;
  return whyNot
    ? html`<small>${whyNot}</small>`
    : button("Find the order and length for me", assist, { icon: mdiAutoFix, kind: "accent" });
}

function tuning(app: App, strip: Strip, change: Change) {
  const chip = app.choices.chips[strip.chip];
  const order = app.orderOf(strip);
  const number = numberFields(strip, { ...app.choices.strip_defaults, ...chip }, change);
  const balance = ([letter, name]: [string, string]) =>
    optionalNumberField(
      `${name} balance`,
      strip.balance?.[letter],
      (value) => change({ balance: patched(strip.balance ?? {}, { [letter]: value }) }),
      { min: 0.01, max: 1, fractions: true, placeholder: "1" },
    );
  return html`<details>
      <summary>Colour</summary>
      <div class="pair">
        ${order.includes("W") ? number(order.includes("C") ? "Warm white (K)" : "White (K)", "warm_kelvin", KELVIN) : nothing}
        ${order.includes("C") ? number("Cold white (K)", "cold_kelvin", KELVIN) : nothing}
        ${number("Gamma", "gamma", { min: 1, max: 4, fractions: true })}
        ${Object.entries(LETTERS)
          .filter(([letter]) => order.includes(letter))
          .map(balance)}
      </div>
    </details>
    <details data-section="Power">
      <summary>Power</summary>
      <div class="pair">
        ${supplyField(app, strip, change)}
        ${number("Voltage (V)", "volts", { min: 1, max: 60, fractions: true })}
        ${number("Budget (mA)", "max_milliamps", { min: 1, max: 1_000_000, fractions: true })}
        ${number("Per channel (mA)", "channel_milliamps", { min: 0.1, max: 10_000, fractions: true })}
        ${number("Per dark pixel (mA)", "idle_milliamps", { min: 0, max: 100, fractions: true })}
        ${selectField("At start-up", strip.on_start ?? "restore", ON_START, (key) =>
          change({ on_start: key === "restore" ? undefined : key }),
        )}
        ${selectField("At shutdown", strip.on_stop ?? "hold", ON_STOP, (key) =>
          change({ on_stop: key === "hold" ? undefined : key }),
        )}
      </div>
    </details>
    <details>
      <summary>Timing</summary>
      <div class="pair">
        ${number("Most frames a second", "max_fps", { min: 1, max: 1000 })}
        ${number("Usual fade (s)", "transition_s", { min: 0, max: 60, fractions: true })}
        ${
          chip?.clocked
            ? [
                number("Clock (Hz)", "clock_hz", { min: 50_000, max: 25_000_000 }),
                switchField("Inverted", Boolean(strip.invert), (on) =>
                  change({ invert: on || undefined }),
                ),
              ]
            : selectField(
                "Pulses",
                strip.timing ?? "standard",
                app.choices.timings.map((key) => [key, TIMINGS[key] ?? key]),
                (timing) => change({ timing }),
              )
        }
      </div>
    </details>`;
}

export function stripForm(app: App, strip: Strip, change: Change, assist: () => void) {
  const { chips, limits } = app.choices;
  const outputs = outputsFor(app, strip);
  const usual = chips[strip.chip]?.order ?? "";
  return html`<div class="pair">
      ${textField("Name", strip.name, (text) => change({ name: readName(text) }))}
      ${selectField(
        "Chip",
        strip.chip,
        Object.entries(chips).map(([key, chip]) => [key, chip?.name ?? key]),
        (chip) => change({ ...CHIP_DEFAULTS, chip }),
      )}
    </div>
    ${selectField(
      "Output",
      String(outputs.findIndex(({ output }) => same(output, strip.output))),
      outputs.map(({ output, user }, index) => [
        String(index),
        outputName(app, output) + (user ? `, with ${user.name}` : ""),
      ]),
      (index) => {
        const { output, user } = outputs[Number(index)] ?? { output: strip.output };
        change({ output: moved(strip, output, user) });
      },
    )}
    ${outputFields(app, strip.output, (output) => change({ output }))}
    <ws28xx-wiring class="inset stack" .app=${app} .strip=${strip}></ws28xx-wiring>
    <div class="pair">
      ${numberField("Pixels", strip.pixels, (pixels) => change({ pixels }), {
        min: 1,
        max: limits.pixels,
        hint: "One per chip, which may drive several LEDs",
      })}
      ${textField(
        "Wire order",
        strip.order ?? "",
        (text) =>
          change({ order: readOrder(text, usual.length, chips[strip.chip]?.most_per_pixel) }),
        {
          placeholder: usual,
          hint: "W is warm, C cold, - not connected",
        },
      )}
    </div>
    ${assistOffer(app, strip, assist)}
    ${outputFields(app, strip.output, (output) => change({ output }), true)}
    ${tuning(app, strip, change)}
    ${onOffSection(strip.on_off, (on_off) => change({ on_off }), true)}
    ${streamSection(app, strip.stream, (stream) => change({ stream }))}`;
}
