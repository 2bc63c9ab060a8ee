/**
 * Announces the card and the tile features. This loads with every page of Home Assistant, so it is
 * small, and fetches the rest only when one of them is shown.
 */

import type { Hass } from "../state/hass";
import type { LightView, Part } from "./light-view";

interface Config {
  entity?: string;
  name?: string;
  hide?: Part[];
}

type Settings = Partial<Pick<LightView, "hass" | "entity" | "name" | "parts" | "card">>;

const CARD = "ws28xx-card";
const PARTS: Record<Part, string> = {
  pixels: "Live pixels",
  brightness: "Brightness",
  color: "Colour",
  favorites: "Favourite effects",
  controls: "Effect controls",
};
const FEATURES: Part[] = ["pixels", "favorites", "controls"];
const ALL = Object.keys(PARTS) as Part[];

const isOurs = (hass: Hass, id = "") =>
  id.startsWith("light.") && hass.entities[id]?.platform === "ws28xx";

function define(): void {
  /** Hands what Home Assistant gives it on to the real element. */
  class Shell extends HTMLElement {
    private view?: HTMLElement;
    private readonly given: Settings = {};

    set hass(hass: Hass) {
      this.give({ hass });
    }

    protected give(changes: Settings): void {
      Object.assign(this.view ?? this.given, changes);
    }

    async connectedCallback(): Promise<void> {
      this.style.display = "block";
      try {
        // The address has the version in it, and so must this one.
        await import(/* @vite-ignore */ import.meta.url.replace("/loader.js", "/card.js"));
      } catch {
        this.textContent = "The LED strip card could not be loaded. Reload the page.";
        return;
      }
      this.view ??= Object.assign(document.createElement("ws28xx-light"), this.given);
      if (!this.view.parentNode) this.replaceChildren(this.view);
    }
  }

  class Card extends Shell {
    setConfig({ entity, name, hide = [] }: Config): void {
      if (typeof entity !== "string" || !entity.startsWith("light.")) {
        throw new Error("Choose a light as the entity.");
      }
      if (!Array.isArray(hide) || hide.some((part) => !ALL.includes(part))) {
        throw new Error(`Hide must be a list out of ${ALL.join(", ")}.`);
      }
      this.give({ entity, name, parts: ALL.filter((part) => !hide.includes(part)), card: true });
    }

    getCardSize = () => 6;
    getGridOptions = () => ({ columns: 12, min_columns: 6 });

    static getStubConfig = (hass: Hass) => ({
      entity: Object.keys(hass.states).find((id) => isOurs(hass, id)) ?? "",
    });

    static getConfigForm() {
      const options = ALL.map((value) => ({ value, label: PARTS[value] }));
      const filter = { integration: "ws28xx", domain: "light" };
      return {
        schema: [
          { name: "entity", required: true, selector: { entity: { filter } } },
          { name: "name", selector: { text: {} } },
          { name: "hide", selector: { select: { multiple: true, mode: "list", options } } },
        ],
        computeLabel: ({ name }: { name: string }) => (name === "hide" ? "Hide" : undefined),
      };
    }
  }

  customElements.define(CARD, Card);
  for (const part of FEATURES) {
    customElements.define(
      `ws28xx-${part}`,
      class extends Shell {
        set context(context: { entity_id?: string } | undefined) {
          this.give({ entity: context?.entity_id });
        }

        setConfig(): void {
          this.give({ parts: [part] });
        }
      },
    );
  }
}

const lists = window as { customCards?: object[]; customCardFeatures?: object[] };

function start(): void {
  // The frontend replaces the registry as it starts. What is defined before that is lost.
  if (!customElements.get("home-assistant")) {
    setTimeout(start, 25);
    return;
  }
  // A page that outlives an update is handed the new loader too.
  if (customElements.get(CARD)) return;
  define();
  (lists.customCards ??= []).push({
    type: CARD,
    name: "LED strip",
    description: "A strip's or segment's live pixels, with its colour and effects.",
    preview: true,
    getEntitySuggestion: (hass: Hass, entity: string) =>
      isOurs(hass, entity) ? { config: { type: `custom:${CARD}`, entity } } : null,
  });
  (lists.customCardFeatures ??= []).push(
    ...FEATURES.map((part) => ({
      type: `ws28xx-${part}`,
      name: PARTS[part],
      isSupported: (hass: Hass, context: { entity_id?: string }) => isOurs(hass, context.entity_id),
    })),
  );
}

start();
