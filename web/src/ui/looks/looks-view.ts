import { mdiPlus } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { matches, ownPalette } from "../../model/looks";
import { isMarked } from "../../model/playlists";
import type { Marking } from "../../model/playlists";
import { quote } from "../../model/values";
import { button } from "../controls/buttons";
import { searchField } from "../controls/fields";
import { Part } from "../part";
import { openNewPalette, openNewPlaylist } from "./creating";
import { effectTile, lookTile, paletteTile, playlistTile } from "./tiles";
import { lightPicker, triedLight } from "./trying";

const [ALL, MINE, PALETTES] = ["All", "Mine", "Palettes"];
const MARKED: [Marking, string, string][] = [
  [
    "favorites",
    "Favourites",
    "Tap the star of an effect. Favourites come first in a light's list, and are on its card.",
  ],
  [
    "hidden",
    "Hidden effects",
    "Tap the eye of an effect to take it off the lights' lists. Automations can still call it.",
  ],
];
const KINDS = {
  calm: "Calm",
  moving: "Moving",
  festive: "Festive",
  music: "Music",
  matrix: "Matrix",
  sign: "Signs",
  space: "In space",
  white: "White",
  useful: "Useful",
};
const FIRST_STOPS = [
  { position: 0, color: "#ff5a00" },
  { position: 100, color: "#7800ff" },
];

interface Shelf {
  title: string;
  /** The filters, besides All, that show it. */
  filters: string[];
  tiles: (readonly [key: string, tile: unknown])[];
  kind?: string;
  /** Shown under the title when there are no tiles, unless that is a search's doing. */
  empty?: string;
  action?: unknown;
}

/** The gallery of looks, effects and palettes. */
@customElement("ws28xx-looks-view")
export class LooksView extends Part {
  @state() private search = "";
  @state() private filter = ALL;

  private shelves(): Shelf[] {
    const { app, search } = this;
    const { looks = [], palettes = [], playlists = [] } = app.layout;
    const light = triedLight(app);
    const marked = MARKED.find(([, title]) => title === this.filter);
    if (marked) return [this.markedShelf(...marked)];
    return [
      {
        title: "My looks",
        filters: [MINE],
        tiles: looks
          .filter((look) => matches(search, look.name, look.effect, look.palette))
          .map((look) => [look.id, lookTile(app, light, look)]),
        empty:
          "Open an effect, tune it and name it. Scenes, automations and voices can then call it.",
      },
      {
        title: "Playlists",
        filters: [MINE],
        tiles: playlists
          .filter(({ name }) => matches(search, name))
          .map((playlist) => [playlist.id, playlistTile(app, light, playlist)]),
        empty: "Effects and looks that take turns.",
        action: button("New playlist", () => openNewPlaylist(app), {
          icon: mdiPlus,
          kind: "quiet",
        }),
      },
      ...Object.entries(KINDS).map(([kind, title]) => ({
        title,
        filters: [title],
        tiles: app.choices.effects
          .filter((e) => e.kind === kind && matches(search, e.name, e.description, title))
          .map((effect) => [effect.name, effectTile(app, light, effect)] as const),
      })),
      {
        title: "My palettes",
        filters: [MINE, PALETTES],
        kind: "small",
        tiles: palettes
          .filter(({ name }) => matches(search, name))
          .map((palette) => [palette.id, paletteTile(app, palette)]),
        empty: "Start afresh, or open a built-in palette to make a copy of it.",
        action: button("New palette", () => openNewPalette(app, "My palette", FIRST_STOPS), {
          icon: mdiPlus,
          kind: "quiet",
        }),
      },
      {
        title: "Built-in palettes",
        filters: [PALETTES],
        kind: "small",
        tiles: app.choices.palettes
          .filter(({ name }) => matches(search, name) && !ownPalette(app.layout, name))
          .map((palette) => [palette.name, paletteTile(app, palette)]),
      },
    ];
  }

  private markedShelf(list: Marking, title: string, empty: string): Shelf {
    const { app, search } = this;
    const light = triedLight(app);
    const chosen = <T extends { name: string }>(items: T[] = []) =>
      items.filter(({ name }) => isMarked(app.layout, list, name) && matches(search, name));
    const tiles = [
      ...chosen(app.layout.playlists).map(
        (item) => [item.id, playlistTile(app, light, item)] as const,
      ),
      ...chosen(app.layout.looks).map((item) => [item.id, lookTile(app, light, item)] as const),
      ...chosen(app.choices.effects).map(
        (item) => [item.name, effectTile(app, light, item)] as const,
      ),
    ];
    return { title, filters: [title], tiles, empty };
  }

  private shelf({ title, tiles, kind = "", empty, action }: Shelf) {
    return html`<section class="shelf" aria-label=${title}>
      <div class="heading">
        <h2>${title}</h2>
        ${action}
      </div>
      ${
        tiles.length
          ? html`<ul class="tiles ${kind}">
              ${repeat(
                tiles,
                ([key]) => key,
                ([, tile]) => tile,
              )}
            </ul>`
          : html`<p class="muted">${empty}</p>`
      }
    </section>`;
  }

  private narrow(changes: { search: string } | { filter: string }): void {
    Object.assign(this, changes);
    this.closest("main")?.scrollTo(0, 0);
  }

  protected override render() {
    const { app, filter } = this;
    const search = this.search.trim();
    const shelves = this.shelves()
      .filter((shelf) => filter === ALL || shelf.filters.includes(filter))
      .filter((shelf) => shelf.tiles.length || (shelf.empty && !search));
    return html`<div class="finder">
        ${searchField("Search", (text) => this.narrow({ search: text }))}
        <div class="filters" role="group" aria-label="Show">
          ${[
            ALL,
            MINE,
            "Favourites",
            ...Object.values(KINDS),
            PALETTES,
            ...(app.layout.hidden ? ["Hidden effects"] : []),
          ].map((name) =>
            button(name, () => this.narrow({ filter: name }), { pressed: name === filter }),
          )}
        </div>
        ${lightPicker(app)}
      </div>
      <div class="gallery">
        ${repeat(
          shelves,
          ({ title }) => title,
          (shelf) => this.shelf(shelf),
        )}
        ${
          shelves.length
            ? nothing
            : html`<p class="muted" role="status">
                Nothing ${filter === ALL ? "" : `under ${filter}`} matches ${quote(search)}.
              </p>`
        }
      </div>`;
  }
}
