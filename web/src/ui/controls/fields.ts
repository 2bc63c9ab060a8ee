/** Labelled form controls. Each takes its value and a function to call with a new one. */

import { mdiMagnify } from "@mdi/js";
import { html, nothing } from "lit";
import type { PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { InputError, readNumber } from "../../model/values";
import type { Bounds } from "../../model/values";
import { Plain } from "../part";
import { icon } from "./buttons";

interface TextOptions {
  hint?: string;
  placeholder?: string;
  inputmode?: string;
}

let fields = 0;

/** Text that is refused stays in the box, with the reason under it. */
@customElement("ws28xx-field")
export class Field extends Plain {
  @property() label = "";
  @property() value = "";
  @property({ attribute: false }) options: TextOptions = {};
  @property({ attribute: false }) commit?: (text: string) => void;
  @state() private typed?: string;
  @state() private error = "";
  private readonly name = `field-${++fields}`;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("value")) this.reset();
  }

  private reset(): void {
    [this.typed, this.error] = [undefined, ""];
  }

  private submit(): void {
    if (this.typed === undefined) return;
    try {
      this.commit?.(this.typed);
      this.reset();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error = error.message;
    }
  }

  protected override render() {
    const { hint, placeholder, inputmode } = this.options;
    return html`<label for=${this.name}>${this.label}</label>
      <input
        id=${this.name}
        type="text"
        autocomplete="off"
        spellcheck="false"
        inputmode=${inputmode ?? nothing}
        placeholder=${placeholder ?? nothing}
        aria-invalid=${this.error ? "true" : nothing}
        aria-describedby="${this.name}-note"
        .value=${live(this.typed ?? this.value)}
        @input=${(event: Event) => (this.typed = (event.target as HTMLInputElement).value)}
        @change=${this.submit}
      />
      <small id="${this.name}-note" class=${this.error ? "error" : ""} aria-live="polite"
        >${this.error || hint}</small
      >`;
  }
}

/** `commit` may throw an `InputError`. */
export const textField = (
  label: string,
  value: string,
  commit: (text: string) => void,
  options: TextOptions = {},
) =>
  html`<ws28xx-field
    class="field"
    .label=${label}
    .value=${value}
    .commit=${commit}
    .options=${options}
  ></ws28xx-field>`;

// A phone's number pad has no minus.
const keypad = ({ min, fractions }: Bounds) =>
  min < 0 ? "text" : fractions ? "decimal" : "numeric";

export const numberField = (
  label: string,
  value: number,
  commit: (value: number) => void,
  options: Bounds & TextOptions,
) =>
  textField(label, String(value), (text) => commit(readNumber(text, options)), {
    inputmode: keypad(options),
    ...options,
  });

/** A number that may be left empty, for the default in its placeholder. */
export const optionalNumberField = (
  label: string,
  value: number | undefined,
  commit: (value: number | undefined) => void,
  options: Bounds & TextOptions,
) =>
  textField(
    label,
    String(value ?? ""),
    (text) => commit(text.trim() ? readNumber(text, options) : undefined),
    { inputmode: keypad(options), ...options },
  );

type NumberKey<T> = { [K in keyof T]-?: T[K] extends number | undefined ? K : never }[keyof T];

/** Make the fields for those of an item's numbers that may be left to their defaults. */
export const numberFields =
  <T>(
    item: T,
    defaults: Partial<Record<NumberKey<T>, unknown>>,
    change: (changes: Partial<T>) => void,
  ) =>
  (label: string, key: NumberKey<T>, options: Bounds & TextOptions) => {
    const usual = defaults[key];
    const commit = (value?: number) => change({ [key]: value } as Partial<T>);
    return optionalNumberField(label, item[key] as number | undefined, commit, {
      placeholder: typeof usual === "number" ? String(usual) : "None",
      ...options,
    });
  };

export const searchField = (label: string, type: (text: string) => void) =>
  html`<label class="search">
    ${icon(mdiMagnify)}
    <input
      type="text"
      role="searchbox"
      aria-label=${label}
      placeholder=${label}
      autocomplete="off"
      @input=${(event: Event) => type((event.target as HTMLInputElement).value)}
    />
  </label>`;

export type Choice = readonly [value: string, text: string];

export const selectField = (
  label: string,
  value: string,
  choices: readonly Choice[],
  commit: (value: string) => unknown,
) =>
  html`<label class="field"
    ><span>${label}</span>
    <select
      aria-label=${label}
      @change=${(event: Event) => commit((event.target as HTMLSelectElement).value)}
    >
      ${choices.map(
        ([key, text]) =>
          html`<option value=${key} .selected=${live(key === value)}>${text}</option>`,
      )}
    </select></label
  >`;

export const toggle = (label: string, on: boolean, commit: (on: boolean) => void) =>
  html`<input
    type="checkbox"
    role="switch"
    aria-label=${label}
    .checked=${live(on)}
    @change=${(event: Event) => commit((event.target as HTMLInputElement).checked)}
  />`;

export const switchField = (label: string, on: boolean, commit: (on: boolean) => void) =>
  html`<label class="switch">${toggle(label, on, commit)}<span>${label}</span></label>`;

/** The browser's own colour picker, which reports while it is open. */
export const colorWell = (label: string, hex: string, commit: (hex: string) => void) =>
  html`<input
    type="color"
    aria-label=${label}
    .value=${live(hex.toLowerCase())}
    @input=${(event: Event) => commit((event.target as HTMLInputElement).value)}
  />`;

/** Send the keyboard to the first refused field, and tell whether there is one. */
export function focusRefused(within: ParentNode): boolean {
  const input = within.querySelector<HTMLElement>("[aria-invalid]");
  input?.closest("details")?.setAttribute("open", "");
  input?.focus();
  return Boolean(input);
}
