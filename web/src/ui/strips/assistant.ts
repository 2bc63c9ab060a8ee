import { mdiArrowLeft } from "@mdi/js";
import { html } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { answersLeft, orderFrom, searchLength } from "../../model/assistant";
import type { Search, Sight } from "../../model/assistant";
import type { Strip } from "../../model/types";
import { clamp, count, figure, patched } from "../../model/values";
import { bare } from "../../model/wires";
import { messageOf } from "../../state/api";
import { button, stepper } from "../controls/buttons";
import { Part } from "../part";

// Few pixels at a moderate level, since nothing is known of the supply.
const LEVEL = 96;
const LIT_PIXELS = 3;
const SIGHTS: [Sight, string, string][] = [
  ["R", "Red", "#ff3b30"],
  ["G", "Green", "#22c55e"],
  ["B", "Blue", "#2f6bff"],
  ["W", "Warm white", "#ffd199"],
  ["C", "Cold white", "#e4f0ff"],
  ["-", "Nothing", "#2c2c2c"],
];

/** Lights a strip bit by bit and asks what is seen. */
@customElement("ws28xx-assistant")
export class Assistant extends Part {
  @property({ attribute: false }) strip!: Strip;
  /** The most pixels that the strip's output takes. */
  @property({ attribute: false }) limit = 1;
  @property({ attribute: false }) finish!: (found?: Partial<Strip>) => void;
  @state() private sights: Sight[] = [];
  @state() private answers: boolean[] = [];
  @state() private nudge = 0;

  protected override follow() {
    return [() => this.app.showTest()];
  }

  private get outputs(): number {
    return this.app.orderOf(this.strip).length;
  }

  private get search(): Search {
    return searchLength(this.answers, this.limit);
  }

  private get length(): number {
    return clamp(this.search.least + this.nudge, 1, this.search.ceiling);
  }

  protected override updated(): void {
    const { sights, search, length } = this;
    const asking = sights.length < this.outputs;
    const output = asking ? sights.length : sights.findIndex((sight) => sight !== "-");
    const wire = Array.from({ length: this.outputs }, (_, at) => (at === output ? LEVEL : 0));
    const found = !asking && search.least === search.most;
    const first = asking ? 1 : found ? length : search.pixel;
    const last = found ? first : Math.min(first + LIT_PIXELS - 1, search.ceiling);
    // Every output must light, also one that the order so far calls not connected.
    const order = "W".repeat(this.outputs);
    const probe = { id: "probe", pixels: search.ceiling, order, supply: this.strip.supply };
    const strip = patched(bare(this.strip), probe);
    this.app.showTest({ strip, marks: [{ strip: strip.id, first, last, wire }] });
  }

  private back(): void {
    this.nudge = 0;
    if (this.answers.length) this.answers = this.answers.slice(0, -1);
    else if (this.sights.length) this.sights = this.sights.slice(0, -1);
    else this.finish();
  }

  private askColor() {
    return html`<small>Colours: ${this.sights.length + 1} of ${this.outputs}</small>
      <h3>What colour is the start of the strip?</h3>
      <p class="muted">
        One output of the first ${LIT_PIXELS} pixels is on. If they differ from each other, go back
        and choose another chip.
      </p>
      <div class="answers">
        ${SIGHTS.map(([sight, name, background]) =>
          button(
            html`<i style=${styleMap({ background })}></i>${name}`,
            () => (this.sights = [...this.sights, sight]),
            { kind: "large" },
          ),
        )}
      </div>`;
  }

  private askLength(search: Search) {
    const answer = (lit: boolean) => () => (this.answers = [...this.answers, lit]);
    return html`<small>Length: about ${count(answersLeft(search), "answer")} to go</small>
      <h3>Is anything lit, anywhere on the strip?</h3>
      <p class="muted">
        Trying pixel ${figure(search.pixel)}. So far the strip has between ${figure(search.least)}
        and ${figure(search.most)}.
      </p>
      <div class="answers">
        ${button("Yes, it is lit", answer(true), { kind: "large" })}
        ${button("No, all dark", answer(false), { kind: "large" })}
      </div>`;
  }

  private result(found: Partial<Strip>) {
    const { length, search } = this;
    const step = (by: number) =>
      (this.nudge = clamp(length + by, 1, search.ceiling) - search.least);
    return html`<small>Finished</small>
      <h3>${count(length, "pixel")}, wired ${found.order}</h3>
      <p class="muted">
        ${
          length === this.limit
            ? "That is the most this output takes, so the strip may be longer."
            : "The very last pixel should be lit now. If it is not, step until it is."
        }
      </p>
      ${stepper(length, step)}
      ${button("Use these", () => this.finish({ ...found, pixels: length }), { kind: "primary large" })}`;
  }

  private question() {
    const { sights, search } = this;
    if (sights.length < this.outputs) return this.askColor();
    let found;
    try {
      found = orderFrom(sights);
    } catch (error) {
      return html`<h3>That does not add up</h3>
        <p class="error">${messageOf(error)}</p>
        ${button("Start again", () => (this.sights = []), { kind: "large" })}`;
    }
    return search.least < search.most ? this.askLength(search) : this.result(found);
  }

  protected override render() {
    const done = this.sights.length + this.answers.length;
    const all = this.outputs + this.answers.length + answersLeft(this.search);
    return html`<progress aria-label="Progress" max=${all} value=${done}></progress>
      <div class="stack" aria-live="polite">${this.question()}</div>
      <div class="row">
        ${button("Back", () => this.back(), { icon: mdiArrowLeft, kind: "quiet" })}
      </div>`;
  }
}
