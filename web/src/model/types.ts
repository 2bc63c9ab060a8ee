/** The layout document. It may hold more keys than are named here, and every edit keeps them. */

/** Its other keys are the fields that its kind declares. */
export interface Output {
  type: string;
  first_pixel?: number;
  [field: string]: string | number | boolean | undefined;
}

/** Who may stream to a light, and how. */
export interface Stream {
  senders: string[];
  protocol?: string;
  port?: number;
  universe?: number;
  universe_channels?: number;
  multicast?: boolean;
  first_pixel?: number;
  first_channel?: number;
  untyped_channels?: number;
  apply_balance?: boolean;
  timeout_s?: number;
}

export interface OnOff {
  style?: string;
  duration_s?: number;
  by_segment?: boolean;
}

/** How effects lie on a light once it is placed. */
export interface Bearing {
  /** Degrees, where 90 is up, or `outwards` or `wire`. */
  angle?: number | string;
  center?: number[];
}

export interface Strip extends Bearing {
  id: string;
  name: string;
  chip: string;
  pixels: number;
  output: Output;
  order?: string;
  gamma?: number;
  balance?: Record<string, number>;
  warm_kelvin?: number;
  cold_kelvin?: number;
  max_fps?: number;
  transition_s?: number;
  clock_hz?: number;
  invert?: boolean;
  timing?: string;
  volts?: number;
  max_milliamps?: number;
  channel_milliamps?: number;
  idle_milliamps?: number;
  supply?: string;
  on_start?: string;
  on_stop?: string;
  /** As positions.ts packs them. */
  positions?: string;
  on_off?: OnOff;
  stream?: Stream;
}

/** Counted from 1, both ends included. `first` above `last` runs backwards. */
export interface Range {
  strip: string;
  first: number;
  last: number;
}

export type End = "first" | "last";

export interface Matrix {
  width: number;
  height: number;
  start?: string;
  direction?: string;
  serpentine?: boolean;
  gaps?: number[];
}

export interface Segment extends Bearing {
  id: string;
  name: string;
  ranges: Range[];
  reverse?: boolean;
  mirror?: boolean;
  grouping?: number;
  spacing?: number;
  offset?: number;
  blend?: string;
  matrix?: Matrix;
  on_off?: OnOff;
  stream?: Stream;
}

export interface Supply {
  id: string;
  name: string;
  max_milliamps?: number;
  switch?: string;
  on_delay_s?: number;
  off_delay_s?: number;
}

/** `position` goes from 0 to 100, and `color` is like `#ff8000`. */
export interface Stop {
  position: number;
  color: string;
}

export interface Palette {
  id: string;
  name: string;
  stops: Stop[];
}

/** A temperature in Kelvin, or red, green and blue with up to two whites. */
export type Color = number | number[];

export interface Look {
  id: string;
  name: string;
  effect: string;
  colors?: Color[];
  speed?: number;
  intensity?: number;
  palette?: string;
  text?: string;
  image?: string;
}

/** `effect` is the name of an effect or a look. */
export interface Entry {
  effect: string;
  duration_s: number;
}

export interface Playlist {
  id: string;
  name: string;
  entries: Entry[];
  shuffle?: boolean;
  transition_s?: number;
}

export interface Tuning {
  sensitivity?: number;
  delay_ms?: number;
}

export interface Sound extends Tuning {
  type: string;
  input?: string;
  host?: string;
  port?: number;
  senders?: string[];
}

export interface Layout {
  version: number;
  strips: Strip[];
  segments: Segment[];
  supplies?: Supply[];
  palettes?: Palette[];
  looks?: Look[];
  playlists?: Playlist[];
  favorites?: string[];
  hidden?: string[];
  sound?: Sound;
  now_playing?: string;
}

/** All that one Save sends. `areas` holds only the lights that were moved, by light key. */
export interface Draft {
  layout: Layout;
  areas: Record<string, string | null>;
}

export const stripKey = (id: string) => `strip:${id}`;
export const segmentKey = (id: string) => `segment:${id}`;
