import { html } from "lit";
import type { App } from "../state/app";
import type { Opened } from "../state/opened";
import "./files/wled-dialog";
import "./looks/look-dialog";
import "./looks/palette-dialog";
import "./looks/playlist-dialog";
import "./together";
import "./power/supply-dialog";
import "./strips/strip-dialog";

export function openedDialog(app: App, opened: Opened) {
  switch (opened.kind) {
    case "strip":
      return html`<ws28xx-strip-dialog
        .app=${app}
        .item=${opened.item}
        .section=${opened.section}
      ></ws28xx-strip-dialog>`;
    case "look":
      return html`<ws28xx-look-dialog .app=${app} .item=${opened.item}></ws28xx-look-dialog>`;
    case "palette":
      return html`<ws28xx-palette-dialog .app=${app} .item=${opened.item}></ws28xx-palette-dialog>`;
    case "playlist":
      return html`<ws28xx-playlist-dialog
        .app=${app}
        .item=${opened.item}
      ></ws28xx-playlist-dialog>`;
    case "scene":
      return html`<ws28xx-scene-dialog .app=${app} .lights=${opened.lights}></ws28xx-scene-dialog>`;
    case "supply":
      return html`<ws28xx-supply-dialog .app=${app} .item=${opened.item}></ws28xx-supply-dialog>`;
    case "wled":
      return html`<ws28xx-wled-dialog
        .app=${app}
        .adopt=${Boolean(opened.adopt)}
      ></ws28xx-wled-dialog>`;
  }
}
