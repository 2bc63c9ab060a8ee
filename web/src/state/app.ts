import { toDisplay } from "../draw/colors";
import type { Pictures } from "../draw/paint";
import { lightsOf } from "../model/edits";
import type { Effect } from "../model/looks";
import { segmentKey } from "../model/types";
import type { Layout, Segment, Strip } from "../model/types";
import { same } from "../model/values";
import { messageOf } from "./api";
import type { Api, Choices, ClipRequest, Control, Pointing, Problem, Saved, Status } from "./api";
import { Editor } from "./editor";
import { Projector } from "./films";
import type { Hass, EntityState } from "./hass";
import { latestOnly } from "./latest";
import type { Opened } from "./opened";
import { pointingFor } from "./selection";
import type { Selection } from "./selection";
import { Signal } from "./signal";

const PROBE_ID = "+probe";
const CHECK_MS = 300;
const NOTE_MS = 5000;

export interface Question {
  title: string;
  lines: string[];
  action: string;
  answer: (yes: boolean) => void;
}

/** All that the page knows. It outlives the panel, so edits survive a visit to another page. */
export class App {
  readonly changed = new Signal();
  readonly statusChanged = new Signal();
  readonly framed = new Signal();
  readonly editor: Editor;
  readonly projector = new Projector<ClipRequest>((request, start_s) =>
    this.api.clip(request, start_s),
  );

  selection: Selection = {};
  /** The keys of lights that are tried together with the selected one. */
  alsoTried: string[] = [];
  /** The strips that were folded or unfolded by hand, by id. */
  readonly folded = new Map<string, boolean>();
  pictures: Pictures = new Map();
  status?: Status;
  /** Why a save of the draft would be refused. */
  problem: Problem | null = null;
  note?: { text: string; error: boolean };
  question?: Question;
  opened?: Opened;
  saving = false;
  /** The keys of lights that were saved under new names, whose entity IDs may follow. */
  renamed: string[] = [];

  private test?: Pointing;
  private pointed: Pointing = { marks: [] };
  private watched = false;
  private checked?: Layout;
  private checkTimer?: number;

  constructor(
    readonly api: Api,
    public choices: Choices,
    saved: Saved,
  ) {
    this.editor = new Editor(saved);
  }

  get layout(): Layout {
    return this.editor.draft.layout;
  }

  get segment(): Segment | undefined {
    return this.layout.segments.find(({ id }) => segmentKey(id) === this.selection.light);
  }

  orderOf(strip: Strip): string {
    return strip.order ?? this.choices.chips[strip.chip]?.order ?? "RGB";
  }

  voltsOf(strip: Strip): number {
    return strip.volts ?? this.choices.chips[strip.chip]?.volts ?? 5;
  }

  effectNamed(name?: string | null): Effect | undefined {
    return this.choices.effects.find((effect) => effect.name === name);
  }

  /** The state of a light, or of one of its controls. */
  stateOf(key: string, control?: Control): EntityState | undefined {
    const light = this.editor.saved.lights[key];
    return this.api.hass.states[(control ? light?.controls[control] : light?.entity_id) ?? ""];
  }

  /** Give a light, and those that are tried together with it. */
  triedWith(key: string): string[] {
    return [...new Set([key, ...this.alsoTried])].filter((tried) => this.stateOf(tried));
  }

  /** Give their entities, or those of one of their controls. */
  entitiesWith(key: string, control?: Control): string[] {
    return this.triedWith(key).flatMap((tried) => this.stateOf(tried, control)?.entity_id ?? []);
  }

  /** Home Assistant hands over a new `hass` for every change in the house. Few concern us. */
  setHass(hass: Hass): void {
    const old = this.api.hass;
    this.api.hass = hass;
    const differs = (id?: string | null) => id && hass.states[id] !== old.states[id];
    const concerned =
      Object.values(this.editor.saved.lights).some(
        (light) =>
          light && (differs(light.entity_id) || Object.values(light.controls).some(differs)),
      ) || this.layout.supplies?.some((supply) => differs(supply.switch));
    if (concerned || hass.areas !== old.areas) this.changed.emit();
  }

  /** Say whether anyone can see the page. If not, the real strip goes back to its lights. */
  setWatched(watched: boolean): void {
    this.watched = watched;
    this.checked = undefined;
    this.update();
  }

  /** Make a change, then bring the page and the real strip into line. */
  update(change?: () => void): void {
    change?.();
    const { light } = this.selection;
    if (light && !lightsOf(this.layout).has(light)) this.selection = {};
    this.point();
    this.checkSoon();
    this.changed.emit();
  }

  select(selection: Selection): void {
    this.update(() => (this.selection = selection));
  }

  /** Open a dialog, or with nothing, close it. */
  open(opened?: Opened): void {
    this.update(() => (this.opened = opened));
  }

  edit(layout: Layout, gesture?: unknown): void {
    this.update(() => this.editor.edit({ layout }, gesture));
  }

  /** Let the setup assistant drive the real strip, or with nothing, take it back. */
  showTest(test?: Pointing): void {
    this.test = test;
    this.point();
  }

  tell(text: string, error = false, forMs = NOTE_MS): void {
    const note = { text, error };
    this.update(() => (this.note = note));
    if (error) return;
    setTimeout(() => {
      if (this.note === note) this.update(() => (this.note = undefined));
    }, forMs);
  }

  async ask(question: Omit<Question, "answer">): Promise<boolean> {
    const yes = await new Promise<boolean>((answer) => {
      this.update(() => (this.question = { ...question, answer }));
    });
    this.update(() => (this.question = undefined));
    return yes;
  }

  /** Call an action such as `light.turn_on`. The marks make way, or nothing would show. */
  readonly callLight = latestOnly(async ([name, data]: [string, object]) => {
    const [domain = "", action = ""] = name.split(".");
    this.select({ light: this.selection.light });
    try {
      await this.api.hass.callService(domain, action, data);
    } catch (error) {
      this.tell(messageOf(error), true);
    }
  });

  showFrames(frames: Record<string, string>): void {
    const sources = this.editor.saved.layout.strips.map((strip) => [strip.id, strip] as const);
    const { strip: probe } = this.pointed;
    this.pictures = new Map();
    for (const [id, strip] of probe ? [...sources, [PROBE_ID, probe] as const] : sources) {
      const frame = frames[id];
      const calibration = { ...this.choices.strip_defaults, ...strip, order: this.orderOf(strip) };
      if (frame) this.pictures.set(strip.id, toDisplay(atob(frame), calibration));
    }
    this.framed.emit();
  }

  private point(): void {
    const { selection, segment, layout, editor } = this;
    const pointing = this.watched
      ? (this.test ?? pointingFor(selection, segment, layout, editor.saved.layout))
      : { marks: [] };
    if (same(pointing, this.pointed)) return;
    this.pointed = pointing;
    this.sendPointing(pointing);
  }

  private readonly sendPointing = latestOnly(async (pointing: Pointing) => {
    try {
      await this.api.point(pointing);
    } catch (error) {
      if (pointing.marks.length) this.tell(`The strip cannot be lit. ${messageOf(error)}`, true);
    }
  });

  private checkSoon(): void {
    const { layout } = this;
    if (layout === this.checked) return;
    this.checked = layout;
    clearTimeout(this.checkTimer);
    const check = async () => {
      // Without an answer there is nothing to report, and a save is checked in any case.
      const problem = await this.api.check(layout).catch(() => null);
      if (layout === this.layout) this.update(() => (this.problem = problem));
    };
    if (this.editor.dirty) this.checkTimer = window.setTimeout(() => void check(), CHECK_MS);
    else this.problem = null;
  }
}
