/** The integration's websocket commands and HTTP views. */

import type { Effect } from "../model/looks";
import type { Listed } from "../model/positions";
import type {
  Draft,
  Layout,
  Look,
  Output,
  Palette,
  Range,
  Stop,
  Stream,
  Strip,
  Supply,
  Tuning,
} from "../model/types";
import type { Hass } from "./hass";

// The server refuses a layout over 20 MB. This is enough for it to see that, and say so.
const MOST_BYTES_SENT = 20 * 1024 * 1024 + 1;
// Home Assistant closes a websocket that brings 4 MB at once. This leaves room for wide characters.
const LONGEST_MESSAGE = 3_000_000;
// Home Assistant's limit for an upload.
const MOST_IMAGE_BYTES = 10 * 1024 * 1024;
// The code by which Home Assistant's frontend tells that a message's connection was lost.
const CONNECTION_LOST = 3;

export interface Chip {
  name: string;
  order: string;
  clocked: boolean;
  channel_milliamps: number;
  idle_milliamps: number;
  volts: number;
  most_per_pixel: number;
}

/** A field of an output. */
export type OutputSetting = {
  key: string;
  label: string;
  hint: string;
  usual: string | number | boolean | null;
  needed: boolean;
  rare: boolean;
} & (
  | { control: "host" | "flag" }
  | { control: "whole"; low: number; high: number }
  | { control: "choice"; options: [string | number, string][] }
);

/** As `Output` in engine/outputs/base.py explains them. */
export interface OutputKind {
  label: string;
  title: string;
  suggested: boolean;
  has_clock: boolean;
  no_assistant: string | null;
  settings: OutputSetting[];
}

/** Evenly spaced colours along a palette. */
export type Swatch = number[][];

interface Catalogue {
  effects: Effect[];
  palettes: { name: string; stops: Stop[]; swatch: Swatch }[];
}

export interface Choices extends Catalogue {
  chips: Record<string, Chip | undefined>;
  strip_defaults: Partial<Strip> & { warm_kelvin: number; cold_kelvin: number; max_fps: number };
  supply_defaults: Partial<Supply>;
  stream_defaults: Partial<Stream>;
  stream_ports: Record<string, number | undefined>;
  timings: string[];
  outputs: Record<string, OutputKind | undefined>;
  output_offers: Output[];
  limits: Record<"strips" | "pixels" | "segments" | "supplies", number>;
}

export type Control = "speed" | "intensity" | "palette";

interface Light {
  entity_id: string | null;
  controls: Record<Control, string | null>;
  /** The letters of all its strips' wire orders. */
  channels: string;
  matrix: boolean;
  placed: boolean;
  area_id: string | null;
  /** The entity ID that a new light of this name would get. */
  id_from_name: string | null;
}

export interface Saved {
  type: "layout";
  layout: Layout;
  revision: string;
  lights: Record<string, Light | undefined>;
}

export interface StripStatus {
  error: string | null;
  fps: number;
  late_frames: number;
  /** Whether frames are left out for want of processor time. */
  overloaded: boolean;
  milliamps: number;
  limited: boolean;
  powered: boolean;
}

export interface Status {
  type: "status";
  engine_running: boolean;
  /** The keys of the lights that a stream is arriving for. */
  live: string[];
  strips: Record<string, StripStatus | undefined>;
  sound: Omit<Heard, "meter">;
}

/** How the source of sound is doing, and while it is listened to, the sound of the moment. */
export interface Heard {
  state: "none" | "idle" | "listening" | "failed";
  error: string | null;
  meter: { level: number; bands: number[]; beat: boolean; quiet: boolean } | null;
}

/** Something to change on the board. What is to be typed stands between backticks. */
export interface BoardProblem {
  advice: string;
  fatal: boolean;
  strip_id: string | null;
}

export interface Checks {
  model: string;
  install: string;
  /** By SPI device, how long its bits were measured to take, or null if they have not been. */
  bit_times: Record<string, string | null>;
  problems: BoardProblem[];
}

export interface ClipRequest {
  look: Omit<Look, "id" | "name">;
  palettes: Palette[];
  width: number;
  height: number;
}

export interface Clip {
  fps: number;
  count: number;
  frames: string;
}

/** A look that one or more of WLED's presets come out as. */
export interface WledLook {
  name: string;
  effect: string;
  presets: [[number, string], ...[number, string][]];
  taken: boolean;
}

