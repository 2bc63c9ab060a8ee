/** Keeps what lights show as one of Home Assistant's own scenes, as its scene editor would. */

import type { EntityState, Hass } from "./hass";

// What says how a light is made, and not what it shows.
const UNKEPT = /^(friendly_name|icon|effect_list|supported_\w+|(min|max)_\w+)$/;
const APPEARS_MS = 5000;

const entryOf = ({ state, attributes }: EntityState) => ({
  ...Object.fromEntries(
    Object.entries(attributes).filter(([key, value]) => value !== null && !UNKEPT.test(key)),
  ),
  state,
});

const sceneWith = (hass: Hass, test: (attributes: EntityState["attributes"]) => boolean) =>
  Object.values(hass.states).find((s) => s?.entity_id.startsWith("scene.") && test(s.attributes));

/** Return the new scene's entity id. `hass` gives the latest, since states keep being replaced. */
export async function saveScene(hass: () => Hass, name: string, lights: EntityState[]) {
  if (sceneWith(hass(), (scene) => scene.friendly_name?.toLowerCase() === name.toLowerCase())) {
    throw new Error("There is a scene of that name already. Choose another.");
  }
  const id = String(Date.now());
  const entities = Object.fromEntries(lights.map((light) => [light.entity_id, entryOf(light)]));
  const body = JSON.stringify({ id, name, entities });
  const answer = await hass().fetchWithAuth(`/api/config/scene/config/${id}`, {
    method: "POST",
    body,
  });
  if (!answer.ok) throw new Error(`Home Assistant could not write scenes.yaml (${answer.status}).`);
  for (const end = Date.now() + APPEARS_MS; Date.now() < end;) {
    const scene = sceneWith(hass(), (attributes) => attributes.id === id);
    if (scene) return scene.entity_id;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(
    "The scene is in scenes.yaml, but has not appeared. Check that configuration.yaml has the line: scene: !include scenes.yaml",
  );
}
