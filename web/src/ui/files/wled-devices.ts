import { mdiWifi } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { messageOf } from "../../state/api";
import type { KnownWled, ReadWled } from "../../state/api";
import { button } from "../controls/buttons";
import { Part } from "../part";

/** Lists the WLEDs that Home Assistant knows of, or takes an address, and reads the chosen one. */
@customElement("ws28xx-wled-devices")
export class WledDevices extends Part {
  @property({ attribute: false }) found!: (device?: ReadWled) => void;
  @state() private known?: KnownWled[];
  @state() private reading = "";
  @state() private error = "";

  protected override firstUpdated(): void {
    void this.app.api.knownWleds().then(
      (known) => (this.known = known),
      () => (this.known = []),
    );
  }

  private async read(address: string): Promise<void> {
    if (this.reading) return;
    [this.reading, this.error] = [address || " ", ""];
    this.found();
    try {
      this.found(await this.app.api.readWled(address));
    } catch (error) {
      this.error = messageOf(error);
    }
    this.reading = "";
  }

  private device({ address, name }: KnownWled) {
    const added = this.app.layout.strips.some(({ output }) => output.host === address);
    return button(
      html`${name} <span class="muted">${added ? "added already" : address}</span>`,
      () => this.read(address),
      { icon: mdiWifi, disabled: added || Boolean(this.reading) },
    );
  }

  protected override render() {
    const { known, reading, error } = this;
    const typed = () => this.read(this.querySelector("input")?.value ?? "");
    const key = (event: KeyboardEvent) => {
      if (event.key === "Enter") void typed();
    };
    return html`<p class="muted">
        The WLED keeps its LEDs, and we send it pixels over DDP. Nothing is changed on it.
      </p>
      ${known?.length ? html`<div class="row">${known.map((one) => this.device(one))}</div>` : nothing}
      <div class="address">
        <label class="field">
          <span>${known?.length ? "Or an address" : "Its address"}</span>
          <input
            type="text"
            inputmode="url"
            autocomplete="off"
            spellcheck="false"
            placeholder="192.168.1.40 or wled.local"
            @keydown=${key}
          />
        </label>
        ${button(reading ? "Reading…" : "Read", typed, { kind: "accent", disabled: Boolean(reading) })}
      </div>
      ${error ? html`<p class="error" role="alert">${error}</p>` : nothing}`;
  }
}