export interface KnownWled {
  address: string;
  name: string;
}

export interface ReadWled {
  host: string;
  files: File[];
}

export interface WledOptions {
  looks: boolean;
  without: number[];
  preset?: string;
  /** The device that the files were read from, to adopt that. */
  host?: string;
}

export interface WledImport {
  /** The layout that was sent, with the import added. */
  layout: Layout;
  notes: string[];
  presets: [number, string][];
  preset: number | null;
  looks: WledLook[];
}

/** `picture` is base64 of a JPEG, whose bottom left corner is at 0, 0 and whose width is 1. */
export interface Scanned {
  positions: Listed;
  picture: string;
}

export interface Brought {
  positions: Listed;
  /** What the file was taken for, such as "a GIFT file". */
  kind: string;
  up: string;
  outliers: number[];
}

export interface Wiring {
  pins: { signal: string; gpio: number; pin: number }[];
  /** The name of the strip before it on its wire. */
  follows: string | null;
  note: string;
  wire_fps: number;
  most_pixels: number;
  problems: BoardProblem[];
}

export interface Problem {
  path: (string | number)[];
  /** The name of the item that the fault is in. */
  owner: string | null;
  label: string;
  cause: string;
}

export type Mark = Range & ({ color: number[] } | { wire: number[] });

/** With `strip`, all marks are on that strip, which need not be saved. */
export interface Pointing {
  marks: Mark[];
  strip?: Strip;
}

const failure = (message: string, code?: string | number) =>
  Object.assign(new Error(message), { code });

export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  return typeof message === "string" ? message : "Home Assistant cannot be reached.";
}

export function isStale(error: unknown): boolean {
  const { translation_key, code } = Object(error) as { translation_key?: string; code?: string };
  return (translation_key ?? code) === "stale_layout";
}

/** Tell whether a request left, and may have arrived, but got no answer. */
export function isUnanswered(error: unknown): boolean {
  const { error: inner, code } = Object(error) as { error?: { code?: number }; code?: number };
  return (inner?.code ?? code ?? error) === CONNECTION_LOST;
}

/** Word a problem. Within its own item's dialog, the field's label is enough. */
export const wordsFor = ({ owner, label, cause }: Problem, within?: string) =>
  `${owner && owner !== within ? `${owner}, ` : ""}${label}: ${cause}`;

export class Api {
  constructor(public hass: Hass) {}

  checks = (measure: boolean) => this.ask<Checks>("checks", { measure });
  swatch = (stops: Stop[]) => this.ask<Swatch>("swatch", { stops });
  clip = (request: ClipRequest, start_s: number) => this.ask<Clip>("clip", { ...request, start_s });
  frames = () => this.ask<Record<string, string>>("frames");
  meter = (tuning: Tuning) => this.ask<Heard>("meter", tuning);
  wiring = (strip: Strip, beside: Strip[]) => this.ask<Wiring>("wiring", { strip, beside });
  users = () => this.ask<Record<string, { entity_id: string; name: string }[]>>("users");
  save = (draft: Draft, revision: string) => this.submit<Saved>("save", { ...draft, revision });
  knownWleds = () => this.ask<KnownWled[]>("known_wleds");
  matchIds = (lights: string[]) => this.ask<null>("match_ids", { lights });
  point = (pointing: Pointing) => this.ask<null>("point", pointing);
  loopCode = (light: string, brightness_pct: number) =>
    this.ask<null>("loop_code", { light, brightness_pct });
  endCode = () => this.ask<null>("end_code");

  async choices(): Promise<Choices> {
    const [choices, catalogue] = await Promise.all([
      this.ask<Omit<Choices, keyof Catalogue>>("choices"),
      this.ask<Catalogue>("catalogue"),
    ]);
    return { ...choices, ...catalogue };
  }

  async check(layout: Layout): Promise<Problem | null> {
    return (await this.submit<{ error: Problem | null }>("check", { layout })).error;
  }

  subscribe(listener: (event: Saved | Status) => void) {
    const message = { type: "ws28xx/subscribe" };
    return this.hass.connection.subscribeMessage(listener, message, { resubscribe: false });
  }

  async exportFile(): Promise<Blob> {
    return (await this.fetch("export")).blob();
  }

  async importFile(file: Blob): Promise<Layout> {
    const body = file.slice(0, MOST_BYTES_SENT);
    const response = await this.fetch("import", { method: "POST", body });
    return ((await response.json()) as { layout: Layout }).layout;
  }

