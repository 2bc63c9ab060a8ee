/** The supplies, and what each strip draws. */

import { mdiCogOutline, mdiPlus } from "@mdi/js";
import { html, nothing } from "lit";
import { freeName } from "../../model/edits";
import { fedBy } from "../../model/supplies";
import type { Strip, Supply } from "../../model/types";
import { hasRoom } from "../../state/actions";
import type { App } from "../../state/app";
import { button, iconButton } from "../controls/buttons";
import { pill } from "../controls/pill";
import { welcome } from "../strips/strips-view";
import { meter } from "./meter";

function addSupply(app: App): void {
  const name = freeName("Supply", app.layout.supplies ?? []);
  if (hasRoom(app, "supplies")) app.open({ kind: "supply", item: { id: "", name, strips: [] } });
}

function relay(app: App, entityId: string) {
  const entity = app.api.hass.states[entityId];
  const state = entity?.state ?? "missing";
  const kind = { on: "good", off: "" }[state] ?? "bad";
  return pill(`${entity?.attributes.friendly_name ?? entityId} is ${state}`, `dot ${kind}`);
}

function supplyCard(app: App, supply: Supply) {
  const fed = fedBy(app.layout, supply.id);
  const edit = () =>
    app.open({ kind: "supply", item: { ...supply, strips: fed.map(({ id }) => id) } });
  return html`<section class="card padded stack supply" aria-label=${supply.name}>
    <div class="heading">
      <h3>
        ${supply.name}<small
          >Feeds ${fed.map(({ name }) => name).join(", ") || "no strip yet"}</small
        >
      </h3>
      ${iconButton(`Edit ${supply.name}`, mdiCogOutline, edit)}
    </div>
    ${meter(app, fed, supply.max_milliamps)}
    ${supply.switch ? html`<div class="row">${relay(app, supply.switch)}</div>` : nothing}
  </section>`;
}

function stripRow(app: App, strip: Strip) {
  const supply = app.layout.supplies?.find(({ id }) => id === strip.supply);
  const budget = strip.max_milliamps ?? supply?.max_milliamps;
  const volts = app.voltsOf(strip);
  const edit = () => app.open({ kind: "strip", item: strip, section: "Power" });
  return html`<li aria-label=${strip.name}>
    <p>
      <b>${strip.name}</b
      ><small
        >${volts} V${supply ? ` from ${supply.name}` : ""}${budget ? "" : " · no budget"}</small
      >
    </p>
    ${meter(app, [strip], strip.max_milliamps)}
    ${iconButton(`Edit ${strip.name}`, mdiCogOutline, edit)}
  </li>`;
}

export function powerView(app: App) {
  const { strips, supplies = [] } = app.layout;
  if (!strips.length && !supplies.length) return welcome(app);
  return html`<div class="page">
    <div class="heading">
      <h2>Supplies</h2>
      ${button("Add a supply", () => addSupply(app), { icon: mdiPlus, kind: "primary" })}
    </div>
    ${
      supplies.length
        ? html`<div class="cards">${supplies.map((supply) => supplyCard(app, supply))}</div>`
        : html`<p class="muted">
            Strips on one supply share its budget. With a relay, it is off while they are dark.
          </p>`
    }
    <h2>Strips</h2>
    <ul class="card loads">
      ${strips.map((strip) => stripRow(app, strip))}
    </ul>
    <small>
      Currents are estimated from the bytes that are sent, and a frame that would pass a budget is
      dimmed. This does not replace a fuse.
    </small>
  </div>`;
}
