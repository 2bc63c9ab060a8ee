/** Who may stream to a strip or a segment. */

import { html, nothing } from "lit";
import { readSenders } from "../model/network";
import type { Stream } from "../model/types";
import { patched } from "../model/values";
import type { App } from "../state/app";
import { numberFields, selectField, switchField, textField } from "./controls/fields";

const PORTS = { min: 1, max: 65_535 };
const FAR_PIXELS = { min: 1, max: 100_000_000 };

const UNTYPED = [
  ["3", "RGB"],
  ["4", "RGBW"],
  ["5", "RGB and two whites"],
] as const;

const PROTOCOLS = [
  ["ddp", "DDP"],
  ["e131", "E1.31 (sACN)"],
  ["artnet", "Art-Net"],
] as const;
// What holds for one protocol may be refused for another.
const PROTOCOL_DEFAULTS = {
  port: undefined,
  universe: undefined,
  universe_channels: undefined,
  multicast: undefined,
};

type Commit = (stream?: Stream) => void;

function settings(app: App, stream: Stream, commit: Commit) {
  const protocol = stream.protocol ?? "ddp";
  const defaults = {
    ...app.choices.stream_defaults,
    port: app.choices.stream_ports[protocol],
    universe: protocol === "e131" ? 1 : 0,
    universe_channels: stream.untyped_channels === 4 ? 512 : 510,
  };
  const set = (changes: Partial<Stream>) => commit(patched(stream, changes));
  const number = numberFields(stream, defaults, set);
  // The start is given in one way, so filling in either box empties the other.
  const start = numberFields(stream, stream.first_channel ? {} : defaults, (changes) =>
    set({ first_pixel: undefined, first_channel: undefined, ...changes }),
  );
  return html`<div class="pair">
    <div class="whole">
      ${selectField("Protocol", protocol, PROTOCOLS, (key) =>
        set({ ...PROTOCOL_DEFAULTS, protocol: key === "ddp" ? undefined : key }),
      )}
    </div>
    ${number("Listen on port", "port", PORTS)}
    ${number("Timeout (s)", "timeout_s", { min: 0.1, max: 3600, fractions: true })}
    ${
      protocol === "ddp"
        ? nothing
        : [
            number("From universe", "universe", { min: defaults.universe, max: 63_999 }),
            number("Channels in a universe", "universe_channels", { min: 6, max: 512 }),
          ]
    }
    ${start("From pixel", "first_pixel", FAR_PIXELS)}
    ${start("Or from channel", "first_channel", { min: 1, max: 500_000_000 })}
    <div class="whole stack">
      ${selectField(
        protocol === "ddp" ? "Pixels from xLights or Falcon Player are" : "Pixels are",
        String(stream.untyped_channels ?? 3),
        UNTYPED,
        (count) => set({ untyped_channels: count === "3" ? undefined : Number(count) }),
      )}
      ${switchField("Apply the strip's colour balance", Boolean(stream.apply_balance), (on) =>
        set({ apply_balance: on || undefined }),
      )}
      ${protocol === "e131" ? switchField("Also hear multicast", Boolean(stream.multicast), (on) => set({ multicast: on || undefined })) : nothing}
    </div>
  </div>`;
}

export function streamSection(app: App, stream: Stream | undefined, commit: Commit) {
  const allow = (text: string) => {
    const senders = readSenders(text);
    commit(senders.length ? { ...stream, senders } : undefined);
  };
  return html`<details>
    <summary>Receive a stream<span class="muted">${stream ? "On" : "Off"}</span></summary>
    <div class="stack">
      ${textField("Allowed senders", stream?.senders.join(", ") ?? "", allow, {
        placeholder: "None, so nothing listens",
        hint: "Where LedFx, Hyperion or xLights runs: 192.168.1.20, or 192.168.1.0/24",
      })}
      ${stream ? settings(app, stream, commit) : nothing}
      <small>
        A stream has no authentication or encryption, and a sender's address can be forged. Keep it
        to a network that you trust.
      </small>
    </div>
  </details>`;
}