  async importPositions(file: Blob, up = ""): Promise<Brought> {
    const init = { method: "POST", body: file.slice(0, MOST_BYTES_SENT) };
    return (await (await this.fetch(`import_positions?up=${up}`, init)).json()) as Brought;
  }

  /** Keep a file among Home Assistant's own uploads, and give its media id. */
  async uploadImage(file: File): Promise<string> {
    if (file.size > MOST_IMAGE_BYTES) throw failure(`${file.name} is larger than 10 MB.`);
    const body = new FormData();
    body.set("file", file);
    const response = await this.hass.fetchWithAuth("/api/image/upload", { method: "POST", body });
    if (!response.ok) throw failure(`${file.name} cannot be read as a PNG, JPEG or GIF file.`);
    return `media-source://image_upload/${((await response.json()) as { id: string }).id}`;
  }

  async scanFilm(light: string, body: Blob, signal: AbortSignal): Promise<Scanned> {
    const view = `scan_film?light=${encodeURIComponent(light)}`;
    return (await (await this.fetch(view, { method: "POST", body, signal })).json()) as Scanned;
  }

  /** Scan with a camera, until that is done, aborted or cut off. */
  async scan(fields: object, signal: AbortSignal, progress: (share: number) => void) {
    const { connection } = this.hass;
    let subscribed: Promise<() => Promise<void>> | undefined;
    let lost = () => undefined as unknown;
    try {
      return await new Promise<Scanned>((resolve, reject) => {
        const hear = (event: Scanned | { progress: number } | { error: string }) => {
          if ("progress" in event) progress(event.progress);
          else if ("error" in event) reject(failure(event.error));
          else resolve(event);
        };
        lost = () => reject(failure("The connection dropped, which ended the scan. Scan again."));
        signal.addEventListener("abort", lost);
        connection.addEventListener("disconnected", lost);
        subscribed = connection.subscribeMessage(
          hear,
          { type: "ws28xx/scan", ...fields },
          { resubscribe: false },
        );
        subscribed.catch(reject);
      });
    } finally {
      connection.removeEventListener("disconnected", lost);
      subscribed?.then((unsubscribe) => unsubscribe()).catch(() => undefined);
    }
  }

  async readWled(address: string): Promise<ReadWled> {
    const found = await this.ask<{ host: string; files: Record<string, string> }>("read_wled", {
      address,
    });
    const files = Object.entries(found.files).map(
      ([name, data]) => new File([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))], name),
    );
    return { host: found.host, files };
  }

  async importWled(files: File[], layout: Layout, { looks, without, preset, host }: WledOptions) {
    const body = new FormData();
    body.set("layout", JSON.stringify(layout));
    body.set("looks", String(looks));
    body.set("without", without.join());
    body.set("preset", preset ?? "");
    body.set("host", host ?? "");
    for (const file of files) body.append("file", file.slice(0, MOST_BYTES_SENT), file.name);
    return (await (await this.fetch("import_wled", { method: "POST", body })).json()) as WledImport;
  }

  private async ask<T>(command: string, fields: object = {}): Promise<T> {
    const { connection } = this.hass;
    if (!connection.connected) throw new Error("Home Assistant cannot be reached.");
    return (await connection.sendMessagePromise({ type: `ws28xx/${command}`, ...fields })) as T;
  }

  /** Ask a command that takes a whole layout, which may be too large for the websocket. */
  private async submit<T>(command: string, fields: object): Promise<T> {
    const body = JSON.stringify(fields);
    if (body.length <= LONGEST_MESSAGE) return this.ask<T>(command, fields);
    return (await (await this.fetch(command, { method: "POST", body })).json()) as T;
  }

  private async fetch(view: string, init?: RequestInit): Promise<Response> {
    const response = await this.hass.fetchWithAuth(`/api/ws28xx/${view}`, init).catch(() => {
      throw failure("Home Assistant cannot be reached.", CONNECTION_LOST);
    });
    if (response.ok) return response;
    const body = (await response.json().catch(() => ({}))) as { message?: string; code?: string };
    if (body.message) throw failure(body.message, body.code);
    // Without our own words, this may be a proxy that gave up waiting.
    const code = response.status >= 500 ? CONNECTION_LOST : undefined;
    throw failure(`Home Assistant answered with status ${response.status}.`, code);
  }
}
