/** The card's websocket commands, each about one light. */

import type { Point } from "../model/positions";
import type { Clip } from "../state/api";
import type { Hass } from "../state/hass";

interface Amount {
  label: string;
  value: number;
}

export interface Description {
  favorites: string[];
  /** Those that the running effect uses. */
  controls: { speed?: Amount; intensity?: Amount; palette?: { value: string; options: string[] } };
  playlist: boolean;
  /** Where a placed light's dots are. */
  places: Point[] | null;
}

/** `rgb` is base64 of linear light, row by row. */
export interface Frame {
  width: number;
  height: number;
  rgb: string;
}

interface Answers {
  describe: Description;
  frame: Frame;
  clip: Clip;
  control: null;
}

export const ask = <K extends keyof Answers>(
  { connection }: Hass,
  command: K,
  entity_id: string,
  fields: object = {},
) =>
  connection.sendMessagePromise({
    type: `ws28xx/card/${command}`,
    entity_id,
    ...fields,
  }) as Promise<Answers[K]>;
