import { nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { stripKey } from "../../model/types";
import { amps, count } from "../../model/values";
import { pill } from "../controls/pill";
import { StatusPart } from "../part";
import { liveBadge } from "./live";

// A steady frame is only sent again about once a second.
const STEADY_FPS = 3;
const OVERLOAD_ADVICE =
  "Fades keep their time, but motion is less smooth. Run fewer effects, or lower the frame rates.";

/** How a strip's output is doing. */
@customElement("ws28xx-health")
export class Health extends StatusPart {
  @property() stripId = "";
  @property({ type: Boolean }) detailed = false;

  protected override render() {
    const { status, editor } = this.app;
    if (!editor.saved.layout.strips.some(({ id }) => id === this.stripId)) {
      return pill("Not saved yet");
    }
    if (status?.engine_running === false) return pill("The engine is restarting", "dot bad");
    const strip = status?.strips[this.stripId];
    if (!strip) return pill("Waiting", "dot");
    if (strip.error) return pill(`Output failed: ${strip.error}`, "dot bad");
    if (!strip.powered) return pill("Supply off", "dot");
    const rate = `${Math.round(strip.fps)} fps`;
    return [
      liveBadge(this.app, stripKey(this.stripId)),
      strip.overloaded
        ? pill(`${rate}: the processor cannot keep up`, "dot warn", OVERLOAD_ADVICE)
        : pill(strip.fps < STEADY_FPS ? "Steady" : rate, "dot good"),
      pill(amps(strip.milliamps), "", "Estimated current"),
      strip.limited ? pill("Power limited", "dot warn", "Dimmed to the current limit") : nothing,
      this.detailed ? pill(count(strip.late_frames, "late frame")) : nothing,
    ];
  }
}
