/** The text or the image that an effect shows. */

import { mdiUpload } from "@mdi/js";
import { html } from "lit";
import { InputError } from "../../model/values";
import { messageOf } from "../../state/api";
import type { App } from "../../state/app";
import { textField } from "../controls/fields";
import { fileButton } from "../controls/file";

const LONGEST_TEXT = 255;

export function contentField(
  app: App,
  content: "text" | "image",
  value: string,
  commit: (value: string) => void,
) {
  if (content === "text") {
    return textField(
      "Text",
      value,
      (text) => {
        if (Array.from(text).length > LONGEST_TEXT) {
          throw new InputError(`May have ${LONGEST_TEXT} characters.`);
        }
        commit(text);
      },
      { placeholder: "Hello" },
    );
  }
  const upload = (file: File) => {
    app.update(() => (app.note = undefined));
    app.api.uploadImage(file).then(commit, (error: unknown) => app.tell(messageOf(error), true));
  };
  return html`${textField("Image", value, (text) => commit(text.trim()), {
      placeholder: "A file in the media folder, such as pumpkin.gif",
    })}
    <div class="row">
      ${fileButton("Upload an image", "image/png,image/jpeg,image/gif", upload, { icon: mdiUpload })}
    </div>`;
}
