/** The source of sound with its meter, and whose cover gives its colours to Now playing. */

import { mdiPlay } from "@mdi/js";
import { html, nothing } from "lit";
import { NORMAL } from "../../model/looks";
import type { Layout, Sound, Tuning } from "../../model/types";
import { patched } from "../../model/values";
import type { App } from "../../state/app";
import { button } from "../controls/buttons";
import { selectField } from "../controls/fields";
import { PLAIN_TRACK, slider } from "../controls/slider";
import { lightPicker, tryLook } from "../looks/trying";
import "./sound-meter";
import { sourceForm } from "./source-form";

const edit = (app: App, changes: Partial<Layout>, gesture?: string) =>
  app.edit(patched(app.layout, changes), gesture);

function tuningCard(app: App, sound: Sound) {
  const tune = (key: keyof Tuning, usual: number) => ({
    value: sound[key] ?? usual,
    track: PLAIN_TRACK,
    commit: (value: number) =>
      edit(app, { sound: patched(sound, { [key]: value === usual ? undefined : value }) }, key),
  });
  const trySpectrum = () => {
    const refusal = tryLook(app, { id: "", name: "Spectrum", effect: "Spectrum" });
    if (refusal) app.tell(refusal, true);
  };
  // Only what comes ahead of time can be shown early.
  const min = sound.type === "sendspin" ? -500 : 0;
  const max = sound.input?.includes("://") || (sound.delay_ms ?? 0) > 1000 ? 5000 : 1000;
  return html`<section class="card padded stack" aria-label="Meter">
    <h2>Meter</h2>
    <ws28xx-sound-meter .app=${app}></ws28xx-sound-meter>
    <div class="pair">
      ${slider({ label: "Sensitivity", min: 0, max: 100, unit: "%", ...tune("sensitivity", NORMAL) })}
      ${slider({ label: "Delay", min, max, step: 10, unit: " ms", ...tune("delay_ms", 0) })}
    </div>
    <small>Raise the delay if the light comes before the sound.</small>
    <div class="trying">
      ${lightPicker(app)} ${button("Show Spectrum", trySpectrum, { icon: mdiPlay })}
    </div>
  </section>`;
}

function coverCard(app: App) {
  const { states } = app.api.hass;
  const chosen = app.layout.now_playing;
  const ids = Object.keys(states).filter((id) => id.startsWith("media_player."));
  const players = [...new Set(chosen ? [...ids, chosen] : ids)].map(
    (id) => [id, states[id]?.attributes.friendly_name ?? `${id} (missing)`] as const,
  );
  return html`<section class="card padded stack" aria-label="Now playing">
    <h2>Now playing</h2>
    ${selectField("Media player", chosen ?? "", [["", "Whichever is playing"], ...players], (id) =>
      edit(app, { now_playing: id || undefined }),
    )}
    <small>
      The palette Now playing takes its colours from this player's cover. It works with any effect
      that takes a palette, and needs no source of sound.
    </small>
  </section>`;
}

export function musicView(app: App) {
  const { sound } = app.layout;
  return html`<div class="page music">
    <div class="cards">
      <div class="stack">
        <section class="card padded stack" aria-label="Sound">
          <h2>Sound</h2>
          ${sourceForm(sound, (to) => edit(app, { sound: to }))}
        </section>
        ${coverCard(app)}
      </div>
      ${sound ? tuningCard(app, sound) : nothing}
    </div>
  </div>`;
}
