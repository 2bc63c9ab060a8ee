/** The part of Home Assistant's `hass` object that the panel and the card use. */

import type { Color } from "../model/types";

export interface EntityState {
  entity_id: string;
  state: string;
  attributes: {
    id?: string;
    friendly_name?: string;
    supported_color_modes?: string[];
    color_mode?: string | null;
    brightness?: number | null;
    hs_color?: [number, number] | null;
    rgb_color?: number[] | null;
    rgbw_color?: number[] | null;
    rgbww_color?: number[] | null;
    color_2?: Color;
    color_3?: Color;
    color_temp_kelvin?: number | null;
    min_color_temp_kelvin?: number;
    max_color_temp_kelvin?: number;
    effect?: string | null;
    effect_list?: string[];
    text?: string;
    image?: string;
  };
}

type Attributes = EntityState["attributes"];

export const hasColor = ({ supported_color_modes: modes = [] }: Attributes) =>
  modes.some((mode) => mode.startsWith("rgb"));

export const percentOf = ({ brightness }: Attributes) => Math.ceil((brightness ?? 0) / 2.55 - 0.4);

/** Give a light's colour as it was set. */
export const colorOf = (light: Attributes): Color | undefined =>
  (light.color_mode === "color_temp"
    ? light.color_temp_kelvin
    : (light.rgbww_color ?? light.rgbw_color ?? light.rgb_color)) ?? undefined;

type ConnectionEvent = "ready" | "disconnected";

export interface Connection {
  connected: boolean;
  sendMessagePromise(message: object): Promise<unknown>;
  subscribeMessage(
    listener: (event: never) => void,
    message: object,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  addEventListener(event: ConnectionEvent, listener: () => void): void;
  removeEventListener(event: ConnectionEvent, listener: () => void): void;
}

export interface Hass {
  connection: Connection;
  states: Record<string, EntityState | undefined>;
  entities: Record<string, { platform?: string } | undefined>;
  areas: Record<string, { area_id: string; name: string }>;
  dockedSidebar?: string;
  callService(domain: string, action: string, data: object): Promise<unknown>;
  fetchWithAuth(path: string, init?: RequestInit): Promise<Response>;
}
