/** Where the sound comes from. */

import { html } from "lit";
import { readHost, readSenders } from "../../model/network";
import type { Sound } from "../../model/types";
import { patched } from "../../model/values";
import { numberFields, selectField, textField } from "../controls/fields";

type Change = (changes: Partial<Sound>) => void;

const SOURCES = [
  ["", "None"],
  ["sendspin", "Music Assistant"],
  ["ffmpeg", "A microphone or a stream"],
  ["wled_sync", "WLED's audio sync"],
] as const;

const port = (sound: Sound, usual: number, change: Change) =>
  numberFields(sound, { port: usual }, change)("Port", "port", { min: 1, max: 65_535 });

function fields(sound: Sound, change: Change) {
  if (sound.type === "sendspin") {
    const setHost = (text: string) => change({ host: text.trim() ? readHost(text) : undefined });
    return html`<div class="pair">
        ${textField("Music Assistant's address", sound.host ?? "", setHost, { placeholder: "This machine" })}
        ${port(sound, 8927, change)}
      </div>
      <small>
        It needs no microphone, and keeps time with the speakers. Once this is saved, LED strips is
        among Music Assistant's players. Group it with one that plays through Sendspin.
      </small>`;
  }
  if (sound.type === "ffmpeg") {
    return textField(
      "Microphone or stream",
      sound.input ?? "",
      (text) => change({ input: text.trim() || undefined }),
      {
        placeholder: "The default microphone",
        hint: "A PulseAudio source's name, or an address with http://, https:// or rtsp://",
      },
    );
  }
  const allow = (text: string) => change({ senders: readSenders(text) });
  return html`<div class="pair">
      ${textField("Allowed senders", sound.senders?.join(", ") ?? "", allow, { placeholder: "Such as 192.168.1.20" })}
      ${port(sound, 11_988, change)}
    </div>
    <small>On a WLED with a microphone, set the audio sync mode to Send.</small>`;
}

export function sourceForm(sound: Sound | undefined, commit: (sound?: Sound) => void) {
  const choose = (type: string) =>
    commit(
      type
        ? patched<Sound>(
            { type },
            { sensitivity: sound?.sensitivity, senders: type === "wled_sync" ? [] : undefined },
          )
        : undefined,
    );
  return [
    selectField("Source of sound", sound?.type ?? "", SOURCES, choose),
    sound
      ? fields(sound, (changes) => commit(patched(sound, changes)))
      : html`<p class="muted">
          Choose one, and the lights will list the effects that follow music. Sound is never stored.
        </p>`,
  ];
}
