/** The outputs that a strip can be on, and their fields. The server declares every kind. */

import { html, nothing } from "lit";
import { readHost } from "../../model/network";
import type { Output, Strip } from "../../model/types";
import { patched } from "../../model/values";
import { lastOn, within } from "../../model/wires";
import type { OutputKind, OutputSetting } from "../../state/api";
import type { App } from "../../state/app";
import { optionalNumberField, selectField, switchField, textField } from "../controls/fields";

export const kindOf = (app: App, { type }: Output): OutputKind | undefined =>
  app.choices.outputs[type];

/** The first field that has no default, and has not been filled in. */
export const missingSetting = (app: App, output: Output) =>
  kindOf(app, output)?.settings.find(({ key, needed }) => needed && output[key] === undefined);

export function outputName(app: App, output: Output): string {
  const kind = kindOf(app, output);
  if (!kind) return output.type;
  const missing = missingSetting(app, output);
  if (missing && kind.title.includes(`{${missing.key}}`)) return kind.label;
  const usual = (key: string) => kind.settings.find((setting) => setting.key === key)?.usual;
  // Of a port's long path, only the end says which device it is.
  const shown = (key: string) =>
    String(output[key] ?? usual(key)).replace("/dev/serial/by-id/", "");
  return kind.title.replace(/\{(\w+)\}/g, (_, key: string) => shown(key));
}

/** This board's outputs, each with the last of the other strips that have it already. */
export function outputsFor(app: App, strip?: Strip): { output: Output; user?: Strip }[] {
  const clocked = strip && app.choices.chips[strip.chip]?.clocked;
  // The strip's own output stands in for the offer that it was made from.
  const own = (offer: Output) => (strip && within(offer, strip.output) ? strip.output : offer);
  const offers = app.choices.output_offers.filter((o) => !clocked || kindOf(app, o)?.has_clock);
  const others = app.layout.strips.filter((s) => s.id !== strip?.id);
  const outputs = offers.map((offer) => ({ output: own(offer), user: lastOn(offer, others) }));
  const listed = !strip || outputs.some(({ output }) => output === strip.output);
  return listed ? outputs : [...outputs, { output: strip.output }];
}

function control(setting: OutputSetting, value: Output[string], set: (to: Output[string]) => void) {
  const { label, hint, usual } = setting;
  switch (setting.control) {
    case "host":
      return html`<div class="whole">
        ${textField(label, String(value ?? ""), (text) => set(readHost(text)), { hint })}
      </div>`;
    case "whole":
      return optionalNumberField(label, value as number | undefined, set, {
        min: setting.low,
        max: setting.high,
        placeholder: String(usual ?? ""),
        hint,
      });
    case "choice": {
      const options = setting.options.map(([option, name]) => [String(option), name] as const);
      const blank = usual === null ? [["", setting.needed ? "Choose…" : "The usual"] as const] : [];
      return html`<div class="hinted">
        ${selectField(label, String(value ?? usual ?? ""), [...blank, ...options], (chosen) =>
          set(setting.options.find(([option]) => String(option) === chosen)?.[0]),
        )}
        <small>${hint}</small>
      </div>`;
    }
    case "flag":
      return html`<div class="field">
        ${switchField(label, Boolean(value ?? usual), (on) => set(on === usual ? undefined : on))}
        <small>${hint}</small>
      </div>`;
  }
}

/** Either the fields that most people need, or the rare ones. */
export function outputFields(
  app: App,
  output: Output,
  commit: (output: Output) => void,
  rare = false,
) {
  const fields = kindOf(app, output)
    ?.settings.filter((setting) => setting.rare === rare)
    .map((setting) =>
      control(setting, output[setting.key], (value) =>
        commit(patched(output, { [setting.key]: value })),
      ),
    );
  if (!fields?.length) return nothing;
  const pairs = html`<div class="pair">${fields}</div>`;
  return rare
    ? html`<details>
        <summary>More about the output</summary>
        ${pairs}
      </details>`
    : pairs;
}
