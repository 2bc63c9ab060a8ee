import { mdiTune } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import { lightsOf } from "../../model/edits";
import { stripKey } from "../../model/types";
import { pullFrames } from "../../state/frames";
import { iconButton } from "../controls/buttons";
import { brightnessSlider, powerSwitch } from "../light-controls";
import { Part, watchWidth } from "../part";
import "../music/sound-notice";
import { inspector } from "../segment/inspector";
import { segmentList } from "../segment/list";
import { welcome } from "../strips/strips-view";
import "./strip-card";

const TWO_COLUMNS = 860;
// On a phone, so many strips start out folded.
const FOLDED_FROM = 5;

/** The live strips, the selected light and the list of segments. */
@customElement("ws28xx-map-view")
export class MapView extends Part {
  @state() private wide = window.innerWidth >= TWO_COLUMNS;
  @state() private search = "";

  protected override follow() {
    const { app } = this;
    return [
      ...super.follow(),
      watchWidth(this, (width) => (this.wide = width >= TWO_COLUMNS)),
      pullFrames(app.api.frames, (frames) => app.showFrames(frames)),
    ];
  }

  /** On a phone, the details can be a long way from where the light was selected. */
  private withinReach(key: string) {
    const { app } = this;
    const light = app.stateOf(key);
    if (!light || light.state === "unavailable" || app.selection.shown) return nothing;
    const { entity_id, attributes } = light;
    const name = lightsOf(app.layout).get(key) ?? "";
    const reveal = () => this.querySelector(".try")?.scrollIntoView({ block: "start" });
    return html`<section class="reach" aria-label="Quick controls">
      ${brightnessSlider(`${name} brightness`, attributes, (data) => app.callLight(["light.turn_on", { entity_id, ...data }]))}
      ${powerSwitch(app, key, name)} ${iconButton(`All controls of ${name}`, mdiTune, reveal)}
    </section>`;
  }

  protected override render() {
    const { app, wide } = this;
    const { strips } = app.layout;
    if (!strips.length) return welcome(app);
    const { light } = app.selection;
    const details = keyed(light, inspector(app));
    // On a phone the details open under the strip that they are about.
    const home = app.segment ? stripKey(app.segment.ranges[0]?.strip ?? "") : light;
    const folded = (id: string) => {
      // A strip that a selection has unfolded stays so, or it would go from under a finger.
      if (home === stripKey(id) && !app.folded.has(id)) app.folded.set(id, false);
      return app.folded.get(id) ?? (!wide && strips.length >= FOLDED_FROM);
    };
    const list = segmentList(app, this.search, (text) => (this.search = text));
    return html`<div class="map ${wide ? "wide" : ""}">
      <div class="column">
        <ws28xx-sound-notice .app=${app}></ws28xx-sound-notice>
        ${repeat(
          strips,
          ({ id }) => id,
          (strip) =>
            html`<ws28xx-strip-card
                .app=${app}
                .strip=${strip}
                .folded=${folded(strip.id)}
              ></ws28xx-strip-card>
              ${!wide && home === stripKey(strip.id) ? details : nothing}`,
        )}
      </div>
      <div class="column side">${wide ? details : nothing}${list}</div>
      ${!wide && light ? this.withinReach(light) : nothing}
    </div>`;
  }
}
