/** Tries looks on a real light, which is the selected one if that is saved. */

import { html, nothing } from "lit";
import { lightsOf } from "../../model/edits";
import { CONTENT, effectFields, hurryNote, NORMAL, TRIAL_S } from "../../model/looks";
import type { Effect } from "../../model/looks";
import type { Look } from "../../model/types";
import { messageOf } from "../../state/api";
import type { App } from "../../state/app";
import { selectField } from "../controls/fields";
import { powerSwitch } from "../light-controls";

export function triedLight(app: App): { key: string; name: string } | undefined {
  const lights = lightsOf(app.editor.saved.layout);
  const { light = "" } = app.selection;
  const [key = ""] = lights.has(light) ? [light] : lights.keys();
  const name = lights.get(key);
  return name ? { key, name } : undefined;
}

/** Say what the tried light lacks for an effect, if anything. */
export function lackFor(app: App, key: string, effect: Effect): string | undefined {
  const light = app.editor.saved.lights[key];
  if (!light) return undefined;
  if (effect.kind === "music" && !app.editor.saved.layout.sound) return "a source of sound";
  if (effect.needs_matrix && !light.matrix && !light.placed) return "a matrix";
  if (effect.kind === "space" && !light.placed) return "positions";
  if (effect.kind === "white" && !light.channels.includes("C")) return "two whites";
  return effect.needs_color && !light.channels.includes("R") ? "red, green and blue" : undefined;
}

/** Sunrise begins with minutes of near darkness, which would look like a failure. */
function play(app: App, fields: object, hurried?: string): void {
  app.callLight(["ws28xx.set_effect", hurried ? { ...fields, duration: TRIAL_S } : fields]);
  if (hurried) app.tell(hurried, false, 1000 * TRIAL_S);
}

/** Show one of a light's effects or looks, with the controls as they are. */
export function tryNamed(app: App, key: string, name: string): void {
  const look = app.editor.saved.layout.looks?.find((saved) => saved.name === name);
  const speed = look ? look.speed : Number(app.stateOf(key, "speed")?.state ?? NORMAL);
  const fields = { entity_id: app.entitiesWith(key), effect: name };
  play(app, fields, hurryNote(app.effectNamed(look?.effect ?? name), speed));
}

/** Show a look on the tried light, or else give the reason why not. */
export function tryLook(app: App, look: Look): string | undefined {
  const light = triedLight(app);
  const state = light && app.stateOf(light.key);
  if (!light || !state) return "Save a strip first, to have a light to try this on.";
  if (state.state === "unavailable") return `${light.name} is unavailable.`;
  const effect = app.effectNamed(look.effect);
  const lack = effect && lackFor(app, light.key, effect);
  const remedy = lack?.endsWith("sound") ? "one under Music" : `another light than ${light.name}`;
  if (lack?.endsWith("sound") && app.layout.sound) return "Save the source of sound first.";
  if (lack) return `${look.effect} needs ${lack}. Choose ${remedy}.`;
  try {
    const fields = effectFields(look, app.layout, app.editor.saved.layout);
    app.note = undefined;
    const { entity_id } = state;
    const show = () => play(app, { entity_id, ...fields }, hurryNote(effect, look.speed));
    const content = CONTENT[look.effect];
    const value = content && look[content];
    // Only their own actions take a text or an image, which the light then keeps.
    if (!value) show();
    else {
      const sent = app.api.hass.callService("ws28xx", `show_${content}`, {
        entity_id,
        [content]: value,
      });
      sent.then(show, (error: unknown) => app.tell(messageOf(error), true));
    }
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

export function lightPicker(app: App, picked?: () => void) {
  const light = triedLight(app);
  if (!light) return nothing;
  const pick = (key: string) => {
    app.select({ light: key });
    picked?.();
  };
  return html`<div class="picker">
    ${selectField("Try on", light.key, [...lightsOf(app.editor.saved.layout)], pick)}
    ${powerSwitch(app, light.key, light.name)}
  </div>`;
}
