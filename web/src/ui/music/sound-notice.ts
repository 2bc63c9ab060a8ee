import { nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { notice } from "../notices";
import { StatusPart } from "../part";

/** Says on the map why music effects only glow. */
@customElement("ws28xx-sound-notice")
export class SoundNotice extends StatusPart {
  protected override render() {
    const error = this.app.status?.sound.error;
    return error ? notice("warn", `Music effects have no sound. ${error}`) : nothing;
  }
}
