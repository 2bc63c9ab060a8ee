/** The gallery's cards. */

import { mdiEyeOffOutline, mdiPlay, mdiStar, mdiStarOutline } from "@mdi/js";
import { html, nothing } from "lit";
import { lookNamed } from "../../model/looks";
import { isMarked, toggled } from "../../model/playlists";
import type { Marking } from "../../model/playlists";
import { count, same } from "../../model/values";
import type { Effect } from "../../model/looks";
import type { Look, Playlist, Stop } from "../../model/types";
import type { App } from "../../state/app";
import { button } from "../controls/buttons";
import { clip } from "./clip";
import { lookOf, openNewLook, openNewPalette } from "./creating";
import { swatch } from "./swatch";
import { lackFor, tryLook } from "./trying";

export type Tried = { key: string; name: string } | undefined;

function marks(app: App, name: string) {
  const mark = (list: Marking, label: string, icon: string, marked = icon) => {
    const pressed = isMarked(app.layout, list, name);
    const toggle = () => app.edit(toggled(app.layout, list, name));
    return button(nothing, toggle, {
      icon: pressed ? marked : icon,
      kind: "round",
      label,
      pressed,
    });
  };
  return html`<div class="marks">
    ${mark("hidden", `Hide ${name}`, mdiEyeOffOutline)}
    ${mark("favorites", `Favourite: ${name}`, mdiStarOutline, mdiStar)}
  </div>`;
}

/** `start` plays a playlist, which has its first entry as its `look`, or says why it cannot. */
function tile(
  app: App,
  light: Tried,
  look: Look,
  about: string,
  open: () => void,
  start?: () => string | undefined,
) {
  const effect = start ? undefined : app.effectNamed(look.effect);
  const hidden = isMarked(app.layout, "hidden", look.name);
  const lack = light && effect && lackFor(app, light.key, effect);
  const playing = light && app.stateOf(light.key)?.attributes.effect === look.name;
  const play = () => {
    const refusal = start ? start() : tryLook(app, look);
    if (refusal) app.tell(refusal, true);
  };
  return html`<li class="tile ${playing ? "playing" : ""} ${hidden ? "unlisted" : ""}">
    <button class="face" aria-label="Open ${look.name}" @click=${open}>
      ${clip(app, look, "small")}<b>${look.name}</b>
    </button>
    ${marks(app, look.name)}
    <small>${hidden ? "Hidden from the lights' lists" : lack ? `Needs ${lack}` : about}</small>
    ${
      light && !lack
        ? button(nothing, play, {
            icon: mdiPlay,
            kind: "round play",
            label: `Try ${look.name} on ${light.name}`,
            pressed: playing,
          })
        : nothing
    }
  </li>`;
}

export function playlistTile(app: App, light: Tried, playlist: Playlist) {
  const { name, entries, shuffle } = playlist;
  const look = { ...lookNamed(app.layout, entries[0]?.effect ?? ""), name };
  const about = `${count(entries.length, "effect")}${shuffle ? ", shuffled" : ""}`;
  const play = () => {
    if (!app.editor.saved.layout.playlists?.some((saved) => same(saved, playlist))) {
      return `Save first: the lights do not have ${name} as it is now.`;
    }
    app.callLight([
      "light.turn_on",
      { entity_id: app.stateOf(light?.key ?? "")?.entity_id, effect: name },
    ]);
    return undefined;
  };
  return tile(app, light, look, about, () => app.open({ kind: "playlist", item: playlist }), play);
}

export function effectTile(app: App, light: Tried, effect: Effect) {
  const look = { id: "", name: effect.name, effect: effect.name };
  return tile(app, light, look, effect.description, () => openNewLook(app, lookOf(effect)));
}

export function lookTile(app: App, light: Tried, look: Look) {
  const about = [look.effect, look.palette].filter(Boolean).join(" · ");
  return tile(app, light, look, about, () => app.open({ kind: "look", item: look }));
}

/** A palette with an id is the user's own. A built-in one opens as a copy. */
export function paletteTile(app: App, palette: { id?: string; name: string; stops: Stop[] }) {
  const { id, name, stops } = palette;
  const open = () =>
    id
      ? app.open({ kind: "palette", item: { ...palette, id } })
      : openNewPalette(app, `My ${name.toLowerCase()}`, stops);
  return html`<li class="tile">
    <button class="face" aria-label="${id ? "Edit" : "Copy"} the palette ${name}" @click=${open}>
      ${swatch(app, name)}<b>${name}</b>
    </button>
  </li>`;
}
