/** The integration's websocket commands and HTTP views. */

import type { Effect } from "../model/looks";
import type {
  Draft,
  Layout,
  Look,
  Palette,
  Range,
  Stop,
  Stream,
  Strip,
  Supply,
} from "../model/types";
import type { Hass } from "./hass";

// The server refuses a file over 4 MB. This is enough for it to see that, and say so.
const MOST_BYTES_SENT = 4 * 1024 * 1024 + 1;

export interface Chip {
  name: string;
  order: string;
  clocked: boolean;
  channel_milliamps: number;
  idle_milliamps: number;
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
  timings: string[];
  spi_devices: string[];
  pwm_gpios: number[];
  pwm_problem: string | null;
  limits: Record<"strips" | "pixels" | "segments" | "supplies", number>;
}

export type Control = "speed" | "intensity" | "palette";

interface Light {
  entity_id: string | null;
  controls: Record<Control, string | null>;
  area_id: string | null;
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

export interface WledImport {
  /** The layout that was sent, with the import added. */
  layout: Layout;
  notes: string[];
  presets: [number, string][];
  preset: number | null;
}

export interface Wiring {
  pins: { signal: string; gpio: number; pin: number }[];
  wire_fps: number;
  most_pixels: number;
  problems: BoardProblem[];
}

export interface Problem {
  path: (string | number)[];
  place: string;
  cause: string;
}

export type Mark = Range & ({ color: number[] } | { wire: number[] });

/** With `strip`, all marks are on that strip, which need not be saved. */
export interface Pointing {
  marks: Mark[];
  strip?: Strip;
}

export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  return typeof message === "string" ? message : "Home Assistant cannot be reached.";
}

export const isStale = (error: unknown) =>
  (Object(error) as { translation_key?: string }).translation_key === "stale_layout";

export class Api {
  constructor(public hass: Hass) {}

  checks = () => this.ask<Checks>("checks");
  swatch = (stops: Stop[]) => this.ask<Swatch>("swatch", { stops });
  clip = (request: ClipRequest, start_s: number) => this.ask<Clip>("clip", { ...request, start_s });
  frames = () => this.ask<Record<string, string>>("frames");
  wiring = (strip: Strip) => this.ask<Wiring>("wiring", { strip });
  users = () => this.ask<Record<string, { entity_id: string; name: string }[]>>("users");
  save = (draft: Draft, revision: string) => this.ask<Saved>("save", { ...draft, revision });
  point = (pointing: Pointing) => this.ask<null>("point", pointing);

  async choices(): Promise<Choices> {
    const [choices, catalogue] = await Promise.all([
      this.ask<Omit<Choices, keyof Catalogue>>("choices"),
      this.ask<Catalogue>("catalogue"),
    ]);
    return { ...choices, ...catalogue };
  }

  async check(layout: Layout): Promise<Problem | null> {
    return (await this.ask<{ error: Problem | null }>("check", { layout })).error;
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

  async importWled(files: File[], layout: Layout, looks: boolean, preset = "") {
    const body = new FormData();
    body.set("layout", JSON.stringify(layout));
    body.set("looks", String(looks));
    body.set("preset", preset);
    for (const file of files) body.append("file", file.slice(0, MOST_BYTES_SENT), file.name);
    return (await (await this.fetch("import_wled", { method: "POST", body })).json()) as WledImport;
  }

  private async ask<T>(command: string, fields: object = {}): Promise<T> {
    const { connection } = this.hass;
    if (!connection.connected) throw new Error("Home Assistant cannot be reached.");
    return (await connection.sendMessagePromise({ type: `ws28xx/${command}`, ...fields })) as T;
  }

  private async fetch(view: string, init?: RequestInit): Promise<Response> {
    const response = await this.hass.fetchWithAuth(`/api/ws28xx/${view}`, init);
    if (response.ok) return response;
    const body = (await response.json().catch(() => ({}))) as { message?: string };
    throw new Error(body.message ?? `Home Assistant answered with status ${response.status}.`);
  }
}
