import { html } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { button } from "./buttons";

/** A button that has the person choose one file. */
export function fileButton(
  text: string,
  accept: string,
  take: (file: File) => unknown,
  options: Parameters<typeof button>[2] = {},
) {
  const input = createRef<HTMLInputElement>();
  const chosen = ({ target }: Event) => {
    const file = (target as HTMLInputElement).files?.[0];
    // Or choosing the same file again would go unnoticed.
    (target as HTMLInputElement).value = "";
    if (file) take(file);
  };
  return html`${button(text, () => input.value?.click(), options)}
    <input ${ref(input)} hidden type="file" accept=${accept} @change=${chosen} />`;
}
