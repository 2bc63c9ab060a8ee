/** The panel's tabs. Adding a view is adding a row. */

import { html } from "lit";
import type { App } from "../state/app";
import { filesView } from "./files/files-view";
import "./looks/looks-view";
import "./map/map-view";
import { musicView } from "./music/music-view";
import { powerView } from "./power/power-view";
import "./space/space-view";
import { stripsView } from "./strips/strips-view";

export interface View {
  name: string;
  render: (app: App) => unknown;
}

export const VIEWS: [View, ...View[]] = [
  { name: "Map", render: (app) => html`<ws28xx-map-view .app=${app}></ws28xx-map-view>` },
  { name: "Space", render: (app) => html`<ws28xx-space-view .app=${app}></ws28xx-space-view>` },
  { name: "Looks", render: (app) => html`<ws28xx-looks-view .app=${app}></ws28xx-looks-view>` },
  { name: "Music", render: musicView },
  { name: "Strips", render: stripsView },
  { name: "Power", render: powerView },
  { name: "Files", render: filesView },
];
